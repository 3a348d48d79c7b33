package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;

/** Made-up statements in the wording of the standard forms. Their categories are model-labelled. */
class WordingTest {
    private static final Pattern LABEL = Pattern.compile("\\|([A-Z_]+)(?: (-\\d+))?$", Pattern.MULTILINE);

    @Test
    void knowsTheNamesOfTheStandardForms() {
        List<String> wrong = new ArrayList<>();
        for (String group : Sample.text("names")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList()) {
            String[] cells = group.split("\\|", -1);
            for (String name : cells[2].split(";", -1)) {
                Reading.Row row = Sample.row(Sample.read("รายการ|2568\n" + cells[0] + "\n" + name + "|100.00"), 3);
                if (row.category() != Category.valueOf(cells[1])) {
                    wrong.add(name + " is " + row.category() + " by " + row.origin() + ", not " + cells[1]);
                }
            }
        }

        assertThat(String.join("\n", wrong)).isEmpty();
    }

    @Test
    void neverMistakesIncomeOrAnExpenseThatHasNoHeading() {
        List<String> wrong = new ArrayList<>();
        for (String group : Sample.text("names")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList()) {
            String[] cells = group.split("\\|", -1);
            Category category = Category.valueOf(cells[1]);
            for (String name : category.side().isOnBalanceSheet() ? new String[0] : cells[2].split(";", -1)) {
                Reading.Row row = Sample.row(Sample.read("งบกำไรขาดทุน\nรายการ|2568\n" + name + "|100.00"), 3);
                if (row.category() != category && row.findings().isEmpty()) {
                    wrong.add(name + " is " + row.category() + ", not " + category);
                }
            }
        }

        assertThat(String.join("\n", wrong)).isEmpty();
    }

    @Test
    void marksANameOfTwoMeaningsAsAGuess() {
        assertThat(Sample.row(Sample.read(unlabelled("credit-union")), 16).origin())
                .isEqualTo(Reading.Origin.GUESS);
        assertThat(Sample.row(Sample.read(unlabelled("unheaded")), 7).origin()).isEqualTo(Reading.Origin.GUESS);
    }

    /** A row that counts ends in its category and, where it is stored as negative, its latest amount. */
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
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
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
        return row.category() + (amount != null && amount.signum() < 0 ? " " + amount.intValue() : "");
    }
}
