package org.tonthun.web.machinery.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

/** Reads the sheets of an Excel 5 or 95 workbook, which POI can only print as text. Its records are those of BIFF5. */
final class Excel95File {
    private static final int BOF = 0x809;
    private static final int EOF = 0x0A;
    private static final int FILE_PASS = 0x2F;
    private static final int DATE_MODE = 0x22;
    private static final int CODE_PAGE = 0x42;
    private static final int BOUND_SHEET = 0x85;
    private static final int FORMAT = 0x41E;
    private static final int STYLE = 0xE0;
    private static final int LABEL = 0x204;
    private static final int RICH_LABEL = 0xD6;
    private static final int NUMBER = 0x203;
    private static final int SHORT_NUMBER = 0x27E;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int BOOLEAN_OR_ERROR = 0x205;
    private static final int FORMULA = 0x06;
    private static final int FORMULAS_TEXT = 0x207;

    private final CellCollector sheets;
    private final Map<Integer, Sheet> byOffset = new HashMap<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> styles = new ArrayList<>();

    /** Thai programs often claim a Western code page, so any other than UTF-8 is read as Thai, which holds ASCII too. */
    private Charset charset = Charset.forName("x-windows-874");

    private boolean from1904;
    private int depth;
    private int row;
    private int column;

    private record Sheet(String name, boolean hidden) {}

    private Excel95File(CellCollector sheets) {
        this.sheets = sheets;
    }

    static void read(byte[] stream, CellCollector sheets) {
        Excel95File file = new Excel95File(sheets);
        ByteBuffer all = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
        while (all.remaining() >= 4) {
            int offset = all.position();
            int type = all.getChar();
            int length = all.getChar();
            file.take(type, offset, all.slice(all.position(), length).order(ByteOrder.LITTLE_ENDIAN));
            all.position(all.position() + length);
        }
    }

    private void take(int type, int offset, ByteBuffer record) {
        switch (type) {
            case BOF -> start(byOffset.get(offset));
            case EOF -> depth--;
            case FILE_PASS -> throw UnreadableFile.because(Text.of("file.encrypted"));
            case DATE_MODE -> from1904 = record.getChar() == 1;
            case CODE_PAGE -> charset = record.getChar() == 65001 ? StandardCharsets.UTF_8 : charset;
            case BOUND_SHEET ->
                byOffset.put(
                        record.getInt(0), new Sheet(text(record, 7, record.get(6) & 255), (record.get(4) & 3) != 0));
            case FORMAT -> formats.put((int) record.getChar(0), text(record, 3, record.get(2) & 255));
            case STYLE -> styles.add((int) record.getChar(2));
            case FORMULAS_TEXT -> sheets.put(row, column, Grid.Type.TEXT, text(record, 2, record.getChar(0)));
            case LABEL, RICH_LABEL, NUMBER, SHORT_NUMBER, SHORT_NUMBERS, BOOLEAN_OR_ERROR, FORMULA -> {
                if (depth == 1) {
                    takeCell(type, record);
                }
            }
            default -> {}
        }
    }

    /** A chart within a sheet has a start of its own, and no name. */
    private void start(@Nullable Sheet sheet) {
        depth++;
        if (sheet != null && sheet.hidden) {
            sheets.startHidden(sheet.name);
        } else if (sheet != null) {
            sheets.start(sheet.name);
        }
    }

    private void takeCell(int type, ByteBuffer record) {
        row = record.getChar(0) + 1;
        column = record.getChar(2);
        // A formula's result is a number unless it ends in these bytes, and then its first says what it is.
        boolean noNumber = type == FORMULA && record.getChar(12) == 0xFFFF;
        if (type == LABEL || type == RICH_LABEL) {
            sheets.put(row, column, Grid.Type.TEXT, text(record, 8, record.getChar(6)));
        } else if (type == SHORT_NUMBER || type == SHORT_NUMBERS) {
            for (int at = 4; at + 6 <= record.limit(); at += 6) {
                putNumber(record.getChar(at), RKUtil.decodeNumber(record.getInt(at + 2)));
                column++;
            }
        } else if (type == BOOLEAN_OR_ERROR ? record.get(7) == 1 : noNumber && record.get(6) == 2) {
            sheets.put(row, column, Grid.Type.ERROR, XlsFile.error(record.get(noNumber ? 8 : 6)));
        } else if (type != BOOLEAN_OR_ERROR && !noNumber) {
            putNumber(record.getChar(4), record.getDouble(6));
        }
    }

    private void putNumber(int style, double value) {
        int id = style < styles.size() ? styles.get(style) : 0;
        NumberCells.put(
                sheets,
                row,
                column,
                value,
                NumberCells.Format.of(id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id))),
                from1904);
    }

    private String text(ByteBuffer record, int from, int length) {
        return charset.decode(record.slice(from, Math.min(length, record.limit() - from)))
                .toString();
    }
}
