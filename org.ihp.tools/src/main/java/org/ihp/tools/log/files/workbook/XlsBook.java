package org.ihp.tools.log.files.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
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
import org.apache.poi.ss.usermodel.CellType;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.files.packing.ScratchFiles;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.request.LogLimits;

/** Reads a workbook of Excel 97 to 2003, record by record. */
public final class XlsBook {
    /** Its texts are kept in memory, and their size is not known beforehand. */
    private static final long MOST_BYTES = 64 << 20;

    private final SheetCopies copies;
    private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(record -> {}, Locale.ROOT);
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private SSTRecord texts = new SSTRecord();
    private boolean from1904;
    private int sheet = -1;

    /** A chart on a sheet has records of its own, nested in the sheet's. */
    private int depth;

    private int row;
    private int column;

    private XlsBook(SheetCopies copies) {
        this.copies = copies;
    }

    public static Map<String, LogTable> sheetsOf(Path path, String name, ScratchFiles scratch) {
        if (path.toFile().length() > MOST_BYTES) {
            throw new RefusedException(name + " is past the limit of 64 MB for an .xls file. Save it as CSV.");
        }
        // Otherwise POI's logger complains on standard error that nobody has set it up.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        try (SheetCopies copies = new SheetCopies(name, scratch);
                InputStream in = Files.newInputStream(path);
                POIFSFileSystem file = new POIFSFileSystem(in)) {
            if (!file.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw unreadable(name);
            }
            XlsBook book = new XlsBook(copies);
            HSSFRequest request = new HSSFRequest();
            request.addListenerForAllRecords(book.formats);
            request.addListenerForAllRecords(book::take);
            new HSSFEventFactory().processWorkbookEvents(request, file);
            return copies.sheets();
        } catch (EncryptedDocumentException e) {
            throw unreadable(name);
        } catch (IOException | RuntimeException e) {
            throw SheetCells.damaged(name, e);
        }
    }

    private static RefusedException unreadable(String name) {
        return new RefusedException(
                name + " is locked with a password, older than Excel 97, or no workbook. Save it as xlsx or CSV.");
    }

    private void take(Object record) {
        try {
            if (record instanceof BoundSheetRecord bound) {
                sheets.add(bound);
            } else if (record instanceof SSTRecord shared) {
                texts = shared;
            } else if (record instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            } else if (record instanceof BOFRecord start) {
                if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                    copies.begin(BoundSheetRecord.orderByBofPosition(sheets)[++sheet].getSheetname());
                }
            } else if (record instanceof EOFRecord) {
                depth--;
                endRow();
            } else if (record instanceof StringRecord result) {
                // The text that the formula before it gave.
                put(row, column, result.getString());
            } else if (record instanceof CellValueRecordInterface cell && depth == 1) {
                put(cell.getRow(), cell.getColumn(), text(cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(int atRow, int atColumn, String text) throws IOException {
        if (atRow != row) {
            endRow();
        }
        row = atRow;
        column = atColumn;
        if (column < LogLimits.MOST_COLUMNS) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, text);
        }
    }

    private void endRow() throws IOException {
        copies.write(row, cells, 1);
        cells.clear();
    }

    private String text(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(cell, number.getValue());
        }
        if (cell instanceof LabelSSTRecord label) {
            return texts.getString(label.getSSTIndex()).getString();
        }
        if (cell instanceof LabelRecord label) {
            return label.getValue();
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isBoolean() ? String.valueOf(flag.getBooleanValue()) : "#N/A";
        }
        if (cell instanceof FormulaRecord formula && formula.getCachedResultTypeEnum() == CellType.NUMERIC) {
            return number(cell, formula.getValue());
        }
        return cell instanceof FormulaRecord formula && formula.getCachedResultTypeEnum() == CellType.BOOLEAN
                ? String.valueOf(formula.getCachedBooleanValue())
                : "";
    }

    private String number(CellValueRecordInterface cell, double value) {
        String format = formats.getFormatString(cell);
        return SheetCells.isDateFormat(formats.getFormatIndex(cell), format) && SheetCells.isDate(value)
                ? SheetCells.time(value, from1904)
                : SheetCells.number(value, format);
    }
}
