package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.core.multipart.FormDataParser;
import org.jboss.resteasy.reactive.server.core.multipart.FormEncodedDataDefinition;
import org.jboss.resteasy.reactive.server.core.multipart.FormParserFactory;
import org.jboss.resteasy.reactive.server.core.multipart.MultiPartParserDefinition;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.domain.text.Text;

/**
 * Reads a posted form with Quarkus's parsers. Left to itself, Quarkus stops a form without a file at 1,000 fields whatever
 * is configured, and takes a malformed one for its own failure.
 */
@ApplicationScoped
class PostedForms {
    /** A hundred years of a project's actual amounts are about 40,000. */
    private static final int MOST_FIELDS = 50_000;

    /** Above the limit on a pasted table, so that its own refusal is the usual one. */
    private static final int LONGEST_FIELD_MB = 12;

    private final FormParserFactory parsers;
    private final Path uploads;

    record Posted(Map<String, String> fields, Map<String, List<Visitor.SentFile>> files) {}

    PostedForms(@ConfigProperty(name = "quarkus.http.body.uploads-directory") String uploads, Executor workers) {
        this.uploads = Path.of(uploads);
        parsers = FormParserFactory.builder(false, () -> workers)
                .addParser(new MultiPartParserDefinition(() -> workers, this.uploads)
                        .setMaxAttributeSize((long) LONGEST_FIELD_MB << 20)
                        .setMaxParameters(MOST_FIELDS)
                        .setDeleteUploadsOnEnd(true)
                        .setDefaultCharset("UTF-8"))
                .addParser(new FormEncodedDataDefinition()
                        .setMaxAttributeSize((long) LONGEST_FIELD_MB << 20)
                        .setMaxParams(MOST_FIELDS)
                        .setDefaultCharset("UTF-8"))
                .build();
    }

    Posted read(ResteasyReactiveRequestContext exchange) {
        Posted posted = new Posted(new LinkedHashMap<>(), new HashMap<>());
        FormData data = parse(exchange);
        for (String name : data) {
            FormValue value = data.getLast(name);
            if (!value.isFileItem()) {
                posted.fields().put(name, value.getValue());
            } else {
                posted.files()
                        .put(
                                name,
                                data.get(name).stream()
                                        .filter(each -> each.isFileItem()
                                                && !each.getFileName().isEmpty())
                                        .map(each -> new Visitor.SentFile(
                                                each.getFileName().replaceAll("\\p{Cntrl}", ""),
                                                each.getFileItem().getFile()))
                                        .toList());
            }
        }
        return posted;
    }

    private FormData parse(ResteasyReactiveRequestContext exchange) {
        try {
            FormDataParser parser = parsers.createParser(exchange, Set.of());
            return parser == null ? new FormData(0) : parser.parseBlocking();
        } catch (Exception failure) {
            // The parsers have no type of their own for too many fields.
            if (failure instanceof WebApplicationException
                    || String.valueOf(failure.getMessage()).startsWith("Param limit")) {
                throw new Refusal(
                        413, Text.of("error.formTooLarge", Text.count(MOST_FIELDS), Text.count(LONGEST_FIELD_MB)));
            }
            // The body has all arrived, so only the disk can be at fault besides it. Its failures come wrapped, or as a
            // full disk's.
            if (DiskSpace.ranOutIn(failure) || (failure instanceof IOException && DiskSpace.isFull(uploads))) {
                throw new Refusal(507, Text.of("disk.full"));
            }
            if (failure.getCause() instanceof IOException disk && !(disk instanceof UnsupportedEncodingException)) {
                throw new UncheckedIOException(disk);
            }
            throw new Refusal(400, Text.of("error.formMalformed"));
        }
    }
}
