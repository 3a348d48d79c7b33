package org.tonthun.web.machinery.files;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tonthun.domain.reading.Grid;

/** Streams a Word document as one sheet: a row for each paragraph, and for each row of a table. */
final class WordFile {
    static final String BODY = "word/document.xml";

    /** An indent of this many twentieths of a point counts as a space. */
    private static final int A_SPACE = 140;

    private final CellCollector sheets;
    private int row;

    private WordFile(CellCollector sheets) {
        this.sheets = sheets;
    }

    static void read(ZippedXml parts, CellCollector sheets) throws IOException {
        parts.read(BODY, new WordFile(sheets)::visit);
    }

    private void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("tr")) {
            row++;
            int column = 0;
            while (xml.next() != XMLStreamReader.END_ELEMENT
                    || !xml.getLocalName().equals("tr")) {
                if (xml.isStartElement() && xml.getLocalName().equals("gridBefore")) {
                    column += number(xml, "val");
                } else if (xml.isStartElement() && xml.getLocalName().equals("tc")) {
                    Content cell = contentOf(xml);
                    sheets.put(row, column, Grid.Type.TEXT, cell.text);
                    column += cell.span;
                }
            }
        } else if (element.equals("p")) {
            // Columns may be set with tabs, as many as each needs, so they are parted later as pasted text's are.
            sheets.put(++row, 0, Grid.Type.TEXT, contentOf(xml).text);
        }
    }

    private record Content(String text, int span) {}

    /** Deleted text is in other elements, and so is left out. */
    private static Content contentOf(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int span = 1;
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "t" -> {
                    text.append(xml.getElementText());
                    depth--;
                }
                case "gridSpan" -> span = Math.max(1, number(xml, "val"));
                case "ind" -> text.append(" ".repeat(text.isEmpty() ? number(xml, "left") / A_SPACE : 0));
                case "p", "br", "tab" -> text.append(text.isEmpty() ? "" : " ");
                case "noBreakHyphen" -> text.append('-');
                default -> {}
            }
            text.setLength(Math.min(text.length(), CellCollector.LONGEST_CELL));
        }
        return new Content(text.toString(), span);
    }

    private static int number(XMLStreamReader xml, String name) {
        return ZippedXml.attribute(xml, name).matches("\\d{1,4}")
                ? Integer.parseInt(ZippedXml.attribute(xml, name))
                : 0;
    }
}
