package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.text.Text;

/** The one row that would explain a difference, and how. */
record Suspect(ClassifiedRow row, String fault) {
    /**
     * Empty unless exactly one row explains it.
     *
     * @param counted the lines whose sum is too large by {@code excess}, with what each brings to it
     * @param others the rows that are no part of that sum
     */
    static Optional<Suspect> of(
            BigDecimal excess,
            BigDecimal slack,
            List<ClassifiedRow> counted,
            Function<ClassifiedRow, BigDecimal> part,
            List<ClassifiedRow> others,
            int year) {
        Predicate<BigDecimal> explains =
                amount -> amount.signum() != 0 && amount.subtract(excess).abs().compareTo(slack) <= 0;
        List<ClassifiedRow> once =
                counted.stream().filter(line -> explains.test(part.apply(line))).toList();
        if (once.size() == 2
                && once.get(0).name().key().equals(once.get(1).name().key())) {
            return Optional.of(new Suspect(once.get(1), "twice"));
        }
        List<Suspect> suspects = new ArrayList<>();
        once.forEach(line -> suspects.add(new Suspect(line, "extra")));
        for (ClassifiedRow line : counted) {
            if (explains.test(part.apply(line).add(part.apply(line)))) {
                suspects.add(new Suspect(line, "turned"));
            }
        }
        for (ClassifiedRow row : others) {
            BigDecimal amount = row.amount(year);
            if (row.kind() != Reading.RowKind.TOTAL && (explains.test(amount) || explains.test(amount.negate()))) {
                suspects.add(new Suspect(row, row.isLine() ? "elsewhere" : "leftOut"));
            }
        }
        return suspects.size() == 1 ? Optional.of(suspects.get(0)) : Optional.empty();
    }

    Finding namedIn(Finding finding) {
        Text blame = Text.of(
                "suspect." + fault,
                Text.literal(row.name().text()),
                Text.count(row.printed().cells().number()));
        return new Finding(
                finding.code(), finding.severity(), Text.sentences(finding.message(), blame), finding.place());
    }
}
