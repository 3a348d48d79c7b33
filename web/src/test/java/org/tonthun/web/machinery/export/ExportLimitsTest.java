package org.tonthun.web.machinery.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.language.Language;

class ExportLimitsTest {
    private static void assertTooLarge(ThrowingCallable export, String words) {
        assertThatThrownBy(export).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.status()).isEqualTo(413);
            assertThat(Language.EN.say(refusal.reason())).contains(words);
        });
    }

    @Test
    void aSheetTakesItsLastRowAndNoMore() {
        SheetPlan sheet = new SheetPlan("Workings");
        for (int row = 0; row < 200_000; row++) {
            sheet.add();
        }
        assertTooLarge(sheet::add, "200,000 rows");
    }

    @Test
    void aPdfsCellsAreCountedOverAllItsReports() {
        Text any = Text.literal("any");
        Report report = Report.titled(any)
                .table(Table.of("any", List.of(any, any), Collections.nCopies(40_000, Row.of(any, Cell.EMPTY))))
                .answering(any);
        assertTooLarge(() -> Format.PDF.document(any, List.of(report, report), false, null), "150,000 cells");
    }

    @Test
    void noFormulaNestsDeeperThanExcelAllows() throws IOException {
        Text any = Text.literal("any");
        Figure nested = Figure.field("first", any, Unit.NUMBER, BigDecimal.ZERO);
        for (int level = 1; level <= 150; level++) {
            nested = nested.atLeast(Figure.constant(level, Unit.NUMBER));
        }
        Report report =
                Report.titled(any).keyFigures(nested.named("nested", any)).answering(any);

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(
                new WorkbookWriter(report, new Letterhead(Language.EN, "", null, Instant.EPOCH)).write()))) {
            List<Integer> depths = new ArrayList<>();
            book.forEach(sheet -> sheet.forEach(row ->
                    row.forEach(cell -> depths.add(cell.toString().split("MAX\\(", -1).length - 1))));

            assertThat(depths).allMatch(depth -> depth <= 64);
            assertThat(depths.stream().mapToInt(Integer::intValue).sum()).isEqualTo(150);
        }
    }
}
