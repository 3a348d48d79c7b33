package org.tonthun.domain.project.appraisal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The discounting table as it is done by hand: a factor for each year, and what it makes of benefits and of costs. */
final class Discounting {

    /** Amounts by year from 0, under the message {@code discounting.KEY}. */
    record Column(String key, List<Figure> amounts) {}

    private Discounting() {}

    /** The first column is the benefits, from which the others are taken. */
    static Table table(List<Text> years, Figure rate, List<Column> columns) {
        List<Text> headings =
                new ArrayList<>(List.of(Text.of("field.year"), Text.of("discounting.factor", rate.text())));
        columns.forEach(column -> headings.addAll(
                List.of(Text.of("discounting." + column.key), Text.of("discounting.pv." + column.key))));
        headings.add(Text.of("discounting.net"));
        List<List<Figure>> values =
                columns.stream().<List<Figure>>map(any -> new ArrayList<>()).toList();
        List<Figure> nets = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Text year : years) {
            int at = rows.size();
            UnaryOperator<Text> inYear = name -> Text.of("label.inYear", name, year);
            Figure factor = Finance.compound(Figure.constant(1, Unit.NUMBER), rate, -at)
                    .labelled(inYear.apply(headings.get(1)));
            List<Figure> cells = new ArrayList<>(
                    List.of(factor.rounded(Operation.ROUND, 4).labelled(inYear.apply(headings.get(1)))));
            for (int index = 0; index < columns.size(); index++) {
                Figure amount =
                        columns.get(index).amounts.get(at).labelled(inYear.apply(headings.get(cells.size() + 1)));
                values.get(index).add(amount.times(factor).labelled(inYear.apply(headings.get(cells.size() + 2))));
                cells.addAll(List.of(amount, values.get(index).get(at)));
            }
            nets.add(values.stream()
                    .map(column -> column.get(at))
                    .reduce(Figure::minus)
                    .orElseThrow()
                    .labelled(inYear.apply(Text.of("discounting.net"))));
            cells.add(nets.get(at));
            rows.add(Row.of(year, cells));
        }
        List<Cell> totals = new ArrayList<>(List.of(Cell.EMPTY));
        values.forEach(column -> totals.addAll(List.of(
                Cell.EMPTY, Cell.of(Figure.sum(Unit.MONEY, column).labelled(headings.get(totals.size() + 2))))));
        totals.add(Cell.of(Figure.sum(Unit.MONEY, nets).labelled(Text.of("figure.npv"))));
        rows.add(new Row(Row.Style.TOTAL, Text.of("row.total"), totals));
        return Table.of("discounting", headings, rows).noted(Text.of("discounting.note"));
    }
}
