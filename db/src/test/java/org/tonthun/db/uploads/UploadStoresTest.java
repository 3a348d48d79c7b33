package org.tonthun.db.uploads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

@Timeout(120)
class UploadStoresTest {
    private static TestDatabase server;

    private DataSource database;
    private UploadParts parts;
    private Uploads uploads;
    private UploadQueue queue;
    private SavedCells cells;

    record Sheets(List<Grid> sheets, Scan scan, Text words) {}

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new TestDatabase(folder.resolve("data"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private void open(String version) {
        database = server.at(version);
        parts = new UploadParts(database);
        uploads = new Uploads(database, parts);
        queue = new UploadQueue(database, parts);
        cells = new SavedCells(database);
    }

    private UUID receive(long organisation, String name, byte[] content, Record decoded) {
        return uploads.receive(
                organisation,
                new Uploads.Arrival(name, Upload.Medium.PAGES, UploadKind.UNKNOWN, null, "", null),
                new ByteArrayInputStream(content),
                decoded);
    }

    private UUID queued(long organisation, String name) {
        return receive(organisation, name, new byte[1], null);
    }

    private byte[] fileOf(UUID upload) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.copyFile(upload, out);
        return out.toByteArray();
    }

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(26).nextBytes(bytes);
        return bytes;
    }

    @Test
    void aFileAndItsCellsComeBackAsTheyWent() throws IOException {
        open("latest");
        byte[] content = noise(2 * UploadParts.CHUNK_BYTES + 7);
        Grid.Row row = new Grid.Row(
                4, List.of(new Grid.Cell(0, Grid.Type.TEXT, "เงินสด\0"), new Grid.Cell(9, Grid.Type.BAHT, "1.50")));
        Text words = Text.of(
                "key", Text.money(new BigDecimal("1.10")), Text.joined(List.of(Text.literal("ก"), Text.year(2568))));
        UUID id = receive(
                1, "a", content, new Sheets(List.of(new Grid("งบ", List.of(row)), Grid.hidden("old")), null, words));

        Sheets back = parts.readJson(id, UploadParts.Part.CELLS, Sheets.class).orElseThrow();
        assertThat(fileOf(id)).isEqualTo(content);
        assertThat(back.sheets())
                .extracting(Grid::name, Grid::isHidden)
                .containsExactly(tuple("งบ", false), tuple("old", true));
        assertThat(back.sheets().get(0).rows())
                .extracting(Grid.Row::number, Grid.Row::cells)
                .containsExactly(tuple(4, row.cells()));
        assertThat(back.words()).isEqualTo(words);
        assertThat(uploads.find(2, id)).isEmpty();
        assertThat(queue.claim()).isEmpty();
    }

    @Test
    void organisationsTakeTurns() {
        open("latest");
        Stream.of("a1", "a2", "a3", "a4").forEach(name -> queued(1, name));
        queue.finish(queue.claim().orElseThrow());
        UUID other = queued(2, "b1");
        queued(2, "b2");
        queued(3, "c1");

        assertThat(queue.waiting()).hasSize(6).startsWith(other);
        assertThat(Stream.generate(queue::claim)
                        .limit(7)
                        .flatMap(Optional::stream)
                        .map(claim -> claim.upload().fileName()))
                .containsExactly("b1", "c1", "a2", "b2", "a3", "a4");
    }

    @Test
    void aClaimLapsesAfterASilenceOrWhenTheFileIsAskedForAnew() {
        open("latest");
        UUID id = queued(1, "a");
        UploadQueue.Claim silent = queue.claim().orElseThrow();
        assertThat(queue.claim()).isEmpty();

        Sql.update(database, "update upload set touched_at = now() - interval '4 minutes'");
        UploadQueue.Claim second = queue.claim().orElseThrow();
        assertThat(second.attempts()).isEqualTo(2);
        assertThat(queue.reached(silent, 1, 9)).isFalse();

        queue.addForPages(id, "3-5");
        queue.decoded(second, UploadKind.BUDGET, new Sheets(List.of(), null, null), Map.of());
        assertThat(parts.readJson(id, UploadParts.Part.CELLS, Sheets.class)).isEmpty();
        queue.release(queue.claim().orElseThrow());
        assertThat(queue.claim().orElseThrow().attempts()).isEqualTo(1);
    }

    @Test
    void aSavedFileIsNeitherChangedDiscardedNorExpired() throws IOException {
        open("latest");
        UUID saved = receive(1, "saved", new byte[] {7}, new Sheets(List.of(), null, null));
        UUID left = queued(1, "left");
        assertThat(uploads.markSaved(saved, Mends.NONE, 0, null)).isTrue();
        assertThat(uploads.markSaved(saved, Mends.NONE, 0, null)).isFalse();

        uploads.mend(saved, Mends.NONE.withYearEnd(9));
        queue.addForPages(saved, "2");
        uploads.discard(saved);
        Sql.update(database, "update upload set uploaded_at = now() - interval '8 days'");
        queued(2, "new");

        assertThat(uploads.find(1, saved).orElseThrow())
                .extracting(Upload::state, Upload::mends)
                .containsExactly(UploadState.SAVED, Mends.NONE);
        assertThat(fileOf(saved)).containsExactly(7);
        assertThat(fileOf(left)).isEmpty();
    }

    @Test
    void aKeptCellNeverMoves() {
        open("latest");
        UUID id = queued(1, "a");
        Stream.of(5, 8)
                .forEach(row -> cells.add(
                        id,
                        List.of(new SavedCells.SavedCell(2568, "ค่าเผื่อ", new BigDecimal("-12.50"), "", row, 1, 0))));

        assertThat(cells.find(id, 2568, "ค่าเผื่อ", new BigDecimal("12.5"))
                        .orElseThrow()
                        .row())
                .isEqualTo(5);
        assertThat(cells.find(id, 2567, "ค่าเผื่อ", new BigDecimal("12.5"))).isEmpty();
    }

    @Test
    void releasedFilesAndScansAreMovedWhole() throws IOException {
        open("10");
        byte[] workbook = noise(UploadParts.CHUNK_BYTES + 1);
        UUID preview = released(workbook, false, Mends.NONE);
        UUID reading = releasedScan("READING", "", false, Mends.NONE);
        UUID failed = releasedScan("FAILED", "scan.broken", false, Mends.NONE);

        TestDatabase.migrate(database, "latest");

        assertThat(fileOf(preview)).isEqualTo(workbook);
        assertThat(fileOf(reading)).containsExactly(1, 2);
        assertThat(uploads.unsaved(1))
                .extracting(Upload::id, Upload::hasPages, Upload::state, Upload::refusal)
                .containsExactlyInAnyOrder(
                        tuple(preview, false, UploadState.IN_PREVIEW, null),
                        tuple(reading, true, UploadState.WAITING, null),
                        tuple(failed, true, UploadState.REFUSED, Text.of("scan.broken")));
        assertThat(queue.takeUnrecorded()).isEmpty();
    }

    @Test
    void releasedLinesAreTiedToTheirCutOutsWithoutTheReader() {
        open("10");
        Scan scan = new Scan(
                List.of(
                        spot(1, 1, "2567"),
                        spot(1, 3, "ปี 2568"),
                        spot(2, 0, "รวมเงินสด"),
                        spot(2, 3, "5.00"),
                        spot(3, 0, " เงินสด"),
                        spot(3, 1, "5.00"),
                        spot(3, 3, "5.00"),
                        spot(4, 0, "หัก คาเผื่อ"),
                        spot(4, 3, "(1,208.00)", "(1,200.00)"),
                        spot(5, 0, "ชำระเต็มมูลค่า"),
                        spot(5, 3, "7l.00")),
                List.of());
        UUID id = releasedScan(
                "DONE",
                StoredJson.write(scan),
                true,
                Mends.NONE.with(new Mends.RowMend(
                        "0-5", null, null, null, null, null, List.of(new Mends.AmountMend(3, "71.00")))));
        FiscalYear year = new FiscalYear(
                2568,
                List.of(
                        Line.of("เงินสด", Category.CASH, new BigDecimal(5)),
                        Line.of("หัก ค่าเผื่อ", Category.LOAN_ALLOWANCE, new BigDecimal(-1200)),
                        Line.of("หุ้น ชำระเต็มมูลค่า", Category.SHARE_CAPITAL, new BigDecimal(71)),
                        Line.of("เงินสด", Category.CASH, new BigDecimal(6))),
                Facts.NONE);
        Sql.update(database, "insert into revision values (1, 0)");
        Sql.update(
                database,
                "insert into fiscal_year_aud (id, rev, year, content, upload_id) values (1, 1, 2568, ?, ?)",
                StoredJson.write(year),
                id);

        TestDatabase.migrate(database, "latest");

        assertThat(year.lines())
                .extracting(line -> cells.find(id, 2568, line.name(), line.amount())
                        .map(cell -> cell.row() + "/" + cell.column() + "/" + cell.page())
                        .orElse("none"))
                .containsExactly("3/3/2", "4/3/2", "5/3/2", "none");
        assertThat(parts.readJson(id, UploadParts.Part.CELLS, Sheets.class)
                        .orElseThrow()
                        .scan())
                .isEqualTo(scan);
        assertThat(Stream.generate(queue::takeUnrecorded)
                        .limit(2)
                        .flatMap(Optional::stream)
                        .map(Upload::id))
                .containsExactly(id);
    }

    private static Scan.Spot spot(int row, int column, String text, String... others) {
        return new Scan.Spot(row, column, text, List.of(others), true, 2, new Box(0, 0, 1, 1));
    }

    private UUID released(byte[] content, boolean kept, Mends mends) {
        UUID id = UUID.randomUUID();
        Sql.update(
                database,
                "insert into upload values (?, 1, 'old', ?, ?, now(), ?, 0)",
                id,
                content,
                StoredJson.write(mends),
                kept);
        return id;
    }

    private UUID releasedScan(String state, String outcome, boolean kept, Mends mends) {
        UUID id = released(new byte[0], kept, mends);
        Sql.update(database, "insert into scan values (?, '', ?, null, 1, 0, 0, now(), ?)", id, state, outcome);
        Sql.update(
                database, "insert into scan_part values (?, 0, ?), (?, 1, ?)", id, new byte[] {1}, id, new byte[] {2});
        return id;
    }
}
