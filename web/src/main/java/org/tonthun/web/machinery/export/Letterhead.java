package org.tonthun.web.machinery.export;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;

/** Whose report it is, in which language and of when. The status is that of its year, if it is about one. */
public record Letterhead(
        Language language, String organisation, @Nullable Text status, Instant madeAt) {

    public static Letterhead of(Visitor visitor) {
        Workspace space = visitor.workspace();
        Text status = space == null || !space.inYear()
                ? null
                : Text.of(
                        "label.partOf",
                        space.status().title(),
                        Text.of(space.status().approved() ? "status.approved" : "status.draft"));
        return new Letterhead(
                visitor.language(), space == null ? "" : space.organisation().name(), status, Instant.now());
    }

    String say(Text text) {
        return language.say(text);
    }

    String say(String key, Text... arguments) {
        return language.say(Text.of(key, arguments));
    }

    String speak(Text text, Report report) {
        return language.speak(text, report);
    }

    /** The status, if any, and the date. */
    String dateline() {
        return (status == null ? "" : say(status) + " · ") + language.date(madeAt);
    }
}
