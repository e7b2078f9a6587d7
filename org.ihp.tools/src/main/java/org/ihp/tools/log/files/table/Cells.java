package org.ihp.tools.log.files.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * One row's cells, trimmed, up to the last that is not empty. They lie in one buffer that serves row after row, so that
 * numbers and times can be read without a string being made. A column beyond the row's end is empty.
 */
public final class Cells extends AbstractList<String> {
    private static final char NO_BREAK_SPACE = 0xa0;
    private static final char NARROW_SPACE = 0x202f;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private char[] text = new char[256];

    /** Where each cell starts, and where the last ends. */
    private int[] bounds = new int[33];

    private int added;
    private int size;

    @Override
    public int size() {
        return size;
    }

    @Override
    public String get(int column) {
        Objects.checkIndex(column, size);
        return text(column);
    }

    public String text(int column) {
        return length(column) == 0 ? "" : new String(text, bounds[column], length(column));
    }

    public int length(int column) {
        return column >= 0 && column < size ? bounds[column + 1] - bounds[column] : 0;
    }

    /** The buffer itself, not to be changed. */
    public char[] buffer() {
        return text;
    }

    /** Where a cell starts in the {@link #buffer}. */
    public int start(int column) {
        return column >= 0 && column < size ? bounds[column] : 0;
    }

    public boolean is(int column, String wanted) {
        if (length(column) != wanted.length()) {
            return false;
        }
        int start = start(column);
        for (int at = wanted.length() - 1; at >= 0; at--) {
            if (text[start + at] != wanted.charAt(at)) {
                return false;
            }
        }
        return true;
    }

    public boolean isIgnoringCase(int column, String wanted) {
        return length(column) == wanted.length()
                && (is(column, wanted) || text(column).equalsIgnoreCase(wanted));
    }

    public boolean isSameAs(Cells other) {
        return Arrays.equals(bounds, 0, size + 1, other.bounds, 0, other.size + 1)
                && Arrays.equals(text, 0, bounds[size], other.text, 0, bounds[size]);
    }

    public void copy(Cells other) {
        size = other.size;
        added = size;
        reserve(other.bounds[size]);
        System.arraycopy(other.bounds, 0, bounds, 0, size + 1);
        System.arraycopy(other.text, 0, text, 0, bounds[size]);
    }

    void reset() {
        added = 0;
        size = 0;
    }

    public void reset(List<String> cells) {
        reset();
        cells.forEach(cell -> append(cell.toCharArray(), 0, cell.length()));
    }

    void append(char[] source, int offset, int length) {
        int start = bounds[added];
        reserve(start + length);
        int from = offset;
        int to = offset + length;
        while (from < to && source[from] <= ' ') {
            from++;
        }
        while (from < to && source[to - 1] <= ' ') {
            to--;
        }
        boolean plain = from == to || (source[to - 1] != '"' && source[to - 1] != '\'');
        int end = start;
        for (int at = from; at < to; at++) {
            char c = source[at];
            plain &= c < NO_BREAK_SPACE;
            text[end++] = c;
        }
        if (!plain) {
            String cell = cleaned(new String(source, from, to - from));
            cell.getChars(0, cell.length(), text, start);
            end = start + cell.length();
        }
        bounds[++added] = end;
        size = end > start ? added : size;
    }

    private void reserve(int characters) {
        if (characters > text.length) {
            text = Arrays.copyOf(text, 2 * characters);
        }
        if (added + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * added + 2);
        }
    }

    private static String cleaned(String cell) {
        String plain = cell.replace(NO_BREAK_SPACE, ' ')
                .replace(NARROW_SPACE, ' ')
                .replace(String.valueOf(BYTE_ORDER_MARK), "")
                .trim();
        // To a CSV parser, a quote that follows a space or Excel's "=" is not one, nor is a single quote.
        int start = plain.startsWith("=\"") ? 1 : 0;
        char quote = plain.length() > start + 1 ? plain.charAt(start) : ' ';
        boolean quoted = (quote == '"' || quote == '\'') && plain.charAt(plain.length() - 1) == quote;
        return quoted ? plain.substring(start + 1, plain.length() - 1).trim() : plain;
    }
}
