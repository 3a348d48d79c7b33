package org.tonthun.web.machinery.report;

import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.List;

/** A figure's link and a row's cells. A page may hold thousands, which take several times as long through a template. */
@TemplateExtension
final class FigureMarkup {
    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of());

    private FigureMarkup() {}

    static RawString link(ReportView.Shown figure) {
        StringBuilder html = new StringBuilder();
        appendLink(html, figure);
        return new RawString(html.toString());
    }

    static RawString cellsAsHtml(ReportView.ShownRow row) {
        StringBuilder html = new StringBuilder();
        for (ReportView.ShownCell cell : row.cells()) {
            html.append(cell.numeric() ? "<td class=\"number\">" : "<td>");
            if (!cell.words().isEmpty()) {
                html.append("<small>").append(escaped(cell.words())).append("</small> ");
            }
            if (cell.figure() != null) {
                appendLink(html, cell.figure());
            }
            html.append("</td>");
        }
        return new RawString(html.toString());
    }

    private static void appendLink(StringBuilder html, ReportView.Shown figure) {
        html.append("<a class=\"figure ").append(figure.tone()).append('"');
        appendAttribute(html, "href", figure.url());
        appendAttribute(html, "data-figure", figure.address());
        if (!figure.reason().isEmpty()) {
            appendAttribute(html, "title", figure.reason());
            appendAttribute(html, "aria-label", figure.reason());
        }
        html.append('>').append(escaped(figure.text())).append("</a>");
    }

    private static void appendAttribute(StringBuilder html, String name, String value) {
        html.append(' ').append(name).append("=\"").append(escaped(value)).append('"');
    }

    private static String escaped(String text) {
        return ESCAPER.map(text, null);
    }
}
