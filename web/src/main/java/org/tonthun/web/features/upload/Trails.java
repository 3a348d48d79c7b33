package org.tonthun.web.features.upload;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.history.AsOf;
import org.tonthun.db.uploads.SavedCells;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.Trace;

/** Finds the cell of a file at which a figure's trail ends. */
@Named("trails")
@RequestScoped
public class Trails {
    private static final Pattern BUDGET_LINE = Pattern.compile("lines\\[(\\d{1,4})]\\.budget");

    private final Visitor visitor;
    private final YearsAsOf years;
    private final Documents documents;
    private final Uploads uploads;
    private final UploadParts parts;
    private final SavedCells cells;

    /** The picture is the address of its cut-out, where it has one. */
    public record End(Text place, int page, @Nullable String picture) {}

    Trails(
            Visitor visitor,
            YearsAsOf years,
            Documents documents,
            Uploads uploads,
            UploadParts parts,
            SavedCells cells) {
        this.visitor = visitor;
        this.years = years;
        this.documents = documents;
        this.uploads = uploads;
        this.parts = parts;
        this.cells = cells;
    }

    static String pictureUrl(Workspace space, UUID upload, int row, int column) {
        return space.url() + "/cut-outs/" + upload + "/" + row + "/" + column;
    }

    /** Null unless the line still has the name and amount with which it came from a file. */
    public @Nullable End of(Trace trace) {
        Workspace space = visitor.workspace();
        Figure figure = trace.amount();
        BigDecimal amount = figure == null ? null : figure.value();
        if (space == null || figure == null || amount == null || !(figure.origin() instanceof Origin.Entered entered)) {
            return null;
        }
        // A page of an approved period goes by what stood then, unless it looks ahead.
        return Stream.of(space.asOf(), AsOf.TODAY)
                .distinct()
                .flatMap(moment -> entered.source() instanceof Source.StatementLine line
                        ? inStatements(space, moment, line, amount)
                        : entered.source() instanceof Source.Field field && space.inYear()
                                ? inBudget(space, moment, field, amount)
                                : Stream.empty())
                .findFirst()
                .flatMap(end -> end)
                .orElse(null);
    }

    /** Nothing if the line then had another amount, and otherwise its end, if it has one. */
    private Stream<Optional<End>> inStatements(
            Workspace space, AsOf moment, Source.StatementLine source, BigDecimal amount) {
        return years.find(space.id(), source.period(), moment).stream()
                .filter(stored -> source.index() < stored.content().lines().size()
                        && stored.content().lines().get(source.index()).amount().compareTo(amount) == 0)
                .map(stored -> Optional.ofNullable(stored.uploadId())
                        .flatMap(id -> uploads.find(space.id(), id))
                        .flatMap(upload -> end(
                                space,
                                upload,
                                stored.content()
                                        .lastMonth()
                                        .map(CalendarMonth::year)
                                        .orElse(source.year()),
                                stored.content().lines().get(source.index()).name(),
                                amount)));
    }

    private Stream<Optional<End>> inBudget(Workspace space, AsOf moment, Source.Field source, BigDecimal amount) {
        return BUDGET_LINE
                .matcher(source.path())
                .results()
                .flatMap(path -> documents.only(Kinds.BUDGET.of(space.id(), space.year()), moment).stream()
                        .flatMap(budget -> budget.content().lines().stream()
                                .skip(Integer.parseInt(path.group(1)))
                                .limit(1)
                                .filter(line -> line.budget().compareTo(amount) == 0)
                                .map(line ->
                                        uploads
                                                .ofBudget(
                                                        space.id(),
                                                        space.year(),
                                                        budget.stamp().version())
                                                .stream()
                                                .flatMap(upload ->
                                                        end(space, upload, space.year(), line.name(), amount).stream())
                                                .findFirst())));
    }

    private Optional<End> end(Workspace space, Upload upload, int year, String name, BigDecimal amount) {
        Text file = Text.literal(upload.fileName());
        return cells.find(upload.id(), year, name, amount)
                .map(cell -> cell.page() > 0
                        ? new End(
                                Text.of("trail.onPage", Text.count(cell.page()), file),
                                cell.page(),
                                parts.cutOut(space.id(), upload.id(), cell.row(), cell.column())
                                        .map(any -> pictureUrl(space, upload.id(), cell.row(), cell.column()))
                                        .orElse(null))
                        : new End(
                                Text.of(
                                        "trail.inCell",
                                        Text.literal((cell.sheet().isEmpty() ? "" : cell.sheet() + "!")
                                                + Grid.letter(cell.column())
                                                + cell.row()),
                                        file),
                                0,
                                null));
    }
}
