package org.ihp.tools.log;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.cells.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes a log as {@code ihp convert} prints it and a gateway loads it. */
public final class LogWriter {
    /** A longer gap, such as a clock that was never set leaves, gets no empty rows. */
    private static final int LONGEST_WRITTEN_GAP = 50_000;

    private static final int MOST_EMPTY_ROWS = 3_000_000;

    private LogWriter() {}

    public static void write(ReadingLog log, Appendable out) throws IOException {
        write(
                log.layout(),
                IntStream.range(0, log.size()).mapToObj(log::reading).iterator(),
                out);
    }

    public static void write(OpenLog log, Appendable out) throws IOException {
        write(log.layout(), log.iterator(), out);
    }

    private static void write(PlantLayout layout, Iterator<Reading> readings, Appendable out) throws IOException {
        out.append(header(layout));
        String nothing = ","
                        .repeat(layout.channels().size()
                                + layout.units().size()
                                + layout.optional().size()) + "\n";
        long interval = layout.interval().toMillis();
        long emptyRows = 0;
        Instant before = null;
        while (readings.hasNext()) {
            Reading reading = readings.next();
            if (before != null) {
                long absent = (reading.time().toEpochMilli() - before.toEpochMilli()) / interval - 1;
                for (long step = 1;
                        step <= absent && absent <= LONGEST_WRITTEN_GAP && emptyRows < MOST_EMPTY_ROWS;
                        step++) {
                    out.append(before.plusMillis(interval * step) + nothing);
                    emptyRows++;
                }
            }
            out.append(row(layout, reading));
            before = reading.time();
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

    private static String row(PlantLayout layout, Reading reading) {
        StringBuilder line = new StringBuilder().append(reading.time());
        for (double value : reading.values()) {
            line.append(',').append(number(value));
        }
        for (UnitState unit : reading.units()) {
            line.append(
                    switch (unit) {
                        case ON -> ",1";
                        case OFF -> ",0";
                        case UNKNOWN -> ",";
                    });
        }
        OptionalValues optional = reading.optional();
        for (Role role : layout.optional().keySet()) {
            line.append(',').append(role == Role.MODE ? mode(optional.mode()) : number(optional.number(role)));
        }
        return line.append('\n').toString();
    }

    private static String mode(@Nullable String mode) {
        return mode == null ? "" : Numbers.isPlain(mode) ? mode : Text.csvCell(mode);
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
