package org.tonthun.domain.stress.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.internal.FirstNames;
import org.tonthun.domain.treasury.internal.CashPlan;

/** What a chain comes to, in sentences and findings. */
final class ChainWords {
    private ChainWords() {}

    /** Profit, then what members feel, then cash. */
    static Text outcome(Chain chain) {
        List<Text> sentences = new ArrayList<>();
        if (chain.profit.shownSign() < 0) {
            sentences.add(Text.of("test.says.loss", chain.profit.negated().text()));
        } else if (chain.profit.isDefined()) {
            sentences.add(Text.of(
                    chain.profit.showsAs(chain.start.room().profit()) ? "test.says.profitStays" : "test.says.profit",
                    chain.profit.text()));
            sentences.add(dividend(chain));
        }
        if (chain.exhaustsReserve()) {
            sentences.add(shares(chain));
        } else if (chain.profit.shownSign() < 0) {
            sentences.add(Text.of("test.says.reserve", chain.reserve.text()));
        }
        sentences.add(cash(chain));
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    private static Text dividend(Chain chain) {
        Figure planned = chain.start.plannedRate();
        if (!chain.dividend.isDefined()) {
            return Text.of("test.says.dividendUnknown");
        }
        if (!planned.isDefined()) {
            return Text.of("test.says.affords", chain.dividend.text());
        }
        return Text.of(
                !chain.cutsDividend()
                        ? "test.says.holds"
                        : chain.dividend.isZero() ? "test.says.noDividend" : "test.says.cut",
                planned.text(),
                chain.dividend.text());
    }

    private static Text shares(Chain chain) {
        return chain.shareValue.isDefined()
                ? Text.of("test.says.shares", chain.shareValue.bareText())
                : Text.of("test.says.reserveGone");
    }

    /** Without positions, a shortfall says more about what is not known than about the event. */
    static Text cash(Chain chain) {
        return chain.paying == Paying.NOT_SHOWN && chain.start.holdings().all().isEmpty()
                ? Text.of("test.says.needsPositions")
                : cash(chain.paying, chain.cash);
    }

    static Text cash(Paying paying, CashPlan plan) {
        return Text.of(
                "test.says." + paying,
                plan.lowestMonth().text(),
                plan.lowest().absolute().text(),
                plan.cover().absolute().text());
    }

    static List<Finding> warnings(Chain chain) {
        List<Finding> findings = new ArrayList<>();
        if (chain.exhaustsReserve()) {
            findings.add(Finding.warning(
                    "RESERVE_EXHAUSTED",
                    Text.of("test.exhausted", chain.reserve.negated().text())));
        }
        if (chain.cutsDividend()) {
            findings.add(Finding.warning(
                    "DIVIDEND_CUT",
                    Text.of("test.cut", chain.start.plannedRate().text(), chain.dividend.text())));
        }
        findings.addAll(chain.cash.findings());
        return findings;
    }

    /** An event that could not be applied must not pass for one that does no harm. */
    static Optional<Text> leftOut(Chain chain) {
        List<Text> sentences = new ArrayList<>();
        if (!chain.losses.unknown.isEmpty()) {
            sentences.add(Text.of("test.unknown", FirstNames.of(chain.losses.unknown.stream())));
        }
        if (chain.start.loans() == null
                && chain.events.slipping() != null
                && chain.events.slipping().signum() > 0) {
            sentences.add(Text.of("test.cannotSlip"));
        }
        return sentences.stream().reduce(Text::sentences);
    }

    static Text answer(Chain chain) {
        return leftOut(chain)
                .map(first -> Text.sentences(first, outcome(chain)))
                .orElseGet(() -> outcome(chain));
    }

    static List<Finding> notes(Chain chain, Figure provided) {
        List<Finding> notes = new ArrayList<>();
        if (chain.losses.unprovided.shownSign() > 0 && provided.isDefined() && chain.dividend.isPositive()) {
            notes.add(Finding.note(
                    "PROVIDED_IN_FULL", Text.of("test.provided", chain.losses.unprovided.text(), provided.text())));
        }
        if (!chain.losses.withoutRate.isEmpty()) {
            notes.add(Finding.note(
                    "LOST_INTEREST_UNKNOWN",
                    Text.of("test.withoutRate", FirstNames.of(chain.losses.withoutRate.stream()))));
        }
        return notes;
    }

    /** What no test of this period can see. */
    static List<Finding> blindSpots(StartingPoint start) {
        List<Finding> findings = new ArrayList<>();
        Figure unseen = start.holdings()
                .unseen(List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN, Category.BORROWING));
        if (unseen.shownSign() > 0) {
            findings.add(Finding.warning("POSITIONS_UNSEEN", Text.of("test.unseen", unseen.text())));
        }
        Figure loss = start.books().profit().negated();
        if (loss.shownSign() > 0) {
            findings.add(
                    start.lossToDate().isZero()
                            ? Finding.warning("LOSS_NOT_CHARGED", Text.of("test.lossNotCharged", loss.text()))
                            : Finding.note(
                                    "LOSS_CHARGED",
                                    Text.of(
                                            "test.lossCharged",
                                            start.lossToDate().text())));
        }
        Troubles.possibleDeficit(start.books().year())
                .ifPresent(amount -> findings.add(
                        Finding.warning("MISSING", Text.of("dashboard.possibleDeficit", Text.money(amount)))));
        return findings;
    }
}
