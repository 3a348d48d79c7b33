package org.tonthun.web.machinery.report;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.ProductRates;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;

/** Lists the implied rates of the period in hand, in a form where each can be replaced by the real one. */
@Singleton
@Named("ratesInUse")
public class RatesInUse {
    /** The largest lines. The statements' editor has the rest. */
    private static final int MOST_LISTED = 40;

    private final Visitor visitor;
    private final OpenBooks books;

    private record AllImplied(List<Implied> lines) {}

    /**
     * A line that states no rate.
     *
     * @param pressing whether its rate is in doubt, and its group large enough to matter
     * @param offered the rate that its own line of interest gives, if there is one
     */
    public record Implied(
            int line,
            Text name,
            Text rate,
            boolean pressing,
            @Nullable BigDecimal offered) {}

    /** Each line goes with the form's row at the same index. */
    public record Listed(Form form, List<Implied> lines) {
        public boolean pressing() {
            return lines.stream().anyMatch(Implied::pressing);
        }
    }

    RatesInUse(Visitor visitor, OpenBooks books) {
        this.visitor = visitor;
        this.books = books;
    }

    /** A page that looks ahead goes by today's statements, even from an approved period. */
    public Listed listed(boolean ahead) {
        Workspace inHand = requireNonNull(visitor.workspace());
        Workspace space = ahead ? inHand.today() : inHand;
        List<Implied> lines = books.kept(
                        space,
                        "",
                        AllImplied.class,
                        () -> new AllImplied(
                                implied(books.forAdvice(space).history().last())))
                .lines;
        Form form = Form.empty("ratesInUse").set("version", space.status().version());
        for (Implied each : lines) {
            String row = form.addRow("rates");
            form.set(row + ".line", each.line()).set(row + ".rate", each.offered());
        }
        return new Listed(form, lines);
    }

    private static List<Implied> implied(Books books) {
        List<Implied> lines = new ArrayList<>();
        for (ImpliedRate group : ImpliedRate.all(books)) {
            Map<Integer, Figure> own = ProductRates.of(books, group.group());
            Figure rate = group.ofUnratedLines();
            boolean doubtful = group.isDoubtful();
            Text said = !rate.isDefined()
                    ? Text.of("whatIf.rateUnknown")
                    : Text.of(doubtful ? "rates.doubtful" : "rates.implied", rate.text());
            boolean pressing = doubtful && group.isMaterial();
            group.linesUsingIt()
                    .forEach(line -> lines.add(new Implied(
                            line,
                            books.name(line),
                            said,
                            pressing,
                            Optional.ofNullable(own.get(line))
                                    .map(offer ->
                                            offer.rounded(Operation.ROUND, 2).value())
                                    .orElse(null))));
        }
        return lines.stream()
                .sorted(Comparator.comparing((Implied each) ->
                                books.year().lines().get(each.line()).amount().abs())
                        .reversed())
                .limit(MOST_LISTED)
                .sorted(Comparator.comparingInt(Implied::line))
                .toList();
    }
}
