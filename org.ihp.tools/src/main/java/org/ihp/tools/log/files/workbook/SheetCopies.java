package org.ihp.tools.log.files.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.files.packing.ScratchFiles;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.files.table.TextTable;
import org.ihp.tools.log.request.LogLimits;

/** Saves a workbook's sheets as temporary CSV files, for formats that can only be read from start to end. */
final class SheetCopies implements AutoCloseable {
    private final String name;
    private final ScratchFiles scratch;
    private final Map<String, LogTable> sheets = new LinkedHashMap<>();
    private Writer out = Writer.nullWriter();
    private long lines;

    SheetCopies(String name, ScratchFiles scratch) {
        this.name = name;
        this.scratch = scratch;
    }

    void begin(String sheet) throws IOException {
        if (sheets.size() == LogLimits.MOST_FILES) {
            throw LogLimits.tooManyFiles();
        }
        out.close();
        Path file = scratch.newFile();
        out = Files.newBufferedWriter(file);
        lines = 0;
        sheets.put(sheet, new TextTable(file, name + " [" + Text.printable(sheet) + "]", UTF_8, ',', 0));
    }

    /** @param row counted from 0; the rows before it are kept as empty lines, so that messages name the right one */
    void write(long row, List<String> cells, long times) throws IOException {
        if (cells.isEmpty()) {
            return;
        }
        String line = cells.stream()
                .map(cell -> cell.isEmpty() ? "" : '"' + Text.printable(cell).replace('"', '\'') + '"')
                .collect(Collectors.joining(",", "", ",\n"));
        scratch.count(Math.max(0, row - lines) + times * line.length(), name);
        for (; lines < row; lines++) {
            out.write('\n');
        }
        for (long time = 0; time < times; time++) {
            out.write(line);
        }
        lines += times;
    }

    /** By the sheets' names; they can be read once this is closed. */
    Map<String, LogTable> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
