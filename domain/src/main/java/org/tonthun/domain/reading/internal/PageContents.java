package org.tonthun.domain.reading.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonthun.domain.reading.PageKind;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/**
 * What a page holds, going by the names on it. A title can be short or misread.
 *
 * @param kind the statement that the names amount to, whatever the title
 * @param sides those of which it has lines or a total
 * @param isGibberish whether it has no Thai letter, and no name that is known
 */
public record PageContents(PageKind kind, Set<Side> sides, boolean isGibberish) {
    private static final int LONGEST_NAME = 70;
    /** The share of its known lines that must belong to one statement. */
    private static final double MOST = 0.65;

    private static final Pattern THAI = Pattern.compile("\\p{IsThai}");

    /**
     * A note on one line also has known names and a total, but no total of a whole section.
     *
     * @param titledOtherwise whether it is titled as a budget, a cash-flow statement or the like, which list income and expense too
     */
    public static PageContents of(List<String> words, boolean titledOtherwise) {
        List<AccountName> names = words.stream()
                .filter(text -> text.length() <= LONGEST_NAME)
                .map(AccountName::of)
                .toList();
        List<Category> lines = names.stream()
                .filter(name -> !name.is(Cue.TOTAL) && !name.isProfit() && name.section() == null)
                .flatMap(name -> name.alone().stream())
                .map(Sense::category)
                .toList();
        List<Side> totalled = names.stream()
                .filter(name -> name.is(Cue.TOTAL))
                .flatMap(name -> Stream.ofNullable(name.totalled().section()))
                .map(StatementSection::side)
                .toList();
        Set<Side> sides = EnumSet.noneOf(Side.class);
        sides.addAll(totalled);
        Stream.of(Side.values())
                .filter(side -> lines.stream()
                                .distinct()
                                .filter(line -> line.side() == side)
                                .count()
                        > 1)
                .forEach(sides::add);
        long balances =
                lines.stream().filter(line -> line.side().isOnBalanceSheet()).count();
        PageKind kind = PageKind.UNTITLED;
        if (balances >= Math.max(2, MOST * lines.size()) && totalled.stream().anyMatch(Side::isOnBalanceSheet)) {
            kind = PageKind.BALANCE_SHEET;
        } else if (lines.size() - balances >= Math.max(3, MOST * lines.size())
                && lines.stream().map(Category::side).toList().containsAll(StatementSection.RESULTS)
                && names.stream().anyMatch(name -> name.is(Cue.TOTAL) || name.isProfit())
                && !titledOtherwise) {
            kind = PageKind.INCOME_STATEMENT;
            sides.addAll(StatementSection.RESULTS);
        }
        return new PageContents(
                kind,
                sides,
                lines.isEmpty()
                        && totalled.isEmpty()
                        && names.stream()
                                .noneMatch(name -> THAI.matcher(name.text()).find()));
    }
}
