package org.tonthun.domain.reading.structure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Works out what each line stands under: headings open sections and groups, and totals close them. */
final class Outline {
    /** How many rows back a total is added up, which keeps the work linear. */
    private static final int FURTHEST = 300;

    private static final Pattern OPENS_RESULTS =
            TextForms.pattern("^(รายได้|ค่าใช้จ่าย|ต้นทุน|ขาย)|(income|revenue|expense)s?$");

    private final List<PrintedRow> rows;
    private final @Nullable AccountName[] totals;
    private final @Nullable StatementSection[] sections;
    private final BitSet closed = new BitSet();
    /** The rows after which a total's lines begin. */
    private final BitSet totalledAfter = new BitSet();

    private Outline(List<PrintedRow> rows) {
        this.rows = rows;
        totals = new AccountName[rows.size()];
        sections = new StatementSection[rows.size()];
    }

    static List<PrintedRow> place(List<PrintedRow> rows, BigDecimal lastDigit) {
        Outline outline = new Outline(rows);
        IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).kind() == Reading.RowKind.TOTAL)
                .forEach(at -> outline.addUp(at, lastDigit.doubleValue()));
        outline.findSections();
        return outline.underHeadings(AccountCodes.sides(rows));
    }

    /** Looks for the lines above a total that give it as they are printed. This is only evidence; the checks come later. */
    private void addUp(int index, double lastDigit) {
        Map<Integer, BigDecimal> printed = rows.get(index).figures().amounts();
        Map<Integer, Double> sums = new HashMap<>();
        for (int at = index - 1;
                at >= Math.max(0, index - FURTHEST)
                        && !rows.get(index).figures().isNil();
                at--) {
            PrintedRow row = rows.get(at);
            if (!row.isLine()) {
                continue;
            }
            boolean deducted = row.name().operator() == AccountName.Operator.LESS
                    && !row.figures().hasNegative();
            row.figures()
                    .amounts()
                    .forEach((year, amount) ->
                            sums.merge(year, deducted ? -amount.doubleValue() : amount.doubleValue(), Double::sum));
            double slack = lastDigit * (index - at);
            if (printed.entrySet().stream()
                    .allMatch(total -> Math.abs(Math.abs(total.getValue().doubleValue())
                                    - Math.abs(sums.getOrDefault(total.getKey(), 0.0)))
                            <= slack)) {
                AccountName subject = rows.get(index).name().totalled();
                totalledAfter.set(
                        Math.max(0, at - 1), subject.section() == null || totalledAfter.get(Math.max(0, at - 1)));
                IntStream.range(at, subject.key().isEmpty() ? at : index)
                        .filter(line -> totals[line] == null)
                        .forEach(line -> totals[line] = subject);
                return;
            }
        }
    }

    private void findSections() {
        StatementSection open = null;
        int since = 0;
        for (int at = 0; at < rows.size(); at++) {
            PrintedRow row = rows.get(at);
            StatementSection next = open;
            if (row.kind() == Reading.RowKind.TOTAL && !row.name().isProfit()) {
                StatementSection totalled = sectionOf(row.name().totalled(), open);
                if (totalled != null) {
                    // Lines that had no heading belong to the section that their total names.
                    Arrays.fill(
                            sections, since, open == null && totalled.side().isOnBalanceSheet() ? at : since, totalled);
                    next = after(
                            totalled,
                            row.name().totalled().section() == null && open != null && open.side() == Side.EXPENSE
                                    ? open
                                    : null);
                    closed.set(since, totalled.side().isOnBalanceSheet() ? at : since);
                }
                since = totalled == null && open != null ? since : at;
            } else if (row.name().isProfit() && (open == null || !open.side().isOnBalanceSheet())) {
                // The standard form deducts what stands between total income and net income.
                boolean deducts = open == null
                        && Stream.of(rows.get(since), row)
                                .allMatch(each -> each.name().key().contains("รายได้"))
                        && !rows.get(since).isLine();
                Arrays.fill(sections, since, deducts ? at : since, StatementSection.of(Side.EXPENSE));
                next = null;
                since = at;
            } else if (!row.isPinned()
                    && (row.name().section() != null || (row.kind() == Reading.RowKind.HEADING && !row.atTop()))) {
                next = Optional.ofNullable(sectionOf(row.name(), open)).orElse(open);
                closed.set(
                        since,
                        open != null && open.side().isOnBalanceSheet() && next != null && next.side() != open.side()
                                ? at
                                : since);
                since = next != null && open != null && next.side() == open.side() ? since : next == null ? since : at;
            } else if (open != null
                    && totals[at] == null
                    && open.side() == Side.INCOME
                    && row.name()
                            .alone()
                            .filter(sense ->
                                    !sense.isGeneral() && sense.category().side() == Side.EXPENSE)
                            .isPresent()
                    && !row.figures().hasNegative()) {
                next = StatementSection.of(Side.EXPENSE);
            }
            if (next != null
                    && next.side() == Side.LIABILITY
                    && (row.name().means(Category.SHARE_CAPITAL) || row.name().means(Category.RESERVE))
                    && !isTotalledAsLiability(at)) {
                next = StatementSection.of(Side.EQUITY);
            }
            open = next;
            sections[at] = Optional.ofNullable(StatementSection.headedBy(TextForms.key(row.text(ColumnRole.CATEGORY))))
                    .orElse(open);
        }
    }

    private boolean isTotalledAsLiability(int at) {
        return Optional.ofNullable(totals[at])
                .map(AccountName::section)
                .filter(section -> !section.sides().contains(Side.EQUITY))
                .isPresent();
    }

    /** A subheading such as "other income" opens a side of the income statement too. */
    private static @Nullable StatementSection sectionOf(AccountName heading, @Nullable StatementSection open) {
        boolean amongBalances = open != null
                && open.side().isOnBalanceSheet()
                && !OPENS_RESULTS.matcher(heading.key()).find();
        return heading.section() != null || amongBalances
                ? heading.section()
                : heading.alone()
                        .map(sense -> sense.category().side())
                        .filter(side -> !side.isOnBalanceSheet())
                        .map(StatementSection::of)
                        .orElse(null);
    }

    /** The section that follows a total where no heading says. */
    private static @Nullable StatementSection after(StatementSection totalled, @Nullable StatementSection otherwise) {
        if (totalled.current() != null) {
            return new StatementSection(totalled.side(), totalled.sides(), false, totalled.words());
        }
        return totalled.sides().equals(Set.of(Side.LIABILITY)) ? StatementSection.of(Side.EQUITY) : otherwise;
    }

    private List<PrintedRow> underHeadings(List<@Nullable Side> codes) {
        List<PrintedRow> placed = new ArrayList<>();
        int head = -1;
        for (int at = 0; at < rows.size(); at++) {
            PrintedRow row = rows.get(at);
            AccountName name = row.name();
            AccountName heading = head < 0 ? null : rows.get(head).name();
            boolean nested = heading != null && (totalledAfter.get(head) || name.depth() > heading.depth());
            if (heading != null
                    && (row.kind() == Reading.RowKind.TOTAL
                            || name.section() != null
                            || name.isProfit()
                            || (!nested
                                    && ((name.numbered() && heading.numbered())
                                            || leaves(
                                                    name,
                                                    heading,
                                                    rows.get(head).isLine()))))) {
                head = -1;
                heading = null;
            }
            boolean typed = !row.text(ColumnRole.CATEGORY).isEmpty();
            placed.add(row.among(new Surroundings(
                    sections[at],
                    closed.get(at) || typed,
                    heading,
                    heading != null && nested,
                    totals[at],
                    codes.get(at))));
            boolean heads = row.isLine()
                    ? heading == null && (name.numbered() || name.is(Cue.UMBRELLA))
                    : row.kind() == Reading.RowKind.HEADING;
            head = heads
                            && !row.atTop()
                            && name.section() == null
                            && !name.key().isEmpty()
                    ? at
                    : head;
        }
        return placed;
    }

    /** Whether a name is plainly of another kind than a heading whose reach nothing shows. Operating expenses are of any kind. */
    private static boolean leaves(AccountName name, AccountName heading, boolean headIsLine) {
        return (headIsLine
                        ? !heading.numbered() || name.alone().isPresent()
                        : name.alone().isPresent())
                && !name.is(Cue.QUALIFIER)
                && heading.senses().stream()
                        .noneMatch(head -> name.on(head.category().side())
                                .filter(own -> head.isUnsure()
                                        || head.category() == Category.OPERATING_EXPENSE
                                        || head.isAkinTo(own.category()))
                                .isPresent());
    }
}
