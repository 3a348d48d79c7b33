package org.tonthun.web.machinery.files;

import static org.tonthun.web.machinery.files.ZippedXml.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.text.Text;

/** Streams the sheets of an OpenDocument spreadsheet. */
final class OdsFile {
    private static final int LAST_COLUMN = 16_384;
    private static final int MOST_SHEETS = 1_000;
    private static final Pattern PLACES = Pattern.compile("\\.(\\d{1,12})\\D*$");

    private final CellCollector sheets;
    private final Set<String> hiddenStyles = new HashSet<>();
    private String style = "";
    private boolean spreadsheet;
    private int tables;
    private long row;

    private OdsFile(CellCollector sheets) {
        this.sheets = sheets;
    }

    static void read(ZippedXml parts, CellCollector sheets) throws IOException {
        parts.read("META-INF/manifest.xml", (element, xml) -> {
            if (element.equals("encryption-data")) {
                throw UnreadableFile.because(Text.of("file.encrypted"));
            }
        });
        OdsFile file = new OdsFile(sheets);
        parts.read("content.xml", file::visit);
        if (!file.spreadsheet) {
            throw UnreadableFile.because(Text.of("file.notSpreadsheet"));
        }
    }

    private void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "spreadsheet" -> spreadsheet = true;
            case "style" -> style = attribute(xml, "name");
            case "table-properties" -> {
                if (attribute(xml, "display").equals("false") && hiddenStyles.size() < MOST_SHEETS) {
                    hiddenStyles.add(style);
                }
            }
            case "table" -> startSheet(xml);
            case "table-row" -> readRow(xml);
            default -> {}
        }
    }

    private void startSheet(XMLStreamReader xml) {
        if (++tables > MOST_SHEETS) {
            throw CellCollector.tooMuch();
        }
        row = 0;
        if (hiddenStyles.contains(attribute(xml, "style-name"))) {
            sheets.startHidden(attribute(xml, "name"));
        } else {
            sheets.start(attribute(xml, "name"));
        }
    }

    /** Like rows and cells are stored once with a count, and a sheet often ends in a million empty rows. */
    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        long times = count(xml, "number-rows-repeated");
        List<Grid.Cell> cells = new ArrayList<>();
        long column = 0;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("table-row")) {
            if (xml.isStartElement() && xml.getLocalName().endsWith("table-cell")) {
                long end = column + count(xml, "number-columns-repeated");
                Grid.Cell cell = readCell(xml);
                for (;
                        column < Math.min(end, LAST_COLUMN)
                                && !cell.text().isBlank()
                                && cells.size() <= CellCollector.MOST_COLUMNS;
                        column++) {
                    cells.add(new Grid.Cell((int) column, cell.type(), cell.text()));
                }
                column = end;
            }
        }
        for (long copy = 1;
                copy <= Math.min(times, CellCollector.MOST_ROWS + 2) && !cells.isEmpty() && sheets.isReading();
                copy++) {
            int number = Math.toIntExact(row + copy);
            cells.forEach(cell -> sheets.put(number, cell.column(), cell.type(), cell.text()));
        }
        row += times;
    }

    private static Grid.Cell readCell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "value-type");
        String value = attribute(xml, "value");
        String date = attribute(xml, "date-value");
        String formula = attribute(xml, "formula");
        String paragraphs = text(xml);
        String shown = paragraphs == null ? "" : paragraphs;
        if (!formula.isEmpty()
                && ((type.isEmpty() && paragraphs == null) || shown.startsWith("#") || shown.startsWith("Err:"))) {
            return new Grid.Cell(0, Grid.Type.ERROR, shown.isEmpty() ? formula.replaceFirst("^\\w+:", "") : shown);
        }
        if (!date.isEmpty() || value.isEmpty() || type.equals("string")) {
            return date.isEmpty()
                    ? new Grid.Cell(0, Grid.Type.TEXT, shown)
                    : new Grid.Cell(0, Grid.Type.DATE, date.replaceFirst("T.*", ""));
        }
        double number = Double.parseDouble(value);
        Grid.Type kind = type.equals("percentage")
                ? Grid.Type.PERCENT
                : isScaled(number, shown) ? Grid.Type.BAHT : Grid.Type.NUMBER;
        Matcher places = PLACES.matcher(shown);
        return NumberCells.cell(
                0,
                number,
                new NumberCells.Format(
                        kind,
                        kind != Grid.Type.BAHT && places.find()
                                ? Math.min(2, places.group(1).length())
                                : 0),
                false);
    }

    /** The file holds each cell as it is shown too, which tells a format in thousands or millions without its style. */
    private static boolean isScaled(double number, String shown) {
        return Spelling.amount(shown.replaceAll("[\\p{L}\\p{M}]+\\.?", ""))
                .map(amount -> Math.abs(amount.doubleValue()))
                .filter(seen -> Math.abs(number) >= 1 && seen * 400 < Math.abs(number))
                .isPresent();
    }

    /** A cell's paragraphs, less any comment on it. It is null where there is none, not even the empty one of a formula that gives nothing. */
    private static @Nullable String text(XMLStreamReader xml) throws XMLStreamException {
        boolean any = false;
        StringBuilder text = new StringBuilder();
        int comment = 0;
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            comment = depth < comment
                    ? 0
                    : comment == 0 && xml.isStartElement() && xml.getLocalName().equals("annotation") ? depth : comment;
            if (comment == 0 && xml.isCharacters() && depth > 1) {
                text.append(xml.getText());
            } else if (comment == 0 && xml.isStartElement()) {
                any = true;
                String element = xml.getLocalName();
                text.append(
                        element.equals("s")
                                ? " ".repeat((int) Math.min(50, count(xml, "c")))
                                : Set.of("p", "tab", "line-break").contains(element) && !text.isEmpty() ? " " : "");
            }
            text.setLength(Math.min(text.length(), CellCollector.LONGEST_CELL));
        }
        return any ? text.toString() : null;
    }

    private static long count(XMLStreamReader xml, String name) {
        String given = attribute(xml, name);
        return given.isEmpty() ? 1 : Integer.parseUnsignedInt(given) & Integer.MAX_VALUE;
    }
}
