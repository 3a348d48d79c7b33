package org.tonthun.web.machinery.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

/** Each limit at its edge and just past it. The module's tests run in a 256 MB heap. */
class LimitsTest {
    private static final String CELL = "<c><v>1</v></c>";
    private static final int MEGABYTE = 1024 * 1024;

    private static void assertPastLimit(byte[] content, String key) {
        assertThatThrownBy(() -> FileDecoder.decode(content)).isInstanceOfSatisfying(UnreadableFile.class, refusal -> {
            assertThat(((Text.Message) refusal.reason()).key()).isEqualTo(key);
            assertThat(refusal.tooLarge()).isTrue();
        });
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static List<Grid.Row> rows(byte[] content) {
        return FileDecoder.decode(content).get(0).rows();
    }

    @Test
    void tenMegabytes() {
        String full = ("a," + "b".repeat(1021) + "\n").repeat(10 * 1024);

        assertThat(rows(utf8(full))).hasSize(10 * 1024);
        assertPastLimit(utf8(full + "c"), "file.tooLarge");
    }

    @Test
    void aHundredMegabytesUnpacked() throws IOException {
        assertThat(rows(Workbooks.repeating("<row>" + CELL + "</row>", 1, 100L * MEGABYTE)))
                .hasSize(1);
        assertPastLimit(
                Workbooks.repeating("<row>" + CELL + "</row>", 1, 100L * MEGABYTE + 1), "file.tooLargeUnpacked");
    }

    @Test
    void twentyThousandRowsInUse() throws IOException {
        assertThat(rows(utf8("a,1\n,\n".repeat(20_000)))).hasSize(20_000);
        assertPastLimit(utf8("a,1\n".repeat(20_001)), "file.tooManyRows");
        assertPastLimit(utf8("<table>" + "<tr><td>1</td></tr>\n".repeat(20_001)), "file.tooManyRows");
        assertPastLimit(Workbooks.repeating("<row>" + CELL + "</row>", 20_001, 0), "file.tooManyRows");
    }

    @Test
    void twoHundredColumnsInUse() throws IOException {
        assertThat(rows(utf8("1,,".repeat(200))).get(0).cells()).hasSize(200);
        assertPastLimit(utf8("1,".repeat(201)), "file.tooManyColumns");
        assertPastLimit(Workbooks.repeating("<row>" + CELL.repeat(201) + "</row>", 1, 0), "file.tooManyColumns");
    }

    @Test
    void aSheetFullToBothLimitsFitsTheHeap() throws IOException {
        assertThat(rows(Workbooks.repeating("<row>" + CELL.repeat(200) + "</row>", 20_000, 0)))
                .hasSize(20_000);
    }

    @Test
    void oneHugeCell() throws IOException {
        assertPastLimit(
                Workbooks.repeating("<row><c><v>" + "1".repeat(3 * MEGABYTE) + "</v></c></row>", 1, 0), "file.tooMuch");
    }
}
