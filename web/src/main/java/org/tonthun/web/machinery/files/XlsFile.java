package org.tonthun.web.machinery.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

/** Streams the sheets of an Excel 97–2003 workbook. */
final class XlsFile implements HSSFListener {
    private final CellCollector sheets;
    private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(record -> {});
    private final List<BoundSheetRecord> names = new ArrayList<>();
    private final Map<Short, NumberCells.Format> styles = new HashMap<>();
    private SSTRecord strings = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;
    private boolean from1904;
    private int depth;
    private int sheet;

    private XlsFile(CellCollector sheets) {
        this.sheets = sheets;
    }

    static void read(byte[] content, CellCollector sheets) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw UnreadableFile.because(Text.of("file.encrypted"));
            }
            String stream = Stream.of("Workbook", "Book")
                    .filter(container.getRoot()::hasEntryCaseInsensitive)
                    .findFirst()
                    .orElseThrow(() -> UnreadableFile.because(Text.of("file.notSpreadsheet")));
            try (InputStream in = container.createDocumentInputStream(stream)) {
                byte[] records = in.readAllBytes();
                // The first record gives the version.
                if (records[5] == 5) {
                    Excel95File.read(records, sheets);
                    return;
                }
            }
            HSSFRequest request = new HSSFRequest();
            request.addListenerForAllRecords(new XlsFile(sheets));
            new HSSFEventFactory().processWorkbookEvents(request, container);
        } catch (EncryptedDocumentException locked) {
            throw UnreadableFile.because(Text.of("file.encrypted"));
        } catch (OldExcelFormatException old) {
            throw UnreadableFile.because(Text.of("file.notSpreadsheet"));
        }
    }

    @Override
    public void processRecord(org.apache.poi.hssf.record.Record record) {
        formats.processRecordInternally(record);
        if (record instanceof BoundSheetRecord name) {
            names.add(name);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof DateWindow1904Record window) {
            from1904 = window.getWindowing() == 1;
        } else if (record instanceof BOFRecord start) {
            // A chart within a sheet has a start and an end of its own.
            if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                names.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
                BoundSheetRecord next = names.get(sheet++);
                if (next.isHidden() || next.isVeryHidden()) {
                    sheets.startHidden(next.getSheetname());
                } else {
                    sheets.start(next.getSheetname());
                }
            }
        } else if (record instanceof EOFRecord) {
            depth--;
        } else if (record instanceof StringRecord text && awaitingText != null) {
            put(awaitingText, Grid.Type.TEXT, text.getString());
            awaitingText = null;
        } else if (depth == 1 && record instanceof CellValueRecordInterface cell) {
            take(cell);
        }
    }

    private void take(CellValueRecordInterface cell) {
        if (cell instanceof LabelSSTRecord label) {
            put(cell, Grid.Type.TEXT, strings.getString(label.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            put(cell, Grid.Type.TEXT, label.getValue());
        } else if (cell instanceof NumberRecord number) {
            putNumber(cell, number.getValue());
        } else if (cell instanceof BoolErrRecord value) {
            put(
                    cell,
                    value.isError() ? Grid.Type.ERROR : Grid.Type.TEXT,
                    value.isError() ? error(value.getErrorValue()) : String.valueOf(value.getBooleanValue()));
        } else if (cell instanceof FormulaRecord formula) {
            switch (formula.getCachedResultType()) {
                case NUMERIC -> putNumber(cell, formula.getValue());
                case ERROR -> put(cell, Grid.Type.ERROR, error(formula.getCachedErrorValue()));
                case BOOLEAN -> put(cell, Grid.Type.TEXT, String.valueOf(formula.getCachedBooleanValue()));
                default -> awaitingText = formula;
            }
        }
    }

    private void putNumber(CellValueRecordInterface cell, double value) {
        NumberCells.Format format = styles.computeIfAbsent(
                cell.getXFIndex(),
                style -> NumberCells.Format.of(formats.getFormatIndex(cell), formats.getFormatString(cell)));
        NumberCells.put(sheets, cell.getRow() + 1, cell.getColumn(), value, format, from1904);
    }

    private void put(CellValueRecordInterface cell, Grid.Type type, String text) {
        sheets.put(cell.getRow() + 1, cell.getColumn(), type, text);
    }

    static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A";
    }
}
