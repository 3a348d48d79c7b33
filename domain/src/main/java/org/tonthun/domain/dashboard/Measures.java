package org.tonthun.domain.dashboard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.ratios.Ratios;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Reservations;
import org.tonthun.domain.scorecard.Scorecard;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.spread.SpreadToProfit;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The figures of a year on which a target can be set and peers compared, by their keys in the API. Not thread-safe. */
public final class Measures {
    /** For the overview alone. Cooperatives mark one-offs differently, so it is no measure to compare them on. */
    static final String UNDERLYING = "profit.underlying";

    private static final Map<String, Function<Measures, Figure>> ALL = all();

    private static final Map<String, Ratio> RATIOS =
            Arrays.stream(Ratio.values()).collect(Collectors.toMap(Ratio::key, ratio -> ratio));

    private final Books books;
    private final Spread spread;
    private final History history;
    private final Scoring scoring;
    private final Deductions deductions;

    // Made when first asked for, as a chart needs only the spread of its earlier years.
    private @Nullable Realised realised;
    private @Nullable Ratios ratios;
    private @Nullable Scorecard scorecard;

    private Measures(History history, Books positioned, Scoring scoring, Deductions deductions) {
        this.scoring = scoring;
        books = history.last();
        spread = Spread.of(Position.of(positioned));
        this.history = history;
        this.deductions = deductions;
    }

    public static Measures of(History history, Scoring scoring, Deductions deductions) {
        return new Measures(history, history.last(), scoring, deductions);
    }

    /** The same year, with rates implied by its closing balances. */
    Measures onClosingBalances() {
        return new Measures(history, books.alone(), scoring, deductions);
    }

    public static List<String> keys() {
        return List.copyOf(ALL.keySet());
    }

    public static Optional<Ratio> ratioOf(String key) {
        return Optional.ofNullable(RATIOS.get(key));
    }

    public static Text label(String key) {
        return ratioOf(key).map(Text::of).orElse(Text.of("figure." + key));
    }

    public static Unit unit(String key) {
        return ratioOf(key)
                .map(Ratio::unit)
                .orElse(
                        switch (key) {
                            case "score" -> Unit.NUMBER;
                            case "borrowing",
                                    "totalAssets",
                                    "equity",
                                    "netProfit",
                                    "spreadAmount.economic",
                                    "spreadAmount.accounting" -> Unit.MONEY;
                            default -> Unit.PERCENT;
                        });
    }

    public static Better better(String key) {
        return ratioOf(key)
                .map(Ratio::better)
                .orElse(
                        switch (key) {
                            case "costOfFunds.economic",
                                    "costOfFunds.accounting",
                                    "totalCost.economic",
                                    "totalCost.accounting",
                                    "adminCost",
                                    "wacc",
                                    "largestCoopDeposit" -> Better.LOWER;
                            case "totalAssets", "borrowing", "refundCost" -> Better.NEITHER;
                            default -> Better.HIGHER;
                        });
    }

    public Figure get(String key) {
        return key.equals(UNDERLYING)
                ? OneOffs.underlyingProfit(books)
                : requireNonNull(ALL.get(key), key).apply(this);
    }

    public Scorecard scorecard() {
        if (scorecard == null) {
            scorecard = Scorecard.of(ratios(), scoring.mainEntry(), scoring.kind(), scoring.size(), deductions);
        }
        return scorecard;
    }

    /** A ratio over own funds that are not positive has no value, and is as far from any target as it can be. */
    public boolean misses(Policy.Target target) {
        boolean overNothing = target.figure().equals(WatchedLimit.ONE_DEPOSIT.figure())
                && !largestCoopDeposit().isDefined()
                && books.total(Category.COOP_DEPOSIT).isPositive();
        return overNothing
                || (!target.figure().equals(WatchedLimit.ONE_DEPOSIT.figure())
                        && target.isMissedBy(get(target.figure())))
                || ratioOf(target.figure())
                        .filter(ratio -> ratios().fraction(ratio).meaning() == Ratios.Meaning.BASELESS)
                        .isPresent();
    }

    /** Whether it rests on who holds the deposits, which the statements don't say. */
    boolean cannotSeeInto(Policy.Target target) {
        return target.figure().equals(WatchedLimit.ONE_DEPOSIT.figure())
                || (target.figure().equals(WatchedLimit.LIQUID_ASSETS.figure())
                        && target.isMissedBy(books.total(
                                        List.of(Category.CASH, Category.BANK_DEPOSIT), Text.of("positions.cashAndBank"))
                                .asPercentOf(books.total(
                                        List.of(Category.MEMBER_SAVINGS, Category.COOP_SAVINGS),
                                        Text.of("positions.savings")))));
    }

    /** What a reader of these figures should know about the year. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(books.findings());
        SpreadToProfit.of(books, spread).flatMap(SpreadToProfit::finding).ifPresent(findings::add);
        findings.addAll(realised().findings());
        return findings;
    }

    public List<Finding> reservations() {
        return Reservations.about(scorecard(), scoring, books.year());
    }

    Spread spread() {
        return spread;
    }

    Realised realised() {
        if (realised == null) {
            realised = Realised.of(history, null);
        }
        return realised;
    }

    private Ratios ratios() {
        if (ratios == null) {
            ratios = Ratios.of(history);
        }
        return ratios;
    }

    Books books() {
        return books;
    }

    private static Map<String, Function<Measures, Figure>> all() {
        Map<String, Function<Measures, Figure>> all = new LinkedHashMap<>();
        all.put("score", year -> year.scorecard().score());
        all.put("totalAssets", year -> year.spread.totalAssets());
        all.put("equity", year -> year.books.total(Side.EQUITY).named("equity"));
        all.put("netProfit", year -> year.books.profit().named("netProfit"));
        all.put("spread.economic", year -> year.spread.economic().spread());
        all.put("spread.accounting", year -> year.spread.accounting().spread());
        all.put("spreadAmount.economic", year -> year.spread.economic().amount());
        all.put("spreadAmount.accounting", year -> year.spread.accounting().amount());
        all.put("return", year -> year.spread.returnOnAssets());
        all.put("costOfFunds.economic", year -> year.spread.economic().costOfFunds());
        all.put("totalCost.economic", year -> year.spread.economic().totalCost());
        all.put("adminCost", year -> year.spread.adminCost());
        all.put("refundCost", year -> year.spread.refundCost());
        all.put("wacc", year -> year.realised().wacc());
        all.put("warr", year -> year.realised().warr());
        all.put("margin", year -> year.realised().margin());
        for (Ratio ratio : Ratio.values()) {
            all.put(ratio.key(), year -> year.ratios().value(ratio));
        }
        all.put("borrowing", year -> year.books.total(Category.BORROWING).named("borrowing"));
        all.put("largestCoopDeposit", Measures::largestCoopDeposit);
        all.put("costOfFunds.accounting", year -> year.spread.accounting().costOfFunds());
        all.put("totalCost.accounting", year -> year.spread.accounting().totalCost());
        return all;
    }

    /** A line may hold many cooperatives, so no limit is held to it. */
    private Figure largestCoopDeposit() {
        Figure largest = books.indexes(line -> line.category() == Category.COOP_DEPOSIT).stream()
                .max(Comparator.comparing(line -> books.year().lines().get(line).amount()))
                .map(books::amount)
                .orElseGet(() -> books.total(Category.COOP_DEPOSIT))
                .labelled(Text.of("limits.largestDeposit"));
        return largest.asPercentOf(books.total(
                                List.of(Category.SHARE_CAPITAL, Category.RESERVE), Text.of("ratios.sharesAndReserve"))
                        .ifPositive())
                .named("largestCoopDeposit");
    }
}
