package org.tonthun.domain.reading.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/** Finds the tables of a file and settles each, with a user's mends. A table takes what it doesn't state from the last. */
public final class TableFinder {
    /** A spreadsheet takes a typed 31/12/68 for 1968, which is 2511. */
    private static final int EARLIEST_USUAL_YEAR = 2530;

    private final Mends mends;
    private final List<TableRows> stretches = new ArrayList<>();
    private final Set<StatementTitle> titles = EnumSet.noneOf(StatementTitle.class);
    private final Set<Integer> doubledSheets = new HashSet<>();
    private @Nullable PrintedTable last;
    private @Nullable PrintedTable lastRead;

    /** A sheet with the harm undone that copying from a PDF does. */
    public static Grid mended(Grid sheet) {
        return SpacedText.toColumns(CopiedText.respelt(CopiedText.undoubled(sheet)));
    }

    private TableFinder(List<Grid> sheets, Mends mends) {
        this.mends = mends;
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            Grid once = CopiedText.undoubled(sheets.get(sheet));
            if (once.rows().size() < sheets.get(sheet).rows().size()) {
                doubledSheets.add(sheet);
            }
            TableRows.split(sheet, SpacedText.toColumns(CopiedText.respelt(once)))
                    .forEach(stretch -> stretches.addAll(SideBySide.part(stretch)));
        }
        stretches.forEach(stretch -> titles.add(stretch.title()));
    }

    public static List<PrintedTable> of(List<Grid> sheets, Mends mends) {
        TableFinder finder = new TableFinder(sheets, mends);
        List<PrintedTable> settled = new ArrayList<>();
        for (TableRows stretch : finder.stretches) {
            settled.add(finder.settle(SideMarks.joined(finder.withChosenHeader(stretch))));
        }
        return settled;
    }

    private TableRows withChosenHeader(TableRows stretch) {
        return mends.headers().stream()
                .filter(mend -> mend.table().equals(stretch.id()))
                .findFirst()
                .map(mend -> stretch.headedBy(mend.row()))
                .orElse(stretch);
    }

    private PrintedTable settle(TableRows stretch) {
        ColumnRoles judged = new ColumnRoles(stretch);
        Map<Integer, Mends.ColumnMend> chosen = new HashMap<>();
        mends.columns().stream()
                .filter(mend -> mend.table().equals(stretch.id()))
                .forEach(mend -> chosen.put(mend.column(), mend));
        List<Reading.Column> columns = judged.all().stream()
                .map(column -> withRole(column, chosen.get(column.index())))
                .toList();
        columns = withYears(stretch, columns).stream()
                .map(column -> withYear(column, chosen.get(column.index())))
                .toList();

        PrintedTable above = last != null && last.rows().sheet() == stretch.sheet() ? last : null;
        StatementTitle title =
                stretch.title() == StatementTitle.NONE && above != null ? above.title() : stretch.title();
        Reading.Layout layout = layout(stretch, title, columns, judged.hasFigures());
        List<Finding> doubts = new ArrayList<>();
        PrintedTable table =
                new PrintedTable(stretch, title, layout, unit(stretch, columns, doubts), columns, List.of());
        if (layout == Reading.Layout.OTHER) {
            doubts = new ArrayList<>(
                    judged.hasFigures()
                            ? List.of(Finding.note("TABLE_LEFT_OUT", Text.of("reading.tableLeftOut")))
                            : List.of());
        } else {
            doubts.addAll(doubtsOnColumns(table, judged, chosen.keySet()));
            lastRead = table;
        }
        if (doubledSheets.remove(stretch.sheet())) {
            doubts.add(Finding.note("ROWS_DOUBLED", Text.of("reading.rowsDoubled")));
        }
        last = table;
        return new PrintedTable(
                stretch,
                title,
                layout,
                table.unit(),
                columns,
                doubts.stream()
                        .map(doubt -> doubt.place() == null ? doubt.at(table.place()) : doubt)
                        .toList());
    }

    private static List<Finding> doubtsOnColumns(PrintedTable table, ColumnRoles roles, Set<Integer> mended) {
        List<Finding> doubts = new ArrayList<>();
        for (Reading.Column column : table.columns()) {
            Text letter = Text.literal(column.letter());
            Integer year = column.year();
            boolean judged = !mended.contains(column.index());
            Finding finding = null;
            if (judged && roles.doubtful().contains(column.index())) {
                finding = Finding.warning("COLUMN_LEFT_OUT", Text.of("reading.columnLeftOut", letter));
            } else if (column.role().holdsMoney() && year == null) {
                finding = Finding.error("YEAR_MISSING", Text.of("reading.yearMissing", letter));
            } else if (mended.isEmpty() && roles.unsure().indexOf(column.index()) == 0) {
                finding = Finding.warning("COLUMN_UNSURE", Text.of("reading.columnUnsure", letter));
            } else if (judged && column.role().holdsMoney() && year != null && year < EARLIEST_USUAL_YEAR) {
                finding = Finding.warning("UNUSUAL_YEAR", Text.of("reading.unusualYear", letter, Text.year(year)));
            }
            if (finding != null) {
                doubts.add(finding.at(table.place(column)));
            }
        }
        if (table.money().isEmpty()) {
            doubts.add(Finding.error("COLUMN_MISSING", Text.of("reading.noAmountColumn")));
        }
        return doubts;
    }

    private static Reading.Column withRole(Reading.Column column, Mends.@Nullable ColumnMend mend) {
        return mend == null || mend.role() == null
                ? column
                : new Reading.Column(column.index(), column.heading(), mend.role(), column.year());
    }

    private static Reading.Column withYear(Reading.Column column, Mends.@Nullable ColumnMend mend) {
        Integer year = mend == null ? null : mend.year();
        return year == null
                ? column
                : dated(column, Era.isPlausible(year) ? Integer.valueOf(Era.buddhist(year)) : null);
    }

    private static Reading.Column dated(Reading.Column column, @Nullable Integer year) {
        return new Reading.Column(column.index(), column.heading(), column.role(), year);
    }

    /** Money columns that name no year take the titles', the sheet's, or the last table's, if there is one for each. */
    private List<Reading.Column> withYears(TableRows stretch, List<Reading.Column> columns) {
        List<Reading.Column> undated = columns.stream()
                .filter(column -> column.role().holdsMoney() && column.year() == null)
                .toList();
        List<Integer> named = Captions.years(stretch.top().stream()
                .filter(row -> !stretch.header().contains(row))
                .toList());
        named = named.isEmpty() ? PrintedYears.in(stretch.sheetName()) : named;
        List<Integer> before = lastRead == null ? List.of() : lastRead.years();
        if (!before.contains(0)
                && (named.isEmpty() || (before.size() == undated.size() && before.containsAll(named)))) {
            named = named.size() == before.size() ? named : before;
        }
        // Last year may stand under its date, beside this year's debits and credits.
        int latestDated = columns.stream()
                .filter(column -> column.role().holdsMoney())
                .mapToInt(Reading.Column::yearOrZero)
                .max()
                .orElse(0);
        boolean sided = columns.stream()
                .anyMatch(column -> column.role() == ColumnRole.DEBIT || column.role() == ColumnRole.CREDIT);
        if (named.isEmpty() || (latestDated > 0 && !(sided && latestDated <= Collections.max(named)))) {
            return columns;
        }
        int latest = Collections.max(named);
        boolean relative = undated.stream().anyMatch(column -> ColumnHeadings.meansYearBefore(column.heading()));
        boolean onePeriod = undated.size() == 1
                || undated.stream().anyMatch(column -> column.role() != ColumnRole.AMOUNT)
                || (named.size() == 1 && areStepped(stretch, undated));
        List<Reading.Column> dated = new ArrayList<>(columns);
        for (int i = 0; i < undated.size(); i++) {
            Reading.Column column = undated.get(i);
            if (relative || onePeriod) {
                dated.set(
                        columns.indexOf(column),
                        dated(column, ColumnHeadings.meansYearBefore(column.heading()) ? latest - 1 : latest));
            } else if (named.size() == undated.size()) {
                dated.set(columns.indexOf(column), dated(column, named.get(i)));
            }
        }
        return dated;
    }

    /** Lines may stand in one column and their sums in the next. Then few rows fill both, and the last fills only the outer one. */
    private static boolean areStepped(TableRows stretch, List<Reading.Column> columns) {
        List<List<Reading.Column>> filled = stretch.body().stream()
                .map(row -> columns.stream()
                        .filter(column -> RowSurvey.isFigure(row.cell(column.index())))
                        .toList())
                .filter(own -> !own.isEmpty())
                .toList();
        return filled.stream().filter(own -> own.size() > 1).count() * 3 < filled.size()
                && !filled.get(filled.size() - 1).contains(columns.get(0));
    }

    private Reading.Layout layout(
            TableRows stretch, StatementTitle title, List<Reading.Column> columns, boolean figures) {
        Set<ColumnRole> roles = columns.stream().map(Reading.Column::role).collect(Collectors.toSet());
        boolean sided = roles.contains(ColumnRole.DEBIT) || roles.contains(ColumnRole.CREDIT);
        if (roles.contains(ColumnRole.CATEGORY) && !sided && title != StatementTitle.OTHER) {
            return Reading.Layout.TEMPLATE;
        }
        if (title == StatementTitle.OTHER || !figures || (title == StatementTitle.NONE && isAppendix(stretch))) {
            return Reading.Layout.OTHER;
        }
        if (sided || title == StatementTitle.TRIAL_BALANCE) {
            return Reading.Layout.TRIAL_BALANCE;
        }
        return roles.contains(ColumnRole.RATE) ? Reading.Layout.WORKSHEET : Reading.Layout.ANNUAL_REPORT;
    }

    /** Beside both statements, an untitled sheet is read only if it carries on the balance sheet. */
    private boolean isAppendix(TableRows stretch) {
        return titles.contains(StatementTitle.BALANCE_SHEET)
                && titles.contains(StatementTitle.INCOME_STATEMENT)
                && stretch.all().stream()
                        .map(row -> StatementSection.headedBy(RowSurvey.of(row).label()))
                        .noneMatch(section -> section != null && section.isBalance());
    }

    private AmountUnit unit(TableRows stretch, List<Reading.Column> columns, List<Finding> doubts) {
        if (mends.unit() != null) {
            return mends.unit();
        }
        List<Grid.Row> rows = Stream.concat(
                        stretch.top().stream(),
                        stretch.body().stream()
                                .filter(row -> row.cells().stream().noneMatch(RowSurvey::isFigure)))
                .toList();
        Stream<String> overMoney =
                columns.stream().filter(column -> column.role().holdsMoney()).map(Reading.Column::heading);
        StatedUnit stated = StatedUnit.in(rows, Stream.concat(Captions.texts(stretch.titles()), overMoney))
                .orElse(null);
        if (stated == null) {
            return lastRead == null ? AmountUnit.BAHT : lastRead.unit();
        }
        if (stated.certainty() == StatedUnit.Certainty.UNCLEAR) {
            doubts.add(Finding.error("UNIT_UNCLEAR", Text.of("reading.unitUnclear")));
        } else if (stated.certainty() == StatedUnit.Certainty.OVERRULES_BAHT) {
            doubts.add(Finding.warning("UNIT_UNCLEAR", Text.of("reading.unitOverruled")));
        }
        return stated.unit();
    }
}
