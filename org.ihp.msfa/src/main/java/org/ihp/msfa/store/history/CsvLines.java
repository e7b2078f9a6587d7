package org.ihp.msfa.store.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;

/** The lines of a CSV file as cells, within limits on their length. */
final class CsvLines {
    private static final int LONGEST_LINE = 1 << 15;
    private static final Pattern CELL = Pattern.compile("\\G(?:^|,)(?:\"((?:[^\"]++|\"\")*+)\"|([^,\"]*+))");

    private final Reader text;
    private final char[] buffer = new char[8192];
    private int place;
    private int filled;
    private long characters;
    private int lineNumber;

    CsvLines(InputStream csv) {
        text = new InputStreamReader(csv, UTF_8);
    }

    /** Null at the end. Empty lines are skipped. */
    @Nullable
    List<String> next() throws IOException {
        String line;
        do {
            line = nextLine();
        } while (line != null && line.isEmpty());
        if (line == null) {
            return null;
        }
        if (line.indexOf('"') < 0) {
            return Arrays.asList(line.split(",", -1));
        }
        List<String> cells = new ArrayList<>();
        Matcher cell = CELL.matcher(line);
        int end = 0;
        while (cell.find()) {
            cells.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
            end = cell.end();
        }
        if (end < line.length()) {
            throw refusal("has a quotation mark out of place");
        }
        return cells;
    }

    /** Without the apostrophe that kept a spreadsheet from running the cell. */
    static String text(String cell) {
        return cell.indexOf('\'') < 0 ? cell : cell.replaceAll("(^|[,;])'(?=[\\h\"]*[=+@-])", "$1");
    }

    /** Blames the last line that was read. */
    RefusedException refusal(String what) {
        return new RefusedException(
                "Nothing was loaded: line " + lineNumber + " " + what + (what.endsWith(".") ? "" : "."));
    }

    private @Nullable String nextLine() throws IOException {
        lineNumber++;
        StringBuilder line = new StringBuilder();
        int character;
        while ((character = read()) >= 0 && character != '\n') {
            if (line.length() == LONGEST_LINE) {
                throw refusal("is longer than the limit of " + LONGEST_LINE + " characters");
            }
            if (character != '\uFEFF') {
                line.append((char) character);
            }
        }
        return character < 0 && line.isEmpty() ? null : line.toString().strip();
    }

    private int read() throws IOException {
        if (place >= filled) {
            filled = text.read(buffer);
            place = 0;
            characters += Math.max(0, filled);
            if (characters > PlantMonitor.MAX_HISTORY_BYTES) {
                throw refusal(
                        "is past the limit of " + (PlantMonitor.MAX_HISTORY_BYTES >> 20) + " MB; load it in parts");
            }
        }
        return filled < 0 ? -1 : buffer[place++];
    }
}
