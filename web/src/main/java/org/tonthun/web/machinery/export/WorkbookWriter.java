package org.tonthun.web.machinery.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.export.SheetPlan.Address;
import org.tonthun.web.machinery.export.SheetPlan.Look;

/** Writes any report as a workbook whose results are formulas over its inputs, with their values stored too. */
final class WorkbookWriter {
    private static final int LABEL_WIDTH = 52;
    private static final int NUMBER_WIDTH = 20;
    private static final int MOST_NAMES = 3000;

    private final Report report;
    private final Letterhead head;
    private final WorkbookLayout layout;
    private final Formulas formulas;

    WorkbookWriter(Report report, Letterhead head) {
        this.report = report;
        this.head = head;
        this.layout = new WorkbookLayout(report, head);
        this.formulas = new Formulas(layout, head);
    }

    byte[] write() {
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            WorkbookStyles styles = new WorkbookStyles(book, head);
            Stream.of(layout.results, layout.inputs, layout.workings, layout.chart)
                    .filter(plan -> !plan.rows.isEmpty())
                    .forEach(plan -> book.createSheet(plan.name));
            // The workings come last, as writing a formula may add to them.
            Stream.of(layout.results, layout.inputs, layout.chart, layout.workings)
                    .filter(plan -> !plan.rows.isEmpty())
                    .forEach(plan -> write(plan, book.getSheet(plan.name), styles));
            report.charts().stream()
                    .limit(1)
                    .forEach(chart -> WorkbookChart.draw(
                            chart, book.getXSSFWorkbook().getSheet(layout.chart.name), layout.chart, head));
            names().forEach((text, address) -> {
                Name name = book.createName();
                name.setNameName(text);
                name.setRefersToFormula(address.absolute());
            });
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(SheetPlan plan, Sheet sheet, WorkbookStyles styles) {
        boolean results = plan.equals(layout.results);
        int columns = Math.max(
                results ? 4 : 2, plan.rows.stream().mapToInt(List::size).max().orElse(0));
        for (int index = 0; index < plan.rows.size(); index++) {
            Row row = sheet.createRow(index);
            List<SheetPlan.Entry> entries = plan.rows.get(index);
            Effort.spend(entries.size());
            for (int column = 0; column < entries.size(); column++) {
                fill(row.createCell(column), entries.get(column), new Address(plan, index, column), styles);
            }
            if (entries.size() == 1 && entries.get(0) instanceof SheetPlan.Words sentence) {
                // A merged row is not made taller for its text, so its lines are counted here.
                int across = Math.min(columns, 4);
                sheet.addMergedRegionUnsafe(new CellRangeAddress(index, index, 0, across - 1));
                boolean large = sentence.look() == Look.TITLE || sentence.look() == Look.SECTION;
                row.setHeightInPoints(Math.min(
                        400,
                        (large ? 24f : 16f)
                                * (1
                                        + sentence.text().length()
                                                * (large ? 3 : 2)
                                                / 2
                                                / (LABEL_WIDTH + NUMBER_WIDTH * (across - 1)))));
            }
        }
        for (int column = 0; column < columns; column++) {
            sheet.setColumnWidth(
                    column,
                    256 * (column == 0 || (column == 2 && plan.equals(layout.inputs)) ? LABEL_WIDTH : NUMBER_WIDTH));
        }
        sheet.createFreezePane(results ? 0 : 1, results ? 2 : 1);
        sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
        sheet.setDisplayGridlines(!results);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setLandscape(columns > 5);
        sheet.getPrintSetup().setFitWidth((short) (1 + columns / 13));
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getFooter().setRight("&P / &N");
    }

    private void fill(Cell cell, SheetPlan.Entry entry, Address at, WorkbookStyles styles) {
        if (entry instanceof SheetPlan.Words words) {
            cell.setCellValue(words.text());
            cell.setCellStyle(styles.of(words.look(), null, false));
        } else if (entry instanceof SheetPlan.Plain plain) {
            cell.setCellValue(plain.quantity().value().doubleValue());
            cell.setCellStyle(styles.of(plain.look(), plain.quantity().unit(), false));
        } else if (entry instanceof SheetPlan.Helper helper) {
            cell.setCellFormula(helper.formula());
            cell.setCellValue(helper.value().doubleValue());
            cell.setCellStyle(styles.of(Look.PLAIN, helper.unit(), false));
        } else if (entry instanceof SheetPlan.Value shown) {
            Figure figure = shown.figure();
            BigDecimal value = figure.value();
            if (value == null) {
                cell.setCellValue(head.say("undefined"));
            } else {
                if (!at.sheet().equals(layout.inputs)) {
                    cell.setCellFormula(formulas.of(figure, at));
                }
                cell.setCellValue(value.doubleValue());
            }
            cell.setCellStyle(styles.of(shown.look(), figure.unit(), value != null && isFixed(figure)));
        }
    }

    /** Also one that only gives a fixed value another name. */
    private static boolean isFixed(Figure figure) {
        return figure.origin() instanceof Origin.Fixed
                || (figure.operands().size() == 1 && isFixed(figure.operands().get(0)));
    }

    /** Each result under its key in the API, and each input under its place in the request. */
    private Map<String, Address> names() {
        Map<String, Address> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        report.figures()
                .forEach((key, figure) -> Optional.ofNullable(layout.homes.get(figure))
                        .ifPresent(home -> names.put("figure." + key, home)));
        layout.homes.forEach((figure, home) -> {
            if (figure.origin() instanceof Origin.Entered entered && names.size() < MOST_NAMES) {
                names.putIfAbsent("input." + nameOf(entered.source(), figure.unit()), home);
            }
        });
        return names;
    }

    private static String nameOf(Source source, Unit unit) {
        if (source instanceof Source.StatementLine line) {
            return nameOf(line.period()) + ".line" + (line.index() + 1) + (unit == Unit.PERCENT ? ".rate" : ".amount");
        }
        if (source instanceof Source.YearFact fact) {
            return nameOf(fact.period()) + "." + fact.fact().key();
        }
        return source instanceof Source.Field field
                ? field.path().replace('[', '.').replace("]", "")
                : "absent";
    }

    private static String nameOf(Period period) {
        return period.year() + (period.isMonthEnd() ? ".month" + period.month() : "");
    }
}
