package org.tonthun.domain.reading.meaning;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.StatementTitle;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.structure.PrintedRow;
import org.tonthun.domain.reading.structure.PrintedStatement;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.reading.vocabulary.TemplateKeys;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/** Gives each line its category: the user's or the file's, else one remembered, else the one that the evidence points to. */
final class Classifier {
    private static final Set<Category> LOANS = Set.of(Category.MEMBER_LOAN, Category.COOP_LOAN);
    private static final Set<Category> OTHER_CLAIMS =
            Set.of(Category.OTHER_ASSET, Category.COOP_DEPOSIT, Category.SECURITIES);

    private static final Pattern MARKS = Pattern.compile("\\p{Mn}");

    private final Map<String, Category> remembered = new HashMap<>();
    private final boolean strikesProfit;
    /** The agricultural form has no line for loans: they are most of its short-term and long-term receivables. */
    private final boolean receivablesAreLoans;

    private @Nullable ClassifiedRow lineAbove;
    private boolean loansAreNet;
    private boolean pastProfit;

    /** Whether the category column holds our keys. Another program's account types are only evidence. */
    private final boolean keyed;

    private Classifier(PrintedStatement statement, Map<String, Category> choices) {
        choices.forEach((key, category) -> remembered.put(unmarked(key), category));
        keyed = statement.rows().stream().anyMatch(row -> TemplateKeys.isKey(row.text(ColumnRole.CATEGORY)))
                || (!statement.isSided()
                        && statement.rows().stream()
                                                .filter(row -> row.givenCategory() != null)
                                                .count()
                                        * 2
                                > statement.rows().size());
        strikesProfit = statement.first().layout() != Reading.Layout.TRIAL_BALANCE;
        receivablesAreLoans =
                statement.rows().stream().noneMatch(row -> LOANS.stream().anyMatch(row.name()::means))
                        && statement.rows().stream().anyMatch(row -> row.name().means(Category.SHARE_CAPITAL));
    }

    static List<ClassifiedRow> classify(PrintedStatement statement, Map<String, Category> remembered) {
        Classifier classifier = new Classifier(statement, remembered);
        List<ClassifiedRow> rows =
                statement.rows().stream().map(classifier::visit).toList();
        return withOneProfit(statement.isSided() ? ProfitSummary.marked(rows) : rows);
    }

    /** Beside this year's profit, one that awaits allocation or names an earlier year is last year's, and other equity. */
    private static List<ClassifiedRow> withOneProfit(List<ClassifiedRow> rows) {
        List<ClassifiedRow> profits = rows.stream()
                .filter(row -> row.category() == Category.NET_PROFIT)
                .toList();
        if (profits.size() != 2 || recency(profits.get(0)) == recency(profits.get(1))) {
            return rows;
        }
        ClassifiedRow earlier = Collections.min(profits, Comparator.comparingInt(Classifier::recency));
        return rows.stream()
                .map(row -> row.printed().mend().equals(earlier.printed().mend())
                                && row.verdict().origin() == Reading.Origin.RULE
                        ? new ClassifiedRow(
                                row.printed(),
                                row.kind(),
                                row.verdict()
                                        .as(
                                                Category.OTHER_EQUITY,
                                                Reading.Origin.RULE,
                                                Text.of("evidence.lastYearsProfit")),
                                row.amounts(),
                                row.covers())
                        : row)
                .toList();
    }

    private static int recency(ClassifiedRow profit) {
        return profit.name().is(Cue.UNALLOCATED)
                ? 0
                : PrintedYears.in(profit.name().text()).stream().findFirst().orElse(Integer.MAX_VALUE);
    }

    /** A choice holds for a name however a PDF moved its marks. */
    private static String unmarked(String key) {
        return MARKS.matcher(key).replaceAll("");
    }

    private ClassifiedRow visit(PrintedRow row) {
        pastProfit &= row.name().section() == null;
        Reading.RowKind kind = row.isLine() && !row.isPinned() && strikesProfit ? kindInResults(row) : row.kind();
        Verdict verdict = kind == Reading.RowKind.LINE ? verdict(row) : Verdict.NONE;
        ClassifiedRow classified =
                new ClassifiedRow(row, kind, verdict, row.figures().amounts(), ClassifiedRow.Coverage.NONE);
        if (verdict.category() != null) {
            lineAbove = classified;
            loansAreNet = verdict.category() == Category.LOAN_ALLOWANCE
                    || (LOANS.contains(verdict.category()) ? row.name().is(Cue.NET) : loansAreNet);
        }
        return classified;
    }

    /** Profits in an income statement are totals, and what follows the last of them is only for information. */
    private Reading.RowKind kindInResults(PrintedRow row) {
        StatementSection section = row.around().section();
        boolean titled = row.table().title() == StatementTitle.INCOME_STATEMENT;
        boolean afterResults = lineAbove != null
                && !requireNonNull(lineAbove.side()).isOnBalanceSheet()
                && (section == null || !section.isBalance());
        if (afterResults ? row.name().isProfit() : titled && row.name().isClosingProfit()) {
            pastProfit |= row.name().isClosingProfit();
            return Reading.RowKind.TOTAL;
        }
        boolean startsBalances =
                !titled && row.name().alone().filter(Sense::isBalance).isPresent();
        return pastProfit && !startsBalances ? Reading.RowKind.LEFT_OUT : Reading.RowKind.LINE;
    }

    private Verdict verdict(PrintedRow row) {
        Verdict weighed = row.name().isBlank()
                ? Verdict.NONE
                : CategoryEvidence.weigh(row, lineAbove == null ? null : lineAbove.side());
        Category given = row.givenCategory();
        Category chosen = given != null ? given : remembered.get(unmarked(ClassifiedRow.memoryKey(row)));
        String label = row.text(ColumnRole.CATEGORY);
        if (chosen != null) {
            Reading.Origin by = given == null
                    ? Reading.Origin.REMEMBERED
                    : row.isChosen() ? Reading.Origin.CHOSEN : Reading.Origin.FILE;
            return (weighed.category() != null && weighed.category().side() == chosen.side() ? weighed : Verdict.NONE)
                    .as(chosen, by, null);
        }
        if (!label.isEmpty() && StatementSection.headedBy(TextForms.key(label)) == null) {
            // A Thai label is understood; a misspelt key is not guessed at.
            return AccountName.of(label)
                    .alone()
                    .filter(any -> label.chars().anyMatch(TextForms::isThai))
                    .map(sense -> Verdict.NONE.as(sense.category(), Reading.Origin.RULE, null))
                    .orElse(keyed ? Verdict.NONE : weighed);
        }
        if (receivablesAreLoans && row.name().is(Cue.BARE_RECEIVABLE) && weighed.category() == Category.OTHER_ASSET) {
            return weighed.as(Category.MEMBER_LOAN, Reading.Origin.GUESS, Text.of("evidence.noOtherLoans"));
        }
        return lineAbove == null
                        || weighed.category() == null
                        || lineAbove.side() != weighed.category().side()
                ? weighed
                : following(row.name(), weighed, lineAbove);
    }

    /** A deduction that doesn't say what it is from belongs to the line above it. */
    private Verdict following(AccountName name, Verdict weighed, ClassifiedRow above) {
        Text reason = Text.of("evidence.follows", Text.literal(above.name().text()));
        if (name.isDeducted() && name.is(Cue.PORTION_DUE)) {
            return weighed.as(above.category(), Reading.Origin.RULE, reason);
        }
        boolean stray = weighed.category() == Category.LOAN_ALLOWANCE
                && OTHER_CLAIMS.contains(above.category())
                && !name.is(Cue.NAMES_LOANS);
        return stray
                ? weighed.as(
                        loansAreNet ? above.category() : weighed.category(),
                        Reading.Origin.GUESS,
                        Text.of("evidence.whoseAllowance", reason))
                : weighed;
    }
}
