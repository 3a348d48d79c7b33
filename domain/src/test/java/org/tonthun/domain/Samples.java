package org.tonthun.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tonthun.domain.statement.Category.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

/** Statements for tests: the published Thong Ek case, and a made-up year that is small enough to work by hand. */
public final class Samples {
    private Samples() {}

    public static BigDecimal n(double value) {
        return BigDecimal.valueOf(value);
    }

    public static FiscalYear thongEk() {
        try (InputStream text = Samples.class.getResourceAsStream("/thong-ek-lines.txt")) {
            List<Line> lines = new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(row -> row.split("\\|", -1))
                    .map(cells -> new Line(
                            cells[0],
                            Category.valueOf(cells[1]),
                            new BigDecimal(cells[2]),
                            cells[3].isEmpty() ? null : new BigDecimal(cells[3]),
                            false))
                    .toList();
            return new FiscalYear(
                    2561, lines, Facts.of(Map.of(Fact.REFUND_RATE, n(11.25), Fact.DIVIDEND_BASE, n(795097846.67))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Assets of 1,000; income of 48 and expense of 18; no stated rates. */
    public static FiscalYear simple() {
        return new FiscalYear(
                2568,
                List.of(
                        new Line("cash", CASH, n(20), null, true),
                        new Line("bank", BANK_DEPOSIT, n(180), null, true),
                        line("loans", MEMBER_LOAN, 700),
                        line("bonds", SECURITIES, 60),
                        line("office", FIXED_ASSET, 40),
                        new Line("savings", MEMBER_SAVINGS, n(400), null, true),
                        line("borrowing", BORROWING, 100),
                        line("payables", OTHER_LIABILITY, 10),
                        line("shares", SHARE_CAPITAL, 400),
                        line("reserve", RESERVE, 60),
                        line("profit", NET_PROFIT, 30),
                        line("loan interest", MEMBER_LOAN_INTEREST, 42),
                        line("bank interest", DEPOSIT_INTEREST_INCOME, 3.6),
                        line("coupons", INVESTMENT_INCOME, 2.4),
                        line("savings interest", SAVINGS_INTEREST_EXPENSE, 8),
                        line("borrowing interest", BORROWING_INTEREST_EXPENSE, 4),
                        line("salaries", OPERATING_EXPENSE, 5),
                        line("bad debts", BAD_DEBT_EXPENSE, 1)),
                Facts.of(Map.of(
                        Fact.DIVIDEND_RATE,
                        n(5),
                        Fact.REFUND_RATE,
                        n(10),
                        Fact.BOND_YIELD,
                        n(2),
                        Fact.NON_PERFORMING_LOANS,
                        n(14),
                        Fact.WELFARE_ALLOCATION,
                        n(2),
                        Fact.MEMBERS,
                        n(10))));
    }

    /** The year before {@link #simple()}, with every amount four fifths as large. */
    public static FiscalYear yearBefore() {
        return new FiscalYear(
                2567,
                simple().lines().stream()
                        .map(line -> line.withAmount(line.amount().multiply(n(0.8))))
                        .toList(),
                simple().facts());
    }

    /** Owes 1,500 on assets of 1,000. Interest leaves 40 after expense, and bad debts of 50 turn that into a loss of 10. */
    public static FiscalYear insolvent() {
        return new FiscalYear(
                2568,
                List.of(
                        line("loans", MEMBER_LOAN, 1000),
                        line("savings", MEMBER_SAVINGS, 1500),
                        line("shares", SHARE_CAPITAL, 500),
                        line("deficit", OTHER_EQUITY, -990),
                        line("profit", NET_PROFIT, -10),
                        line("loan interest", MEMBER_LOAN_INTEREST, 60),
                        line("savings interest", SAVINGS_INTEREST_EXPENSE, 15),
                        line("salaries", OPERATING_EXPENSE, 5),
                        line("bad debts", BAD_DEBT_EXPENSE, 50)),
                Facts.of(Map.of(Fact.DIVIDEND_RATE, n(0), Fact.REFUND_RATE, n(0), Fact.BOND_YIELD, n(2))));
    }

    /** Sells 800 at a cost of 700, with its interest inside those two lines. */
    public static FiscalYear trading() {
        return new FiscalYear(
                2568,
                List.of(
                        line("loans", MEMBER_LOAN, 500),
                        line("stock", OTHER_ASSET, 500),
                        line("savings", MEMBER_SAVINGS, 400),
                        line("shares", SHARE_CAPITAL, 450),
                        line("reserve", RESERVE, 110),
                        line("profit", NET_PROFIT, 40),
                        line("sales", SALES, 800),
                        line("goods", COST_OF_SALES, 700),
                        line("salaries", OPERATING_EXPENSE, 60)),
                Facts.of(Map.of(Fact.DIVIDEND_RATE, n(4), Fact.REFUND_PAID, n(0), Fact.BOND_YIELD, n(2))));
    }

    public static List<String> codesOf(Report report) {
        return report.findings().stream().map(Finding::code).toList();
    }

    /** The keys of the messages that a text is made of, outermost first. */
    public static List<String> keysOf(Text text) {
        return text instanceof Text.Message message
                ? Stream.concat(
                                Stream.of(message.key()).filter(key -> !key.equals("sentences")),
                                message.arguments().stream().flatMap(part -> keysOf(part).stream()))
                        .toList()
                : List.of();
    }

    public static Line line(String name, Category category, double amount) {
        return Line.of(name, category, n(amount));
    }

    public static FiscalYear without(FiscalYear year, String name) {
        return year.withLines(
                year.lines().stream().filter(line -> !line.name().equals(name)).toList());
    }

    public static FiscalYear changing(FiscalYear year, String name, UnaryOperator<Line> change) {
        return year.withLines(year.lines().stream()
                .map(line -> line.name().equals(name) ? change.apply(line) : line)
                .toList());
    }

    public static FiscalYear withAmount(FiscalYear year, String name, double amount) {
        return changing(year, name, line -> line.withAmount(n(amount)));
    }

    public static void assertFigure(Report report, String key, double expected) {
        assertValue(report.figure(key), expected);
    }

    public static void assertValue(Figure figure, double expected) {
        assertThat(figure.value()).as(figure.toString()).isCloseTo(n(expected), within(n(2e-6)));
    }

    public static void assertRefused(Runnable action, String... fields) {
        assertThatThrownBy(action::run)
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::field)
                                .containsExactly(fields));
    }
}
