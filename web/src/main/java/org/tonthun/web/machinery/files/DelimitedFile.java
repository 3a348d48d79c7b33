package org.tonthun.web.machinery.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

/** Reads CSV, TSV and pasted text. Text with no separator is left a line to a cell, for the reader to part by its spaces. */
final class DelimitedFile {
    /** The start of a text that a spreadsheet would run as a formula, which an apostrophe before it prevents. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern SPACED_AMOUNT =
            Pattern.compile("(?<![^ ])[(-]?\\d{1,3}(?:,\\d{3}){1,6}(?:\\.\\d+)?\\)?(?![^ ])");
    private static final Pattern ENDS_IN_FIGURE = Pattern.compile("[,;\\t][\\d.]++$");
    private static final int SAMPLE_LINES = 500;

    private DelimitedFile() {}

    static void read(String text, CellCollector sheets) throws IOException {
        Matcher declared = DECLARED.matcher(text);
        boolean declares = declared.lookingAt();
        Character separator = declares ? Character.valueOf(declared.group(1).charAt(0)) : separator(text);
        if (separator == null) {
            int[] count = {0};
            text.lines().forEach(line -> sheets.put(++count[0], 0, Grid.Type.TEXT, line));
            return;
        }
        String body = declares ? text.substring(declared.end()) : text;
        int number = 0;
        try (CsvReader<CsvRecord> records = reader(separator).ofCsvRecord(body)) {
            for (CsvRecord record : records) {
                number++;
                for (int column = 0; column < record.getFieldCount(); column++) {
                    sheets.put(number, column, Grid.Type.TEXT, unguarded(record.getField(column), number));
                }
            }
        } catch (CsvParseException fault) {
            if (body.indexOf('"') < 0) {
                // With no quotation marks, all that the parser can object to is the length of a row.
                throw CellCollector.tooManyColumns();
            }
            throw UnreadableFile.because(Text.of("file.openQuote", Text.count(number + 1L)));
        }
    }

    static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false);
    }

    private static String unguarded(String field, int row) {
        if (field.indexOf('\n') >= 0
                && field.lines()
                                .filter(line -> ENDS_IN_FIGURE.matcher(line).find())
                                .count()
                        > 1) {
            throw UnreadableFile.because(Text.of("file.openQuote", Text.count(row)));
        }
        return field.startsWith("'") && FORMULA.matcher(field).lookingAt() ? field.substring(1) : field;
    }

    /** The separator that most lines hold. Commas also stand in amounts, so they win only if no other comes near. */
    static @Nullable Character separator(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> SPACED_AMOUNT
                        .matcher(QUOTED.matcher(line).replaceAll("q"))
                        .replaceAll("0"))
                .toList();
        long commas = holding(lines, ',');
        for (char other : new char[] {'\t', ';', '|'}) {
            long count = holding(lines, other);
            if (count * 4 >= commas * 3 && count * 5 > lines.size()) {
                return other;
            }
        }
        return commas * 5 > lines.size() ? ',' : null;
    }

    private static long holding(List<String> lines, char separator) {
        return lines.stream()
                .filter(line -> line.stripLeading().indexOf(separator) >= 0)
                .count();
    }
}
