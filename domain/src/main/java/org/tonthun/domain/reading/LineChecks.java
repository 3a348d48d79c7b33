package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Settles whether each line is current, and reports what a user should look at in it. */
final class LineChecks {
    private static final Pattern YES = Names.pattern("yes|y|true|1|x|current|ใช่|หมุนเวียน");
    private static final Pattern NO = Names.pattern("|no|n|false|0|non current|ไม่(ใช่)?|ไม่หมุนเวียน");
    private static final Pattern SHORT_TERM = Names.pattern(
            "ระยะสั้น|(?<!ไม่)หมุนเวียน|ถึงกำหนด|เบิกเกิน|ค้างรับ|ค้างจ่าย|short term|(?<!non)current|overdraft|accrued");
    private static final Pattern LONG_TERM = Names.pattern("ระยะยาว|long term");
    private static final Set<Category> ON_DEMAND = EnumSet.of(
            Category.CASH,
            Category.BANK_DEPOSIT,
            Category.COOP_DEPOSIT,
            Category.MEMBER_SAVINGS,
            Category.COOP_SAVINGS);
    private static final Set<Category> NEVER_NEGATIVE = EnumSet.of(
            Category.CASH,
            Category.MEMBER_LOAN,
            Category.COOP_LOAN,
            Category.MEMBER_SAVINGS,
            Category.COOP_SAVINGS,
            Category.BORROWING,
            Category.SHARE_CAPITAL,
            Category.MEMBER_LOAN_INTEREST,
            Category.SAVINGS_INTEREST_EXPENSE,
            Category.BORROWING_INTEREST_EXPENSE,
            Category.OPERATING_EXPENSE);

    /** Were every rate of a table below this, it would more likely be a fraction: 0.0545 for 5.45%. */
    private static final BigDecimal LEAST_LIKELY_RATE = new BigDecimal("0.2");

    private LineChecks() {}

    static void check(Statement statement) {
        List<Entry> lines = statement.lines();
        for (Entry line : lines) {
            line.current = isCurrent(line);
            checkCategory(line);
            checkAmounts(line);
        }
        // A total that can't be read costs only its check.
        statement.entries().stream()
                .filter(entry -> entry.kind == Reading.RowKind.TOTAL)
                .forEach(total -> total.findings.replaceAll(finding -> finding.severity() == Finding.Severity.ERROR
                        ? new Finding(finding.code(), Finding.Severity.WARNING, finding.message(), finding.place())
                        : finding));
        List<Entry> rated = lines.stream()
                .filter(line -> line.rates.values().stream().anyMatch(rate -> rate.signum() > 0))
                .toList();
        if (rated.size() > 1
                && rated.stream()
                        .flatMap(line -> line.rates.values().stream())
                        .allMatch(rate -> rate.compareTo(LEAST_LIKELY_RATE) < 0)) {
            rated.get(0).report(Finding.warning("AMBIGUOUS_VALUE", Text.of("reading.ratesAsFractions")));
        }
    }

    private static boolean isCurrent(Entry line) {
        if (line.mend.current() != null) {
            return line.mend.current();
        }
        String given = line.text(ColumnRole.CURRENT);
        if (YES.matcher(Names.key(given)).matches() || given.equals("✓") || given.equals("/")) {
            return true;
        }
        if (!NO.matcher(Names.key(given)).matches()) {
            line.report(Finding.warning("AMBIGUOUS_VALUE", Text.of("reading.unreadableCurrent", Text.literal(given))));
        }
        if (!given.isEmpty() || (line.side() != Side.ASSET && line.side() != Side.LIABILITY)) {
            return false;
        }
        if (line.current != null) {
            return line.current;
        }
        Reading.Layout layout = line.frame.layout();
        return (layout == Reading.Layout.ANNUAL_REPORT || layout == Reading.Layout.TRIAL_BALANCE)
                && (SHORT_TERM.matcher(line.key()).find()
                        || (ON_DEMAND.contains(line.category)
                                && !LONG_TERM.matcher(line.key()).find()));
    }

    private static void checkCategory(Entry line) {
        Text name = Text.literal(line.label.name());
        String given = line.text(ColumnRole.CATEGORY);
        if (line.category == null) {
            Text message = line.key().isEmpty()
                    ? Text.of("reading.nameless")
                    : given.isEmpty()
                            ? Text.of("reading.unclassified", name)
                            : Text.of("reading.unknownCategory", name, Text.literal(given));
            line.report(Finding.error("UNCLASSIFIED_LINE", message));
        } else if (line.origin == Reading.Origin.GUESS) {
            Category elsewhere = Rules.anywhere(line.key());
            line.report(
                    elsewhere != null && elsewhere.side() != line.category.side()
                            ? Finding.warning(
                                    "GUESSED_CATEGORY",
                                    Text.of("reading.wrongSection", name, Text.of(line.category), Text.of(elsewhere)))
                            : Finding.note(
                                    "GUESSED_CATEGORY", Text.of("reading.guessed", name, Text.of(line.category))));
        }
        if (line.category != null && line.label.name().isEmpty() && line.hasAmounts()) {
            line.report(Finding.warning("NAME_MISSING", Text.of("reading.nameMissing")));
        }
        if (line.label.name().length() > Checks.LONGEST_NAME) {
            line.report(
                    Finding.note("NAME_SHORTENED", Text.of("reading.nameShortened", Text.count(Checks.LONGEST_NAME))));
        }
    }

    private static void checkAmounts(Entry line) {
        Text name = Text.literal(line.label.name());
        for (Reading.Column column :
                line.frame.layout() == Reading.Layout.OTHER ? line.frame.money() : List.<Reading.Column>of()) {
            if (column.year() == null) {
                line.report(
                        Finding.error("YEAR_MISSING", Text.of("reading.yearMissing", Text.literal(column.letter()))));
            }
        }
        if (!line.hasAmounts() && !line.rates.isEmpty()) {
            line.report(Finding.warning("AMOUNT_MISSING", Text.of("reading.amountMissing", name)));
        }
        if (NEVER_NEGATIVE.contains(line.category) && line.label.operator() == Label.Operator.NONE) {
            new TreeMap<>(line.amounts).forEach((year, amount) -> {
                if (amount.signum() < 0) {
                    line.report(Finding.warning("UNUSUAL_SIGN", Text.of("reading.negative", name)), year);
                }
            });
        }
    }
}
