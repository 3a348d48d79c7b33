package org.tonthun.domain.reading.meaning;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.structure.PrintedRow;
import org.tonthun.domain.reading.structure.Surroundings;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Weighs a line's name against its place. Where they disagree, or neither is plain, the category is a guess that says why. */
final class CategoryEvidence {
    private final AccountName name;
    private final Surroundings around;
    private final SideEvidence sides;
    private final Side side;
    private final @Nullable Sense own;

    private CategoryEvidence(PrintedRow row, SideEvidence sides, Side side) {
        this.name = row.name();
        this.around = row.around();
        this.sides = sides;
        this.side = side;
        this.own = name.on(side).orElse(null);
    }

    static Verdict weigh(PrintedRow row, @Nullable Side sideAbove) {
        SideEvidence sides = new SideEvidence(row, sideAbove);
        return sides.best()
                .map(side -> new CategoryEvidence(row, sides, side).verdict())
                .orElse(Verdict.NONE);
    }

    private Verdict verdict() {
        Verdict verdict = joined().or(this::byHeading).orElseGet(this::byName);
        // A name that means something else by itself is no objection where it has a good sense here too.
        Optional<Text> elsewhere = sides.named()
                .filter(sense -> sense.side() != side
                        && (own == null || own.isHint() || (sense.isDecisive() && !own.isDecisive()))
                        && !(name.is(Cue.QUALIFIER) && around.heading() != null))
                .map(sense -> Text.of("evidence.name", Text.of(sense.category())));
        Optional<Text> objection = elsewhere.or(() -> sides.objection(side));
        if (objection.isEmpty()) {
            return verdict;
        }
        Text support = elsewhere.isPresent()
                ? sides.support(side).orElse(Text.of("evidence.sign"))
                : Text.of("evidence.name", Text.of(requireNonNull(verdict.category())));
        return verdict.as(verdict.category(), Reading.Origin.GUESS, Text.of("evidence.but", support, objection.get()));
    }

    /** One line for two kinds of thing, such as "loans and deposits", goes by the first. */
    private Optional<Verdict> joined() {
        if (name.afterAnd().isBlank() || (own != null && own.isUnsure())) {
            return Optional.empty();
        }
        Sense first = name.beforeAnd().on(side).orElse(null);
        Sense second = name.afterAnd().on(side).orElse(null);
        if (first == null
                || second == null
                || first.isHint()
                || second.isHint()
                || first.isUnsure()
                || first.isAkinTo(second.category())
                || (!second.isDecisive() && isOther(second))) {
            return Optional.empty();
        }
        return Optional.of(
                guess(first, Text.of("evidence.joined", Text.of(first.category()), Text.of(second.category()))));
    }

    /** What its heading, or the total that it adds up to, makes of it. Empty where they have nothing to add to its name. */
    private Optional<Verdict> byHeading() {
        AccountName above = Stream.of(around.heading(), around.total())
                .filter(each -> each != null
                        && each.section() == null
                        && each.on(side).filter(sense -> !sense.isHint()).isPresent())
                .min(Comparator.comparing(each -> each.on(side).orElseThrow().category() == Category.OTHER_EXPENSE))
                .orElse(null);
        if (above == null) {
            return Optional.empty();
        }
        Sense head = above.on(side).orElseThrow();
        Text under = Text.of(
                above.equals(around.heading()) ? "evidence.heading" : "evidence.total", Text.literal(above.text()));
        if (own == null || own.isHint() || (name.is(Cue.QUALIFIER) && !head.isUnsure())) {
            return Optional.of(inherited(above, head, under));
        }
        if (head.isAkinTo(own.category())) {
            boolean saysMore = own.isGeneral() && !head.isGeneral() && own.category() != head.category();
            return saysMore ? Optional.of(sure(head, under)) : Optional.empty();
        }
        // Costs of any kind may be listed under "other", so there only a total says that one belongs with them.
        boolean binds = above.equals(around.total()) || (around.nested() && !isOther(head));
        Text doubt = Text.of("evidence.but", Text.of("evidence.name", Text.of(own.category())), under);
        return binds && !isMixed(above, head) && !own.isNegative() ? Optional.of(guess(own, doubt)) : Optional.empty();
    }

    /** A name that says little by itself is read together with its heading. */
    private Verdict inherited(AccountName above, Sense head, Text under) {
        boolean reaches =
                around.nested() || above.equals(around.total()) || head.category() == Category.OPERATING_EXPENSE;
        Sense both = AccountName.of(above.bare() + " " + name.bare())
                .on(side)
                .filter(sense -> head.isUnsure() || head.isAkinTo(sense.category()))
                .orElse(head);
        if (name.is(Cue.QUALIFIER) || (own == null ? reaches : both.isAkinTo(own.category()))) {
            return sure(both, under);
        }
        if (own == null) {
            return guess(both, Text.of("evidence.only", under));
        }
        Text hint = Text.of("evidence.word", Text.of(own.category()));
        if (isMixed(above, both)) {
            return guess(own, Text.of("evidence.only", hint));
        }
        return reaches
                ? guess(both, Text.of("evidence.but", under, hint))
                : guess(own, Text.of("evidence.but", hint, under));
    }

    /** Whether a heading covers more than one kind of thing, as "investments and non-current assets" does. */
    private static boolean isMixed(AccountName heading, Sense sense) {
        return sense.isUnsure() || heading.afterAnd().section() != null;
    }

    private static boolean isOther(Sense sense) {
        return sense.category() == other(sense.side());
    }

    private static Category other(Side side) {
        return Category.valueOf("OTHER_" + side);
    }

    private Verdict byName() {
        Optional<Text> place = sides.support(side);
        if (own == null) {
            return name.is(Cue.REMAINDER)
                    ? Verdict.NONE.as(other(side), Reading.Origin.RULE, place.orElseThrow())
                    : Verdict.NONE.as(
                            other(side), Reading.Origin.GUESS, Text.of("evidence.unknown", place.orElseThrow()));
        }
        Text said = Text.of(own.isHint() ? "evidence.word" : "evidence.name", Text.of(own.category()));
        return own.isHint() || (!own.isPlain() && place.isEmpty())
                ? guess(own, Text.of("evidence.only", said))
                : sure(
                        own,
                        place.map(where -> Text.of("evidence.and", said, where)).orElse(said));
    }

    private Verdict sure(Sense sense, Text reason) {
        return sense.isUnsure()
                ? guess(sense, Text.of("evidence.unsure"))
                : guess(sense, reason).as(sense.category(), Reading.Origin.RULE, reason);
    }

    private Verdict guess(Sense sense, Text reason) {
        return new Verdict(sense.category(), Reading.Origin.GUESS, reason, sense.isNegative(), sides.standsOn(side));
    }
}
