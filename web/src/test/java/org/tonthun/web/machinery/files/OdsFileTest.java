package org.tonthun.web.machinery.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.reading.Grid;

class OdsFileTest {
    private static byte[] document(String manifest, String body) throws IOException {
        return Workbooks.zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "META-INF/manifest.xml",
                "<manifest>" + manifest + "</manifest>",
                "content.xml",
                """
    <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
        xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
      <o:automatic-styles><s:style s:name="unseen"><s:table-properties t:display="false"/></s:style></o:automatic-styles>
      <o:body>%s</o:body>
    </o:document-content>""".formatted(body));
    }

    private static byte[] sheet(String rows) throws IOException {
        return document("", "<o:spreadsheet><t:table t:name='งบ'>" + rows + "</t:table></o:spreadsheet>");
    }

    @Test
    void readsEachTypeOfCellInItsOwnColumn() throws IOException {
        byte[] content = sheet("""
    <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
    <t:table-row>
      <t:table-cell o:value-type="string" t:number-columns-spanned="2">
        <o:annotation><x:p>a comment</x:p></o:annotation><x:p><x:s x:c="2"/>เงิน<x:span>สด</x:span></x:p></t:table-cell>
      <t:covered-table-cell/>
      <t:table-cell o:value-type="currency" o:value="-1234.5" t:number-columns-repeated="2"><x:p>(1,234.50)</x:p></t:table-cell>
      <t:table-cell o:value-type="percentage" o:value="0.0545"><x:p>5.45%</x:p></t:table-cell>
      <t:table-cell o:value-type="date" o:date-value="2024-02-29"><x:p>29/02/67</x:p></t:table-cell>
      <t:table-cell o:value-type="string" t:formula="of:=1/0"><x:p>#DIV/0!</x:p></t:table-cell>
      <t:table-cell o:value-type="float" o:value="4250300"><x:p>4,250</x:p></t:table-cell>
    </t:table-row>
    <t:table-row t:number-rows-repeated="1048573"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>""");

        assertThat(FileDecoderTest.cells(content))
                .containsExactly(
                        "A3   เงินสด",
                        "C3 NUMBER -1234.50",
                        "D3 NUMBER -1234.50",
                        "E3 PERCENT 5.45",
                        "F3 DATE 2024-02-29",
                        "G3 ERROR #DIV/0!",
                        "H3 BAHT 4250300");
    }

    @Test
    void passesOverAHiddenSheet() throws IOException {
        String row = "<t:table-row><t:table-cell><x:p>เงินสด</x:p></t:table-cell></t:table-row></t:table>";
        byte[] content = document(
                "",
                "<o:spreadsheet><t:table t:name='ร่าง' t:style-name='unseen'>" + row + "<t:table t:name='จริง'>" + row
                        + "</o:spreadsheet>");

        assertThat(FileDecoder.decode(content))
                .filteredOn(grid -> !grid.isHidden())
                .extracting(Grid::name)
                .containsExactly("จริง");
    }

    @ParameterizedTest
    @CsvSource({"2000000000, 1", "1, 2000000000"})
    void refusesACellRepeatedPastTheLimits(int rows, int columns) throws IOException {
        byte[] content = sheet(
                "<t:table-row t:number-rows-repeated='%d'><t:table-cell t:number-columns-repeated='%d'><x:p>1</x:p></t:table-cell></t:table-row>"
                        .formatted(rows, columns));

        assertThatThrownBy(() -> FileDecoder.decode(content))
                .isInstanceOfSatisfying(
                        UnreadableFile.class,
                        refusal -> assertThat(refusal.tooLarge()).isTrue());
    }

    @Test
    void refusesALetterAnEncryptedFileAndABrokenOne() throws IOException {
        FileDecoderTest.assertRefused(document("", "<o:text><x:p>เรียน</x:p></o:text>"), "file.notSpreadsheet");
        FileDecoderTest.assertRefused(document("<encryption-data/>", ""), "file.encrypted");
        FileDecoderTest.assertRefused(
                sheet("<t:table-row><t:table-cell o:value-type='float' o:value='many'/></t:table-row>"), "file.broken");
    }
}
