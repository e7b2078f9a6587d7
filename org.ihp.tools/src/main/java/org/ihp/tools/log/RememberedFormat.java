package org.ihp.tools.log;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.layout.Shape;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.values.TemperatureLevel;
import org.jspecify.annotations.Nullable;

/** What a model remembers of how its log was read, and when that does not suit a later one. */
final class RememberedFormat {
    /** The inlet's mean, in °C. */
    private static final String LEVEL = "level";

    /** The first three names of a log that names no scale, by which the same export is known again. */
    private static final String HEADER = "header";

    private static final String HEADER_OF_CONVERT = "timestamp,inlet,outlet";

    /** In K: how near to the model's water a log must be to be taken for the same, and how far to be doubted. */
    private static final double NEAR = 10;

    private static final double FAR = 15;

    private RememberedFormat() {}

    static Map<String, String> of(
            LogRequest request, List<Shape> shapes, @Nullable TemperatureLevel inlet, Notes notes) {
        Hints all = request.flags().or(notes.findings()).or(request.learnt());
        if (inlet != null) {
            all = all.with(Hints.FOUND + LEVEL, String.valueOf(Math.round(inlet.celsius())));
            Scale scale = inlet.scale();
            if (inlet.marked() && scale != null && scale != Scale.C) {
                all = all.with(Hints.FOUND + Hints.DEGREES, scale.name());
            }
        }
        return (inlet != null && inlet.marked() ? all : all.with(Hints.FOUND + HEADER, header(shapes))).values();
    }

    /** What {@code ihp convert} wrote has had its scale, divisor and codes applied already. */
    static LogRequest suitedTo(List<Shape> shapes, LogRequest request) {
        boolean converted = header(shapes).equals(HEADER_OF_CONVERT)
                && request.learnt().text(HEADER) != null
                && !isSameExport(shapes, request);
        return converted
                ? request.withLearnt(
                        request.learnt().without(Hints.ON, Hints.OFF, Hints.MISSING, Hints.POWER_UNIT, Hints.FLOW_UNIT))
                : request;
    }

    /** Whether the log's numbers are like the model's water as they stand, and unlike it once converted as remembered. */
    static boolean seemsCelsiusAlready(LogRequest request, @Nullable TemperatureLevel inlet) {
        double level = request.learnt().number(LEVEL);
        return inlet != null
                && !request.flags().isFlagged(Hints.DEGREES)
                && !request.flags().isFlagged(Hints.DIVIDE)
                && ((!inlet.marked() && request.learnt().text(Hints.DEGREES) != null)
                        || request.learnt().divisor() != 1)
                && Math.abs(inlet.written() - level) < NEAR
                && Math.abs(inlet.celsius() - level) > FAR;
    }

    static boolean isSameExport(List<Shape> shapes, LogRequest request) {
        return header(shapes).equals(request.learnt().text(HEADER));
    }

    static void tell(LogRequest request, Notes notes) {
        String flags = request.learnt()
                .without(request.flags().values().keySet().toArray(String[]::new))
                .asFlags();
        if (!flags.isEmpty()) {
            notes.assume("The model remembers " + flags + ". A flag, or what the log itself says, comes first.");
        }
    }

    private static String header(List<Shape> shapes) {
        String names =
                shapes.get(0).names().stream().limit(3).map(ColumnNames::plain).collect(Collectors.joining(","));
        return names.substring(0, Math.min(names.length(), 100));
    }
}
