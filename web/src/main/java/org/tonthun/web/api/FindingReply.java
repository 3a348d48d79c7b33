package org.tonthun.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.web.machinery.language.Language;

/** A finding in the API. One about a file also says where. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FindingReply(
        String code,
        Finding.Severity severity,
        String message,
        @Nullable String sheet,
        @Nullable Integer row,
        @Nullable String cell,
        @Nullable String found) {

    static List<FindingReply> of(List<Finding> findings, Language language) {
        return findings.stream()
                .map(finding -> of(finding, language.say(finding.message())))
                .toList();
    }

    private static FindingReply of(Finding finding, String message) {
        Finding.Place place = finding.place();
        return place == null
                ? new FindingReply(finding.code(), finding.severity(), message, null, null, null, null)
                : new FindingReply(
                        finding.code(),
                        finding.severity(),
                        message,
                        place.sheet(),
                        place.row(),
                        place.cell(),
                        place.found());
    }
}
