package org.ihp.tools.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.cells.DateOrder;
import org.ihp.tools.log.cells.DecimalMark;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.request.Hints;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a log does not say itself, as a picocli mixin. A model remembers them. */
final class FormatFlags {
    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, as Europe/Vienna or +01:00 (default: UTC).")
    private @Nullable String zone;

    @Option(
            names = "--on",
            paramLabel = "VALUE",
            split = ",",
            description = "The values of on/off columns that mean on, as 2,heating, or a limit, as '>0.5'.")
    private List<String> on = new ArrayList<>();

    @Option(
            names = "--off",
            paramLabel = "VALUE",
            split = ",",
            description = "More values that mean off; null stands for an empty cell too.")
    private List<String> off = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 03/04/25.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "How to read a number such as 1,234.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--degrees", paramLabel = "C|F|K", description = "The scale of temperatures that name none.")
    private @Nullable Scale scale;

    @Option(
            names = "--divide",
            paramLabel = "N",
            description = "Divide temperatures or --channels by this: 10 for tenths of a degree.")
    private @Nullable Integer divisor;

    @Option(names = "--power-unit", paramLabel = "W|kW", description = "The unit of a power that names none.")
    private @Nullable String powerUnit;

    @Option(
            names = "--flow-unit",
            paramLabel = "UNIT",
            description = "The unit of a flow rate that names none, as l/h or gpm.")
    private @Nullable String flowUnit;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=TEXT",
            description = "Take only such rows, from a log of several plants.")
    private Map<String, String> where = new LinkedHashMap<>();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, as windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--time", paramLabel = "COLUMN", description = "The column of times, where there are several.")
    private @Nullable String timeColumn;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The one sheet of a workbook to read.")
    private @Nullable String sheet;

    @Option(
            names = "--missing",
            paramLabel = "NUMBER",
            split = ",",
            description = "More numbers that stand for no reading, as 85,888.8.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--hold",
            paramLabel = "TIME",
            description = "The log has changes only: a value stands until the next, for at most this long. 0 if not.")
    private @Nullable String hold;

    /** Refuses a wrong value before any file is read. */
    Hints hints() {
        if (divisor != null && divisor < 1) {
            throw new RefusedException("--divide must be 1 or more, not " + divisor + ".");
        }
        Map<String, String> values = new HashMap<>();
        put(
                values,
                Hints.ZONE,
                zone == null ? null : Hints.NONE.with(Hints.ZONE, zone).zone());
        put(values, Hints.ON, joined(on));
        put(values, Hints.OFF, joined(off));
        put(
                values,
                Hints.DATE_ORDER,
                dateOrder == null ? null : dateOrder.name().toLowerCase(Locale.ROOT));
        put(values, Hints.DECIMAL, decimal == null ? null : decimal.name().toLowerCase(Locale.ROOT));
        put(values, Hints.DEGREES, scale);
        put(values, Hints.DIVIDE, divisor);
        put(values, Hints.POWER_UNIT, powerUnit);
        put(values, Hints.FLOW_UNIT, flowUnit);
        put(values, Hints.ENCODING, encoding);
        put(values, Hints.TIME, timeColumn);
        put(values, Hints.SHEET, sheet);
        put(values, Hints.MISSING, joined(missing));
        where.forEach((column, text) -> values.put(Hints.WHERE + column, text));
        if (hold != null) {
            FlagValues.duration("--hold", hold);
            values.put(Hints.HOLD, hold);
        }
        return new Hints(values);
    }

    private static @Nullable String joined(List<String> values) {
        return values.isEmpty() ? null : String.join(",", values);
    }

    private static void put(Map<String, String> values, String key, @Nullable Object value) {
        if (value != null) {
            values.put(key, value.toString());
        }
    }
}
