package org.tonthun.web.features.upload;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.page.Paged;

/** A file's reading, laid out for checking and mending. Long files are shown a page of rows at a time. */
public final class Preview {
    private static final int ROWS_A_PAGE = 150;
    private static final int MOST_FINDINGS_LISTED = 200;

    private final Workspace space;
    private final Upload upload;
    private final Interpretation read;
    private final FileHandler.Offer offer;
    private final @Nullable Scan scan;
    private final Set<List<Integer>> pictured;
    private final Paged<Placed> page;
    private final List<ShownTable> tables = new ArrayList<>();
    private final List<Alike> findings;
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

    /** A finding, and the others that say the same or, for a note, the same of other rows. */
    public record Alike(ShownFinding first, List<ShownFinding> others) {}

    public record Picture(String url, int page) {}

    Preview(
            Workspace space,
            Upload upload,
            Interpretation read,
            FileHandler.Offer offer,
            @Nullable Scan scan,
            Set<List<Integer>> pictured,
            Visitor visitor) {
        this.space = space;
        this.upload = upload;
        this.read = read;
        this.offer = offer;
        this.scan = scan;
        this.pictured = pictured;
        Reading reading = read.reading();
        List<Placed> all = reading.tables().stream()
                .flatMap(table -> table.rows().stream().map(row -> new Placed(table, row)))
                .toList();
        BitSet open = needingALook(all, read.mends());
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
            rows.add(PreviewFields.of(placed.row(), read.mends()));
        }
        this.fields = new PreviewFields(
                reading.unit(),
                tables.stream().map(shown -> PreviewFields.of(shown.table())).toList(),
                rows,
                read.mends().asPrinted(),
                scan != null);
    }

    public Upload upload() {
        return upload;
    }

    public FileHandler.Offer offer() {
        return offer;
    }

    public Paged<?> page() {
        return page;
    }

    public List<ShownTable> tables() {
        return tables;
    }

    public List<Alike> findings(boolean notes) {
        return findings.stream()
                .filter(each -> (each.first.finding.severity() == Finding.Severity.NOTE) == notes)
                .toList();
    }

    public int findingsNotListed() {
        return Math.max(0, offer.findings().size() - MOST_FINDINGS_LISTED);
    }

    public boolean blocked() {
        return read.blocked();
    }

    /** The pages that were read; null for a spreadsheet. */
    public @Nullable Text pagesRead() {

        return scan == null
                ? null
                : Text.joined(
                        scan.pages().stream().map(number -> Text.count(number)).toList());
    }

    public @Nullable Picture cutOut(Reading.Row row, Reading.Amount amount) {
        return Optional.ofNullable(scan)
                .flatMap(pages -> pages.at(row.number(), amount.column()))
                .filter(spot -> !amount.found().isEmpty() && pictured.contains(List.of(spot.row(), spot.column())))
                .map(spot -> new Picture(Trails.pictureUrl(space, upload.id(), spot.row(), spot.column()), spot.page()))
                .orElse(null);
    }

    public long unproved() {
        return page.items().stream()
                .flatMap(placed -> placed.row().amounts().stream())
                .filter(Reading.Amount::unproved)
                .count();
    }

    public boolean isDisproved() {
        return offer.findings().stream().anyMatch(finding -> finding.code().equals("DIGITS_DISPROVED"));
    }

    /** Only statements have rates, current lines and a year for each column. */
    public boolean ofStatements() {
        return upload.kind() == UploadKind.STATEMENTS;
    }

    /** Whether its mends are still those repeated from the last month. Columns alone have a note of their own. */
    public boolean repeatsRows() {
        return !read.mends().equals(upload.mends())
                && (read.mends().columns().isEmpty() || !read.mends().rows().isEmpty());
    }

    public Text byKind(String key) {
        return Text.of("preview." + key + "." + upload.kind());
    }

    public List<UploadKind> otherKinds() {
        return Stream.of(UploadKind.values())
                .filter(kind -> kind != upload.kind() && kind != UploadKind.UNKNOWN && kind != UploadKind.LOANS)
                .toList();
    }

    public List<Choice> units() {
        return Choice.of(AmountUnit.values());
    }

    public List<Choice> roles() {
        return ofStatements() ? Choice.of(ColumnRole.values()) : Choice.of(ColumnRole.AMOUNT, ColumnRole.IGNORED);
    }

    public List<Choice.Group> categories() {
        List<Choice.Group> groups = new ArrayList<>(offer.categories());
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

    private List<Alike> link(List<Placed> all) {
        Map<Finding, String> urls = new HashMap<>();
        for (int index = 0; index < all.size(); index++) {
            int number = index / ROWS_A_PAGE + 1;
            String url = (number == page.number() ? "" : "?page=" + number) + "#row-"
                    + all.get(index).row().id();
            all.get(index).row().findings().forEach(finding -> urls.put(finding, url));
        }
        return offer.findings().stream()
                .limit(MOST_FINDINGS_LISTED)
                .collect(Collectors.groupingBy(
                        finding -> finding.severity() == Finding.Severity.NOTE
                                ? Text.of(finding.code())
                                : finding.message(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                finding -> new ShownFinding(finding, urls.get(finding)), Collectors.toList())))
                .values()
                .stream()
                .map(alike -> new Alike(alike.get(0), alike.subList(1, alike.size())))
                .toList();
    }
}
