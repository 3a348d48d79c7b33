package org.tonthun.web.machinery.files;

import static org.tonthun.web.machinery.files.ZippedXml.attribute;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tonthun.domain.reading.Grid;

/** Streams the sheets of an Excel 2003 XML file, which accounting programs save as ".xls". */
final class XmlSpreadsheetFile {
    private static final Pattern WORKBOOK = Pattern.compile("<(\\w+:)?Workbook[\\s>]");
    private static final int MOST_STYLES = 70_000;

    private final CellCollector sheets;
    private final Map<String, NumberCells.Format> styles = new HashMap<>();
    private NumberCells.Format format = NumberCells.Format.GENERAL;
    private String style = "";
    private int row;
    private int column;
    private int next;

    private XmlSpreadsheetFile(CellCollector sheets) {
        this.sheets = sheets;
    }

    static boolean is(String text) {
        return WORKBOOK.matcher(text).region(0, Math.min(text.length(), 2000)).find();
    }

    static void read(String text, CellCollector sheets) throws IOException {
        try {
            XMLStreamReader xml = ZippedXml.safeFactory().createXMLStreamReader(new StringReader(text.strip()));
            XmlSpreadsheetFile file = new XmlSpreadsheetFile(sheets);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    file.visit(xml);
                }
            }
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    private void visit(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "Style" -> style = attribute(xml, "ID");
            case "NumberFormat" -> {
                if (styles.size() < MOST_STYLES) {
                    styles.put(
                            style,
                            NumberCells.Format.of(
                                    0,
                                    Map.of("Percent", "0.00%", "Standard", "#,##0.00", "Fixed", "0.00")
                                            .getOrDefault(
                                                    attribute(xml, "Format"),
                                                    attribute(xml, "Format").replace("General", ""))));
                }
            }
            case "Worksheet" -> {
                sheets.start(attribute(xml, "Name"));
                row = 0;
            }
            case "Row" -> {
                row = number(xml, "Index", row + 1);
                next = 0;
            }
            case "Cell" -> {
                column = number(xml, "Index", next + 1) - 1;
                next = column + 1 + number(xml, "MergeAcross", 0);
                format = styles.getOrDefault(attribute(xml, "StyleID"), NumberCells.Format.GENERAL);
            }
            case "Comment" -> ZippedXml.text(xml);
            case "Data" -> put(attribute(xml, "Type"), ZippedXml.text(xml));
            default -> {}
        }
    }

    private void put(String type, String text) {
        if (type.equals("Number") && text.strip().matches("-?[\\d.]+([eE][-+]?\\d+)?")) {
            NumberCells.put(sheets, row, column, Double.parseDouble(text), format, false);
        } else if (type.equals("DateTime")) {
            sheets.put(row, column, Grid.Type.DATE, text.replaceFirst("T.*", ""));
        } else {
            sheets.put(row, column, type.equals("Error") ? Grid.Type.ERROR : Grid.Type.TEXT, text);
        }
    }

    private static int number(XMLStreamReader xml, String name, int otherwise) {
        return attribute(xml, name).matches("\\d{1,7}") ? Integer.parseInt(attribute(xml, name)) : otherwise;
    }
}
