package org.tonthun.web.features.upload;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.internal.CooperativeNames;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;

/** Notices a file that is headed with another organisation's name. */
@ApplicationScoped
public class Belonging {
    private final Organisations organisations;
    private final Uploads uploads;

    Belonging(Organisations organisations, Uploads uploads) {
        this.organisations = organisations;
        this.uploads = uploads;
    }

    public Optional<Finding> doubt(Workspace space, Upload upload, @Nullable String issuer, List<Upload> batch) {
        List<String> names = issuer == null ? List.of() : namesOf(space, batch);
        return issuer == null
                        || names.isEmpty()
                        || names.stream().anyMatch(name -> CooperativeNames.agree(name, issuer, upload.hasPages()))
                ? Optional.empty()
                : Optional.of(Finding.warning(
                        "OTHER_ORGANISATION",
                        Text.of("preview.otherName", Text.literal(issuer), Text.literal(names.get(0)))));
    }

    /** Its own, then any others that its saved files bore. With none yet, the one that most of the batch bears. */
    private List<String> namesOf(Workspace space, List<Upload> batch) {
        // Before its first file, a name typed in English is no evidence against a Thai heading.
        if (!organisations.awaitsName(space.id())
                && (space.hasStatements() || space.organisation().name().matches("(?s).*\\p{IsThai}.*"))) {
            return Stream.concat(Stream.of(space.organisation().name()), uploads.issuers(space.id()).stream())
                    .toList();
        }
        List<String> printed = batch.stream()
                .flatMap(file -> FileSummary.of(file).map(FileSummary::issuer).stream())
                .toList();
        return printed.stream().max(Comparator.comparing(name -> Collections.frequency(printed, name))).stream()
                .toList();
    }
}
