package org.tonthun.web.machinery.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.Stamp;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;

/** The pages that every kept record shares: its history, and the question before it is deleted. */
public final class RecordPages {

    /** The file's address is that of the upload which made this version. */
    public record Version(
            Stamp stamp,
            List<Difference> differences,
            boolean restorable,
            @Nullable String fileUrl) {}

    @CheckedTemplate(basePath = "page")
    static class Templates {
        static native TemplateInstance history(Text name, List<Version> versions, int latest, String back);

        static native TemplateInstance delete(Text name, int version, String back);
    }

    private RecordPages() {}

    /** Takes the versions oldest first. Restoring one posts to this page's address plus its number. */
    public static Response history(Text name, List<Version> versions, String back) {
        List<Version> latestFirst = new ArrayList<>(versions);
        Collections.reverse(latestFirst);
        return Pages.show(
                Templates.history(name, latestFirst, latestFirst.get(0).stamp().version(), back));
    }

    /** The answer is posted to the same address. */
    public static Response askToDelete(Text name, int version, String back) {
        return Pages.show(Templates.delete(name, version, back));
    }
}
