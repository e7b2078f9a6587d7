package org.ihp.tools.log;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.io.ProgressPrinter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The flags of every command that reads a log, as a picocli mixin. What was assumed and dropped goes to the command's
 * standard error. A log that is read is never empty; anything wrong is a {@link RefusedException}.
 */
public final class LogOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--inlet",
            paramLabel = "COLUMN",
            description = "The water entering the units: a column's name, a unique part of it, or its number from 1.")
    private @Nullable String inlet;

    @Option(names = "--outlet", paramLabel = "COLUMN", description = "The water leaving the units, likewise.")
    private @Nullable String outlet;

    @Option(names = "--units", paramLabel = "COLUMN", split = ",", description = "The units' on/off columns, or none.")
    private List<String> units = new ArrayList<>();

    @Option(names = "--outdoor", paramLabel = "COLUMN", description = "The outdoor air or ground-loop temperature.")
    private @Nullable String outdoor;

    @Option(names = "--power", paramLabel = "COLUMN", description = "The electric power of all units together.")
    private @Nullable String power;

    @Option(names = "--flow", paramLabel = "COLUMN", description = "The flow rate of the water.")
    private @Nullable String flow;

    @Option(names = "--mode", paramLabel = "COLUMN", description = "A code or word for the duty or a defrost.")
    private @Nullable String mode;

    @Option(
            names = "--channels",
            paramLabel = "COLUMN",
            split = ",",
            description = "The columns of any other process, or all; instead of --inlet and --outlet.")
    private List<String> channels = new ArrayList<>();

    @Option(names = "--from", paramLabel = "T", description = "Start here: an ISO date or time, as 2025-03-14T09:00.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "T", description = "Stop before this date or time.")
    private @Nullable String to;

    @Option(
            names = "--interval",
            paramLabel = "STEP",
            description = "The sampling step, as 30s, 1m or 1h (default: the model's, else the log's).")
    private @Nullable String interval;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, as Europe/Vienna or +01:00 (default: UTC).")
    private @Nullable String zone;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 03/04/25.")
    private LogRequest.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "How to read a number such as 1,234.")
    private LogRequest.@Nullable Decimal decimal;

    @Option(names = "--degrees", paramLabel = "C|F|K", description = "The scale of temperatures that name none.")
    private @Nullable Scale scale;

    @Option(names = "--divide", paramLabel = "N", description = "Divide readings by this: 10 for tenths of a degree.")
    private int divisor = 1;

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

    /** The logs as one, between {@code --from} and {@code --to}. */
    public ReadingLog read(List<Path> logs) {
        return read(logs, request(null, true));
    }

    /** Likewise, with a model's columns and interval wherever the flags name none. */
    public ReadingLog read(List<Path> logs, PlantLayout model) {
        return read(logs, request(model, true));
    }

    /** Reads logs in the columns of another, whatever {@code --from} and {@code --to} say. */
    public ReadingLog readWhole(List<Path> logs, PlantLayout like) {
        return read(logs, request(like, false));
    }

    public OpenLog open(List<Path> logs) {
        return new OpenLog(read(logs));
    }

    public OpenLog open(List<Path> logs, PlantLayout model, Map<String, String> reading) {
        return new OpenLog(read(logs, model));
    }

    public OpenLog openWhole(List<Path> logs, PlantLayout like, Map<String, String> reading) {
        return new OpenLog(readWhole(logs, like));
    }

    public OpenLog recognise(List<Path> logs) {
        return open(logs);
    }

    /** The period that the flags name; both must be given. */
    public Period requirePeriod() {
        if (from == null || to == null) {
            throw new RefusedException("Give the period with both --from and --to.");
        }
        return period(time("--from", from), time("--to", to));
    }

    /** Reads the value of a flag as an ISO date or time, in {@code --zone} unless it names its own. */
    public Instant time(String flag, String text) {
        ZoneId given = zone();
        return FlagValues.time(flag, text, given == null ? ZoneOffset.UTC : given);
    }

    private ReadingLog read(List<Path> logs, LogRequest request) {
        PrintWriter err = command == null
                ? new PrintWriter(Writer.nullWriter())
                : command.commandLine().getErr();
        return LogReader.read(logs, request, err::println, new ProgressPrinter(err));
    }

    private LogRequest request(@Nullable PlantLayout model, boolean bounded) {
        if (!channels.isEmpty() && (inlet != null || outlet != null)) {
            throw new RefusedException("Give either --channels, or --inlet and --outlet.");
        }
        if (divisor < 1) {
            throw new RefusedException("--divide must be 1 or more, not " + divisor + ".");
        }
        Instant start = bounded && from != null ? time("--from", from) : null;
        Instant end = bounded && to != null ? time("--to", to) : null;
        if (start != null && end != null) {
            period(start, end);
        }
        Duration step = interval == null ? null : FlagValues.interval(interval);
        Duration longest = hold == null ? null : FlagValues.duration("--hold", hold);
        LogRequest.Hints hints = new LogRequest.Hints(
                zone(), dateOrder, decimal, scale, encoding, timeColumn, sheet, missing, divisor, where, longest);
        return new LogRequest(inlet, outlet, units, channels, optional(), start, end, step, hints, model);
    }

    private Map<Role, String> optional() {
        Map<Role, String> named = new EnumMap<>(Role.class);
        Optional.ofNullable(outdoor).ifPresent(name -> named.put(Role.OUTDOOR, name));
        Optional.ofNullable(power).ifPresent(name -> named.put(Role.POWER, name));
        Optional.ofNullable(flow).ifPresent(name -> named.put(Role.FLOW, name));
        Optional.ofNullable(mode).ifPresent(name -> named.put(Role.MODE, name));
        if (!named.isEmpty() && !channels.isEmpty()) {
            throw new RefusedException(
                    "--outdoor, --power, --flow and --mode go with --inlet and --outlet, not with --channels.");
        }
        return named;
    }

    private static Period period(Instant start, Instant end) {
        if (!start.isBefore(end)) {
            throw new RefusedException("--to (" + end + ") must be after --from (" + start + ").");
        }
        return new Period(start, end);
    }

    private @Nullable ZoneId zone() {
        try {
            return zone == null ? null : ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new RefusedException(
                    "--zone " + zone + " is not a time zone. Give one such as Europe/Vienna, UTC or +01:00.", e);
        }
    }
}
