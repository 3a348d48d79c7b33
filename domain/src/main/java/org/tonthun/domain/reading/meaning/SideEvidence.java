package org.tonthun.domain.reading.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.structure.PrintedRow;
import org.tonthun.domain.reading.structure.Surroundings;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Weighs which side of the statements a line is on. A place that is sure outweighs any name, and a plain name a place that is not. */
final class SideEvidence {
    private static final int SURE_PLACE = 5;
    private static final int PLAIN_NAME = 4;
    private static final int PLACE = 3;
    private static final int POSSIBLE_NAME = 2;
    private static final int LEANING = 1;

    private static final Set<Side> DEBITS = Set.of(Side.ASSET, Side.EXPENSE);
    private static final Set<Side> CREDITS = Set.of(Side.LIABILITY, Side.EQUITY, Side.INCOME);

    /** Whether it may be a loss printed among income, or a recovery among expenses, with the other sign. */
    private final boolean contrary;

    private final AccountName name;
    private final Set<Side> possible;
    private final List<Clue> clues = new ArrayList<>();
    private @Nullable Side standsOn;

    /** Something about a line's place that speaks for some sides. A mere leaning has nothing to say for itself. */
    record Clue(Set<Side> sides, int weight, @Nullable Text words) {}

    SideEvidence(PrintedRow row, @Nullable Side sideAbove) {
        name = row.name();
        possible = switch (row.table().title()) {
            case BALANCE_SHEET -> StatementSection.BALANCES;
            case INCOME_STATEMENT -> StatementSection.RESULTS;
            default -> StatementSection.ANY_SIDE;
        };
        Surroundings around = row.around();
        StatementSection section = around.section();
        boolean sided =
                row.figures().cells().stream().anyMatch(cell -> cell.column().role() != ColumnRole.AMOUNT);
        boolean negative = row.figures().hasNegative();
        boolean operated = name.operator() != AccountName.Operator.NONE;
        contrary = (!sided && negative)
                || operated
                || name.first(sense -> sense.category() == Category.BAD_DEBT_EXPENSE && sense.isPlain())
                        .isPresent();
        boolean inResults = section != null ? !section.isBalance() : possible.equals(StatementSection.RESULTS);
        if (section != null) {
            place(
                    section.sides(),
                    around.closed() ? SURE_PLACE : PLACE,
                    Text.of("evidence.section", Text.of(section.side())),
                    contrary);
            clues.add(new Clue(Set.of(section.side()), section.sides().size() > 1 ? LEANING : 0, null));
            standsOn = contrary ? section.side() : null;
        }
        if (around.total() != null) {
            addsUpTo(around.total(), section == null ? SURE_PLACE : PLACE, inResults);
        }
        if (inResults && operated) {
            standsOn = name.isDeducted() ? Side.EXPENSE : Side.INCOME;
            place(Set.of(standsOn), PLACE, Text.of("evidence.sign"), true);
            clues.add(new Clue(Set.of(standsOn), LEANING, null));
        }
        if (around.code() != null) {
            place(Set.of(around.code()), SURE_PLACE, Text.of("evidence.code", Text.of(around.code())), false);
        }
        if (sided && !row.figures().isNil()) {
            clues.add(new Clue(negative ? CREDITS : DEBITS, LEANING, null));
        } else if (clues.isEmpty() && sideAbove != null && name.on(sideAbove).isPresent()) {
            clues.add(new Clue(Set.of(sideAbove), LEANING, null));
        }
    }

    private void addsUpTo(AccountName total, int weight, boolean inResults) {
        Optional<Side> named =
                total.alone().filter(sense -> inResults && !sense.isBalance()).map(Sense::side);
        StatementSection section = total.section() != null
                ? total.section()
                : named.map(StatementSection::of).orElse(null);
        if (section != null) {
            place(section.sides(), weight, Text.of("evidence.total", Text.literal(total.text())), contrary);
            standsOn = section.side();
        }
    }

    /** Empty where nothing but a leaning speaks for any. */
    Optional<Side> best() {
        return Stream.of(Side.values())
                .filter(side -> (possible.contains(side) && name.on(side).isPresent())
                        || support(side).isPresent())
                .max(Comparator.comparingInt(this::weight).thenComparingInt(side -> -rank(side)));
    }

    private int rank(Side side) {
        return name.on(side).map(name.senses()::indexOf).orElse(Integer.MAX_VALUE);
    }

    /** What in its place speaks for a side. */
    Optional<Text> support(Side side) {
        return strongest(clue -> clue.sides.contains(side));
    }

    Optional<Text> objection(Side side) {
        return strongest(clue -> !clue.sides.contains(side));
    }

    /** The side of the income statement whose sign it is printed with, where that is not the given one. */
    @Nullable
    Side standsOn(Side own) {
        return standsOn != null && standsOn != own && !standsOn.isOnBalanceSheet() && !own.isOnBalanceSheet()
                ? standsOn
                : null;
    }

    /** What the name would mean by itself in a statement of this kind. */
    Optional<Sense> named() {
        return name.first(sense -> sense.isPlain() && possible.contains(sense.side()));
    }

    private void place(Set<Side> sides, int weight, Text words, boolean contrary) {
        boolean results = StatementSection.RESULTS.containsAll(sides);
        clues.add(new Clue(results && contrary ? StatementSection.RESULTS : sides, weight, words));
        if (results) {
            clues.add(new Clue(StatementSection.RESULTS, PLACE, null));
            clues.add(new Clue(sides, contrary ? LEANING : 0, null));
        }
    }

    private int weight(Side side) {
        Sense sense = possible.contains(side) ? name.on(side).orElse(null) : null;
        int weight = sense == null ? 0 : sense.isHint() ? LEANING : POSSIBLE_NAME;
        if (sense != null && named().equals(Optional.of(sense))) {
            weight = PLAIN_NAME;
        }
        for (Clue clue : clues) {
            weight += clue.sides.contains(side) ? clue.weight : 0;
        }
        return weight;
    }

    private Optional<Text> strongest(Predicate<Clue> chosen) {
        return clues.stream()
                .filter(clue -> clue.words != null && chosen.test(clue))
                .max(Comparator.comparingInt(Clue::weight))
                .map(Clue::words);
    }
}
