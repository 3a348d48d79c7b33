package org.tonthun.domain.reading.budget;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.PageKind;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.layout.StatementTitle;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.statement.Category;

/** Tells a budget from statements, by their titles and names. */
public final class BudgetSigns {
    private static final int TITLE_ROWS = 12;
    private static final int ROWS_SEARCHED = 300;

    public enum Sign {
        BUDGET,
        STATEMENTS,
        UNCLEAR
    }

    private BudgetSigns() {}

    /** Statements may print a budget beside them, and a plan may set a target for shares, so both signs together are a question. */
    public static Sign of(List<Grid> sheets) {
        List<String> titles = sheets.stream()
                .flatMap(sheet -> Stream.concat(
                        Stream.of(sheet.name()),
                        sheet.rows().stream()
                                .limit(TITLE_ROWS)
                                .filter(row -> row.cells().stream()
                                        .noneMatch(cell ->
                                                Spelling.amount(cell.text()).isPresent()
                                                        && !BudgetColumn.isBareYear(cell.text())))
                                .flatMap(row -> row.cells().stream())
                                .map(Grid.Cell::text)))
                .toList();
        Set<PageKind> announced = titles.stream()
                .map(title -> StatementTitle.of(TextForms.key(title)).ofAPage())
                .collect(Collectors.toSet());
        if (announced.contains(PageKind.BALANCE_SHEET) || announced.contains(PageKind.TRIAL_BALANCE)) {
            return Sign.STATEMENTS;
        }
        boolean results = announced.contains(PageKind.INCOME_STATEMENT);
        if (titles.stream().anyMatch(BudgetSigns::announces)) {
            return results || holds(sheets, Category.SHARE_CAPITAL::equals) ? Sign.UNCLEAR : Sign.BUDGET;
        }
        return results || holds(sheets, category -> category.side().isOnBalanceSheet())
                ? Sign.STATEMENTS
                : Sign.UNCLEAR;
    }

    public static boolean announces(String title) {
        return BudgetWord.BUDGET.isIn(title);
    }

    private static boolean holds(List<Grid> sheets, Predicate<Category> wanted) {
        Set<String> keys =
                Stream.of(Category.values()).filter(wanted).map(Category::name).collect(Collectors.toSet());
        return sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(ROWS_SEARCHED))
                .flatMap(row -> row.cells().stream().limit(4))
                .filter(BudgetTable::isWords)
                .map(cell -> cell.text().replaceFirst(" [(\\d].*", ""))
                .anyMatch(name -> keys.contains(name.strip().toUpperCase(Locale.ROOT))
                        || AccountName.of(name)
                                .alone()
                                .map(Sense::category)
                                .filter(wanted)
                                .isPresent());
    }
}
