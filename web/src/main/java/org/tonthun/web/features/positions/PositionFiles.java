package org.tonthun.web.features.positions;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.uploads.RememberedLayouts;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.peers.Standing;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.PositionColumn;
import org.tonthun.domain.treasury.internal.PositionReader;
import org.tonthun.domain.treasury.internal.PositionTable;
import org.tonthun.web.features.upload.FileHandler;
import org.tonthun.web.features.upload.FileSummary;
import org.tonthun.web.features.upload.Interpretation;
import org.tonthun.web.features.upload.SavedFiles;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.scan.DecodedFile;
import org.tonthun.web.machinery.scan.Decoders;

/** Reads a file of positions, and offers them in place of a period's own of the same kinds. */
@ApplicationScoped
class PositionFiles implements FileHandler {
    private final Uploads uploads;
    private final RememberedLayouts layouts;
    private final Decoders decoders;
    private final PositionBooks positions;
    private final Years years;
    private final SavedFiles saved;

    PositionFiles(
            Uploads uploads,
            RememberedLayouts layouts,
            Decoders decoders,
            PositionBooks positions,
            Years years,
            SavedFiles saved) {
        this.uploads = uploads;
        this.layouts = layouts;
        this.decoders = decoders;
        this.positions = positions;
        this.years = years;
        this.saved = saved;
    }

    @Override
    public UploadKind kind() {
        return UploadKind.POSITIONS;
    }

    @Override
    public Map<String, PositionTable.Answers> ground(Upload upload) {
        return layouts.of(upload.organisation(), kind(), PositionTable.Answers.class);
    }

    private PositionReader reader(Upload upload, DecodedFile file) {
        return new PositionReader(
                file.grids(), upload.mends(), ground(upload), positions.latest(upload.organisation()));
    }

    @Override
    public Interpretation read(Upload upload, DecodedFile file) {
        PositionReader reader = reader(upload, file);
        List<Finding> findings = new ArrayList<>(reader.findings);
        if (file.scan() != null && file.scan().spots().stream().anyMatch(Scan.Spot::recognised)) {
            findings.add(Finding.warning("AMOUNT_UNPROVED", Text.of("positionFile.scanned")));
        }
        return new Interpretation(
                upload.mends(),
                new Reading(List.of(), findings, reader.unit, List.of()),
                null,
                null,
                List.of(),
                reader.positions().size());
    }

    /** Each is looked at, since it needs a month and may replace another's rows. */
    @Override
    public Standing judge(Workspace space, Upload upload, List<Upload> batch) {
        FileSummary summary = FileSummary.of(upload).orElseThrow();
        return new Standing(
                Text.of(kind()),
                "",
                Text.of("budgetFile.lines", Text.count(summary.lines())),
                Objects.requireNonNullElse(summary.doubt(), Text.of("positionFile.whichMonth")),
                false);
    }

    @Override
    public Offer offer(Workspace space, Upload upload, Interpretation read) {
        PositionReader reader = reader(upload, decoders.cellsOf(upload));
        List<YearStatus> periods =
                space.latest(any -> true).stream().flatMap(space::upTo).toList();
        YearStatus period = periods.stream()
                .filter(status -> upload.year() != null
                        ? Shelf.numberOf(status.key()) == upload.year()
                        : reader.month == null || space.lastMonthOf(status).equals(reader.month))
                .findFirst()
                .orElse(null);
        return new PositionOffer(
                space,
                read,
                reader,
                periods,
                period == null
                        ? null
                        : new PositionOffer.Target(
                                period,
                                years.find(space.id(), period.key())
                                        .orElseThrow()
                                        .content(),
                                positions.saved(space.id(), period.key()).orElse(null)),
                (list, seen, by) -> saved.keep(upload, read, () -> {
                    positions.save(space, requireNonNull(period), list, seen, by);
                    reader.tables.stream()
                            .filter(table -> table.columns().stream().anyMatch(column -> !column.sure()))
                            .forEach(table -> layouts.put(
                                    space.id(),
                                    kind(),
                                    table.layout(),
                                    new PositionTable.Answers(new TreeMap<>(table.columns().stream()
                                            .collect(Collectors.toMap(
                                                    PositionTable.Column::index, PositionTable.Column::role))))));
                    return space.urlOf(period.key()) + "/positions";
                }));
    }

    /** What is said of a column holds for its layout at once. */
    @Override
    public Mends mend(Upload upload, Mends earlier, Form typed) {
        if (!typed.value("period").equals(typed.value("periodShown"))) {
            uploads.readAs(
                    upload.id(),
                    kind(),
                    PeriodKey.parse(typed.value("period")).map(Shelf::numberOf).orElse(null));
        }
        Map<String, PositionTable.Answers> known = ground(upload);
        for (String table : typed.rows("lists")) {
            String layout = typed.value(table + ".layout");
            SortedMap<Integer, PositionColumn> roles =
                    new TreeMap<>(known.containsKey(layout) ? known.get(layout).roles() : Map.of());
            List<String> changed = typed.rows(table + ".columns").stream()
                    .filter(column -> !typed.value(column + ".role").equals(typed.value(column + ".shown")))
                    .toList();
            for (String column : changed) {
                PositionColumn role = typed.bind(column + ".role", PositionColumn.class);
                roles.replaceAll((index, other) -> other == role ? PositionColumn.IGNORED : other);
                roles.put(typed.bind(column + ".index", Integer.class), role);
            }
            if (!changed.isEmpty()) {
                layouts.put(upload.organisation(), kind(), layout, new PositionTable.Answers(roles));
            }
        }
        Mends mends = earlier;
        for (String row : typed.rows("faulty")) {
            mends = mends.with(new Mends.RowMend(
                    typed.value(row + ".id"),
                    typed.isBlank(row + ".category") ? null : typed.bind(row + ".category", Category.class),
                    null,
                    typed.checked(row + ".leftOut") ? Boolean.FALSE : null,
                    null,
                    null,
                    typed.rows(row + ".cells").stream()
                            .map(cell -> new Mends.AmountMend(
                                    typed.bind(cell + ".column", Integer.class), typed.value(cell + ".text")))
                            .toList()));
        }
        return typed.isBlank("allRows")
                ? mends
                : mends.with(new Mends.RowMend(
                        PositionReader.ALL_ROWS,
                        typed.bind("allRows", Category.class),
                        null,
                        null,
                        null,
                        null,
                        List.of()));
    }
}
