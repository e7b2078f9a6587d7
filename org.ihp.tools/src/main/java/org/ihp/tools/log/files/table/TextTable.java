package org.ihp.tools.log.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Failures;
import org.ihp.tools.log.request.LogLimits;

/**
 * A text file, read with one separator.
 *
 * @param spaces where spaces separate, how many in a row do; else 0
 */
public record TextTable(Path path, String name, Charset charset, char separator, int spaces) implements LogTable {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

    /** One table for each separator that a file with this start might have. */
    public static List<LogTable> waysToRead(Path path, String name, Charset charset, String start) {
        List<LogTable> tables = new ArrayList<>();
        for (char separator : SEPARATORS) {
            if (start.indexOf(separator) >= 0) {
                tables.add(new TextTable(path, name, charset, separator, separator == ' ' ? 1 : 0));
            }
        }
        if (start.contains("  ")) {
            tables.add(new TextTable(path, name, charset, ' ', 2));
        }
        return tables;
    }

    @Override
    public boolean isSpaced() {
        return spaces > 0;
    }

    @Override
    public boolean endsMidLine() {
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            ByteBuffer end = ByteBuffer.allocate(2);
            file.position(Math.max(0, file.size() - 2)).read(end);
            return new String(end.array(), UTF_8).chars().noneMatch(c -> c == '\n' || c == '\r');
        } catch (IOException e) {
            throw Failures.cannotRead(path, e);
        }
    }

    @Override
    public void read(RowVisitor visitor, DoubleConsumer progress) {
        CellCollector collector = new CellCollector();
        long line = 0;
        try (SeekableByteChannel file = Files.newByteChannel(path);
                CsvReader<Cells> rows = CsvReader.builder()
                        .fieldSeparator(separator)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .maxBufferSize(LogLimits.LONGEST_ROW)
                        .build(collector, new InputStreamReader(Channels.newInputStream(file), charset))) {
            for (Cells cells : rows) {
                line = collector.line;
                if (line % ROWS_BETWEEN_REPORTS == 0) {
                    progress.accept((double) file.position() / file.size());
                }
                if (isSpaced()) {
                    cells.reset(words(cells));
                } else if (collector.fields == 1) {
                    unwrap(cells);
                }
                if (!cells.isEmpty() && !visitor.visit(line, cells)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof IOException failure) {
                throw Failures.cannotRead(path, failure);
            }
            throw new RefusedException(
                    name + ": the row after line " + line + " has a quote that never closes, or is past the limit of "
                            + LogLimits.LONGEST_ROW + " characters and " + LogLimits.MOST_COLUMNS + " columns.",
                    e);
        } catch (UncheckedIOException e) {
            throw Failures.cannotRead(path, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw Failures.cannotRead(path, e);
        }
    }

    /** A spreadsheet that did not know the separator saves each row as one quoted cell. */
    private void unwrap(Cells cells) {
        String whole = cells.text(0);
        if (whole.indexOf(separator) > 0 && whole.indexOf('\n') < 0) {
            cells.reset(List.of(whole.split("[" + separator + "]", LogLimits.MOST_COLUMNS)));
        }
    }

    private List<String> words(List<String> fields) {
        List<String> cells = new ArrayList<>();
        boolean joins = false;
        for (String field : fields) {
            if (!field.isEmpty()) {
                cells.add(joins ? cells.remove(cells.size() - 1) + " " + field : field);
            }
            joins = spaces > 1 && !field.isEmpty();
        }
        return cells;
    }

    /** Takes each field straight from the parser's buffer. */
    private static final class CellCollector extends CsvCallbackHandler<Cells> {
        private final Cells cells = new Cells();
        private long line;
        private int fields;
        private int characters;
        private boolean empty;

        @Override
        protected void beginRecord(long startingLine) {
            cells.reset();
            line = startingLine;
            fields = 0;
            characters = 0;
            empty = false;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            characters += length;
            if (++fields > LogLimits.MOST_COLUMNS || characters > LogLimits.LONGEST_ROW) {
                throw new CsvParseException("the row is too long");
            }
            cells.append(buffer, offset, length);
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            addField(buffer, offset, length, false);
        }

        @Override
        protected void setEmpty() {
            empty = true;
            fields = 1;
        }

        @Override
        protected RecordType getRecordType() {
            return empty ? RecordType.EMPTY : RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return fields;
        }

        @Override
        protected Cells buildRecord() {
            return cells;
        }
    }
}
