package org.tonthun.web.machinery.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.reading.Grid;

class PastedRowsTest {
    /** Each row's cells are parted by bars. */
    private static List<List<String>> cellsOf(String... rows) {
        Grid sheet = Grid.ofText(
                "", Stream.of(rows).map(row -> List.of(row.split("\\|", -1))).toList());
        return PastedRows.of(sheet).stream().map(PastedRows.Named::cells).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Item|2568|2569|2570", "|2568|2569|2570", "|Year 1|Year 2|Year 3"})
    void aFirstYearThatIsBlankInEveryRowIsStillTheFirst(String heading) {
        assertThat(cellsOf(heading, "Fees||100|200", "Rent||50|60"))
                .endsWith(List.of("0", "100", "200"), List.of("0", "50", "60"));
    }

    @Test
    void anEmptyColumnWithNoHeadingIsNoYear() {
        assertThat(cellsOf("||2568|2569", "Fees||100|200"))
                .containsExactly(List.of("2568", "2569"), List.of("100", "200"));
    }

    @Test
    void aYearWithNoFlowIsNotTakenForOne() {
        assertThat(cellsOf("2568|-100", "2569|", "2570|150"))
                .containsExactly(List.of("2568", "-100"), List.of("2569", "0"), List.of("2570", "150"));
    }

    @Test
    void aRowWithNoNameStaysUnderItsYears() {
        assertThat(cellsOf("2568|2569|2570", "|-100|150")).endsWith(List.of("0", "-100", "150"));
    }

    @ParameterizedTest
    @CsvSource({
        "'Title;;Now|-100;Year 1|60;Year 2|60', false",
        "'Now|-100;Year 1|;Year 2|60;Year 3|60', true",
        "'-100;;60;60', true"
    })
    void aRowWithoutAFigureIsNoticedOnlyAmongTheFlows(String rows, boolean skips) {
        Grid sheet = Grid.ofText(
                "",
                Stream.of(rows.split(";", -1))
                        .map(row -> List.of(row.split("\\|", -1)))
                        .toList());
        assertThat(PastedRows.skipsARow(sheet, 3)).isEqualTo(skips);
    }
}
