package org.ihp.tools.log;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.log.request.ColumnFlags;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private FormatFlags format = new FormatFlags();

    /** How the log of the last model was read. */
    private Hints learnt = Hints.NONE;

    /** The logs as one, between {@code --from} and {@code --to}. */
    public OpenLog open(List<Path> logs) {
        return open(logs, request(null, Map.of(), true), false);
    }

    /**
     * Likewise, read as a model's log was wherever the flags say nothing.
     *
     * @param reading the {@link OpenLog#reading} of that log
     */
    public OpenLog open(List<Path> logs, PlantLayout model, Map<String, String> reading) {
        return open(logs, request(model, reading, true), false);
    }

    /** Reads logs as another was read, whatever {@code --from} and {@code --to} say. */
    public OpenLog openWhole(List<Path> logs, PlantLayout like, Map<String, String> reading) {
        return open(logs, request(like, reading, false), false);
    }

    /** Finds the columns that no flag names by their names and units, and says which in {@link OpenLog#choices}. */
    public OpenLog recognise(List<Path> logs) {
        return open(logs, request(null, Map.of(), true), true);
    }

    /** All readings in memory. */
    public ReadingLog read(List<Path> logs) {
        return collect(open(logs));
    }

    public ReadingLog read(List<Path> logs, PlantLayout model) {
        return collect(open(logs, model, Map.of()));
    }

    public ReadingLog readWhole(List<Path> logs, PlantLayout like) {
        return collect(openWhole(logs, like, Map.of()));
    }

    /** The period that the flags name; both must be given. */
    public Period requirePeriod() {
        if (from == null || to == null) {
            throw new RefusedException("Give the period with both --from and --to.");
        }
        return period(time("--from", from), time("--to", to));
    }

    /** Reads the value of a flag as an ISO date or time: in its own zone, else in the flag's or the last model's. */
    public Instant time(String flag, String text) {
        return FlagValues.time(flag, text, zone());
    }

    /** The flag's zone, else the last model's, else UTC. */
    public ZoneId zone() {
        ZoneId given = format.hints().or(learnt).zone();
        return given == null ? ZoneId.of("UTC") : given;
    }

    private static ReadingLog collect(OpenLog log) {
        try (log) {
            return log.collect();
        }
    }

    private OpenLog open(List<Path> logs, LogRequest request, boolean recognise) {
        PrintWriter err = command == null
                ? new PrintWriter(Writer.nullWriter())
                : command.commandLine().getErr();
        return LogReader.open(logs, request, recognise, err::println, new ProgressPrinter(err));
    }

    private LogRequest request(@Nullable PlantLayout model, Map<String, String> reading, boolean bounded) {
        learnt = new Hints(reading);
        Instant start = bounded && from != null ? time("--from", from) : null;
        Instant end = bounded && to != null ? time("--to", to) : null;
        if (start != null && end != null) {
            period(start, end);
        }
        Duration step = interval == null ? null : FlagValues.interval(interval);
        return new LogRequest(columns(), start, end, step, format.hints(), model, learnt);
    }

    private ColumnFlags columns() {
        Map<Role, String> roles = new EnumMap<>(Role.class);
        Optional.ofNullable(inlet).ifPresent(name -> roles.put(Role.INLET, name));
        Optional.ofNullable(outlet).ifPresent(name -> roles.put(Role.OUTLET, name));
        if (!roles.isEmpty() && !channels.isEmpty()) {
            throw new RefusedException("Give either --channels, or --inlet and --outlet.");
        }
        Optional.ofNullable(outdoor).ifPresent(name -> roles.put(Role.OUTDOOR, name));
        Optional.ofNullable(power).ifPresent(name -> roles.put(Role.POWER, name));
        Optional.ofNullable(flow).ifPresent(name -> roles.put(Role.FLOW, name));
        Optional.ofNullable(mode).ifPresent(name -> roles.put(Role.MODE, name));
        if (!roles.isEmpty() && !channels.isEmpty()) {
            throw new RefusedException(
                    "--outdoor, --power, --flow and --mode go with --inlet and --outlet, not with --channels.");
        }
        return new ColumnFlags(roles, units, channels);
    }

    private static Period period(Instant start, Instant end) {
        if (!start.isBefore(end)) {
            throw new RefusedException("--to (" + end + ") must be after --from (" + start + ").");
        }
        return new Period(start, end);
    }
}
