package org.ihp.tools.log.files.json;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.ihp.tools.io.Failures;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.files.table.RowVisitor;
import org.ihp.tools.log.request.LogLimits;

/** JSON or JSON lines as a table: a header of every field's name, and the rows that {@link JsonRows} finds. */
public final class JsonTable implements LogTable {
    /** A text log may start with a bracket too, as in "[2024-03-14 09:00]". */
    private static final Pattern START =
            Pattern.compile("\ufeff?\\s*(?:\\{\\s*[\"}]|\\[\\s*(?:[\\[{\\]]|\"[^\"]*\"\\s*,|[\\d.]+\\s*,))");

    private static final Pattern OPENS_A_LIST =
            Pattern.compile("\ufeff?\\s*(?:\\[\\s*\\{|\\{.*\\[\\s*(?:\\{[^\\]\\n]*)?\\n)");
    private static final Pattern LINE = Pattern.compile("\ufeff?(?:\\{.*}|\\[.*])");

    private final Path path;
    private final String name;
    private final Charset charset;
    private final boolean inLines;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final JsonRows rows;

    private JsonTable(Path path, String name, Charset charset, boolean inLines) {
        this.path = path;
        this.name = name;
        this.charset = charset;
        this.inLines = inLines;
        rows = new JsonRows(name);
    }

    public static boolean startsLike(String start) {
        return START.matcher(start).lookingAt() || hasRecordOnEachLine(start);
    }

    /** The first line may be cut short, as when a logger starts in the middle of a message. */
    private static boolean hasRecordOnEachLine(String start) {
        return start.lines()
                                .filter(line -> !line.isBlank())
                                .skip(1)
                                .limit(2)
                                .filter(JsonLine::hasRecord)
                                .count()
                        == 2
                && !OPENS_A_LIST.matcher(start).lookingAt();
    }

    /** Reads the file through, since a field may first appear in its last record. */
    public static JsonTable of(Path path, String name, Charset charset, String start) {
        List<String> first = start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        boolean inLines = hasRecordOnEachLine(start)
                || (first.size() == 2 && LINE.matcher(first.get(0)).matches() && startsLike(first.get(1)));
        JsonTable table = new JsonTable(path, name, charset, inLines);
        table.findColumns();
        if (table.rows.hasLateFields()) {
            table.findColumns();
        }
        return table;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void read(RowVisitor visitor, DoubleConsumer progress) {
        Cells cells = new Cells();
        cells.reset(List.copyOf(columns.keySet()));
        if (cells.isEmpty() || !visitor.visit(1, cells)) {
            return;
        }
        String[] texts = new String[columns.size()];
        walk(rows.again(), progress, (line, fields) -> {
            Arrays.fill(texts, "");
            fields.forEach((field, text) -> {
                Integer column = columns.get(field);
                if (column != null || field.equals(JsonRows.BROKEN)) {
                    texts[column == null ? 0 : column] = text;
                }
            });
            cells.reset(Arrays.asList(texts));
            // The header has taken line 1.
            return cells.isEmpty() || visitor.visit(Math.max(2, line), cells);
        });
    }

    private void findColumns() {
        columns.clear();
        Set<String> series = new HashSet<>();
        walk(rows, fraction -> {}, (line, fields) -> {
            fields.forEach((field, text) -> {
                if (field.equals(JsonRows.SERIES)) {
                    series.add(series.size() < 2 ? text : "");
                } else if (!field.equals(JsonRows.BROKEN)) {
                    columns.putIfAbsent(field, columns.size());
                }
            });
            if (columns.size() >= LogLimits.MOST_COLUMNS) {
                throw rows.tooManyFields();
            }
            return true;
        });
        if (series.size() > 1) {
            columns.put(JsonRows.SERIES, columns.size());
        }
    }

    private void walk(JsonRows reading, DoubleConsumer progress, FieldVisitor visitor) {
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            Reader text = new InputStreamReader(Channels.newInputStream(file), charset);
            long[] count = {0};
            reading.read(text, inLines, (line, fields) -> {
                if (++count[0] % ROWS_BETWEEN_REPORTS == 0) {
                    progress.accept(shareRead(file));
                }
                return visitor.visit(inLines ? line : count[0] + 1, fields);
            });
        } catch (IOException e) {
            throw Failures.cannotRead(path, e);
        }
    }

    private double shareRead(SeekableByteChannel file) {
        try {
            return (double) file.position() / file.size();
        } catch (IOException e) {
            throw Failures.cannotRead(path, e);
        }
    }

    /** Takes a row's texts by their fields' names, and returns whether to go on. */
    @FunctionalInterface
    interface FieldVisitor {
        boolean visit(long line, Map<String, String> fields);
    }
}
