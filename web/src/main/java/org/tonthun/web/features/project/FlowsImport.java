package org.tonthun.web.features.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.project.ProjectLine;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Digits;
import org.tonthun.web.machinery.study.PastedRows;
import org.tonthun.web.machinery.study.PastedTotals;

/** Fills a study's cash flows, revenues or costs from a pasted or uploaded table. Refuses under {@code pasted}. */
final class FlowsImport {
    private static final int MOST_LINES = 100;

    private final Form form;
    private final Grid sheet;
    private final List<PastedRows.Named> rows;

    FlowsImport(Form form, Grid pasted) {
        this.form = form;
        sheet = PastedTotals.withoutColumns(pasted, form::remark);
        List<PastedRows.Named> all = PastedRows.of(sheet);
        rows = all.size() > 1 && PastedRows.isHeading(all.get(0).cells()) ? all.subList(1, all.size()) : all;
    }

    /** One row across, or a column, perhaps beside its years. */
    void asCashFlow() {
        new Checks()
                .that(
                        rows.size() == 1
                                || rows.stream().allMatch(row -> row.cells().size() <= 2),
                        "pasted",
                        Text.of("problem.oneSeries"))
                .done();
        List<String> flows = rows.size() == 1 ? rows.get(0).cells() : column();

        form.set("cashFlow.flows", String.join("\n", flows));
    }

    void asLines(String list, boolean costs) {
        new Checks()
                .that(
                        !rows.isEmpty()
                                && rows.size() <= MOST_LINES
                                && rows.stream().noneMatch(row -> row.name().isEmpty()),
                        "pasted",
                        Text.of("problem.namedRows"))
                .done();
        List<Text> turned = new ArrayList<>();
        for (PastedRows.Named row : PastedTotals.withoutRows(rows, form::remark)) {
            // A statement prints its costs in brackets, and a study holds them as positive amounts.
            boolean turn = costs && PastedTotals.sumOf(row.cells().stream()).signum() < 0;
            if (turn) {
                turned.add(Text.literal(row.name()));
            }
            String line = form.addRow(list);
            form.set(line + ".name", row.name())
                    .set(
                            line + ".values",
                            row.cells().stream()
                                    .map(cell -> turn ? negated(cell) : cell)
                                    .collect(Collectors.joining("\t")))
                    .set(line + ".shape", ProjectLine.Shape.VALUES);
        }
        if (!turned.isEmpty()) {
            form.remark(Finding.note("COSTS_TURNED", Text.of("pasted.costsTurned", Text.joined(turned))));
        }
    }

    private List<String> column() {
        List<PastedRows.Named> flows = PastedTotals.withoutRows(
                rows.stream()
                        .map(row -> new PastedRows.Named(
                                row.number(),
                                row.name(),
                                row.cells()
                                        .subList(
                                                row.cells().size() - 1,
                                                row.cells().size())))
                        .toList(),
                form::remark);
        // A blank row may stand above the total.
        int last = flows.isEmpty() ? 0 : flows.get(flows.size() - 1).number();
        new Checks()
                .that(
                        !PastedRows.skipsARow(
                                sheet.withRows(sheet.rows().stream()
                                        .filter(row -> row.number() <= last)
                                        .toList()),
                                (int) rows.stream()
                                        .filter(row -> row.number() <= last)
                                        .count()),
                        "pasted",
                        Text.of("problem.yearWithoutFlow"))
                .done();
        return flows.stream().map(row -> row.cells().get(0)).toList();
    }

    private static String negated(String cell) {
        return Spelling.amount(cell)
                .map(amount -> Digits.grouped(amount.negate()))
                .orElse(cell);
    }
}
