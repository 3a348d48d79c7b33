package org.tonthun.web.features.loans;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.loans.Contracts;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.domain.loans.internal.ContractFilter;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.loans.internal.RegisterColumn;
import org.tonthun.domain.loans.internal.RegisterFacts;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;

/** The contracts behind a figure. Viewers see totals only, so this is for staff and managers. */
@Page
@Path("/organisations/{id}/loans/{end:\\d{4}-\\d\\d}/contracts")
public class ContractsPage {
    private final Visitor visitor;
    private final Access access;
    private final LoanBookStore store;
    private final LoanBooks books;
    private final Contracts contracts;
    /** A count that the sums don't hold may read the whole book, and each page would do it again. */
    private final Cache<Contracts.Query, Integer> counts =
            Caffeine.newBuilder().maximumSize(200).build();

    public record Shown(
            String member,
            String number,
            String product,
            String unit,
            Text balance,
            Text rate,
            String days,
            Text loanClass) {}

    @CheckedTemplate(basePath = "loans")
    static class Templates {
        static native TemplateInstance contracts(Text month, String back, String of, @Nullable Paged<Shown> rows);
    }

    ContractsPage(Visitor visitor, Access access, LoanBookStore store, LoanBooks books, Contracts contracts) {
        this.visitor = visitor;
        this.access = access;
        this.store = store;
        this.books = books;
        this.contracts = contracts;
    }

    @GET
    public Response show(
            @RestPath long id,
            @RestPath String end,
            @RestQuery @DefaultValue("all") String of,
            @RestQuery @DefaultValue("") String format) {
        Workspace space = access.enter(id, Permission.EDIT);
        CalendarMonth month = LoansPage.monthOf(end);
        LoanBookStore.Stored book =
                store.find(id, month).filter(LoanBookStore.Stored::hasContracts).orElse(null);
        if (book == null) {
            return Pages.show(Templates.contracts(month.text(), LoansPage.url(space, month), of, null));
        }
        LoanRules rules = books.rules(id);
        ContractFilter filter = ContractFilter.of(of, book.sums(), rules.in(month), rules.in(month.plus(-1)))
                .orElseThrow(Refusal::notFound);
        Contracts.Query query = new Contracts.Query(
                book.id(),
                filter.standingsBefore() == null
                        ? 0
                        : store.find(id, month.plus(-1))
                                .map(LoanBookStore.Stored::id)
                                .orElse(0L),
                book.sums().days(),
                filter,
                Paged.searchOf(visitor));
        boolean classed = book.facts().arrears() != RegisterFacts.Arrears.UNKNOWN;
        Function<Contracts.Found, Shown> shown = row -> new Shown(
                row.member(),
                row.number(),
                book.facts().products().get(row.product()),
                book.facts().units().get(row.unit()),
                Text.money(row.balance()),
                row.rate() == null ? Text.literal("") : Text.percent(row.rate()),
                classed ? Integer.toString(row.days()) : "",
                classed ? Text.of(rules.in(month).classOf(row.standing())) : Text.literal(""));
        if (format.equals("csv")) {
            return Pages.download(
                    csv(query, shown, visitor.language()), "text/csv;charset=UTF-8", "contracts-" + month + ".csv");
        }
        int count = (query.search().isEmpty() ? filter.countIn(book.sums()) : OptionalInt.empty())
                .orElseGet(() -> counts.get(query, contracts::count));
        return Pages.show(Templates.contracts(
                month.text(),
                LoansPage.url(space, month),
                of,
                Paged.fetched(
                        count,
                        visitor,
                        from -> contracts.page(query, from, Paged.SIZE).stream()
                                .map(shown)
                                .toList())));
    }

    /** The mark at its start tells a spreadsheet that it is UTF-8. */
    private StreamingOutput csv(Contracts.Query query, Function<Contracts.Found, Shown> shown, Language language) {
        return out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.write('\uFEFF');
            try (CsvWriter rows = CsvWriter.builder().build(text)) {
                rows.writeRecord(Stream.concat(
                                Stream.of(
                                                RegisterColumn.MEMBER,
                                                RegisterColumn.CONTRACT,
                                                RegisterColumn.PRODUCT,
                                                RegisterColumn.UNIT,
                                                RegisterColumn.BALANCE,
                                                RegisterColumn.RATE,
                                                RegisterColumn.DAYS_LATE)
                                        .map(column -> Text.of(column)),
                                Stream.of(Text.of("loans.class")))
                        .map(language::say)
                        .toList());
                contracts.each(query, found -> {
                    Shown row = shown.apply(found);
                    rows.writeRecord(
                            asText(row.member),
                            asText(row.number),
                            asText(row.product),
                            asText(row.unit),
                            found.balance().toPlainString(),
                            found.rate() == null ? "" : found.rate().toPlainString(),
                            row.days,
                            language.say(row.loanClass));
                });
            }
        };
    }

    /** A spreadsheet would run some texts as formulas. */
    private static String asText(String text) {
        return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
