package org.ihp.tools.log.values;

import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.Notes;

/** The mode's words or codes, each as its place in a list. */
public final class ModeColumn implements ColumnReader {
    private static final int MOST_MODES = 1000;

    private final String name;
    private final LoadContext context;
    private final List<String> modes = new ArrayList<>();
    private final TextCache<Double> places = new TextCache<>(this::placeOf);

    public ModeColumn(String name, LoadContext context) {
        this.name = name;
        this.context = context;
    }

    public List<String> modes() {
        return List.copyOf(modes);
    }

    @Override
    public CellReader cellsOf(LogSource source) {
        CellNumbers numbers = new CellNumbers(source, context, false, false);
        return (row, column, line) -> {
            if (numbers.rejects(row, column, line)) {
                return Double.NaN;
            }
            double place = places.of(row, column);
            return Double.isNaN(place) ? numbers.missing(row, column, line) : place;
        };
    }

    private double placeOf(String cell) {
        String mode = OptionalValues.modeOf(cell.replaceFirst(" ?\\{.*", "").replaceFirst("^(-?\\d+),(0+)$", "$1.$2"));
        if (mode == null
                || OnOff.isUnavailable(cell)
                || context.hints().list(Hints.MISSING).contains(mode)) {
            return Double.NaN;
        }
        if (!modes.contains(mode)) {
            if (modes.size() == MOST_MODES) {
                throw new RefusedException("The column " + Notes.quote(name) + " has more than the limit of "
                        + MOST_MODES + " different values, so it is no mode. Give --mode another column, or none.");
            }
            modes.add(mode);
        }
        return modes.indexOf(mode);
    }
}
