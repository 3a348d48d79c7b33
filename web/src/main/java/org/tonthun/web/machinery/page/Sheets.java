package org.tonthun.web.machinery.page;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.files.FileDecoder;
import org.tonthun.web.machinery.files.UnreadableFile;
import org.tonthun.web.machinery.form.Form;

/** A table that came with a form, as a file or as pasted text. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Sheets(String fileName, byte[] content, List<Grid> grids) {

    /** Refuses, beside the field that it came from, what is missing or can't be read. */
    public static Sheets from(Visitor visitor, Form form, String fileField, String textField) {
        Visitor.SentFile file = visitor.file(fileField);
        if (file == null && form.isBlank(textField)) {
            throw InvalidInput.of(fileField, Text.of("problem.noFile"));
        }
        try {
            byte[] content = file == null
                    ? form.value(textField).getBytes(StandardCharsets.UTF_8)
                    : FileDecoder.contentOf(file.location());
            return new Sheets(file == null ? "pasted.txt" : file.name(), content, FileDecoder.decode(content));
        } catch (UnreadableFile unreadable) {
            throw InvalidInput.of(file == null ? textField : fileField, unreadable.reason());
        }
    }

    /** The first sheet that holds anything. */
    public Grid first() {
        return grids.stream().filter(grid -> !grid.rows().isEmpty()).findFirst().orElse(new Grid("", List.of()));
    }
}
