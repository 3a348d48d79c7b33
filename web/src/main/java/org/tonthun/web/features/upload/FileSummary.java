package org.tonthun.web.features.upload;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.uploads.Upload;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

/**
 * The little of a reading that a batch needs, so that it never holds its files' rows.
 *
 * @param doubt the first error or warning
 * @param totals each year, with one line for each category
 */
public record FileSummary(
        int rows,
        @Nullable String issuer,
        @Nullable Text doubt,
        List<FiscalYear> totals,
        List<Dating> datings,
        @Nullable Integer year,
        int lines) {
    static FileSummary of(Interpretation read) {
        Reading reading = read.reading();
        return new FileSummary(
                reading.tables().stream().mapToInt(table -> table.rows().size()).sum(),
                read.issuer() == null ? null : read.issuer().name(),
                reading.findings().stream()
                        .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                        .map(Finding::message)
                        .findFirst()
                        .orElse(null),
                reading.years().stream().map(FileSummary::totalsOf).toList(),
                reading.datings(),
                read.year(),
                read.rows());
    }

    public static Optional<FileSummary> of(Upload upload) {
        return Optional.ofNullable(upload.summary()).map(json -> StoredJson.read(json, FileSummary.class));
    }

    static FiscalYear totalsOf(FiscalYear year) {
        return year.withLines(Stream.of(Category.values())
                .filter(year::has)
                .map(category -> Line.of(category.name(), category, year.total(category)))
                .toList());
    }

    List<IncomingYear> periods() {
        return IntStream.range(0, totals.size())
                .mapToObj(at -> IncomingYear.of(totals.get(at), datings.get(at), key -> Optional.empty()))
                .toList();
    }
}
