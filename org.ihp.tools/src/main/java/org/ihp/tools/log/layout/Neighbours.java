package org.ihp.tools.log.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.request.Notes;

/** What the sheets and files of one log say about each other. */
final class Neighbours {
    /** Of all tables without readings together. A legend has a row for each sensor. */
    private static final int MOST_ROWS = 2000;

    private static final int MOST_CELLS = 20;
    private static final int LONGEST_ROW = 300;

    private final List<List<String>> rows = new ArrayList<>();

    /** Keeps a table without readings, which may be a cover or a legend. */
    void keep(List<LogTable> ways) {
        if (rows.size() >= MOST_ROWS) {
            return;
        }
        ways.stream()
                .filter(table -> !table.isSpaced() || ways.stream().allMatch(LogTable::isSpaced))
                .map(this::rowsOf)
                .max(Comparator.comparingInt(
                        own -> own.stream().mapToInt(List::size).sum()))
                .ifPresent(rows::addAll);
    }

    void explain(Shape shape) {
        if (!rows.isEmpty()) {
            shape.replaceHeading(shape.heading().explainedBy(rows));
        }
    }

    /** A full sheet goes on in the next without a header, and a sheet of daily means is not more of the same. */
    static List<Shape> ofOneFile(List<Shape> sheets, Notes notes) {
        List<Shape> kept = new ArrayList<>();
        for (Shape sheet : sheets) {
            Shape before = kept.isEmpty() ? sheet : kept.get(kept.size() - 1);
            if (sheet.heading().line() == 0
                    && sheet.width() == before.width()
                    && sheet.time().equals(before.time())) {
                Heading first = before.heading();
                sheet.replaceHeading(new Heading(first.names(), 0, first.others(), first.legend(), first.aside()));
            }
            if (sheet.isDaily()
                    && sheets.stream().anyMatch(other -> !other.isDaily() && sharesReadings(other, sheet))) {
                notes.count("Sheets of daily figures left out beside finer readings", sheet.table()::name);
            } else {
                kept.add(sheet);
            }
        }
        return kept;
    }

    private static boolean sharesReadings(Shape one, Shape other) {
        return other.numeric().size() > 1
                && other.numeric().stream().map(other::name).anyMatch(one.names()::contains);
    }

    private List<List<String>> rowsOf(LogTable table) {
        List<List<String>> own = new ArrayList<>();
        try {
            table.read((line, cells) -> {
                if (cells.size() <= MOST_CELLS
                        && cells.stream().mapToInt(String::length).sum() <= LONGEST_ROW) {
                    own.add(List.copyOf(cells));
                }
                return rows.size() + own.size() < MOST_ROWS && line < MOST_ROWS;
            });
            return own;
        } catch (RefusedException notATable) {
            return List.of();
        }
    }
}
