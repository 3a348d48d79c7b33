package org.tonthun.domain.reading.checks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.internal.LikelyOneOffs;
import org.tonthun.domain.reading.internal.MemoLines;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.meaning.ProfitSummary;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Gathers one year's lines and facts from all the statements, and checks the year as a whole. */
final class DraftYear {
    private final int year;
    private final List<ClassifiedRow> rows = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final Set<String> memoNames = new HashSet<>();
    private Facts facts = Facts.NONE;
    private boolean trialBalance;

    /** The year is absent where it has no lines, or too many. */
    record Checked(Optional<FiscalYear> year, List<Remark> remarks) {}

    private DraftYear(int year) {
        this.year = year;
    }

    static Checked of(int year, List<ClassifiedStatement> statements) {
        DraftYear draft = new DraftYear(year);
        Set<String> names = new HashSet<>();
        for (ClassifiedStatement statement : statements) {
            List<ClassifiedRow> rows = statement.rows().stream()
                    .filter(row -> row.amounts().containsKey(year)
                            || row.figures().unreadable().contains(year))
                    .toList();
            List<String> own = rows.stream()
                    .filter(ClassifiedRow::isLine)
                    .map(line -> line.side() + line.name().key())
                    .toList();
            PrintedTable table = statement.printed().first();
            // Two years' reports in one workbook both print the year between them.
            if (table.layout() != Reading.Layout.OTHER
                    && own.stream().filter(names::contains).count() * 2 > own.size()) {
                draft.remarks.add(Remark.onAll(
                        Finding.warning("STATEMENT_REPEATED", Text.of("reading.statementRepeated", Text.year(year)))
                                .at(table.place())));
            } else {
                names.addAll(own);
                draft.rows.addAll(rows);
                draft.trialBalance |= table.layout() == Reading.Layout.TRIAL_BALANCE && !own.isEmpty();
            }
        }
        return new Checked(draft.close(), draft.remarks);
    }

    private Optional<FiscalYear> close() {
        rows.stream()
                .filter(row ->
                        row.kind() == Reading.RowKind.FACT && row.amounts().containsKey(year))
                .forEach(this::addFact);
        Predicate<ClassifiedRow> sound =
                line -> line.category() != null && !line.figures().unreadable().contains(year);
        List<ClassifiedRow> counted = rows.stream()
                .filter(ClassifiedRow::isLine)
                .filter(sound)
                .filter(line -> !ProfitSummary.is(line))
                .toList();
        counted.stream()
                .filter(line -> facts.lossBroughtForward() == null
                        && line.category() == Category.OTHER_EQUITY
                        && line.name().is(Cue.DEFICIT))
                .map(line -> line.amount(year).negate())
                .reduce(BigDecimal::add)
                .filter(loss -> loss.signum() > 0)
                .ifPresent(loss -> facts = facts.with(Fact.LOSS_BROUGHT_FORWARD, PrintedNumbers.tidy(loss, 2)));
        List<Line> lines = counted.stream().map(this::line).toList();
        lines = trialBalance && !lines.isEmpty() && lines.size() <= FiscalYear.MOST_LINES ? withProfit(lines) : lines;
        if (lines.size() > FiscalYear.MOST_LINES) {
            remarks.add(Remark.onAll(Finding.error(
                    "TOO_MANY_LINES",
                    Text.of("reading.tooManyLines", Text.year(year), Text.count(FiscalYear.MOST_LINES)))));
        }
        if (lines.isEmpty() || lines.size() > FiscalYear.MOST_LINES) {
            return Optional.empty();
        }
        FiscalYear whole = new FiscalYear(year, lines, facts);
        // After a line is left out with an error, the year can't be expected to add up.
        if (rows.stream().filter(ClassifiedRow::isLine).allMatch(sound)) {
            checkBalance(whole);
            checkProfit(whole);
        }
        remarks.addAll(MissingLines.in(whole, counted));
        return Optional.of(LikelyOneOffs.marked(whole));
    }

    private Line line(ClassifiedRow row) {
        String name = row.name().text().isBlank()
                ? "#" + row.printed().cells().number()
                : row.name().text();
        BigDecimal rate = row.figures().rates().get(year);
        return new Line(
                name.length() <= Checks.LONGEST_NAME
                        ? name
                        : name.substring(0, name.offsetByCodePoints(Checks.LONGEST_NAME, -1)) + "…",
                requireNonNull(row.category()),
                PrintedNumbers.tidy(row.amount(year), 2),
                rate == null ? null : PrintedNumbers.tidy(rate, 0),
                CurrentLines.includes(row),
                oneOff(row));
    }

    /** A line is marked only where the file has a column for one-offs. */
    private static @Nullable Boolean oneOff(ClassifiedRow row) {
        String given = row.printed().text(ColumnRole.ONE_OFF);
        if (given.isEmpty()
                || requireNonNull(row.category()).side().isOnBalanceSheet()
                || CurrentLines.isUnreadable(given)) {
            return null;
        }
        return CurrentLines.isYes(given);
    }

    private void addFact(ClassifiedRow row) {
        Fact fact = requireNonNull(row.printed().fact());
        BigDecimal earlier = facts.get(fact);
        // The monthly summary lists some in parts: bad loans to members and to cooperatives, pledges for borrowing and
        // for deposits.
        boolean partOfMemo = (MemoLines.holds(fact)
                        || (fact == Fact.NON_PERFORMING_LOANS && row.name().is(Cue.NAMES_LOANS)))
                && !row.printed().isPinned()
                && memoNames.add(row.name().key());
        BigDecimal amount = partOfMemo && earlier != null ? earlier.add(row.amount(year)) : row.amount(year);
        Finding.Place place = row.printed().place(year);
        if (earlier != null && !partOfMemo && earlier.compareTo(row.amount(year)) != 0) {
            Text message = Text.of("reading.factRepeated", Text.of(fact));
            remarks.add(Remark.on(row, Finding.error("FACT_REPEATED", message).at(place)));
            return;
        }
        try {
            facts = facts.with(fact, PrintedNumbers.tidy(amount, fact.unit() == Unit.MONEY ? 2 : 0));
        } catch (InvalidInput invalid) {
            Text message = Text.of(
                    "reading.badFact", Text.of(fact), invalid.problems().get(0).message());
            remarks.add(
                    Remark.on(row, Finding.error("UNREADABLE_VALUE", message).at(place)));
        }
    }

    /** Before the books are closed, the year's profit is not yet in equity; a profit that stands there is an earlier one. */
    private List<Line> withProfit(List<Line> lines) {
        FiscalYear open = new FiscalYear(year, lines, facts);
        BigDecimal profit = profit(open);
        if (open.balances() || profit.signum() == 0) {
            return lines;
        }
        Text message = Text.of("reading.profitAdded", Text.year(year), Text.money(profit));
        remarks.add(new Remark("", Finding.note("PROFIT_ADDED", message), BigDecimal.ZERO));
        List<Line> closed = new ArrayList<>(lines);
        closed.replaceAll(line -> line.category() == Category.NET_PROFIT
                ? new Line(line.name(), Category.OTHER_EQUITY, line.amount(), line.rate(), false)
                : line);
        boolean thai = lines.stream().anyMatch(line -> line.name().chars().anyMatch(TextForms::isThai));
        closed.add(Line.of(thai ? "กำไรสุทธิประจำปี" : "Net profit for the year", Category.NET_PROFIT, profit));
        return closed;
    }

    private void checkBalance(FiscalYear whole) {
        Predicate<ClassifiedRow> isBalance =
                row -> row.side() != null && row.side().isOnBalanceSheet();
        BigDecimal uses = whole.total(Side.ASSET);
        if (rows.stream().noneMatch(isBalance)) {
            remarks.add(Remark.onAll(
                    Finding.warning("NO_BALANCE_SHEET", Text.of("reading.noBalanceSheet", Text.year(year)))));
        } else if (!whole.balances()) {
            Text difference = Text.of(
                    "reading.outOfBalance",
                    Text.year(year),
                    Text.money(uses),
                    Text.money(uses.subtract(whole.imbalance())),
                    Text.money(whole.imbalance().abs()));
            report(Finding.error("OUT_OF_BALANCE", difference), whole.imbalance(), isBalance, Side.ASSET);
        }
    }

    private void checkProfit(FiscalYear whole) {
        Optional<ClassifiedRow> printed = rows.stream()
                .filter(row -> row.kind() == Reading.RowKind.TOTAL && row.name().isClosingProfit())
                .reduce((a, b) -> b);
        // With no closing profit printed, an income statement is taken as whole if it has the three kinds of line that
        // all have.
        boolean meantWhole = printed.isPresent()
                || (whole.has(Category.MEMBER_LOAN_INTEREST)
                        && whole.has(Category.OPERATING_EXPENSE)
                        && (whole.has(Category.SAVINGS_INTEREST_EXPENSE)
                                || whole.has(Category.BORROWING_INTEREST_EXPENSE)));
        if (meantWhole
                && printed.filter(row -> row.differs(year)).isEmpty()
                && whole.has(Category.NET_PROFIT)
                && !whole.hasWholeIncomeStatement()) {
            BigDecimal inEquity = whole.total(Category.NET_PROFIT);
            Text message =
                    Text.of("reading.profitDiffers", Text.year(year), Text.money(profit(whole)), Text.money(inEquity));
            Predicate<ClassifiedRow> isResult = row -> row.side() == Side.INCOME || row.side() == Side.EXPENSE;
            report(Finding.warning("PROFIT_DIFFERS", message), profit(whole).subtract(inEquity), isResult, Side.INCOME);
        }
    }

    /** Reports that the lines on one side exceed the other chosen lines by too much, beside the row that explains it if one does. */
    private void report(Finding finding, BigDecimal excess, Predicate<ClassifiedRow> chosen, Side plus) {
        Function<ClassifiedRow, BigDecimal> part = line ->
                line.side() == plus ? line.amount(year) : line.amount(year).negate();
        List<ClassifiedRow> counted = rows.stream().filter(chosen).toList();
        List<ClassifiedRow> others = rows.stream().filter(chosen.negate()).toList();
        remarks.add(Suspect.of(excess, BigDecimal.ZERO, counted, part, others, year)
                .map(suspect -> Remark.on(suspect.row(), suspect.namedIn(finding), excess))
                .orElse(new Remark("", finding, excess.abs())));
    }

    private static BigDecimal profit(FiscalYear year) {
        return year.total(Side.INCOME).subtract(year.total(Side.EXPENSE));
    }
}
