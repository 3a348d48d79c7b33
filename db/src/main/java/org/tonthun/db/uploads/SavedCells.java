package org.tonthun.db.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.sql.Sql;

/** Where each amount of a saved file stood. A trail ends here, and so never depends on today's reader. */
@ApplicationScoped
public class SavedCells {
    private final DataSource database;

    /**
     * One amount's place.
     *
     * @param year that of its column
     * @param column counted from 0
     * @param page 0 in a spreadsheet
     */
    public record SavedCell(int year, String name, BigDecimal amount, String sheet, int row, int column, int page) {}

    SavedCells(DataSource database) {
        this.database = database;
    }

    /** A cell that is kept already stays where it is. */
    public void add(UUID upload, List<SavedCell> cells) {
        Sql.update(database, """
    insert into upload_cell select ?, year, name, abs(amount), sheet, "row", "column", page
    from json_to_recordset(cast(? as json)) as cell(year integer, name text, amount numeric, sheet text, "row" integer, "column" integer, page integer)
    on conflict do nothing""", upload, StoredJson.write(cells));
    }

    /** Empty unless the line still has the name and amount with which it came. Signs are not compared. */
    public Optional<SavedCell> find(UUID upload, int year, String name, BigDecimal amount) {
        return Sql.first(
                database,
                row -> new SavedCell(
                        year,
                        name,
                        amount,
                        row.getString("sheet"),
                        row.getInt("sheet_row"),
                        row.getInt("sheet_column"),
                        row.getInt("page")),
                "select * from upload_cell where upload_id = ? and year = ? and name = ? and amount = ?",
                upload,
                year,
                name,
                amount.abs());
    }
}
