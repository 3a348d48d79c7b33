package org.tonthun.web.machinery.files;

import static org.tonthun.web.machinery.files.ZippedXml.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellReference;
import org.tonthun.domain.reading.Grid;

/** Streams the sheets of an XLSX workbook. */
final class XlsxFile {
    private static final int MOST_SHEETS = 1_000;
    private static final int MOST_STYLES = 70_000;
    private static final int MOST_STRINGS = 500_000;
    private static final int MOST_STRING_CHARACTERS = 15_000_000;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final ZippedXml parts;
    private final List<String> strings = new ArrayList<>();
    private final List<NumberCells.Format> styles = new ArrayList<>();
    private final Map<String, String> sheetNames = new LinkedHashMap<>();
    private final Map<String, String> targets = new HashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private boolean from1904;

    /** A workbook that asks to be recalculated, and in which no formula has any value but 0, was written by a program that works none out. */
    private boolean asksRecalculation;

    private boolean anyWorkedOut;
    private final Map<List<Object>, String> zeroFormulas = new HashMap<>();
    private String sheetName = "";

    private int formulasWithoutValues;
    private long stringCharacters;
    private int row;
    private int column;

    private XlsxFile(ZippedXml parts) {
        this.parts = parts;
    }

    static void read(ZippedXml parts, CellCollector sheets) throws IOException {
        XlsxFile file = new XlsxFile(parts);
        file.readIndex();
        file.readStyles();
        file.readSheets(sheets);
        if (!file.anyWorkedOut && !file.zeroFormulas.isEmpty()) {
            file.disbelieveZeros(sheets);
        }
        if (file.formulasWithoutValues > 0
                && file.formulasWithoutValues <= UnsavedFormulas.MOST_FORMULAS
                && parts.unpackedBytes() <= UnsavedFormulas.MOST_BYTES) {
            UnsavedFormulas.workOut(parts.transitional(), sheets);
        }
    }

    private void readIndex() throws IOException {
        parts.read("xl/workbook.xml", (element, xml) -> {
            if (element.equals("sheet")) {
                sheetNames.put(attribute(xml, "id"), attribute(xml, "name"));
                if (Set.of("hidden", "veryHidden").contains(attribute(xml, "state"))) {
                    hidden.add(attribute(xml, "id"));
                }
                limit(sheetNames.size(), MOST_SHEETS);
            } else if (element.equals("calcPr")) {
                asksRecalculation = Set.of("1", "true").contains(attribute(xml, "fullCalcOnLoad"));
            } else if (element.equals("workbookPr")) {
                from1904 |= Set.of("1", "true").contains(attribute(xml, "date1904"));
            }
        });
        parts.read("xl/_rels/workbook.xml.rels", (element, xml) -> {
            String target = attribute(xml, "Target");
            String type = attribute(xml, "Type").replaceFirst("^.*/", "");
            String key = type.equals("styles") || type.equals("sharedStrings") ? type : attribute(xml, "Id");
            targets.put(key, target.startsWith("/") ? target.substring(1) : "xl/" + target);
            limit(targets.size(), MOST_STYLES);
        });
        parts.read(targets.getOrDefault("sharedStrings", ""), (element, xml) -> {
            if (element.equals("si")) {
                String text = richText(xml);
                strings.add(text);
                stringCharacters += text.length();
                limit(strings.size(), MOST_STRINGS);
                limit(stringCharacters, MOST_STRING_CHARACTERS);
            }
        });
    }

    private void readStyles() throws IOException {
        Map<Integer, NumberCells.Format> formats = new HashMap<>();
        parts.read(targets.getOrDefault("styles", ""), (element, xml) -> {
            if (element.equals("cellXfs")) {
                styles.clear();
            } else if (element.equals("numFmt") || element.equals("xf")) {
                String given = attribute(xml, "numFmtId");
                int id = given.isEmpty() ? 0 : Integer.parseInt(given);
                if (element.equals("numFmt")) {
                    formats.putIfAbsent(id, NumberCells.Format.of(id, attribute(xml, "formatCode")));
                } else {
                    styles.add(formats.computeIfAbsent(
                            id, key -> NumberCells.Format.of(id, BuiltinFormats.getBuiltinFormat(id))));
                }
                limit(Math.max(styles.size(), formats.size()), MOST_STYLES);
            }
        });
    }

    private void readSheets(CellCollector sheets) throws IOException {
        for (Map.Entry<String, String> sheet : sheetNames.entrySet()) {
            if (hidden.contains(sheet.getKey())) {
                sheets.startHidden(sheet.getValue());
                continue;
            }
            String part = targets.getOrDefault(sheet.getKey(), "");
            if (!parts.has(part)) {
                throw new IOException("A sheet is missing");
            }
            sheets.start(sheet.getValue());
            sheetName = sheet.getValue();
            row = 0;
            parts.read(part, (element, xml) -> {
                String reference = element.equals("row") || element.equals("c") ? attribute(xml, "r") : "";
                if (element.equals("row")) {
                    row = reference.isEmpty() ? row + 1 : Integer.parseInt(reference);
                    column = -1;
                } else if (element.equals("c")) {
                    column = reference.isEmpty() ? column + 1 : new CellReference(reference).getCol();
                    readCell(xml, sheets);
                }
            });
        }
    }

    private void readCell(XMLStreamReader xml, CellCollector sheets) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String formula = null;
        String value = null;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "f" -> formula = xml.getElementText();
                case "v" -> value = xml.getElementText();
                case "is" -> value = richText(xml);
                default -> {}
            }
        }
        if (value == null || value.isBlank()) {
            if (formula != null && (value == null || !type.equals("str"))) {
                formulasWithoutValues++;
                sheets.put(row, column, Grid.Type.ERROR, "=" + formula);
            }
            return;
        }
        if (formula != null && asksRecalculation && value.strip().matches("0(\\.0+)?")) {
            limit(zeroFormulas.size(), MOST_STRINGS);
            zeroFormulas.put(List.of(sheetName, row, column), formula.substring(0, Math.min(formula.length(), 40)));
        } else {
            anyWorkedOut |= formula != null;
        }
        switch (type) {
            case "s" -> sheets.put(row, column, Grid.Type.TEXT, strings.get(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> sheets.put(row, column, Grid.Type.TEXT, value);
            case "b" -> sheets.put(row, column, Grid.Type.TEXT, value.equals("1") ? "TRUE" : "FALSE");
            case "e" -> sheets.put(row, column, Grid.Type.ERROR, value);
            case "d" -> sheets.put(row, column, Grid.Type.DATE, value.replaceFirst("T.*", ""));
            default -> putNumber(sheets, value, style.isEmpty() ? 0 : Integer.parseInt(style));
        }
    }

    private void disbelieveZeros(CellCollector sheets) {
        formulasWithoutValues += zeroFormulas.size();
        for (Grid grid : sheets.take()) {
            sheets.start(grid.name());
            for (Grid.Row each : grid.rows()) {
                for (Grid.Cell cell : each.cells()) {
                    String formula = zeroFormulas.get(List.<Object>of(grid.name(), each.number(), cell.column()));
                    sheets.put(
                            each.number(),
                            cell.column(),
                            formula == null ? cell.type() : Grid.Type.ERROR,
                            formula == null ? cell.text() : "=" + formula);
                }
            }
        }
    }

    private void putNumber(CellCollector sheets, String value, int style) {
        try {
            NumberCells.Format format = style < styles.size() ? styles.get(style) : NumberCells.Format.GENERAL;
            NumberCells.put(sheets, row, column, Double.parseDouble(value), format, from1904);
        } catch (NumberFormatException notNumber) {
            sheets.put(row, column, Grid.Type.TEXT, value);
        }
    }

    /** The runs of a string, less its phonetic guides. */
    private static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
            phonetic |= xml.isStartElement() && xml.getLocalName().equals("rPh");
            if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
                text.setLength(Math.min(text.length(), CellCollector.LONGEST_CELL));
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static void limit(long count, int most) {
        if (count > most) {
            throw CellCollector.tooMuch();
        }
    }
}
