package org.tonthun.db.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.sql.Sql;

/** What each organisation has answered about the columns of its files, by their layout. */
@ApplicationScoped
public class RememberedLayouts {
    private final DataSource database;

    RememberedLayouts(DataSource database) {
        this.database = database;
    }

    public <T> SortedMap<String, T> of(long organisation, UploadKind kind, Class<T> type) {
        SortedMap<String, T> all = new TreeMap<>();
        Sql.list(
                        database,
                        row -> Map.entry(row.getString(1), StoredJson.read(row.getString(2), type)),
                        "select layout, answers from remembered_layout where organisation_id = ? and kind = ?",
                        organisation,
                        kind)
                .forEach(each -> all.put(each.getKey(), each.getValue()));
        return all;
    }

    public void put(long organisation, UploadKind kind, String layout, Record answers) {
        Sql.update(
                database,
                "insert into remembered_layout values (?, ?, ?, ?) on conflict (organisation_id, kind, md5(layout)) do update set answers = excluded.answers",
                organisation,
                kind,
                layout,
                StoredJson.write(answers));
    }
}
