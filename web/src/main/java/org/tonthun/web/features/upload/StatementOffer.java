package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;

/** The years and month-ends of a file, each beside the stored one that it would replace. */
public final class StatementOffer implements FileHandler.Offer {
    private final List<IncomingYear> years;
    private final List<Finding> findings;
    private final boolean asksYearEnd;
    private final PeriodFields fields;
    private final BiFunction<List<StatementFiles.Replacement>, String, String> saving;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance previewYears(
                StatementOffer offer, Form form, List<Choice> kinds, List<Choice> months);
    }

    StatementOffer(
            Workspace space,
            Interpretation read,
            List<IncomingYear> years,
            List<Finding> doubts,
            BiFunction<List<StatementFiles.Replacement>, String, String> saving) {
        this.years = years;
        this.saving = saving;
        asksYearEnd = space.calendar().yearEnd() == null && (read.mends().yearEnd() != null || asks());
        findings = read.findingsWith(doubts).stream()
                .filter(finding -> !(asksYearEnd
                        && read.mends().yearEnd() == null
                        && finding.code().equals(Dating.UNCLEAR)))
                .toList();
        // An annual report repeats last year, which may have been refined by hand: replacing that is opt-in.
        // So is adding what may be another organisation's to these books.
        boolean optIn = space.hasStatements()
                && doubts.stream().anyMatch(doubt -> StatementDoubts.ANOTHERS.contains(doubt.code()));
        fields = new PeriodFields(
                years.stream()
                        .map(year -> new PeriodFields.YearFields(
                                year.dating().printedYear(),
                                year.isDated() ? year.key().toString() : "",
                                year.version(),
                                year.canBeSaved()
                                        && !optIn
                                        && (year.isNew() || year.equals(years.get(years.size() - 1))),
                                year.dating().kind(),
                                year.content()
                                        .lastMonth()
                                        .map(CalendarMonth::month)
                                        .orElse(null),
                                year.content().months()))
                        .toList(),
                read.mends().yearEnd());
    }

    public List<IncomingYear> years() {
        return years;
    }

    public boolean asksYearEnd() {
        return asksYearEnd;
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public boolean asks() {
        return !years.stream().allMatch(IncomingYear::isDated);
    }

    @Override
    public List<Choice.Group> categories() {
        return Stream.concat(
                        Choice.categories().stream(),
                        Stream.of(new Choice.Group(Text.of("statements.facts"), Choice.of(Fact.values()))))
                .toList();
    }

    @Override
    public void fill(Form form, @Nullable Form typed) {
        form.set(PeriodFields.HIDDEN, StoredJson.write(fields)).set("yearEnd", fields.yearEnd());
        for (int now = 0; now < years.size(); now++) {
            String row = form.addRow("years");
            form.set(row, fields.years().get(now));
            if (typed != null) {
                shownAt(years.get(now), typed)
                        .ifPresent(was -> Stream.of(".save", ".asRead")
                                .forEach(tick -> form.set(row + tick, typed.checked("years[" + was + "]" + tick))));
            }
        }
    }

    @Override
    public TemplateInstance panel(Form form) {
        return Templates.previewYears(this, form, Choice.of(PeriodKind.values()), Choice.months());
    }

    @Override
    public String save(@Nullable Form typed, String by) {
        List<StatementFiles.Replacement> ticked = years.stream()
                .flatMap(year -> typed == null
                        ? Stream.of(new StatementFiles.Replacement(year.key(), year.content(), 0))
                        : shownAt(year, typed).stream()
                                .filter(was -> typed.checked("years[" + was + "].save"))
                                .map(was -> new StatementFiles.Replacement(
                                        year.key(),
                                        typed.checked("years[" + was + "].asRead") ? year.asRead() : year.content(),
                                        PeriodFields.shownIn(typed)
                                                .years()
                                                .get(was)
                                                .version())))
                .toList();
        new Checks()
                .that(
                        !ticked.isEmpty(),
                        "",
                        Text.of(
                                asks()
                                        ? "problem.periodFirst"
                                        : years.stream().anyMatch(IncomingYear::canBeSaved)
                                                ? "problem.noYearTicked"
                                                : "problem.nothingNew"))
                .done();
        return saving.apply(ticked, by);
    }

    /** Its row in the form that was sent, where it was offered there under the same key. */
    private static Optional<Integer> shownAt(IncomingYear year, Form typed) {
        return Optional.of(year)
                .filter(IncomingYear::canBeSaved)
                .map(offered -> PeriodFields.shownIn(typed).years().stream()
                        .map(PeriodFields.YearFields::key)
                        .toList()
                        .indexOf(offered.key().toString()))
                .filter(at -> at >= 0);
    }
}
