package org.tonthun.domain.comparative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertValue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Months;
import org.tonthun.domain.Samples;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;

class ComparativeStatementsTest {

    private static List<Figure> row(Report report, int table, String name) {
        return report.tables().get(table).rows().stream()
                .filter(row -> row.label().equals(Text.literal(name)))
                .findFirst()
                .orElseThrow()
                .cells()
                .stream()
                .map(cell -> cell instanceof Cell.Value value ? value.figure() : null)
                .toList();
    }

    private static Report of(History history) {
        return ComparativeStatements.report(history, ComparativeStatements.Beside.EARLIER_MONTHS, 12, 100);
    }

    @Test
    void eachLineHasItsShareAndItsChange() {
        Report report = of(History.of(List.of(Samples.yearBefore(), Samples.simple())));

        assertThat(row(report, 0, "loans"))
                .extracting(figure -> figure.value().doubleValue())
                .containsExactly(700.0, 70.0, 560.0, 70.0, 140.0, 25.0);
        assertThat(row(report, 1, "salaries").get(4).tone()).isEqualTo(Tone.BAD);
    }

    @Test
    void aFallingCostIsGoodAndALossHasNoPercentageChange() {
        Report report = of(History.of(List.of(Samples.insolvent().withPeriod(2567, null, null), Samples.simple())));

        assertValue(row(report, 1, "bad debts").get(4), -49);
        assertThat(row(report, 1, "bad debts").get(4).tone()).isEqualTo(Tone.GOOD);
        assertThat(row(report, 0, "profit").get(5)).isNull();
        assertValue(row(report, 0, "deficit").get(0), 0);
    }

    @Test
    void aMonthAfterAGapHasNoIncomeOfItsOwn() {
        List<Figure> interest = row(of(History.of(List.of(), Months.some(2568, 1, 3, 4))), 1, "loan interest");

        assertValue(interest.get(0), 60);
        assertThat(interest.get(2).isDefined()).isFalse();
        assertValue(interest.get(6), 60);
    }
}
