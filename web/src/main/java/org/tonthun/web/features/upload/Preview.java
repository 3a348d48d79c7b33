package org.tonthun.web.features.upload;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Upload;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.page.Paged;

/** A file's reading, laid out for checking and mending. Long files are shown a page of rows at a time. */
public final class Preview {
    private static final int ROWS_A_PAGE = 150;
    private static final int MOST_FINDINGS_LISTED = 200;

    private final ReadFile file;
    private final Workspace space;
    private final boolean asksYearEnd;
    private final Upload upload;
    private final Reading reading;
    private final List<IncomingYear> years;
    private final Paged<Placed> page;
    private final List<ShownTable> tables = new ArrayList<>();
    private final List<ShownFinding> findings;
    private final PreviewFields fields;

    record Placed(Reading.Table table, Reading.Row row) {}

    /** The paths are those of its fields in the form. */
    public record ShownTable(Reading.Table table, String path, List<ShownRow> rows) {
        public int foldedRows() {
            return (int) rows.stream()
                    .filter(row -> row.folded() && row.hasAmounts())
                    .count();
        }

        public boolean allFolded() {
            return rows.stream().allMatch(ShownRow::folded);
        }

        /** Without a year or an amount, nothing can be read until the columns are mended. */
        public boolean needsColumns() {
            return table.layout() != Reading.Layout.OTHER
                    && (table.moneyColumns().isEmpty()
                            || table.moneyColumns().stream().anyMatch(column -> column.year() == null));
        }
    }

    /** A row that needs no look is folded away until all are asked for. */
    public record ShownRow(Reading.Row row, String path, boolean folded) {
        public boolean counted() {
            return PreviewFields.isCounted(row);
        }

        public boolean hasAmounts() {
            return row.amounts().stream().anyMatch(amount -> !amount.found().isBlank());
        }
    }

    /** The link leads to its row, where it has one. */
    public record ShownFinding(Finding finding, @Nullable String url) {}

    Preview(ReadFile file, Workspace space, Visitor visitor) {
        this.file = file;
        this.space = space;
        this.upload = file.upload();
        this.reading = file.reading();
        this.years = file.years();
        this.asksYearEnd = space.calendar().yearEnd() == null
                && (file.mends().yearEnd() != null || !years.stream().allMatch(IncomingYear::isDated));
        List<Placed> all = reading.tables().stream()
                .flatMap(table -> table.rows().stream().map(row -> new Placed(table, row)))
                .toList();
        BitSet open = needingALook(all, file.mends());
        this.page = Paged.of(all, ROWS_A_PAGE, visitor, Math.max(0, open.nextSetBit(0)));
        this.findings = link(all);

        List<PreviewFields.RowFields> rows = new ArrayList<>();
        for (Placed placed : page.items()) {
            if (tables.isEmpty()
                    || !tables.get(tables.size() - 1)
                            .table()
                            .id()
                            .equals(placed.table().id())) {
                tables.add(new ShownTable(placed.table(), "tables[" + tables.size() + "]", new ArrayList<>()));
            }
            tables.get(tables.size() - 1)
                    .rows()
                    .add(new ShownRow(
                            placed.row(), "rows[" + rows.size() + "]", !open.get(page.firstIndex() + rows.size())));
            rows.add(PreviewFields.of(placed.row(), file.mends()));
        }
        // An annual report repeats last year, which may have been refined by hand: replacing that is opt-in.
        // So is adding what may be another organisation's to these books.
        boolean optIn = file.mayBeAnothers() && space.hasStatements();
        List<PreviewFields.YearFields> saves = years.stream()
                .map(year -> new PreviewFields.YearFields(
                        year.dating().printedYear(),
                        year.isDated() ? year.key().toString() : "",
                        year.version(),
                        year.canBeSaved() && !optIn && (year.isNew() || year.equals(years.get(years.size() - 1))),
                        year.dating().kind(),
                        year.content().lastMonth().map(CalendarMonth::month).orElse(null),
                        year.content().months()))
                .toList();
        this.fields = new PreviewFields(
                reading.unit(),
                tables.stream().map(shown -> PreviewFields.of(shown.table())).toList(),
                rows,
                saves,
                file.mends().yearEnd(),
                file.mends().asPrinted(),
                file.scan() != null);
    }

    public Upload upload() {
        return upload;
    }

    public List<IncomingYear> years() {
        return years;
    }

    public Paged<?> page() {
        return page;
    }

    public List<ShownTable> tables() {
        return tables;
    }

    public List<ShownFinding> findings() {
        return findings;
    }

    public int findingsNotListed() {
        return file.findings().size() - findings.size();
    }

    public boolean blocked() {
        return file.blocked();
    }

    /** The pages that were read; null for a spreadsheet. */
    public @Nullable Text pagesRead() {
        Scan scan = file.scan();
        return scan == null
                ? null
                : Text.joined(
                        scan.pages().stream().map(number -> Text.count(number)).toList());
    }

    public String pagesUrl() {
        return ScanPage.url(space, upload.id());
    }

    public CutOuts.@Nullable Shown cutOut(Reading.Row row, Reading.Amount amount) {
        return Optional.ofNullable(file.scan())
                .flatMap(scan -> scan.at(row.number(), amount.column()))
                .filter(spot -> !amount.found().isEmpty()
                        && Spelling.amount(spot.text()).isPresent())
                .map(spot -> CutOuts.Shown.of(space, upload.id(), spot))
                .orElse(null);
    }

    public long unproved() {
        return page.items().stream()
                .flatMap(placed -> placed.row().amounts().stream())
                .filter(Reading.Amount::unproved)
                .count();
    }

    public boolean isDisproved() {
        return reading.findings().stream().anyMatch(finding -> finding.code().equals("DIGITS_DISPROVED"));
    }

    public boolean asksYearEnd() {
        return asksYearEnd;
    }

    /** Whether its mends are still those repeated from the last month. */
    public boolean repeatsMends() {
        return !file.mends().equals(upload.mends());
    }

    public List<Choice> kinds() {
        return Choice.of(PeriodKind.values());
    }

    public List<Choice> months() {
        return Choice.months();
    }

    ReadFile file() {
        return file;
    }

    public List<Choice> units() {
        return Choice.of(AmountUnit.values());
    }

    public List<Choice> roles() {
        return Choice.of(ColumnRole.values());
    }

    public List<Choice.Group> categories() {
        List<Choice.Group> groups = new ArrayList<>(Choice.categories());
        groups.add(new Choice.Group(Text.of("statements.facts"), Choice.of(Fact.values())));
        groups.add(new Choice.Group(
                Text.of("preview.notALine"), List.of(new Choice(PreviewFields.LEFT_OUT, Text.of("preview.leftOut")))));
        return groups;
    }

    PreviewFields fields() {
        return fields;
    }

    /** Rows with a finding or a mend, and the lines above a total that they don't give. */
    private static BitSet needingALook(List<Placed> all, Mends mends) {
        Set<String> mended = mends.rows().stream().map(Mends.RowMend::row).collect(Collectors.toSet());
        BitSet open = new BitSet();
        int sinceTotal = 0;
        for (int index = 0; index < all.size(); index++) {
            Reading.Row row = all.get(index).row();
            open.set(
                    index,
                    !row.findings().isEmpty()
                            || row.amounts().stream().anyMatch(Reading.Amount::unproved)
                            || mended.contains(row.id()));
            if (row.kind() == Reading.RowKind.TOTAL) {
                open.set(
                        open.get(index) && row.amounts().stream().anyMatch(amount -> !amount.agrees())
                                ? sinceTotal
                                : index,
                        index);
                sinceTotal = index + 1;
            } else if (row.id().equals(all.get(index).table().id())) {
                sinceTotal = index;
            }
        }
        return open;
    }

    private List<ShownFinding> link(List<Placed> all) {
        Map<Finding, String> urls = new HashMap<>();
        for (int index = 0; index < all.size(); index++) {
            int number = index / ROWS_A_PAGE + 1;
            String url = (number == page.number() ? "" : "?page=" + number) + "#row-"
                    + all.get(index).row().id();
            all.get(index).row().findings().forEach(finding -> urls.put(finding, url));
        }
        return file.findings().stream()
                .limit(MOST_FINDINGS_LISTED)
                .map(finding -> new ShownFinding(finding, urls.get(finding)))
                .toList();
    }
}
