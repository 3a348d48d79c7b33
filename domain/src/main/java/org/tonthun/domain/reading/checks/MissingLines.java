package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Every cooperative has shares, a reserve and a profit. Where one is missing, a large line of equity that is only half known may be it. */
final class MissingLines {
    private static final List<Category> EXPECTED =
            List.of(Category.SHARE_CAPITAL, Category.RESERVE, Category.NET_PROFIT);

    /** Of a name's letters, the share that a known phrase must cover. */
    private static final double WELL_KNOWN = 0.6;

    private MissingLines() {}

    static List<Remark> in(FiscalYear year, List<ClassifiedRow> lines) {
        List<Text> missing = EXPECTED.stream()
                .filter(category -> !year.has(category))
                .map(Text::of)
                .toList();
        BigDecimal large = year.total(Side.EQUITY).abs().movePointLeft(2);
        return lines.stream()
                .filter(line -> !missing.isEmpty()
                        && line.side() == Side.EQUITY
                        && line.verdict().origin() == Reading.Origin.RULE
                        && !EXPECTED.contains(line.category())
                        && line.amount(year.year()).abs().compareTo(large) > 0)
                .filter(line -> line.name()
                        .on(Side.EQUITY)
                        .filter(sense -> !sense.isGeneral()
                                || sense.lettersKnown()
                                        >= WELL_KNOWN * line.name().key().length())
                        .isEmpty())
                .max(Comparator.comparing(line -> line.amount(year.year()).abs()))
                .map(line -> Remark.on(
                        line,
                        Finding.warning(
                                "LINE_MISSING",
                                Text.of(
                                        "reading.lineMissing",
                                        Text.year(year.year()),
                                        Text.joined(missing),
                                        Text.literal(line.name().text())))))
                .stream()
                .toList();
    }
}
