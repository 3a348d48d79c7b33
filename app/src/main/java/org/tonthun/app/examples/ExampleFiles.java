package org.tonthun.app.examples;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.form.Binder;

/** The examples, kept under {@code examples/} as the API would take them. */
public final class ExampleFiles {
    private ExampleFiles() {}

    /** The Cooperative Auditing Department's teaching case (A. Wongrachen, 2565). */
    public static FiscalYear thongEk() {
        return read("thong-ek-2561", FiscalYear.class);
    }

    public static <T> T read(String name, Class<T> type) {
        try (InputStream json = requireNonNull(ExampleFiles.class.getResourceAsStream("/examples/" + name + ".json"))) {
            return Binder.fromJson(
                    StoredJson.read(new String(json.readAllBytes(), StandardCharsets.UTF_8), JsonNode.class), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
