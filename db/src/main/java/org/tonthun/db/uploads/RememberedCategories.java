package org.tonthun.db.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.statement.Category;

/** The categories that each organisation has chosen for its names. */
@ApplicationScoped
public class RememberedCategories {
    private final DataSource database;

    RememberedCategories(DataSource database) {
        this.database = database;
    }

    public SortedMap<String, Category> of(long organisation) {
        SortedMap<String, Category> all = new TreeMap<>();
        Sql.list(
                        database,
                        row -> Map.entry(row.getString(1), Category.valueOf(row.getString(2))),
                        "select name_key, category from remembered_category where organisation_id = ?",
                        organisation)
                .forEach(each -> all.put(each.getKey(), each.getValue()));
        return all;
    }

    public void add(long organisation, String nameKey, Category category) {
        Sql.update(
                database,
                "insert into remembered_category values (?, ?, ?) on conflict (organisation_id, name_key) do update set category = excluded.category",
                organisation,
                nameKey,
                category);
    }
}
