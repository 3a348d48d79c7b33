package org.tonthun.db.uploads;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.text.Text;

/**
 * An uploaded file, without its content.
 *
 * @param year a budget's, where a user has said
 * @param basis a digest of all that its stored reading depends on; null while it has none
 * @param summary of that reading, as JSON
 */
public record Upload(
        UUID id,
        long organisation,
        String fileName,
        Medium medium,
        UploadKind kind,
        UploadState state,
        @Nullable UUID batch,
        Mends mends,
        @Nullable Integer year,
        String namedPages,
        int pagesDone,
        int pages,
        @Nullable Text refusal,
        @Nullable String basis,
        @Nullable String summary) {
    public enum Medium {
        SPREADSHEET,
        /** A PDF or a picture. */
        PAGES
    }

    public boolean hasPages() {
        return medium == Medium.PAGES;
    }

    static Upload of(ResultSet row) throws SQLException {
        String refusal = row.getString("refusal");
        return new Upload(
                row.getObject("id", UUID.class),
                row.getLong("organisation_id"),
                row.getString("file_name"),
                Medium.valueOf(row.getString("medium")),
                UploadKind.valueOf(row.getString("kind")),
                UploadState.valueOf(row.getString("state")),
                row.getObject("batch", UUID.class),
                StoredJson.read(row.getString("mends"), Mends.class),
                row.getObject("year", Integer.class),
                row.getString("named_pages"),
                row.getInt("pages_done"),
                row.getInt("pages"),
                refusal == null ? null : StoredJson.read(refusal, Text.class),
                row.getString("basis"),
                row.getString("summary"));
    }
}
