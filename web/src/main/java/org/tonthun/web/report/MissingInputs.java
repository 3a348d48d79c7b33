package org.tonthun.web.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.form.Form;

/** The form that asks, on the spot, for what a report of a year is waiting for. */
public record MissingInputs(Form form, List<Fact> facts, List<Category> categories) {
    public static final String FORM = "missing";

    public static MissingInputs of(Report report, Workspace workspace) {
        Set<Fact> facts = EnumSet.noneOf(Fact.class);
        Set<Category> categories = EnumSet.noneOf(Category.class);
        for (Source source : report.missing()) {
            if (source instanceof Source.YearFact fact && fact.year() == workspace.year()) {
                facts.add(fact.fact());
            } else if (source instanceof Source.AbsentLine line && line.year() == workspace.year()) {
                categories.add(line.category());
            }
        }
        if (facts.contains(Fact.REFUND_RATE)) {
            facts.add(Fact.REFUND_PAID);
        }
        Form form = Form.empty(FORM).set("version", workspace.status().version());
        categories.forEach(category -> form.set(form.addRow("absent") + ".category", category));
        return new MissingInputs(form, List.copyOf(facts), List.copyOf(categories));
    }

    public boolean any() {
        return !facts.isEmpty() || !categories.isEmpty();
    }
}
