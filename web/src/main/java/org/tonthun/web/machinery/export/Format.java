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
    PDF("application/pdf"),
    DOCX(Format.WORD);

    public static final String WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    /** A table is held in memory whole while it is set. */
    private static final int MOST_PDF_CELLS = 150_000;

    /** So is all of a Word file, whose cells are heavier. */
    private static final int MOST_WORD_CELLS = 20_000;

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
        if (this != XLSX) {
            return document(report.title(), List.of(report), false, head);
        }
        Effort.spend(Effort.HEAVY);
        return file(new WorkbookWriter(report, head).write(), report.title(), head);
    }

    /** The one that several reports are wanted in: Word if it is named, and otherwise PDF. */
    public static Format ofDocument(@Nullable String extension) {
        return named(extension).filter(format -> format == DOCX).orElse(PDF);
    }

    /** Several reports in one PDF or Word file, behind a cover with its contents if that is wanted. */
    public Response document(Text title, List<Report> reports, boolean withCover, Letterhead head) {
        long cells = reports.stream()
                .flatMap(report -> report.tables().stream())
                .mapToLong(
                        table -> (long) table.rows().size() * table.headings().size())
                .sum();
        int most = this == DOCX ? MOST_WORD_CELLS : MOST_PDF_CELLS;
        if (this == XLSX) {
            throw new Refusal(406, Text.of("error.noWorkbookOfPapers"));
        }
        if (cells > most) {
            throw new Refusal(
                    413, Text.of(this == DOCX ? "error.wordTooLarge" : "error.pdfTooLarge", Text.count(most)));
        }
        // Any wait for a turn must come before the PDF writer's lock.
        Effort.spend(Effort.HEAVY);
        DocumentOutline outline = DocumentOutline.of(title, reports, withCover, head);
        return file(this == DOCX ? WordWriting.write(outline, head) : PdfWriting.write(outline, head), title, head);
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Response file(byte[] content, Text title, Letterhead head) {
        String name = head.say(title);
        return Pages.download(content, mediaType, name.substring(0, Math.min(name.length(), 70)) + "." + extension());
    }
}
