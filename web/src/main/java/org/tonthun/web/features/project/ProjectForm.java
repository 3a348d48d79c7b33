package org.tonthun.web.features.project;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.project.Investment;
import org.tonthun.domain.project.Loan;
import org.tonthun.domain.project.ProjectLine;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Sheets;

/** The editor of a feasibility study: what its buttons do, and the choices that it offers. */
public final class ProjectForm {
    static final String NAME = "study";

    private static final List<String> LINES = List.of("project.revenues", "project.costs");

    private final Form form;
    private final List<Choice> rates;

    ProjectForm(Form form, List<Choice> rates) {
        this.form = form;
        this.rates = rates;
        for (String list : LINES) {
            form.rows(list).stream()
                    .filter(row -> form.isBlank(row + ".shape"))
                    .forEach(row -> form.set(row + ".shape", shapeOf(row)));
        }
    }

    static Form blank(boolean quick) {
        Form form = Form.empty(NAME).set("quick", quick);
        if (!quick) {
            form.set("project.years", 5).set(form.addRow("project.investments") + ".kind", Investment.Kind.FIXED_ASSET);
            LINES.forEach(form::addRow);
        }
        return form;
    }

    /** A row in which only the choices have a value was not used. */
    static FeasibilityStudy read(Form form) {
        List<String> unused = Stream.concat(
                        LINES.stream(), Stream.of("project.investments", "project.loans", "cashFlow.loans"))
                .flatMap(list -> form.rows(list).stream())
                .filter(row -> Stream.of("name", "amount", "first", "values", "percent", "price", "rate", "years")
                        .allMatch(field -> form.isBlank(row + "." + field)))
                .toList();
        form.requireFilled(isQuick(form) ? "cashFlow.flows" : "project.years");
        Stream.of("project.investments", "project.loans")
                .flatMap(list -> form.rows(list).stream())
                .forEach(row -> countFromTheStart(form, row + ".year"));
        return form.bindWithout(unused, FeasibilityStudy.class);
    }

    /** A calendar year, of either era, becomes its number in the study. */
    private static void countFromTheStart(Form form, String field) {
        Integer typed = form.isBlank(field) ? null : form.bind(field, Integer.class);
        if (typed == null || !Era.isPlausible(typed)) {
            return;
        }
        new Checks()
                .that(!form.isBlank("project.startYear"), field, Text.of("problem.needsStartYear"))
                .done();
        int number = Era.buddhist(typed) - Era.buddhist(form.bind("project.startYear", Integer.class));
        new Checks()
                .that(number >= 0, field, Text.of("problem.beforeStartYear"))
                .done();
        form.set(field, number);
    }

    static void act(Form form, Visitor visitor) {
        if (!form.isBlank("rateFrom")) {
            form.set(isQuick(form) ? "cashFlow.rate" : "project.discountRate", form.value("rateFrom"))
                    .set("rateFrom", "");
        }
        if (form.isBlank("import")) {
            return;
        }
        FlowsImport table = new FlowsImport(
                form, Sheets.from(visitor, form, "file", "pasted").first());
        boolean costs = form.value("importAs").equals("costs");
        if (isQuick(form)) {
            table.asCashFlow();
        } else {
            table.asLines(LINES.get(costs ? 1 : 0), costs);
        }
        form.set("pasted", "");
    }

    private static boolean isQuick(Form form) {
        return form.checked("quick") || !form.isBlank("cashFlow");
    }

    public boolean quick() {
        return isQuick(form);
    }

    public List<Choice> rates() {
        return rates;
    }

    public List<Choice> shapes() {
        return Choice.of(ProjectLine.Shape.values());
    }

    public String loans() {
        return quick() ? "cashFlow.loans" : "project.loans";
    }

    public List<Choice> repayments() {
        return Choice.of(Loan.Repayment.values());
    }

    public List<Choice> kinds() {
        return Choice.of(Investment.Kind.values());
    }

    public List<Choice> behaviours() {
        return List.of(new Choice("false", Text.of("study.fixed")), new Choice("true", Text.of("study.varies")));
    }

    public List<Choice> importKinds() {
        return List.of(new Choice("revenues", Text.of("field.revenues")), new Choice("costs", Text.of("field.costs")));
    }

    private ProjectLine.Shape shapeOf(String row) {
        Map<String, ProjectLine.Shape> telling = Map.of(
                "values",
                ProjectLine.Shape.VALUES,
                "percentOf",
                ProjectLine.Shape.PERCENT,
                "quantity",
                ProjectLine.Shape.QUANTITY,
                "marketSize",
                ProjectLine.Shape.MARKET);
        return telling.entrySet().stream()
                .filter(field -> !form.isBlank(row + "." + field.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(ProjectLine.Shape.GROWTH);
    }
}
