package org.tonthun.domain.reading.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Every example in the vocabulary file is a test. */
class VocabularyExamplesTest {
    private static final Map<Side, String> HEADINGS = Map.of(
            Side.ASSET,
            "สินทรัพย์",
            Side.LIABILITY,
            "หนี้สิน",
            Side.EQUITY,
            "ทุนของสหกรณ์",
            Side.INCOME,
            "รายได้",
            Side.EXPENSE,
            "ค่าใช้จ่าย");

    @ParameterizedTest
    @EnumSource(Category.class)
    void everyExampleGetsItsCategoryInItsSection(Category category) {
        assertThat(examples(category))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(
                                row("", HEADINGS.get(category.side()), name).category())
                        .as(name)
                        .isEqualTo(category));
    }

    @ParameterizedTest
    @EnumSource(Category.class)
    void withNoHeadingAnExampleIsRightOrHasAFinding(Category category) {
        String title = category.side().isOnBalanceSheet() ? "งบฐานะการเงิน" : "งบกำไรขาดทุน";

        assertThat(examples(category).stream().map(name -> row(title, "", name)))
                .filteredOn(row -> row.category() != category && row.findings().isEmpty())
                .extracting(Reading.Row::name)
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Category.class)
    void repairLeavesASoundExampleAlone(Category category) {
        assertThat(examples(category))
                .allSatisfy(name -> assertThat(ThaiRepair.of(name)).isEqualTo(name));
    }

    private static List<String> examples(Category category) {
        return Vocabulary.BUILT_IN.definitions.stream()
                .filter(definition -> definition.subject().equals(category))
                .flatMap(definition -> definition.examples().stream())
                .toList();
    }

    private static Reading.Row row(String title, String heading, String name) {
        Grid sheet = Grid.ofText(
                "", List.of(List.of(title), List.of("รายการ", "2568"), List.of(heading), List.of(name, "100.00")));
        List<Reading.Row> rows = StatementReader.read(List.of(sheet), Map.of(), Mends.NONE)
                .tables()
                .get(0)
                .rows();
        return rows.get(rows.size() - 1);
    }
}
