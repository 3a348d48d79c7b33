package org.tonthun.web.features.upload;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Scans;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Line;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.Trace;

/** Finds the part of a page from which a saved line was read. */
@Named("cutOuts")
@RequestScoped
public class CutOuts {

    private final Visitor visitor;
    private final Years years;
    private final Uploads uploads;
    private final Scans scans;
    private final FileReadings readings;
    private final YearsAsOf past;

    public record Shown(String url, int page, String text) {
        static Shown of(Workspace space, UUID upload, Scan.Spot spot) {
            return new Shown(
                    space.url() + "/cut-outs/" + upload + "/" + spot.row() + "/" + spot.column(),
                    spot.page(),
                    spot.text());
        }
    }

    CutOuts(Visitor visitor, Years years, Uploads uploads, Scans scans, FileReadings readings, YearsAsOf past) {
        this.past = past;
        this.visitor = visitor;
        this.years = years;
        this.uploads = uploads;
        this.scans = scans;
        this.readings = readings;
    }

    /** Null unless the line still has the name and amount with which it came from a PDF or a picture. */
    public @Nullable Shown of(Trace trace) {
        Workspace space = visitor.workspace();
        if (space == null || !(trace.amountFrom() instanceof Source.StatementLine source)) {
            return null;
        }
        StoredYear stored = space.find(source.period())
                .flatMap(status -> years.find(space.id(), status.key()))
                .orElse(null);
        UUID file = stored == null ? null : stored.uploadId();
        Scan scan = file == null ? null : scans.result(file).orElse(null);
        if (stored == null || file == null || scan == null) {
            return null;
        }
        // An approved period's trail may lead to an earlier one that has been changed since.
        if (!space.asOf().isToday()
                && past.asTheyStood(space.id(), source.year(), source.year(), space.asOf()).values().stream()
                        .noneMatch(then -> then.content().equals(stored.content()))) {
            return null;
        }
        Line line = stored.content().lines().get(source.index());
        int printedYear = stored.content().lastMonth().map(CalendarMonth::year).orElse(source.year());
        Reading reading = readings.again(space, uploads.find(space.id(), file).orElseThrow());
        for (Reading.Table table : reading.tables()) {
            for (Reading.Row row : table.rows()) {
                for (int at = 0;
                        row.kind() == Reading.RowKind.LINE
                                && row.name().equals(line.name())
                                && at < row.amounts().size();
                        at++) {
                    BigDecimal value = row.amounts().get(at).value();
                    int year = table.moneyColumns().get(at).yearOrZero();
                    if (value != null
                            && value.abs().compareTo(line.amount().abs()) == 0
                            && (year == printedYear || year == source.year())) {
                        return scan.at(row.number(), row.amounts().get(at).column())
                                .map(spot -> Shown.of(space, file, spot))
                                .orElse(null);
                    }
                }
            }
        }
        return null;
    }
}
