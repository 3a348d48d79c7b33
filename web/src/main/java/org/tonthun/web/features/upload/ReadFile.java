package org.tonthun.web.features.upload;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Upload;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.statement.Category;

/**
 * An upload as it reads for its organisation.
 *
 * @param mends its own or, until it has any, those repeated from the last month
 * @param doubts where it may be another organisation's, or a month-end of it moves oddly from the one before
 * @param scan null for a spreadsheet, or while it is being read
 */
public record ReadFile(
        Upload upload,
        Mends mends,
        Reading reading,
        List<IncomingYear> years,
        List<Finding> doubts,
        @Nullable Scan scan,
        @Nullable Issuer issuer) {
    ReadFile withDoubts(List<Finding> found) {
        return new ReadFile(upload, mends, reading, years, found, scan, issuer);
    }

    boolean mayBeAnothers() {
        return doubts.stream().anyMatch(Belonging::isInDoubt);
    }

    /** Errors first. */
    List<Finding> findings() {
        return Stream.concat(doubts.stream(), reading.findings().stream())
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    /** A year that is out of balance can be kept as a draft; any other error must be mended first. */
    boolean blocked() {
        return years.isEmpty()
                || reading.findings().stream()
                        .anyMatch(finding -> finding.severity() == Finding.Severity.ERROR
                                && !finding.code().equals("OUT_OF_BALANCE"));
    }

    /** Those on the file itself. A period that stays unclear is not saved. */
    int warnings() {
        return (int) reading.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING
                        && !finding.code().equals(Dating.UNCLEAR))
                .count();
    }

    /** The categories that the user chose, to remember for the organisation. */
    Map<String, Category> choices() {
        Map<String, Category> choices = new HashMap<>();
        for (Reading.Table table : reading.tables()) {
            for (Reading.Row row : table.rows()) {
                if (row.origin() == Reading.Origin.CHOSEN
                        && row.kind() == Reading.RowKind.LINE
                        && row.category() != null) {
                    choices.put(row.memoryKey(), row.category());
                }
            }
        }
        return choices;
    }
}
