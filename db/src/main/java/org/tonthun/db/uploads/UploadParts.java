package org.tonthun.db.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import javax.sql.DataSource;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.reading.Scan;

/** The one store for files and what is made of them, in chunks that are small enough to hold in memory. */
@ApplicationScoped
public class UploadParts {
    static final int CHUNK_BYTES = 1 << 20;

    private static final String OF_PART = " from upload_part where upload_id = ? and part = ?";

    private final DataSource database;

    public enum Part {
        /** As it was sent. */
        FILE,
        /** As it was decoded. */
        CELLS,
        /** As it was last interpreted, until it is saved. */
        READING,
        /** The findings that stood when the file was saved. */
        FINDINGS
    }

    UploadParts(DataSource database) {
        this.database = database;
    }

    public void copyFile(UUID upload, OutputStream out) throws IOException {
        for (int number : Sql.list(
                database, row -> row.getInt(1), "select number" + OF_PART + " order by number", upload, Part.FILE)) {
            out.write(Sql.first(
                            database,
                            row -> row.getBytes(1),
                            "select content" + OF_PART + " and number = ?",
                            upload,
                            Part.FILE,
                            number)
                    .orElse(new byte[0]));
        }
    }

    @Transactional
    public void writeJson(UUID upload, Part part, Record value) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        GzipParameters quickly = new GzipParameters();
        quickly.setCompressionLevel(Deflater.BEST_SPEED);
        try {
            StoredJson.write(value, new GzipCompressorOutputStream(packed, quickly));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        write(upload, part, new ByteArrayInputStream(packed.toByteArray()));
    }

    public <T extends Record> Optional<T> readJson(UUID upload, Part part, Class<T> type) {
        List<byte[]> chunks = Sql.list(
                database, row -> row.getBytes(1), "select content" + OF_PART + " order by number", upload, part);
        if (chunks.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream joined = new SequenceInputStream(Collections.enumeration(
                chunks.stream().map(ByteArrayInputStream::new).toList()))) {
            // A migration can't pack what it moves here.
            return Optional.of(StoredJson.read(chunks.get(0)[0] == '{' ? joined : new GZIPInputStream(joined), type));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The picture of one amount of a PDF or a scan. */
    public Optional<byte[]> cutOut(long organisation, UUID upload, int row, int column) {
        return Sql.first(
                database,
                found -> found.getBytes(1),
                "select picture from upload_cut_out join upload on id = upload_id where organisation_id = ? and id = ? and sheet_row = ? and sheet_column = ?",
                organisation,
                upload,
                row,
                column);
    }

    /** The cells that have a picture, each as its row and column. */
    public Set<List<Integer>> pictured(UUID upload) {
        return Set.copyOf(Sql.list(
                database,
                row -> List.of(row.getInt(1), row.getInt(2)),
                "select sheet_row, sheet_column from upload_cut_out where upload_id = ?",
                upload));
    }

    void replaceCutOuts(UUID upload, Map<Scan.Spot, byte[]> pictures) {
        Sql.update(database, "delete from upload_cut_out where upload_id = ?", upload);
        pictures.forEach((spot, picture) -> Sql.update(
                database,
                "insert into upload_cut_out values (?, ?, ?, ?)",
                upload,
                spot.row(),
                spot.column(),
                picture));
    }

    /** It holds the upload's row, so that two writers take turns. Nothing is written for one that has been discarded. */
    void write(UUID upload, Part part, InputStream content) {
        if (Sql.first(database, row -> true, "select from upload where id = ? for no key update", upload)
                .isEmpty()) {
            return;
        }
        remove(upload, part);
        try {
            int number = 0;
            for (byte[] chunk = content.readNBytes(CHUNK_BYTES);
                    chunk.length > 0;
                    chunk = content.readNBytes(CHUNK_BYTES)) {
                Sql.update(database, "insert into upload_part values (?, ?, ?, ?)", upload, part, number++, chunk);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void remove(UUID upload, Part part) {
        Sql.update(database, "delete" + OF_PART, upload, part);
    }
}
