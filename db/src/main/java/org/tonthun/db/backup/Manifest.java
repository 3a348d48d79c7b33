package org.tonthun.db.backup;

import java.util.List;

/**
 * What a backup holds: a zip of this, as {@code manifest.json}, and a CSV file with a header for each table.
 *
 * @param schema the last migration that the tables had been through
 * @param tables in an order in which they can be loaded
 */
record Manifest(int format, String schema, String madeAt, List<Contents> tables) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    record Contents(String name, List<String> columns, long rows) {
        String entry() {
            return name + ".csv";
        }
    }
}
