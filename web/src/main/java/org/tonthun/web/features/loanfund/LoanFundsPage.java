package org.tonthun.web.features.loanfund;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.loanfund.FundStudy;
import org.tonthun.domain.loanfund.LoanFund;
import org.tonthun.domain.loanfund.Schedule;
import org.tonthun.domain.loanfund.SingleLoan;
import org.tonthun.domain.loans.internal.BookSums;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.Sheets;
import org.tonthun.web.machinery.report.ReportView;
import org.tonthun.web.machinery.study.StudyRoutes;

@Page
@Path("/organisations/{id}/loan-funds")
public class LoanFundsPage extends StudyRoutes<FundStudy> {
    private static final String TARGET = "targetRecovery";
    private final LoanBooks loans;

    LoanFundsPage(LoanBooks loans) {
        this.loans = loans;
    }

    @CheckedTemplate(basePath = "loanfund")
    static class Templates {
        static native TemplateInstance edit(
                Editing editing,
                List<String> histories,
                List<Choice> importKinds,
                List<Choice> bases,
                List<Choice> starts);

        static native TemplateInstance study(ReportView view, FundStudy study, String url, Form goal);
    }

    @Override
    protected Shelf.Kind<FundStudy> kind() {
        return Kinds.LOAN_FUND;
    }

    @Override
    protected Section section() {
        return Section.LOAN_FUNDS;
    }

    @Override
    protected String formName() {
        return "fund";
    }

    @Override
    protected Form blank() {
        return schedule(Form.empty(formName()), Schedule.FIFTEEN_YEARS).set("fund.horizon", 17);
    }

    @Override
    protected FundStudy read(Form form) {
        return form.bindFilled(FundStudy.class, "fund.cases", "fund.singleLoan.tiers");
    }

    @Override
    protected void act(Form form) {
        if (!form.isBlank("import")) {
            String history = form.value("importAs");
            HistoryImport.fill(
                    form,
                    HistoryImport.HISTORIES.contains(history) ? history : HistoryImport.COLLECTIONS,
                    Sheets.from(visitor, form, "file", "pasted").first());
        } else if (form.value("preset").equals("books")) {
            Collection<BookSums.Collected> years =
                    loans.collections(requireNonNull(visitor.workspace()).id()).values();
            new Checks()
                    .that(!years.isEmpty(), "fund.collections.due", Text.of("loans.noCollections"))
                    .done();
            form.set(
                    "fund.collections",
                    new LoanFund.Collected(
                            years.stream().map(BookSums.Collected::due).toList(),
                            years.stream().map(BookSums.Collected::collected).toList()));
            form.remark(Finding.note("FROM_LOAN_BOOKS", Text.of("loans.collectionsNote")));
        } else if (form.value("preset").equals("fifteen")) {
            schedule(form, Schedule.FIFTEEN_YEARS);
        } else if (form.value("preset").equals("level")) {
            int years = form.bind("levelYears", Integer.class);
            try {
                schedule(form, Schedule.level(years));
            } catch (InvalidInput refusal) {
                throw refusal.under("levelYears");
            }
        }
    }

    @Override
    protected TemplateInstance editor(Workspace space, Editing editing) {
        List<Choice> kinds = Stream.concat(HistoryImport.HISTORIES.stream(), Stream.of(HistoryImport.COLLECTIONS))
                .map(history -> new Choice(history, Text.of("fund." + history)))
                .toList();
        return Templates.edit(
                editing,
                HistoryImport.HISTORIES,
                kinds,
                Choice.of(LoanFund.InterestBasis.values()),
                Choice.of(SingleLoan.InterestFrom.values()));
    }

    @Override
    protected TemplateInstance page(ReportView view, FundStudy study, String url) {
        Form goal = visitor.form(formName());
        if (target(goal) == null && !goal.rejected()) {
            goal.set(TARGET, study.fund().targetRecovery());
        }
        return Templates.study(view, study, url, goal);
    }

    @Override
    protected FundStudy asShown(FundStudy saved) {
        BigDecimal target = target(visitor.form(formName()));
        return target == null
                ? saved
                : new FundStudy(saved.name(), saved.unit(), saved.fund().seeking(target), saved.notes());
    }

    private static @Nullable BigDecimal target(Form query) {
        try {
            return query.bind(TARGET, BigDecimal.class);
        } catch (InvalidInput refusal) {
            query.rejectOnceTyped(refusal);
            return null;
        }
    }

    private static Form schedule(Form form, List<BigDecimal> shares) {
        return form.set(
                "fund.schedule", shares.stream().map(BigDecimal::toPlainString).collect(Collectors.joining("; ")));
    }
}
