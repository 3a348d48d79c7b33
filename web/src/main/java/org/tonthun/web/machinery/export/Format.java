package org.tonthun.web.machinery.export;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.page.Pages;

/** The files that any report can be had as. */
public enum Format {
    XLSX(Pages.XLSX),
    PDF("application/pdf");

    /** A table is held in memory whole while it is set. */
    private static final int MOST_PDF_CELLS = 150_000;

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public static Optional<Format> named(@Nullable String extension) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(extension))
                .findFirst();
    }

    /** Empty where JSON, or anything at all, is wanted first. */
    public static Optional<Format> preferred(List<MediaType> accepted) {
        for (MediaType type : accepted) {
            if (type.isCompatible(MediaType.APPLICATION_JSON_TYPE)) {
                break;
            }
            for (Format format : values()) {
                if (type.isCompatible(MediaType.valueOf(format.mediaType))) {
                    return Optional.of(format);
                }
            }
        }
        return Optional.empty();
    }

    public Response download(Report report, Letterhead head) {
        if (this == PDF) {
            return pdf(report.title(), List.of(report), head);
        }
        Effort.spend(Effort.HEAVY);
        return file(new WorkbookWriter(report, head).write(), report.title(), head);
    }

    /** Several reports in one document. */
    public static Response pdf(Text title, List<Report> reports, Letterhead head) {
        return pdf(title, reports, false, head);
    }

    /** The same, behind a cover with its contents. */
    public static Response booklet(Text title, List<Report> reports, Letterhead head) {
        return pdf(title, reports, true, head);
    }

    private static Response pdf(Text title, List<Report> reports, boolean withCover, Letterhead head) {
        long cells = reports.stream()
                .flatMap(report -> report.tables().stream())
                .mapToLong(
                        table -> (long) table.rows().size() * table.headings().size())
                .sum();
        if (cells > MOST_PDF_CELLS) {
            throw new Refusal(413, Text.of("error.pdfTooLarge", Text.count(MOST_PDF_CELLS)));
        }
        // Any wait for a turn must come before the writer's lock.
        Effort.spend(Effort.HEAVY);
        return PDF.file(PdfWriting.write(title, reports, withCover, head), title, head);
    }

    private Response file(byte[] content, Text title, Letterhead head) {
        String name = head.say(title);
        return Pages.download(
                content,
                mediaType,
                name.substring(0, Math.min(name.length(), 70)) + "." + name().toLowerCase(Locale.ROOT));
    }
}
