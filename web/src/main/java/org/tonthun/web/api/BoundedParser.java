package org.tonthun.web.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;

/** Stops a JSON body while it is read, before its tree has filled the memory. */
final class BoundedParser extends JsonParserDelegate {
    /** In all of a request's years: as many as the statement reader can give. */
    private static final int MOST_LINES = 120_000;

    /** The most tokens that a line needs: its braces, and five names with their values. */
    private static final int TOKENS_OF_A_LINE = 12;

    /** Of those that no line accounts for. The largest review of a project has about 150,000. */
    private static final int MOST_OTHER_TOKENS = 300_000;

    private static final int MOST_FIELDS = 1_000;

    /** What Jackson can bound by itself. */
    static final StreamReadConstraints CONSTRAINTS = StreamReadConstraints.builder()
            .maxNestingDepth(32)
            .maxNumberLength(1_000)
            .maxNameLength(1_000)
            .maxStringLength(100_000)
            .build();

    private int lines;
    private int leftOfLine;
    private int others;

    BoundedParser(JsonParser parser) {
        super(parser);
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        JsonToken token = super.nextToken();
        JsonStreamContext context = getParsingContext();
        if (token == JsonToken.START_OBJECT && isLines(context.getParent())) {
            leftOfLine = TOKENS_OF_A_LINE;
            require(++lines, MOST_LINES, "error.tooManyLines");
        }
        if (leftOfLine > 0) {
            leftOfLine--;
        } else {
            require(++others, MOST_OTHER_TOKENS, "error.tooManyValues");
        }
        if (token == JsonToken.FIELD_NAME) {
            require(context.getEntryCount(), MOST_FIELDS, "error.tooManyFields");
        }
        return token;
    }

    static Text limits() {
        return Text.of(
                "problem.jsonLimits",
                Text.count(CONSTRAINTS.getMaxNestingDepth()),
                Text.count(CONSTRAINTS.getMaxStringLength()),
                Text.count(CONSTRAINTS.getMaxNumberLength()));
    }

    private static boolean isLines(JsonStreamContext list) {
        return list.inArray() && "lines".equals(list.getParent().getCurrentName());
    }

    private static void require(int count, int most, String key) {
        if (count > most) {
            throw new Refusal(413, Text.of(key, Text.count(most)));
        }
    }
}
