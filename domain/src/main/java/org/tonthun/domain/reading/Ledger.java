package org.tonthun.domain.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Gathers the lines and facts of all statements into years, and checks each year as a whole. */
final class Ledger {
    private final SortedMap<Integer, Draft> drafts = new TreeMap<>();
    private final List<Finding> findings = new ArrayList<>();

    private static final class Draft {
        final List<Line> lines = new ArrayList<>();
        final Set<String> names = new HashSet<>();
        Facts facts = Facts.NONE;

        /** Whether a line was left out with an error, after which the year can't be expected to add up. */
        boolean incomplete;

        boolean trialBalance;

        @Nullable
        Entry closingProfit;
    }

    void add(Statement statement) {
        for (int year : statement.years()) {
            if (year == 0) {
                continue;
            }
            Draft draft = drafts.computeIfAbsent(year, key -> new Draft());
            List<Entry> lines = statement.lines().stream()
                    .filter(line -> line.amounts.containsKey(year) || line.unreadableYears.contains(year))
                    .toList();
            if (repeats(draft, lines)) {
                Frame frame = statement.frames().get(0);
                frame.findings()
                        .add(Finding.warning(
                                        "STATEMENT_REPEATED", Text.of("reading.statementRepeated", Text.year(year)))
                                .at(frame.place()));
                continue;
            }
            lines.forEach(line -> addLine(draft, line, year));
            draft.trialBalance |= statement.isTrialBalance();
            for (Entry entry : statement.entries()) {
                if (entry.kind == Reading.RowKind.FACT) {
                    addFact(draft, entry, year);
                } else if (entry.kind == Reading.RowKind.TOTAL
                        && entry.amounts.containsKey(year)
                        && Classifier.namesClosingProfit(entry.key())) {
                    draft.closingProfit = entry;
                }
            }
        }
    }

    /** Two years' reports in one workbook both print the year between them. */
    private static boolean repeats(Draft draft, List<Entry> lines) {
        return lines.stream()
                        .noneMatch(line ->
                                line.origin == Reading.Origin.CHOSEN && line.frame.layout() == Reading.Layout.OTHER)
                && lines.stream()
                                        .filter(line -> draft.names.contains(line.side() + line.key()))
                                        .count()
                                * 2
                        > lines.size();
    }

    private static void addLine(Draft draft, Entry entry, int year) {
        draft.names.add(entry.side() + entry.key());
        if (entry.category == null || entry.unreadableYears.contains(year)) {
            draft.incomplete = true;
            return;
        }
        BigDecimal rate = entry.rates.get(year);
        draft.lines.add(new Line(
                name(entry),
                entry.category,
                Numbers.tidy(entry.amount(year), 2),
                rate == null ? null : Numbers.tidy(rate, 0),
                Boolean.TRUE.equals(entry.current)));
    }

    private static String name(Entry entry) {
        String name = entry.label.name();
        if (name.isBlank()) {
            return "#" + entry.row.number();
        }
        return name.length() <= Checks.LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(Checks.LONGEST_NAME, -1)) + "…";
    }

    private static void addFact(Draft draft, Entry entry, int year) {
        Fact fact = requireNonNull(entry.fact);
        BigDecimal value = entry.amounts.get(year);
        BigDecimal earlier = draft.facts.get(fact);
        if (value == null) {
            return;
        }
        if (earlier != null && earlier.compareTo(value) != 0) {
            entry.report(Finding.error("FACT_REPEATED", Text.of("reading.factRepeated", Text.of(fact))), year);
            return;
        }
        try {
            draft.facts = draft.facts.with(fact, Numbers.tidy(value, fact.unit() == Unit.MONEY ? 2 : 0));
        } catch (InvalidInput invalid) {
            entry.report(
                    Finding.error(
                            "UNREADABLE_VALUE",
                            Text.of(
                                    "reading.badFact",
                                    Text.of(fact),
                                    invalid.problems().get(0).message())),
                    year);
        }
    }

    List<FiscalYear> close() {
        List<FiscalYear> years = new ArrayList<>();
        drafts.forEach((number, draft) -> {
            if (draft.trialBalance && !draft.lines.isEmpty() && draft.lines.size() <= FiscalYear.MOST_LINES) {
                strikeProfit(number, draft);
            }
            if (draft.lines.size() > FiscalYear.MOST_LINES) {
                findings.add(Finding.error(
                        "TOO_MANY_LINES",
                        Text.of("reading.tooManyLines", Text.year(number), Text.count(FiscalYear.MOST_LINES))));
            } else if (!draft.lines.isEmpty()) {
                FiscalYear year = new FiscalYear(number, draft.lines, draft.facts);
                years.add(year);
                if (!draft.incomplete) {
                    check(year, draft.closingProfit);
                }
            }
        });
        return years;
    }

    List<Finding> findings() {
        return findings;
    }

    /** Before the books are closed, the year's profit is not yet in equity; a profit that stands there is an earlier one. */
    private void strikeProfit(int number, Draft draft) {
        FiscalYear year = new FiscalYear(number, draft.lines, draft.facts);
        if (year.balances() || profit(year).signum() == 0) {
            return;
        }
        boolean thai = draft.lines.stream().anyMatch(line -> line.name().chars().anyMatch(c -> c >= 'ก' && c <= 'ฮ'));
        draft.lines.replaceAll(line -> line.category() == Category.NET_PROFIT
                ? new Line(line.name(), Category.OTHER_EQUITY, line.amount(), line.rate(), false)
                : line);
        draft.lines.add(
                Line.of(thai ? "กำไรสุทธิประจำปี" : "Net profit for the year", Category.NET_PROFIT, profit(year)));
        findings.add(Finding.note(
                "PROFIT_ADDED", Text.of("reading.profitAdded", Text.year(number), Text.money(profit(year)))));
    }

    private void check(FiscalYear year, @Nullable Entry closingProfit) {
        Text when = Text.year(year.year());
        if (year.lines().stream().noneMatch(line -> line.category().side().isOnBalanceSheet())) {
            findings.add(Finding.warning("NO_BALANCE_SHEET", Text.of("reading.noBalanceSheet", when)));
        } else if (!year.balances()) {
            BigDecimal uses = year.total(Side.ASSET);
            findings.add(Finding.error(
                    "OUT_OF_BALANCE",
                    Text.of(
                            "reading.outOfBalance",
                            when,
                            Text.money(uses),
                            Text.money(uses.subtract(year.imbalance())),
                            Text.money(year.imbalance().abs()))));
        }
        boolean reported = closingProfit != null && closingProfit.differingYears.contains(year.year());
        boolean meantWhole = closingProfit != null || looksWhole(year);
        if (meantWhole && !reported && year.has(Category.NET_PROFIT) && !year.hasWholeIncomeStatement()) {
            Finding differs = Finding.warning(
                    "PROFIT_DIFFERS",
                    Text.of(
                            "reading.profitDiffers",
                            when,
                            Text.money(profit(year)),
                            Text.money(year.total(Category.NET_PROFIT))));
            if (closingProfit == null) {
                findings.add(differs);
            } else {
                closingProfit.report(differs, year.year());
            }
        }
    }

    /** With no closing profit printed, an income statement is taken as whole if it has the three kinds of line that all have. */
    private static boolean looksWhole(FiscalYear year) {
        return year.has(Category.MEMBER_LOAN_INTEREST)
                && year.has(Category.OPERATING_EXPENSE)
                && (year.has(Category.SAVINGS_INTEREST_EXPENSE) || year.has(Category.BORROWING_INTEREST_EXPENSE));
    }

    private static BigDecimal profit(FiscalYear year) {
        return year.total(Side.INCOME).subtract(year.total(Side.EXPENSE));
    }
}
