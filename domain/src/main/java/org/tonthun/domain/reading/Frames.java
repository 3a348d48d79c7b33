package org.tonthun.domain.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/** Finds the tables of a file and settles each, with a user's mends. A table takes what it doesn't state from the last. */
final class Frames {
    /** A spreadsheet takes a typed 31/12/68 for 1968, which is 2511. */
    private static final int EARLIEST_USUAL_YEAR = 2530;

    private final Mends mends;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Title> titles = EnumSet.noneOf(Title.class);
    private @Nullable Frame last;
    private @Nullable Frame lastRead;

    private Frames(List<Grid> sheets, Mends mends) {
        this.mends = mends;
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            Block.split(sheet, SpacedText.toColumns(sheets.get(sheet)))
                    .forEach(block -> blocks.addAll(SideBySide.part(block)));
        }
        blocks.forEach(block -> titles.add(block.title()));
    }

    static List<Frame> of(List<Grid> sheets, Mends mends) {
        Frames frames = new Frames(sheets, mends);
        List<Frame> settled = new ArrayList<>();
        for (Block block : frames.blocks) {
            settled.add(frames.settle(frames.withChosenHeader(block)));
        }
        return settled;
    }

    private Block withChosenHeader(Block block) {
        return mends.headers().stream()
                .filter(mend -> mend.table().equals(block.id()))
                .findFirst()
                .map(mend -> block.headedBy(mend.row()))
                .orElse(block);
    }

    private Frame settle(Block block) {
        Columns judged = new Columns(block);
        Map<Integer, Mends.ColumnMend> chosen = new HashMap<>();
        mends.columns().stream()
                .filter(mend -> mend.table().equals(block.id()))
                .forEach(mend -> chosen.put(mend.column(), mend));
        List<Reading.Column> columns = judged.all().stream()
                .map(column -> withRole(column, chosen.get(column.index())))
                .toList();
        columns = withYears(block, columns).stream()
                .map(column -> withYear(column, chosen.get(column.index())))
                .toList();

        Frame above = last != null && last.block().sheet() == block.sheet() ? last : null;
        Title title = block.title() == Title.NONE && above != null ? above.title() : block.title();
        Reading.Layout layout = layout(block, title, columns, judged.hasFigures());
        List<Finding> findings = new ArrayList<>();
        List<Finding> unitDoubts = new ArrayList<>();
        Frame frame = new Frame(block, title, layout, unit(block, unitDoubts), columns, findings);
        if (layout == Reading.Layout.OTHER) {
            if (judged.hasFigures()) {
                findings.add(Finding.note("TABLE_LEFT_OUT", Text.of("reading.tableLeftOut"))
                        .at(frame.place()));
            }
        } else {
            unitDoubts.forEach(doubt -> findings.add(doubt.at(frame.place())));
            reportColumns(frame, judged.doubtful(), chosen.keySet());
            lastRead = frame;
        }
        last = frame;
        return frame;
    }

    private static void reportColumns(Frame frame, List<Integer> doubtful, Set<Integer> mended) {
        for (Reading.Column column : frame.columns()) {
            Text letter = Text.literal(column.letter());
            Integer year = column.year();
            boolean judged = !mended.contains(column.index());
            Finding finding = null;
            if (judged && doubtful.contains(column.index())) {
                finding = Finding.warning("COLUMN_LEFT_OUT", Text.of("reading.columnLeftOut", letter));
            } else if (column.role().holdsMoney() && year == null) {
                finding = Finding.error("YEAR_MISSING", Text.of("reading.yearMissing", letter));
            } else if (judged && column.role().holdsMoney() && year != null && year < EARLIEST_USUAL_YEAR) {
                finding = Finding.warning("UNUSUAL_YEAR", Text.of("reading.unusualYear", letter, Text.year(year)));
            }
            if (finding != null) {
                frame.findings().add(finding.at(frame.place(column)));
            }
        }
        if (frame.money().isEmpty()) {
            frame.findings()
                    .add(Finding.error("COLUMN_MISSING", Text.of("reading.noAmountColumn"))
                            .at(frame.place()));
        }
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
    private List<Reading.Column> withYears(Block block, List<Reading.Column> columns) {
        List<Reading.Column> undated = columns.stream()
                .filter(column -> column.role().holdsMoney() && column.year() == null)
                .toList();
        List<Integer> named = Captions.years(block.top().stream()
                .filter(row -> !block.header().contains(row))
                .toList());
        named = named.isEmpty() ? Years.in(block.sheetName()) : named;
        List<Integer> before = lastRead == null ? List.of() : lastRead.years();
        if (!before.contains(0)
                && (named.isEmpty() || (before.size() == undated.size() && before.containsAll(named)))) {
            named = named.size() == before.size() ? named : before;
        }
        if (named.isEmpty()
                || undated.size()
                        < columns.stream()
                                .filter(column -> column.role().holdsMoney())
                                .count()) {
            return columns;
        }
        int latest = Collections.max(named);
        boolean relative = undated.stream().anyMatch(column -> Headings.meansYearBefore(column.heading()));
        boolean onePeriod =
                undated.size() == 1 || undated.stream().anyMatch(column -> column.role() != ColumnRole.AMOUNT);
        List<Reading.Column> dated = new ArrayList<>(columns);
        for (int i = 0; i < undated.size(); i++) {
            Reading.Column column = undated.get(i);
            if (relative || onePeriod) {
                dated.set(
                        columns.indexOf(column),
                        dated(column, Headings.meansYearBefore(column.heading()) ? latest - 1 : latest));
            } else if (named.size() == undated.size()) {
                dated.set(columns.indexOf(column), dated(column, named.get(i)));
            }
        }
        return dated;
    }

    private Reading.Layout layout(Block block, Title title, List<Reading.Column> columns, boolean figures) {
        Set<ColumnRole> roles = columns.stream().map(Reading.Column::role).collect(Collectors.toSet());
        boolean sided = roles.contains(ColumnRole.DEBIT) || roles.contains(ColumnRole.CREDIT);
        if (roles.contains(ColumnRole.CATEGORY) && !sided && title != Title.OTHER) {
            return Reading.Layout.TEMPLATE;
        }
        if (title == Title.OTHER || !figures || (title == Title.NONE && isAppendix(block))) {
            return Reading.Layout.OTHER;
        }
        if (sided || title == Title.TRIAL_BALANCE) {
            return Reading.Layout.TRIAL_BALANCE;
        }
        return roles.contains(ColumnRole.RATE) ? Reading.Layout.WORKSHEET : Reading.Layout.ANNUAL_REPORT;
    }

    /** Beside both statements, an untitled sheet is read only if it carries on the balance sheet. */
    private boolean isAppendix(Block block) {
        return titles.contains(Title.BALANCE_SHEET)
                && titles.contains(Title.INCOME_STATEMENT)
                && block.rows().stream()
                        .map(row -> Section.headedBy(Shape.of(row).label()))
                        .noneMatch(section -> section != null && section.side().isOnBalanceSheet());
    }

    private AmountUnit unit(Block block, List<Finding> doubts) {
        if (mends.unit() != null) {
            return mends.unit();
        }
        List<Grid.Row> rows = Stream.concat(
                        block.top().stream(),
                        block.body().stream().filter(row -> row.cells().stream().noneMatch(Shape::isFigure)))
                .toList();
        Set<String> words = Captions.unitWords(rows);
        if (words.isEmpty()) {
            return lastRead == null ? AmountUnit.BAHT : lastRead.unit();
        }
        List<AmountUnit> units = words.stream()
                .map(Captions::unit)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Set<String> stated = Captions.unitWords(rows.stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> Captions.statesUnit(cell.text())))
                .toList());
        boolean overruled = units.size() == 2 && words.contains("") && stated.size() == 1 && !stated.contains("");
        if (words.stream().anyMatch(word -> Captions.unit(word) == null) || (units.size() > 1 && !overruled)) {
            doubts.add(Finding.error("UNIT_UNCLEAR", Text.of("reading.unitUnclear")));
        } else if (overruled) {
            doubts.add(Finding.warning("UNIT_UNCLEAR", Text.of("reading.unitOverruled")));
        }
        return units.isEmpty() ? AmountUnit.BAHT : Collections.max(units);
    }
}
