package org.ihp.tools.fleet.terminal;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ihp.tools.io.Text;

/** Rows under a heading. Whatever gateways say is printed through here, so it stays text wherever it ends up. */
public final class Sheet {
    /** One long name must not push every row's last column off the screen. */
    private static final int WIDEST_PADDING = 40;

    public enum Format {
        TABLE,
        CSV,
        JSON
    }

    private final PrintWriter out;
    private final Format format;
    private final List<String> columns;
    private final int[] widths;
    private boolean headed;

    public Sheet(PrintWriter out, Format format, String... columns) {
        this.out = out;
        this.format = format;
        this.columns = List.of(columns);
        this.widths = new int[columns.length];
    }

    /** Makes room in the first columns for cells that may come later. */
    public synchronized void reserve(List<String> cells) {
        for (int i = 0; i < cells.size(); i++) {
            widths[i] = Math.max(widths[i], Math.min(cells.get(i).length(), WIDEST_PADDING));
        }
    }

    /** Prints rows, after the heading if they are the first. Columns widen as needed. */
    public synchronized void print(List<List<String>> rows) {
        List<List<String>> lines = new ArrayList<>(rows);
        if (!headed && format != Format.JSON) {
            lines.add(
                    0,
                    format == Format.CSV
                            ? columns
                            : columns.stream().map(Sheet::heading).toList());
        }
        headed = true;
        lines.forEach(this::reserve);
        for (List<String> line : lines) {
            out.println(
                    switch (format) {
                        case TABLE -> Text.printable(aligned(line));
                        case CSV -> line.stream().map(Text::csvCell).collect(Collectors.joining(","));
                        case JSON -> Text.printable(object(line));
                    });
        }
        out.flush();
    }

    private static String heading(String column) {
        return column.toUpperCase(Locale.ROOT);
    }

    private String aligned(List<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String cell = cells.get(i).isEmpty() ? "-" : cells.get(i);
            line.append(cell).append(" ".repeat(Math.max(0, widths[i] - cell.length()) + 2));
        }
        return line.toString().stripTrailing();
    }

    private String object(List<String> cells) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < widths.length; i++) {
            object.addProperty(columns.get(i), cells.get(i).isEmpty() ? null : cells.get(i));
        }
        return object.toString();
    }
}
