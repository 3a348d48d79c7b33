package org.tonthun.web.features.organisation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.scorecard.Reservations;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;

/** Asks staff for the size class where a score has had to go by our suggestion. */
public record SizeQuestion(Form form, Text suggestion) {
    public static @Nullable SizeQuestion of(Workspace space, SizeClass suggested, List<Finding> findings) {
        boolean asks = space.mayEditYear()
                && findings.stream().anyMatch(finding -> finding.code().equals(Reservations.SIZE_SUGGESTED));
        return asks
                ? new SizeQuestion(
                        OrganisationDetails.form(space.organisation()).set("sizeClass", suggested),
                        Text.of("organisation.suggestedSize", Text.of(suggested)))
                : null;
    }
}
