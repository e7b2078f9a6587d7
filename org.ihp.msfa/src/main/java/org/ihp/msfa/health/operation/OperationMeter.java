package org.ihp.msfa.health.operation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.jspecify.annotations.Nullable;

/** Sorts believed readings into {@link Hour}s. */
public final class OperationMeter {
    /** kW for each l/min of water and K of lift. */
    private static final double WATER = 4.18 / 60;

    private static final Duration QUICK_RESTART = Duration.ofMinutes(14);
    static final Duration AT_REST = Duration.ofMinutes(25);
    private static final Duration PIPES_REFILLED = Duration.ofMinutes(4);
    private static final Duration WHOLE_RUN = Duration.ofMinutes(15);

    /** A few lost polls do not end a run. */
    private static final int BRIDGED = 3;

    /** Nothing frosts in air warmer than this, in °C. */
    private static final double FROST_FREE = 12;

    private static final List<String> DEFROST_WORDS =
            List.of("frost", "abtau", "givr", "descong", "desesc", "sbrin", "ontdooi");

    private final PlantLayout layout;
    private final RunSigns signs;
    private final long hourMillis;
    private final long intervalMillis;
    private final PieceCutter cutter;
    private final DipCounter dips;
    private final LoneRun lone;
    private final long[] lastStarts;
    private Hour hour;
    private long hourNumber = Long.MIN_VALUE;
    private long lastMillis = Long.MIN_VALUE / 2;
    private long switchedAt;
    private long lastOn;
    private boolean wasRunning;
    private @Nullable String mode;
    private boolean defrosting;
    private double warmestInlet;
    /** The coldest of the present rest, or on a chiller the warmest. */
    private double farthestInlet;

    private double lastOutlet;
    private double restedInlet = Double.NaN;

    public OperationMeter(PlantLayout layout, RunSigns signs) {
        this.layout = layout;
        this.signs = signs;
        hourMillis = Hour.length(layout).toMillis();
        intervalMillis = layout.interval().toMillis();
        hour = new Hour(Instant.EPOCH, layout.units().size());
        cutter = new PieceCutter(layout, signs, this::keep);
        dips = new DipCounter(signs, layout.interval());
        lone = new LoneRun(layout.interval());
        lastStarts = new long[layout.units().size()];
    }

    /** All the hours of some logs that hold believed readings. */
    public static List<Hour> hoursOf(List<ScreenedLog> logs, RunSigns signs) {
        List<Hour> hours = new ArrayList<>();
        OperationMeter meter = new OperationMeter(logs.get(0).layout(), signs);
        for (ScreenedLog log : logs) {
            log.forEach((reading, continues) -> {
                Hour ended = meter.advanceTo(reading.time());
                if (ended != null) {
                    hours.add(ended);
                }
                meter.add(reading);
            });
        }
        hours.add(meter.hour);
        hours.removeIf(hour -> hour.readings() == 0);
        return hours;
    }

    /** Call before each reading, believed or not. Gives the hour that has just ended, if one has. */
    public @Nullable Hour advanceTo(Instant time) {
        long number = Math.floorDiv(time.toEpochMilli(), hourMillis);
        if (number == hourNumber) {
            return null;
        }
        Hour ended = hourNumber == Long.MIN_VALUE ? null : hour;
        hourNumber = number;
        hour = new Hour(
                Instant.ofEpochMilli((number + 1) * hourMillis), layout.units().size());
        return ended;
    }

    /** Takes a believed reading, and returns whether the plant is running. */
    public boolean add(Reading reading) {
        double inlet = reading.values().get(PlantLayout.INLET);
        hour.inlet.add(inlet);
        if (!signs.isKnown()) {
            return true;
        }
        long millis = reading.time().toEpochMilli();
        boolean continues = millis > lastMillis && 2 * (millis - lastMillis) < (2L * BRIDGED + 3) * intervalMillis;
        lastMillis = millis;
        boolean running = signs.isRunning(reading);
        double outlet = reading.values().get(PlantLayout.OUTLET);
        OptionalValues optional = reading.optional();
        hour.warmest.add(Math.max(inlet, outlet));
        hour.outdoor.add(optional.outdoor());
        hour.power.add(optional.power());
        hour.flow.add(optional.flow());
        followRun(running, continues, inlet, outlet - inlet);
        long on = RunSigns.unitsOn(reading);
        followUnits(reading.units(), on, continues);
        double effect = lone.effect(on, outlet - inlet, outlet, continues);
        if (!Double.isNaN(effect)) {
            hour.units.get(Long.numberOfTrailingZeros(on)).loneEffect.add(effect);
        }
        followDefrosts(optional, (signs.cools() ? -1 : 1) * (outlet - inlet), on, continues);
        if (running) {
            boolean told = signs.isTold(reading);
            // Without being told, lift alone may be a pipe that stands; a rising outlet or a whole piece is not.
            boolean driven = told || (signs.cools() ? lastOutlet - outlet : outlet - lastOutlet) > signs.grain();
            hour.running++;
            hour.told += told ? 1 : 0;
            hour.delivering += driven && isDelivery(outlet - inlet, outlet) ? 1 : 0;
            hour.heat.add(WATER * optional.flow() * (outlet - inlet));
        }
        hour.delivering += !running && !signs.isTold(reading) && beginsToChill(outlet - inlet, outlet) ? 1 : 0;
        lastOutlet = outlet;
        cutter.add(reading, running && !defrosting, continues);
        return running;
    }

    private boolean isDelivery(double lift, double outlet) {
        return lift > signs.leastLift() || (lift < -signs.leastLift() && outlet < RunSignsLearner.CHILLED);
    }

    /** A plant that was learnt while it heated may cool in summer. No standing pipe turns cold so quickly. */
    private boolean beginsToChill(double lift, double outlet) {
        return lift < 0 && isDelivery(lift, outlet) && lastOutlet - outlet > Math.max(signs.grain(), -lift / 3);
    }

    private void keep(Piece piece) {
        hour.pieces.add(piece);
        hour.delivering += piece.lift() > signs.leastLift() ? 1 : 0;
    }

    private void followRun(boolean running, boolean continues, double inlet, double lift) {
        if (running != wasRunning || !continues) {
            if (continues && running) {
                hour.starts++;
                restedInlet = lastMillis - switchedAt >= AT_REST.toMillis() ? farthestInlet : Double.NaN;
            } else if (continues
                    && lastMillis - switchedAt >= WHOLE_RUN.toMillis()
                    && !Times.mayBeMeans(layout.interval())) {
                hour.peak.add(warmestInlet);
            }
            switchedAt = lastMillis;
        }
        if (running && lastMillis - switchedAt + intervalMillis >= PIPES_REFILLED.toMillis()) {
            hour.jumpAtStart.add(Math.abs(inlet - restedInlet));
            restedInlet = Double.NaN;
        }
        boolean farther = wasRunning || (signs.cools() ? inlet > farthestInlet : inlet < farthestInlet);
        farthestInlet = farther ? inlet : farthestInlet;
        wasRunning = running;
        warmestInlet = running ? Math.max(warmestInlet, inlet) : Double.NEGATIVE_INFINITY;
        // Cold water in a plant that was learnt while it heated may be its summer duty, and no rest.
        boolean chilled = !signs.cools() && inlet < RunSignsLearner.CHILLED;
        if (!running && !chilled && lastMillis - switchedAt >= AT_REST.toMillis()) {
            hour.restingLift.add(lift);
        }
    }

    private void followUnits(List<UnitState> states, long on, boolean continues) {
        for (int unit = 0; unit < states.size(); unit++) {
            UnitHour own = hour.units.get(unit);
            own.known += states.get(unit) == UnitState.UNKNOWN ? 0 : 1;
            own.running += states.get(unit) == UnitState.ON ? 1 : 0;
            if (continues && on > 0 && lastOn >= 0 && (on & ~lastOn & 1L << unit) != 0) {
                own.starts++;
                own.leads += lastOn == 0 ? 1 : 0;
                own.quickStarts += Math.abs(lastMillis - lastStarts[unit]) <= QUICK_RESTART.toMillis() ? 1 : 0;
                lastStarts[unit] = lastMillis;
            }
        }
        lastOn = on;
    }

    private void followDefrosts(OptionalValues optional, double lift, long on, boolean continues) {
        boolean announced = defrosting;
        if (!Objects.equals(optional.mode(), mode)) {
            String word = optional.mode();
            mode = word;
            defrosting = word != null && DEFROST_WORDS.stream().anyMatch(word::contains);
        }
        // A stop is no dip where the on/off channels show it.
        DipCounter.Seen seen = dips.add(lift, continues && on != 0 && !defrosting);
        boolean defrost =
                (defrosting && !announced) || (seen == DipCounter.Seen.DIP && !(optional.outdoor() > FROST_FREE));
        if (!defrost && seen != DipCounter.Seen.CYCLE) {
            return;
        }
        hour.defrosts += defrost ? 1 : 0;
        hour.cycles += defrost ? 0 : 1;
        for (int unit = 0; on > 0 && unit < lastStarts.length; unit++) {
            if ((on & 1L << unit) != 0) {
                hour.units.get(unit).defrosts += defrost ? 1.0 / Long.bitCount(on) : 0;
                hour.units.get(unit).cycles += defrost ? 0 : 1;
            }
        }
    }
}
