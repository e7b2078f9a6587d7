package org.ihp.tools.log;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;

/** Writes a log as {@code ihp convert} prints it and a gateway loads it. */
public final class LogWriter {
    /** A longer gap, such as a clock that was never set leaves, gets no empty rows. */
    private static final int LONGEST_WRITTEN_GAP = 50_000;

    private static final int MOST_EMPTY_ROWS = 3_000_000;

    private LogWriter() {}

    public static void write(ReadingLog log, Appendable out) throws IOException {
        PlantLayout layout = log.layout();
        out.append(header(layout));
        String nothing = ","
                        .repeat(layout.channels().size()
                                + layout.units().size()
                                + layout.optional().size()) + "\n";
        long emptyRows = 0;
        for (int row = 0; row < log.size(); row++) {
            if (row > 0) {
                Instant before = log.time(row - 1);
                long absent = Duration.between(before, log.time(row)).toMillis()
                                / layout.interval().toMillis()
                        - 1;
                for (int step = 1;
                        step <= absent && absent <= LONGEST_WRITTEN_GAP && emptyRows < MOST_EMPTY_ROWS;
                        step++) {
                    out.append(before.plus(layout.interval().multipliedBy(step)) + nothing);
                    emptyRows++;
                }
            }
            out.append(row(log, row));
        }
    }

    private static String header(PlantLayout layout) {
        StringBuilder header = new StringBuilder("timestamp");
        for (String name : layout.heating() ? List.of("inlet", "outlet") : layout.channels()) {
            header.append(',').append(Text.csvCell(name));
        }
        for (String name : layout.units()) {
            header.append(',').append(Text.csvCell(name));
        }
        layout.optional().keySet().forEach(role -> header.append(',').append(role.key()));
        return header.append('\n').toString();
    }

    private static String row(ReadingLog log, int row) {
        StringBuilder line = new StringBuilder().append(log.time(row));
        for (int channel = 0; channel < log.layout().channels().size(); channel++) {
            line.append(',').append(number(log.value(row, channel)));
        }
        for (int unit = 0; unit < log.layout().units().size(); unit++) {
            line.append(
                    switch (log.unit(row, unit)) {
                        case ON -> ",1";
                        case OFF -> ",0";
                        case UNKNOWN -> ",";
                    });
        }
        OptionalValues optional = log.optional(row);
        for (Role role : log.layout().optional().keySet()) {
            line.append(',').append(role == Role.MODE ? mode(optional.mode()) : number(optional.number(role)));
        }
        return line.append('\n').toString();
    }

    private static String mode(@Nullable String mode) {
        return mode == null ? "" : mode.matches("-\\d+") ? mode : Text.csvCell(mode);
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String text = Double.toString(value + 0.0);
        return text.indexOf('E') < 0
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
}
