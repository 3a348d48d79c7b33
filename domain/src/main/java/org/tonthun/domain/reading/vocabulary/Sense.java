package org.tonthun.domain.reading.vocabulary;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** A category that a name may stand for, and how plainly the name says so. */
public final class Sense {
    /** Thai puts the main word first, so of two equally strong phrases the one that explains the earlier letters is the better. */
    static final Comparator<Sense> BEST_FIRST = Comparator.comparingInt(Sense::tier)
            .reversed()
            .thenComparing(Sense::byCover)
            .thenComparing(sense -> !sense.isPlain());

    private static final List<Set<Category>> KIN = List.of(
            Set.of(Category.CASH, Category.BANK_DEPOSIT, Category.COOP_DEPOSIT),
            Set.of(Category.MEMBER_LOAN, Category.COOP_LOAN, Category.LOAN_ALLOWANCE),
            Set.of(Category.MEMBER_SAVINGS, Category.COOP_SAVINGS),
            Set.of(Category.MEMBER_LOAN_INTEREST, Category.COOP_LOAN_INTEREST),
            Set.of(Category.SALES, Category.OTHER_INCOME),
            Set.of(Category.OPERATING_EXPENSE, Category.OTHER_EXPENSE, Category.COST_OF_SALES));

    private final Category category;
    private final Vocabulary.Definition definition;
    private final Phrase.Placing placing;
    private final BitSet covered;

    Sense(Category category, Vocabulary.Definition definition, Phrase.Placing placing, BitSet covered) {
        this.category = category;
        this.definition = definition;
        this.placing = placing;
        this.covered = covered;
    }

    public Category category() {
        return category;
    }

    public Side side() {
        return category.side();
    }

    public boolean isBalance() {
        return side().isOnBalanceSheet();
    }

    /** Whether the name says it wherever the line stands. */
    public boolean isPlain() {
        return placing != Phrase.Placing.HINTS && placing != Phrase.Placing.IN_SECTION;
    }

    /** Whether it rests on a word somewhere inside the name. */
    public boolean isHint() {
        return placing == Phrase.Placing.HINTS;
    }

    /** Whether a heading may say more exactly what it is. */
    public boolean isGeneral() {
        return tier() < 2;
    }

    /** Whether its word changes what the whole name means, as "accrued" does. */
    /** How many of the name's letters its phrase covers. */
    public int lettersKnown() {
        return covered.cardinality();
    }

    public boolean isDecisive() {
        return placing == Phrase.Placing.ANYWHERE;
    }

    /** Whether cooperatives use the name for more than one thing. */
    public boolean isUnsure() {
        return definition.unsure();
    }

    /** Whether it is a deduction from its category, such as an allowance, a loss or a reversal. */
    public boolean isNegative() {
        return definition.negative();
    }

    /** Whether one heading may well cover both categories. */
    public boolean isAkinTo(Category other) {
        return category == other || KIN.stream().anyMatch(kin -> kin.contains(category) && kin.contains(other));
    }

    private int tier() {
        return switch (placing) {
            case HINTS -> 0;
            case IN_SECTION, GENERAL -> 1;
            case ENDS, STARTS, EXACTLY -> 2;
            case ANYWHERE -> 3;
        };
    }

    private int byCover(Sense other) {
        BitSet differing = (BitSet) covered.clone();
        differing.xor(other.covered);
        return differing.isEmpty() ? 0 : covered.get(differing.nextSetBit(0)) ? -1 : 1;
    }
}
