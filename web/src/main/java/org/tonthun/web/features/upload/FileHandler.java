package org.tonthun.web.features.upload;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.scan.DecodedFile;

/** How one kind of file is read, previewed and saved. All else on its way is shared. */
public interface FileHandler {
    UploadKind kind();

    /** All that its reading depends on, besides the upload itself. It is read again when this changes. */
    Object ground(Upload upload);

    /** It may run in the background, with no visitor. */
    Interpretation read(Upload upload, DecodedFile file);

    /** How it stands among the files that came with it, from their summaries alone. */
    Standing judge(Workspace space, Upload upload, List<Upload> batch);

    Offer offer(Workspace space, Upload upload, Interpretation read);

    /** Takes in what was typed in its own part of the preview. */
    Mends mend(Upload upload, Mends earlier, Form typed);

    /**
     * A file in a batch.
     *
     * @param order sorts it among the others
     * @param doubt why it needs a look; null where it is ready
     */
    record Standing(
            Text covers, String order, Text size, @Nullable Text doubt, boolean asksYearEnd) {}

    /** What a file would save, beside what is stored. */
    interface Offer {
        /** Errors first, and without those that its question stands for. */
        List<Finding> findings();

        /** Whether its panel holds a question that must be answered before anything else. */
        boolean asks();

        /** What a row may be counted as. */
        List<Choice.Group> categories();

        /** Sets its panel's fields, with the ticks of the form that was sent, if one was. */
        void fill(Form form, @Nullable Form typed);

        TemplateInstance panel(Form form);

        /** Saves what the form ticks or, with no form, all of it as new. Gives the address to go on to. */
        String save(@Nullable Form typed, String by);
    }
}
