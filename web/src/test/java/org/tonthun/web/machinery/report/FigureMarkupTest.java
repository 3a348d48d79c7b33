package org.tonthun.web.machinery.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.figure.Tone;

class FigureMarkupTest {
    @Test
    void everyTextStaysText() {
        String markup = "\"<i>&";
        String escaped = "&quot;&lt;i&gt;&amp;";
        ReportView.Shown figure =
                new ReportView.Shown("", "a" + markup, "", "b" + markup, "c" + markup, Tone.BAD, "d" + markup);
        ReportView.ShownRow row =
                new ReportView.ShownRow("", "", List.of(new ReportView.ShownCell(figure, "e" + markup, true)));
        assertThat(FigureMarkup.cellsAsHtml(row).getValue())
                .isEqualTo(
                        "<td class=\"number\"><small>e#</small> <a class=\"figure BAD\" href=\"c#\" data-figure=\"b#\" title=\"d#\" aria-label=\"d#\">a#</a></td>"
                                .replace("#", escaped));
    }

    @Test
    void whatIsAbsentLeavesNoMarkup() {
        ReportView.Shown figure = new ReportView.Shown("", "1.00", "", "key", "?figure=key", Tone.PLAIN, "");
        ReportView.ShownRow row = new ReportView.ShownRow(
                "",
                "",
                List.of(new ReportView.ShownCell(null, "", false), new ReportView.ShownCell(figure, "", false)));
        assertThat(FigureMarkup.cellsAsHtml(row).getValue())
                .isEqualTo(
                        "<td></td><td><a class=\"figure PLAIN\" href=\"?figure=key\" data-figure=\"key\">1.00</a></td>");
    }
}
