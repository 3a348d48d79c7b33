package org.tonthun.web.machinery.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

class OtherFormatsTest {
    private static List<String> cellsOf(byte[] file) {
        return FileDecoder.decode(file).get(0).rows().stream()
                .flatMap(row ->
                        row.cells().stream().map(cell -> Grid.letter(cell.column()) + row.number() + " " + cell.text()))
                .toList();
    }

    @Test
    void aWordDocumentGivesItsParagraphsAndTables() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XWPFDocument document = new XWPFDocument()) {
            document.createParagraph().createRun().setText("งบฐานะการเงิน");
            XWPFTable table = document.createTable(1, 3);
            table.getRow(0).getCell(0).setText("เงินสด");
            table.getRow(0).getCell(2).setText("1,250.50");
            document.write(bytes);
        }

        assertThat(cellsOf(bytes.toByteArray())).containsExactly("A1 งบฐานะการเงิน", "A2 เงินสด", "C2 1,250.50");
    }

    @Test
    void excel2003XmlKeepsCellsThatSkipColumns() {
        String xml = """
                <?xml version="1.0"?>
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Worksheet ss:Name="งบ"><Table><Row ss:Index="3"><Cell><Data ss:Type="String">เงินสด</Data></Cell>
                <Cell ss:Index="4"><Data ss:Type="Number">1250.5</Data></Cell></Row></Table></Worksheet></Workbook>""";

        assertThat(cellsOf(xml.getBytes(StandardCharsets.UTF_8))).containsExactly("A3 เงินสด", "D3 1250.5");
    }

    @Test
    void excel95IsReadAsThai() throws IOException {
        byte[] name = "เงินสด".getBytes(Charset.forName("x-windows-874"));
        ByteBuffer book = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
        // Each record is its type, its length and its data. The sheet starts at byte 28.
        book.putChar((char) 0x809)
                .putChar((char) 8)
                .putChar((char) 0x500)
                .putChar((char) 5)
                .putInt(0);
        book.putChar((char) 0x85)
                .putChar((char) 8)
                .putInt(28)
                .putChar((char) 0)
                .put((byte) 1)
                .put((byte) 'S');
        book.putChar((char) 0x0A).putChar((char) 0);
        book.putChar((char) 0x809)
                .putChar((char) 8)
                .putChar((char) 0x500)
                .putChar((char) 0x10)
                .putInt(0);
        book.putChar((char) 0x204)
                .putChar((char) 14)
                .putInt(0)
                .putChar((char) 0)
                .putChar((char) 6)
                .put(name);
        book.putChar((char) 0x203)
                .putChar((char) 14)
                .putChar((char) 0)
                .putChar((char) 1)
                .putChar((char) 0)
                .putDouble(1250.5);
        book.putChar((char) 0x0A).putChar((char) 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(book.array(), 0, book.position()), "Book");
            container.writeFilesystem(bytes);
        }

        assertThat(cellsOf(bytes.toByteArray())).containsExactly("A1 เงินสด", "B1 1250.5");
    }

    @Test
    void aPhonesOwnPictureFormatIsNamed() {
        assertThatThrownBy(() -> FileDecoder.decode("\0\0\0\30ftypheic\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1)))
                .isInstanceOfSatisfying(
                        UnreadableFile.class,
                        refusal -> assertThat(refusal.reason())
                                .isEqualTo(Text.of("file.otherPicture", Text.literal("HEIC"))));
    }
}
