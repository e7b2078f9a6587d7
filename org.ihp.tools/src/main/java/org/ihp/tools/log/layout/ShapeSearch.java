package org.ihp.tools.log.layout;

import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.files.LogFiles;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;
import org.jspecify.annotations.Nullable;

/** Decides how each file is best read as a table of readings. */
public final class ShapeSearch {
    private ShapeSearch() {}

    /** @param name of the log, for a refusal */
    public static List<Shape> shapesOf(List<LogFiles.FoundFile> files, String name, LogRequest request, Notes notes) {
        String flagged = request.flags().text(Hints.TIME);
        String wanted = request.hints().text(Hints.TIME);
        List<Shape> shapes = new ArrayList<>();
        Neighbours neighbours = new Neighbours();
        for (LogFiles.FoundFile file : files) {
            List<Shape> sheets = new ArrayList<>();
            for (List<LogTable> ways : file.sheets()) {
                List<Shape> best = best(ways, wanted);
                best = best.isEmpty() && flagged == null && wanted != null ? best(ways, null) : best;
                sheets.addAll(best);
                if (best.isEmpty()) {
                    neighbours.keep(ways);
                }
            }
            if (sheets.isEmpty()) {
                notes.count("Files left out for holding no readings", file::name);
            }
            shapes.addAll(file.sheets().size() > 1 ? Neighbours.ofOneFile(sheets, notes) : sheets);
        }
        shapes.forEach(neighbours::explain);
        if (shapes.isEmpty()) {
            throw new RefusedException(name
                    + " holds no rows of a date and time with a reading, such as 2025-03-14 09:00,51.3,56.0"
                    + (flagged == null ? "." : ", with the time in --time " + flagged + "."));
        }
        return shapes;
    }

    public static List<LogSource> sourcesOf(List<Shape> shapes) {
        return shapes.stream().flatMap(shape -> LogSource.allOf(shape).stream()).toList();
    }

    /** Of several ways to read one file, the first that is not clearly worse than a later one. */
    private static List<Shape> best(List<LogTable> ways, @Nullable String timeColumn) {
        List<Shape> best = List.of();
        RefusedException refusal = null;
        for (boolean patient : new boolean[] {false, true}) {
            for (LogTable table : best.isEmpty() ? ways : List.<LogTable>of()) {
                try {
                    List<Shape> shapes = Shape.allOf(table, timeColumn, patient);
                    best = !shapes.isEmpty() && (best.isEmpty() || isBetter(shapes.get(0), best.get(0)))
                            ? shapes
                            : best;
                } catch (RefusedException e) {
                    refusal = refusal == null ? e : refusal;
                }
                if (!best.isEmpty() && isUnbeatable(best.get(0))) {
                    return best;
                }
            }
        }
        if (best.isEmpty() && refusal != null) {
            throw refusal;
        }
        return best;
    }

    private static boolean isBetter(Shape shape, Shape than) {
        boolean gainsNames = than.heading().line() == 0 && shape.heading().line() > 0;
        return shape.dataRows() > 2 * than.dataRows()
                || (gainsNames && than.table().isSpaced() && shape.dataRows() >= than.dataRows());
    }

    private static boolean isUnbeatable(Shape shape) {
        return !shape.table().isSpaced() && 2 * shape.dataRows() >= Shape.HEAD_ROWS;
    }
}
