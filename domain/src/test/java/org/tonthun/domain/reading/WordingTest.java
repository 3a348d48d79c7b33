package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.check.Finding;

/** Made-up statements in the wording of the standard forms. Their categories are model-labelled. */
class WordingTest {
    private static final Pattern LABEL = Pattern.compile("\\|([A-Z_]+)(?: (-\\d+))?\\??$", Pattern.MULTILINE);

    /** A row that counts ends in its category, its latest amount where that is stored as negative, and "?" if it is a guess. */
    @ParameterizedTest
    @ValueSource(strings = {"savings", "credit-union", "trading", "unheaded"})
    void readsEveryRowOfAWholeReport(String name) {
        List<String> labelled = Sample.text(name).lines().toList();
        Reading reading = Sample.read(unlabelled(name));
        List<String> wrong = new ArrayList<>();
        for (Reading.Row row : reading.tables().stream()
                .flatMap(table -> table.rows().stream())
                .toList()) {
            Matcher label = LABEL.matcher(labelled.get(row.number() - 1));
            String expected = label.find() ? label.group().substring(1) : "";
            if (!stored(row).equals(expected)) {
                wrong.add(row.number() + " " + row.name() + " is [" + stored(row) + "], not [" + expected + "]");
            }
        }
        reading.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE
                        && !finding.code().equals("GUESSED_CATEGORY"))
                .forEach(finding -> wrong.add(finding.code() + " at " + finding.place()));

        assertThat(String.join("\n", wrong)).isEmpty();
        assertThat(reading.years()).hasSize(2).allMatch(year -> year.balances() && year.hasWholeIncomeStatement());
    }

    private static String unlabelled(String name) {
        return LABEL.matcher(Sample.text(name)).replaceAll("");
    }

    private static String stored(Reading.Row row) {
        if (row.kind() != Reading.RowKind.LINE) {
            return "";
        }
        BigDecimal amount = row.amounts().get(0).value();
        return row.category()
                + (amount != null && amount.signum() < 0 ? " " + amount.intValue() : "")
                + (row.origin() == Reading.Origin.GUESS ? "?" : "");
    }
}
