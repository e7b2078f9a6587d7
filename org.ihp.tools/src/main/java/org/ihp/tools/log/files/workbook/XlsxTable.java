package org.ihp.tools.log.files.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.ihp.tools.io.Failures;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.files.packing.ZipParts;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.files.table.RowVisitor;
import org.ihp.tools.log.request.LogLimits;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an xlsx workbook.
 *
 * @param cells about how many the workbook's largest sheet has, which is known only from its size
 * @param from1904 whether its days count from 1904, as in old workbooks of the Mac */
public record XlsxTable(Path path, String name, int index, long cells, boolean from1904) implements LogTable {
    private static final int BYTES_PER_CELL = 45;
    /** The library takes only "true" for this mark, and Excel writes "1". */
    private static final Pattern FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](?:1|true)[\"']");

    public static Map<String, LogTable> sheetsOf(Path path, String name, ZipParts zip) throws IOException {
        long largest = 0;
        boolean marked = false;
        for (ZipEntry part : zip.files()) {
            // The reader keeps a workbook's texts and styles in memory.
            if (!part.getName().contains("worksheets/") && part.getSize() > LogLimits.MOST_HELD_BYTES) {
                throw LogLimits.tooMuchText(name);
            }
            zip.copy(part, OutputStream.nullOutputStream());
            largest = Math.max(largest, part.getSize());
            if (part.getName().endsWith("workbook.xml")) {
                try (InputStream in = zip.stream(part.getName())) {
                    marked = FROM_1904
                            .matcher(new String(in.readAllBytes(), UTF_8))
                            .find();
                }
            }
        }
        boolean from1904 = marked;
        long cells = 1 + largest / BYTES_PER_CELL;
        Map<String, LogTable> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = open(path)) {
            book.getSheets()
                    .forEach(sheet -> sheets.put(
                            sheet.getName(),
                            new XlsxTable(
                                    path,
                                    name + " [" + Text.printable(sheet.getName()) + "]",
                                    sheet.getIndex(),
                                    cells,
                                    from1904)));
        } catch (RuntimeException e) {
            throw SheetCells.damaged(name, e);
        }
        return sheets;
    }

    @Override
    public void read(RowVisitor visitor, DoubleConsumer progress) {
        try (ReadableWorkbook book = open(path);
                Stream<Row> stream = book.getSheet(index).orElseThrow().openStream()) {
            Iterator<Row> rows = stream.iterator();
            Cells texts = new Cells();
            boolean more = true;
            long seen = 0;
            while (more && rows.hasNext()) {
                Row row = rows.next();
                seen += row.getPhysicalCellCount();
                if (row.getRowNum() % ROWS_BETWEEN_REPORTS == 0) {
                    progress.accept(Math.min(0.99, (double) seen / cells));
                }
                texts.reset(row.stream()
                        .limit(LogLimits.MOST_COLUMNS)
                        .map(this::text)
                        .toList());
                more = texts.isEmpty() || visitor.visit(row.getRowNum(), texts);
            }
        } catch (IOException e) {
            throw Failures.cannotRead(path, e);
        } catch (RuntimeException e) {
            throw SheetCells.damaged(name, e);
        }
    }

    private static ReadableWorkbook open(Path path) throws IOException {
        return new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
    }

    private String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number) || cell.getType() == CellType.ERROR) {
            return String.valueOf(cell.getValue());
        }
        return SheetCells.isDateFormat(
                                Objects.requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString())
                        && SheetCells.isDate(number.doubleValue())
                ? SheetCells.time(number.doubleValue(), from1904)
                : SheetCells.number(number.doubleValue(), cell.getDataFormatString());
    }
}
