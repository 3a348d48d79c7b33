package org.tonthun.web.machinery.files;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

/** Reads the tables of a web page, which accounting programs save as ".xls". Rows are dropped as they are read. */
final class HtmlFile {
    private static final Pattern MARKUP = Pattern.compile(
            "\\s*<(?:[!?]|html|table|head|body|meta|style|div|h\\d|p\\b|center)", Pattern.CASE_INSENSITIVE);
    private static final String CAPTIONS = "h1, h2, h3, h4, h5, h6, p, div, caption, center";

    /** The parser holds whatever isn't in a finished row. */
    private static final int MOST_TAGS_A_ROW = 10_000;

    private final CellCollector sheets;

    /** For each column, the last row that a cell from above reaches down to. */
    private final Map<Integer, Integer> spannedTo = new HashMap<>();

    private int row;

    private HtmlFile(CellCollector sheets) {
        this.sheets = sheets;
    }

    static boolean isMarkup(String text) {
        return MARKUP.matcher(text).lookingAt();
    }

    static void read(String text, CellCollector sheets) {
        if (!Pattern.compile("<table", Pattern.CASE_INSENSITIVE).matcher(text).find()) {
            throw UnreadableFile.because(Text.of("file.notSpreadsheet"));
        }
        refuseHugeRows(text);
        HtmlFile file = new HtmlFile(sheets);
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(text, "")) {
            parser.stream().forEach(file::take);
        }
    }

    private static void refuseHugeRows(String text) {
        int tags = 0;
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            tags = text.regionMatches(true, at, "<tr", 0, 3) ? 0 : tags + 1;
            if (tags > MOST_TAGS_A_ROW) {
                throw CellCollector.tooMuch();
            }
        }
    }

    private void take(Element element) {
        if (element.nameIs("tr")) {
            Element table = element.closest("table");
            if (table != null) {
                takeTextBefore(table);
            }
            takeRow(element);
            removeBefore(element);
            element.remove();
        } else if (element.closest("td, th") == null && element.is(CAPTIONS)) {
            takeLines(element.wholeText());
            element.remove();
        } else if (element.nameIs("table")) {
            spannedTo.clear();
        }
    }

    /** A title or a unit may stand above a table as bare text. */
    private void takeTextBefore(Element table) {
        StringBuilder texts = new StringBuilder();
        for (Node node : removeBefore(table)) {
            texts.append(
                    node instanceof TextNode text
                            ? text.text()
                            : node instanceof Element inline ? inline.wholeText() : "");
        }
        takeLines(texts.toString());
    }

    /** From the back, so that no sibling has to move up. */
    private static List<Node> removeBefore(Element element) {
        List<Node> before =
                List.copyOf(requireNonNull(element.parent()).childNodes().subList(0, element.siblingIndex()));
        for (int i = before.size() - 1; i >= 0; i--) {
            before.get(i).remove();
        }
        return before;
    }

    private void takeLines(String text) {
        text.lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> sheets.put(++row, 0, Grid.Type.TEXT, line.strip()));
    }

    private void takeRow(Element tr) {
        row++;
        int column = 0;
        for (Element cell : tr.children()) {
            while (spannedTo.getOrDefault(column, 0) >= row) {
                column++;
            }
            sheets.put(row, column, Grid.Type.TEXT, cell.text());
            int lastRow = row + span(cell, "rowspan") - 1;
            for (int end = column + span(cell, "colspan"); column < end; column++) {
                if (lastRow > row && column < 10 * CellCollector.MOST_COLUMNS) {
                    spannedTo.put(column, lastRow);
                }
            }
        }
    }

    private static int span(Element cell, String attribute) {
        String span = cell.attr(attribute).strip();
        return span.matches("[1-9]\\d{0,2}") ? Integer.parseInt(span) : 1;
    }
}
