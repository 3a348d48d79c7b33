package org.tonthun.web.machinery.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Figures;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;

/** The form that asks, on the spot, for what a report of a year is waiting for. */
public record MissingInputs(Form form, List<Fact> facts, List<Category> categories, List<Text> rates) {
    public static final String FORM = "missing";

    public static MissingInputs of(Report report, Workspace workspace) {
        return of(List.copyOf(report.figures().values()), workspace);
    }

    public static MissingInputs of(List<Figure> figures, Workspace workspace) {
        List<Figure> undefined =
                figures.stream().filter(each -> !each.isDefined()).toList();
        Period period = workspace.status().period();
        Set<Fact> facts = EnumSet.noneOf(Fact.class);
        Set<Category> categories = EnumSet.noneOf(Category.class);
        Form form = Form.empty(FORM).set("version", workspace.status().version());
        for (Source source : Figures.missingFrom(undefined)) {
            if (source instanceof Source.YearFact fact && fact.period().equals(period)) {
                facts.add(fact.fact());
            } else if (source instanceof Source.AbsentLine line && line.period().equals(period)) {
                categories.add(line.category());
            }
        }
        if (period.isMonthEnd()) {
            // It is settled only when the year's profit is allocated.
            facts.remove(Fact.WELFARE_ALLOCATION);
        }
        if (facts.contains(Fact.REFUND_RATE)) {
            facts.add(Fact.REFUND_PAID);
        }
        List<Text> rates = new ArrayList<>();
        Set<Source> asked = new HashSet<>();
        // A line always has its amount, so what it lacks is its rate.
        for (Figure figure : Figures.reachableFrom(undefined)) {
            if (!figure.isDefined()
                    && figure.origin() instanceof Origin.Entered entered
                    && entered.source() instanceof Source.StatementLine line
                    && line.period().equals(period)
                    && asked.add(line)) {
                form.set(form.addRow("rates") + ".line", line.index());
                rates.add(requireNonNull(figure.label()));
            }
        }
        categories.forEach(category -> form.set(form.addRow("absent") + ".category", category));
        return new MissingInputs(form, List.copyOf(facts), List.copyOf(categories), rates);
    }

    public boolean any() {
        return !facts.isEmpty() || !categories.isEmpty() || !rates.isEmpty();
    }
}
