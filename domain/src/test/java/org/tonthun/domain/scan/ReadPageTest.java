package org.tonthun.domain.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.reading.Box;

class ReadPageTest {

    /** Each cell is {@code left-right:text}, and rows are 60 dots apart. */
    private static List<String> sheetOf(String... rows) {
        List<Piece> pieces = new ArrayList<>();
        for (int row = 0; row < rows.length; row++) {
            for (String cell : rows[row].split("\\|", -1)) {
                String[] parts = cell.split("[-:]", 3);
                pieces.add(new Piece(
                        new Box(Integer.parseInt(parts[0]), 60 * row, Integer.parseInt(parts[1]), 60 * row + 24),
                        parts[2],
                        List.of(),
                        AmountReadings.isNumber(parts[2]) && !parts[2].contains("ปี")));
            }
        }
        return ReadPage.joined(List.of(new ReadPage(1, pieces, true))).grid().rows().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> cell.column() + "=" + cell.text().strip())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void leavesOutNotesAndPercentagesAndSuppliesALostYear() {
        assertThat(sheetOf(
                        "700-1300:ณ วันที่ 30 มิถุนายน 2568",
                        "1750-1900:ปี2567",
                        "100-400:เงินสด|1000-1020:2|1200-1400:1,500.00|1450-1530:60.00|1700-1900:1,200.00",
                        "100-400:เงินลงทุน|1000-1020:3|1200-1400:1,000.00|1450-1530:40.00|1700-1900:9,000.00"))
                .containsExactly(
                        "0=ณ วันที่ 30 มิถุนายน 2568",
                        "1=ปี 2568 3=ปี 2567",
                        "0=เงินสด 1=1,500.00 3=1,200.00",
                        "0=เงินลงทุน 1=1,000.00 3=9,000.00");
    }

    @Test
    void keepsASecondSideApartAndACentredDateAsATitle() {
        String line = "100-400:เงินสด|800-1000:1,500.00|1012-1300:เงินรับฝาก|1700-1900:1,200.00";

        assertThat(sheetOf("810-1200:ณ วันที่ 30 มิถุนายน 2568", line, line, line, line))
                .startsWith("0=ณ วันที่ 30 มิถุนายน 2568", "0=เงินสด 1=1,500.00 2=เงินรับฝาก 3=1,200.00");
    }

    @Test
    void ranksWellFormedReadingsFirstWhicheverMarksWereSeen() {
        assertThat(AmountReadings.rank(List.of("12,34.50", "12,34.50", "1.284,50", "(7.00)", "1,284.50"), true))
                .containsExactly("1,284.50", "(7.00)", "1,234.50");
    }
}
