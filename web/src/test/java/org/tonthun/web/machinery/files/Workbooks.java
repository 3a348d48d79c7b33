package org.tonthun.web.machinery.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Makes workbooks to read. */
final class Workbooks {
    private Workbooks() {}

    static byte[] of(Workbook empty, Consumer<Sheet> fill) throws IOException {
        try (empty) {
            fill.accept(empty.createSheet("งบ"));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            empty.write(out);
            return out.toByteArray();
        }
    }

    /** An XLSX file of one row's XML repeated, padded with a further part to the given size unpacked. */
    static byte[] repeating(String row, int times, long unpacked) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            long size = write(zip, "<workbook><sheet name='s' id='1'/></workbook>", 1);
            zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
            size += write(zip, "<Relationships><Relationship Id='1' Target='s.xml'/></Relationships>", 1);
            zip.putNextEntry(new ZipEntry("xl/s.xml"));
            size += write(zip, "<sheetData>", 1) + write(zip, row, times) + write(zip, "</sheetData>", 1);
            zip.putNextEntry(new ZipEntry("padding"));
            int rest = (int) Math.max(0, unpacked - size);
            write(zip, " ".repeat(4096), rest / 4096);
            write(zip, " ".repeat(rest % 4096), 1);
        }
        return out.toByteArray();
    }

    /** A zip file of names and contents, in turn. */
    static byte[] zip(String... parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int at = 0; at < parts.length; at += 2) {
                zip.putNextEntry(new ZipEntry(parts[at]));
                write(zip, parts[at + 1], 1);
            }
        }
        return out.toByteArray();
    }

    /** The same workbook with the names and the text of its parts changed. */
    static byte[] rewritten(byte[] workbook, UnaryOperator<String> name, UnaryOperator<String> text)
            throws IOException {
        List<String> parts = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.add(name.apply(entry.getName()));
                parts.add(text.apply(new String(zip.readAllBytes(), StandardCharsets.UTF_8)));
            }
        }
        return zip(parts.toArray(String[]::new));
    }

    private static long write(ZipOutputStream zip, String text, int times) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < times; i++) {
            zip.write(bytes);
        }
        return (long) bytes.length * times;
    }
}
