package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.uploads.SavedCells;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.scan.Decoders;

/** Keeps what a user approved beside what it was saved as: the file, its findings, and each amount's cell. */
@ApplicationScoped
public class SavedFiles {
    private final Uploads uploads;
    private final UploadParts parts;
    private final SavedCells cells;
    private final Organisations organisations;
    private final Interpretations interpretations;
    private final Decoders decoders;

    /** In words, since a later release may have other messages. */
    record Worded(String code, Finding.Severity severity, String thai, String english, Finding.@Nullable Place place) {}

    record Kept(List<Worded> findings) {}

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance findings(String fileName, List<Finding> findings);
    }

    SavedFiles(
            Uploads uploads,
            UploadParts parts,
            SavedCells cells,
            Organisations organisations,
            Interpretations interpretations,
            Decoders decoders) {
        this.uploads = uploads;
        this.parts = parts;
        this.cells = cells;
        this.organisations = organisations;
        this.interpretations = interpretations;
        this.decoders = decoders;
    }

    /** Together with the write, or not at all. An organisation that was made for the file takes its name. */
    @Transactional
    public <T> T keep(Upload upload, Interpretation read, Supplier<T> write) {
        T written = write.get();
        if (!uploads.markSaved(
                upload.id(),
                read.mends(),
                read.warnings(),
                read.issuer() == null ? null : read.issuer().name())) {
            throw Intake.gone();
        }
        record(upload, read.reading());
        organisations.nameAfterFile(upload.organisation(), Optional.ofNullable(read.issuer()));
        return written;
    }

    public Response download(Upload upload) {
        StreamingOutput file = out -> parts.copyFile(upload.id(), out);
        return Pages.download(file, MediaType.APPLICATION_OCTET_STREAM, upload.fileName());
    }

    public Response showFindings(Upload upload, Language language) {
        boolean thai = language == Language.TH;
        return Pages.show(Templates.findings(
                upload.fileName(),
                findingsOf(upload).stream()
                        .map(each -> new Finding(
                                each.code, each.severity, Text.literal(thai ? each.thai : each.english), each.place))
                        .toList()));
    }

    /** A file that an earlier release saved is read once more, the first time that they are wanted. */
    List<Worded> findingsOf(Upload upload) {
        return parts.readJson(upload.id(), UploadParts.Part.FINDINGS, Kept.class)
                .orElseGet(() -> record(
                        upload,
                        interpretations
                                .handlerOf(upload)
                                .read(upload, decoders.cellsOf(upload))
                                .reading()))
                .findings;
    }

    private Kept record(Upload upload, Reading reading) {
        Scan scan = upload.hasPages() ? decoders.cellsOf(upload).scan() : null;
        cells.add(
                upload.id(),
                reading.tables().stream().flatMap(table -> cellsOf(table, scan)).toList());
        Kept kept = new Kept(reading.findings().stream()
                .map(each -> new Worded(
                        each.code(),
                        each.severity(),
                        Language.TH.say(each.message()),
                        Language.EN.say(each.message()),
                        each.place()))
                .toList());
        parts.writeJson(upload.id(), UploadParts.Part.FINDINGS, kept);
        return kept;
    }

    private static Stream<SavedCells.SavedCell> cellsOf(Reading.Table table, @Nullable Scan scan) {
        List<Reading.Column> columns = table.moneyColumns();
        return table.rows().stream()
                .filter(row -> row.kind() == Reading.RowKind.LINE && row.name().length() <= Checks.LONGEST_NAME)
                .flatMap(row -> IntStream.range(0, row.amounts().size()).boxed().flatMap(at -> {
                    Reading.Amount amount = row.amounts().get(at);
                    Optional<Scan.Spot> spot =
                            Optional.ofNullable(scan).flatMap(pages -> pages.at(row.number(), amount.column()));
                    return Stream.ofNullable(amount.value())
                            .map(value -> new SavedCells.SavedCell(
                                    columns.get(at).yearOrZero(),
                                    row.name(),
                                    value,
                                    table.sheet().replace("\0", ""),
                                    row.number(),
                                    spot.map(Scan.Spot::column).orElse(amount.column()),
                                    spot.map(Scan.Spot::page).orElse(0)));
                }));
    }
}
