package org.tonthun.web.features.positions;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.internal.PositionColumn;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.domain.treasury.internal.PositionReader;
import org.tonthun.domain.treasury.internal.PositionRow;
import org.tonthun.domain.treasury.internal.PositionTable;
import org.tonthun.web.features.upload.FileHandler;
import org.tonthun.web.features.upload.Interpretation;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;

/** The positions that were read, beside the statement and the positions that they would replace. */
public final class PositionOffer implements FileHandler.Offer {
    private static final int MOST_FAULTY = 40;
    private static final int MOST_LISTED = 100;

    record Target(
            YearStatus period,
            FiscalYear statements,
            @Nullable Document<PositionList> stored) {}

    interface Saving {
        String save(PositionList list, int seenVersion, String by);
    }

    /** One kind of position, with how many stored ones of that kind would be replaced. */
    public record Sum(
            Category category,
            long count,
            BigDecimal amount,
            @Nullable BigDecimal inStatement,
            long replaced) {
        public Text inFile() {
            return Text.money(amount);
        }

        public Text booked() {
            return inStatement == null ? Text.literal("") : Text.money(inStatement);
        }
    }

    public record Faulty(PositionRow row, List<Cell> cells, boolean asksKind) {}

    public record Cell(int column, String text, Text label) {}

    private final Workspace space;
    private final Interpretation read;
    private final PositionReader reader;
    private final List<YearStatus> periods;
    private final @Nullable Target target;
    private final Saving saving;

    @CheckedTemplate(basePath = "positions")
    static class Templates {
        static native TemplateInstance offer(
                PositionOffer offer, Form form, List<Choice> periods, List<Choice> roles, List<Choice> kinds);
    }

    PositionOffer(
            Workspace space,
            Interpretation read,
            PositionReader reader,
            List<YearStatus> periods,
            @Nullable Target target,
            Saving saving) {
        this.space = space;
        this.read = read;
        this.reader = reader;
        this.periods = periods;
        this.target = target;
        this.saving = saving;
    }

    private PositionList stored() {
        return target == null || target.stored == null ? PositionList.NONE : target.stored.content();
    }

    public List<Sum> sums() {
        Map<Category, List<ListedPosition>> kinds =
                reader.positions().stream().collect(Collectors.groupingBy(ListedPosition::category));
        return ListedPosition.CATEGORIES.stream()
                .filter(kinds::containsKey)
                .map(category -> new Sum(
                        category,
                        requireNonNull(kinds.get(category)).size(),
                        requireNonNull(kinds.get(category)).stream()
                                .map(ListedPosition::amount)
                                .reduce(BigDecimal.ZERO, BigDecimal::add),
                        target == null ? null : target.statements.total(category),
                        stored().positions().stream()
                                .filter(position -> position.category() == category)
                                .count()))
                .toList();
    }

    /** The file's tables, one for each layout that it has. */
    public List<PositionTable> tables() {
        Set<String> seen = new HashSet<>();
        return reader.tables.stream()
                .filter(table -> seen.add(table.layout()))
                .limit(20)
                .toList();
    }

    public boolean asksColumns() {
        return reader.findings.stream()
                .anyMatch(finding ->
                        finding.code().startsWith("COLUMN_") || finding.code().equals("NOTHING_FOUND"));
    }

    public boolean asksKinds() {
        return read.mends().row(PositionReader.ALL_ROWS).category() != null
                || faulty().stream().filter(Faulty::asksKind).count() > 1;
    }

    /** A row stays once it is mended, so that the mend can be undone. */
    public List<Faulty> faulty() {
        return reader.rows.stream()
                .filter(row -> !row.faults.isEmpty() || !row.mend.equals(Mends.RowMend.none(row.id)))
                .sorted(Comparator.comparing(row -> row.faults.isEmpty() || row.isLeftOut()))
                .limit(MOST_FAULTY)
                .sorted(Comparator.comparing(reader.rows::indexOf))
                .map(row -> {
                    Map<Integer, String> cells = new TreeMap<>();
                    row.mend.amounts().forEach(typed -> cells.put(typed.column(), typed.text()));
                    row.faults.stream()
                            .filter(fault -> fault.column() >= 0 && fault.role() != PositionColumn.CATEGORY)
                            .forEach(fault -> cells.put(fault.column(), fault.found()));
                    return new Faulty(
                            row,
                            cells.entrySet().stream()
                                    .map(cell -> new Cell(
                                            cell.getKey(),
                                            cell.getValue(),
                                            Text.of(
                                                    "positionFile.cellLabel",
                                                    Text.literal(
                                                            Grid.letter(Math.max(0, cell.getKey())) + row.number()))))
                                    .toList(),
                            row.mend.category() != null
                                    || row.faults.stream().anyMatch(fault -> fault.role() == PositionColumn.CATEGORY));
                })
                .toList();
    }

    public List<PositionsPage.Shown> listed() {
        List<ListedPosition> all = reader.positions();
        CalendarMonth month = target == null
                ? Objects.requireNonNullElse(reader.month, new CalendarMonth(2500, 1))
                : space.lastMonthOf(target.period);
        return IntStream.range(0, Math.min(MOST_LISTED, all.size()))
                .mapToObj(at -> PositionsPage.shown(at + 1, all.get(at), month))
                .toList();
    }

    public int count() {
        return read.rows();
    }

    @Override
    public List<Finding> findings() {
        List<Finding> doubts = new ArrayList<>();
        if (target == null) {
            doubts.add(Finding.warning(
                    "PERIOD_UNCLEAR",
                    reader.month == null
                            ? Text.of("positionFile.noStatements")
                            : Text.of("positionFile.noSuchMonth", reader.month.text())));
        } else if (reader.month != null && !reader.month.equals(space.lastMonthOf(target.period))) {
            doubts.add(Finding.warning(
                    "OTHER_MONTH",
                    Text.of(
                            "positionFile.otherMonth",
                            reader.month.text(),
                            space.lastMonthOf(target.period).text())));
        }
        return read.findingsWith(doubts);
    }

    @Override
    public boolean asks() {
        return false;
    }

    @Override
    public List<Choice.Group> categories() {
        return List.of();
    }

    @Override
    public void fill(Form form, @Nullable Form typed) {
        String period = target == null ? "" : target.period.key().toString();
        form.set("period", period)
                .set("periodShown", period)
                .set(
                        "version",
                        target == null || target.stored == null
                                ? 0
                                : target.stored.stamp().version())
                .set("allRows", read.mends().row(PositionReader.ALL_ROWS).category());
        for (PositionTable table : tables()) {
            String path = form.addRow("lists");
            form.set(path + ".layout", table.layout());
            table.columns().forEach(column -> {
                String own = form.addRow(path + ".columns");
                form.set(own + ".index", column.index())
                        .set(own + ".role", column.role())
                        .set(own + ".shown", column.role());
            });
        }
        for (Faulty each : faulty()) {
            String path = form.addRow("faulty");
            form.set(path + ".id", each.row.id)
                    .set(path + ".category", each.row.mend.category())
                    .set(path + ".leftOut", each.row.isLeftOut());
            each.cells.forEach(cell -> {
                String own = form.addRow(path + ".cells");
                form.set(own + ".column", cell.column).set(own + ".text", cell.text);
            });
        }
    }

    @Override
    public TemplateInstance panel(Form form) {
        return Templates.offer(
                this,
                form,
                periods.stream()
                        .map(status -> new Choice(status.key().toString(), status.title()))
                        .toList(),
                Stream.of(PositionColumn.values())
                        .map(role -> new Choice(role.name(), role.text()))
                        .toList(),
                EditPositionPage.categories());
    }

    /** A form that was drawn for another period has seen no version of this one's. */
    @Override
    public String save(@Nullable Form typed, String by) {
        if (target == null) {
            throw InvalidInput.of("period", Text.of("problem.required"));
        }
        Set<Category> kinds = sums().stream().map(Sum::category).collect(Collectors.toSet());
        return saving.save(
                stored().with(Stream.concat(
                                stored().positions().stream().filter(position -> !kinds.contains(position.category())),
                                reader.positions().stream())
                        .toList()),
                typed != null
                                && typed.value("periodShown")
                                        .equals(target.period.key().toString())
                        ? typed.bind("version", Integer.class)
                        : 0,
                by);
    }
}
