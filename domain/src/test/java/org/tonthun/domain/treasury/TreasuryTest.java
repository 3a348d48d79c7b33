package org.tonthun.domain.treasury;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.changing;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.statement.Category.BANK_DEPOSIT;
import static org.tonthun.domain.statement.Category.BORROWING;
import static org.tonthun.domain.statement.Category.COOP_DEPOSIT;
import static org.tonthun.domain.statement.Category.COOP_LOAN;
import static org.tonthun.domain.treasury.MadeUpTreasury.DATE;
import static org.tonthun.domain.treasury.MadeUpTreasury.YEARS;
import static org.tonthun.domain.treasury.MadeUpTreasury.cash;
import static org.tonthun.domain.treasury.MadeUpTreasury.position;
import static org.tonthun.domain.treasury.MadeUpTreasury.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.LimitStanding;
import org.tonthun.domain.treasury.internal.ListedRates;
import org.tonthun.domain.treasury.internal.RiskLimits;

/** Expected values are worked out by hand. */
class TreasuryTest {
    @Test
    void oneCounterpartyIsOneHoweverItIsSpelt() {
        Report report = positions(
                position("สอ. ครูสมมติ จำกัด", Party.COOPERATIVE, COOP_DEPOSIT, 90),
                position("สหกรณ์ออมทรัพย์ครู สมมติ", Party.COOPERATIVE, COOP_DEPOSIT, 40),
                position("สอ.ครูสมมติ", Party.COOPERATIVE, COOP_LOAN, 500),
                position("ชุมนุม", Party.OWN_FEDERATION, COOP_DEPOSIT, 270, "pledged", 70));

        assertFigure(report, "exposure.largest", 13);
        assertFigure(report, "exposure.excess", 30);
        assertFigure(report, "liquid.cash", 10);
        assertFigure(report, "liquid.byReturn", 30);
        assertThat(codesOf(report)).contains("EXPOSURE_ABOVE_LIMIT");
    }

    @Test
    void noVerdictSaysMetOfWhatIsUnlisted() {
        assertThat(keysOf(positions(position("a", Party.COOPERATIVE, COOP_DEPOSIT, 50))
                        .answer()))
                .contains("exposure.withinSoFar");
        assertThat(positions().figure("exposure.largest").isDefined()).isFalse();
        RiskLimits limits = new RiskLimits(
                List.of(new RiskLimits.Dated(RiskLimits.Kind.LIQUID_BY_RETURN, n(15), null, null)),
                ExposureRules.USUAL);

        assertThat(LimitStanding.all(Holdings.of(YEARS, List.of(), DATE, List.of()), limits, List.of()))
                .extracting(LimitStanding::status)
                .containsExactly(
                        LimitStanding.Status.NOT_SET,
                        LimitStanding.Status.UNSEEN,
                        LimitStanding.Status.UNSEEN,
                        LimitStanding.Status.NOT_SET);
    }

    @Test
    void aLimitHoldsFromItsMonth() {
        RiskLimits limits = new RiskLimits(
                List.of(
                        new RiskLimits.Dated(RiskLimits.Kind.BORROWING, n(9), "มี.ค. 69", null),
                        new RiskLimits.Dated(RiskLimits.Kind.BORROWING, n(5), null, null)),
                ExposureRules.USUAL);

        assertThat(limits.valueOf(RiskLimits.Kind.BORROWING, new CalendarMonth(2569, 2)))
                .isEqualByComparingTo("5");
        assertThat(limits.valueOf(RiskLimits.Kind.BORROWING, new CalendarMonth(2569, 3)))
                .isEqualByComparingTo("9");
    }

    @Test
    void aLoanByInstalmentsPaysAndRepricesByThem() {
        // Eight quarterly instalments of 50 from March, each with 1% of what was owed.
        ListedPosition loan =
                position("bank", Party.BANK, BORROWING, 400, "rate", 4, "maturity", "2570-12-31", "instalments", 4);
        List<Figure> months = cash(List.of(loan), 100, 0).series().get("cash.byMonth");

        assertValue(months.get(1), 100);
        assertValue(months.get(2), 100 - 50 - 4);
        assertValue(months.get(11), 100 - 200 - 4 - 3.5 - 3 - 2.5);
        assertFigure(positions(loan), "repricing.gap", 500 - 1000 - 200);
    }

    @Test
    void aRenewedNoteCostsItsOldRateEachLaterMonth() {
        Report report = cash(
                List.of(position(
                        "bank",
                        Party.BANK,
                        BORROWING,
                        400,
                        "rate",
                        3.65,
                        "start",
                        "2568-12-21",
                        "maturity",
                        "2569-03-31")),
                75,
                0);

        assertValue(report.series().get("cash.byMonth").get(2), 100 - 100 - 4);
        assertFigure(report, "cash.lowest", -4 - 9 * 300 * 0.0365 / 12);
        assertFigure(report, "cash.lowestUnrenewed", -304);
        assertThat(codesOf(report)).contains("CASH_SHORT", "NOT_COVERED");
    }

    @Test
    void theReturnDividesThisMonthsDaysByLastMonths() {
        List<DailyBalance> days = new ArrayList<>();
        IntStream.rangeClosed(1, 30)
                .forEach(day -> days.add(new DailyBalance(day + "/11/2568", n(1), n(day <= 15 ? 900 : 1100))));
        // The 21st stands for the rest of December.
        IntStream.rangeClosed(1, 21)
                .forEach(day -> days.add(new DailyBalance(day + "/12/2568", n(day < 21 ? 31 : 62), n(5))));

        assertFigure(
                new PositionsRequest(YEARS, List.of(), DATE, List.of(), null, null, null, null, null, days).report(),
                "liquid.daily",
                4.2);
    }

    @Test
    void badRowsAreRefusedByField() {
        assertRefused(
                () -> position("a", Party.BANK, BANK_DEPOSIT, 5, "start", "1/6/2569", "maturity", "1/5/2569"),
                "maturity");
        assertRefused(() -> position("a", Party.BANK, BANK_DEPOSIT, 5, "pledged", 6), "pledged");
        assertRefused(() -> position("a", Party.BANK, BANK_DEPOSIT, 5, "maturity", "29/2/2569"), "maturity");
    }

    @Test
    void theirRatesReplaceImpliedOnesButNotStatedOnes() {
        CalendarMonth month = new CalendarMonth(2568, 12);
        List<ListedPosition> listed = List.of(
                position("a", Party.COOPERATIVE, COOP_DEPOSIT, 300, "rate", 4),
                position("b", Party.COOPERATIVE, COOP_DEPOSIT, 100, "rate", 9, "frozen", true));
        FiscalYear rated = ListedRates.applied(YEARS.get(0), month, List.of(), listed);
        FiscalYear stated = changing(YEARS.get(0), "placed", each -> each.withRate(n(2)));

        assertThat(rated.lines().get(1).rate()).isEqualByComparingTo("3");
        assertThat(ListedRates.applied(rated, month, listed, listed.subList(0, 1)))
                .isEqualTo(YEARS.get(0));
        assertThat(ListedRates.applied(stated, month, List.of(), listed)).isEqualTo(stated);
    }

    @Test
    void freezingPledgingOrWithdrawingNeverImprovesCover() {
        int worse = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            List<ListedPosition> before =
                    Stream.generate(() -> any(random)).limit(6).toList();
            int changed = random.nextInt(before.size());
            ListedPosition was = before.get(changed);
            List<ListedPosition> after = new ArrayList<>(before);
            after.set(
                    changed,
                    new ListedPosition(
                            was.counterparty(),
                            null,
                            was.party(),
                            was.category(),
                            was.amount(),
                            was.face(),
                            was.marketValue(),
                            seed % 3 == 0 ? was.amount().multiply(n(random.nextDouble())) : null,
                            was.rate(),
                            was.coupons(),
                            was.start(),
                            was.maturity(),
                            null,
                            seed % 3 == 1,
                            null,
                            null,
                            was.instalments()));
            double renewal = random.nextInt(101);

            Figure gain = cash(after, renewal, seed % 3 == 2 ? random.nextInt(101) : 0)
                    .figure("cover")
                    .minus(cash(before, renewal, 0).figure("cover"));

            assertThat(gain.shownSign()).as("seed %d", seed).isNotPositive();
            worse -= gain.shownSign();
        }
        assertThat(worse).isGreaterThan(100);
    }

    private static ListedPosition any(Random random) {
        boolean dated = random.nextBoolean();
        return position(
                "c" + random.nextInt(4),
                List.of(Party.values()).get(random.nextInt(Party.values().length)),
                ListedPosition.CATEGORIES.get(random.nextInt(ListedPosition.CATEGORIES.size())),
                1 + random.nextInt(60),
                "rate",
                random.nextInt(6),
                "coupons",
                List.of(0, 2, 12).get(random.nextInt(3)),
                "start",
                "2568-01-01",
                "face",
                1 + random.nextInt(60),
                "maturity",
                dated ? new CalendarMonth(2568, 11).plus(random.nextInt(20)) + "-15" : null,
                "instalments",
                dated && random.nextInt(4) == 0 ? 4 : null);
    }
}
