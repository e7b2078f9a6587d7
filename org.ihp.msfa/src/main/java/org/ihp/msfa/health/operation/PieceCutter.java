package org.ihp.msfa.health.operation;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.Mean;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/** Cuts a plant's running into {@link Piece}s, leaving out starts, stops and defrosts. */
final class PieceCutter {
    private static final Duration LONGEST = Duration.ofMinutes(30);

    /** Without on/off channels a change of units is not seen, so fewer pieces should straddle one. */
    private static final Duration LONGEST_BLIND = Duration.ofMinutes(15);

    /** A reversed lift that lasts longer than this is cooling, not a defrost. */
    private static final Duration LONGEST_DEFROST = Duration.ofMinutes(20);

    /** A reading this far below its piece's upper level is a defrost or a trip. */
    private static final double DIP = 0.12;

    /** So many times the lift around it is one thermometer that has followed a change of duty before the other. */
    private static final double SPIKE = 1.8;

    /** An outlet that falls faster than this, in K an hour, is a pipe cooling after a stop. */
    private static final double COOLING_PIPE = 2;

    private static final double WARM_UP_MINUTES = 8;
    private static final double SHORTEST_UNTOLD_MINUTES = 5;
    private static final Duration LATELY = Duration.ofDays(1);

    private final RunSigns signs;
    private final Consumer<Piece> sink;
    private final double minutes;
    private final boolean coarse;
    private final int longestDefrost;
    private final Reading[] readings;
    private final double[] lifts;
    private final double[] sorted;
    private int filled;
    private long units = -1;
    private @Nullable String mode;
    private boolean cooling;
    private int sinceStart;
    private int sinceChange;
    private int reversed;
    private double outdoorSum;
    private double outdoorCount;
    private long outdoorMillis;

    PieceCutter(PlantLayout layout, RunSigns signs, Consumer<Piece> sink) {
        this.signs = signs;
        this.sink = sink;
        Duration interval = layout.interval();
        minutes = 60 * Times.hours(interval);
        coarse = Times.mayBeMeans(interval);
        cooling = signs.cools();
        longestDefrost = Math.max(2, Times.samples(LONGEST_DEFROST, interval));
        int longest = Times.samples(layout.units().isEmpty() ? LONGEST_BLIND : LONGEST, interval);
        readings = new Reading[coarse ? 1 : Math.max(3, longest)];
        lifts = new double[readings.length];
        sorted = new double[readings.length];
    }

    /** @param running false during a defrost that the mode channel announces */
    void add(Reading reading, boolean running, boolean continues) {
        long on = RunSigns.unitsOn(reading);
        String nowMode = reading.optional().mode();
        boolean goesOn = running && continues && sinceStart > 0;
        boolean same = goesOn && (coarse || on == units) && Objects.equals(nowMode, mode);
        if (!same) {
            // The last of a run's hourly means holds its stop.
            filled = coarse && signs.settling() > 0 ? 0 : filled;
            finish();
            sinceChange = 0;
            sinceStart = goesOn ? sinceStart : 0;
        } else if (filled == readings.length) {
            finish();
        }
        units = on;
        mode = nowMode;
        if (running) {
            sinceStart++;
            followDirection(reading);
            if (++sinceChange > signs.settling()) {
                readings[filled++] = reading;
            }
        }
    }

    /** Counts running against the present direction, and turns round when it lasts and the water suits that. */
    private void followDirection(Reading reading) {
        double lift = (cooling ? -1 : 1) * RunSigns.liftOf(reading);
        reversed = lift < -signs.leastLift() ? reversed + 1 : 0;
        boolean plausible = cooling
                || (reading.values().get(PlantLayout.OUTLET) < RunSignsLearner.CHILLED
                        && -lift < RunSignsLearner.MOST_CHILLING);
        if (reversed >= longestDefrost && plausible) {
            cooling = !cooling;
            reversed = 0;
            filled = 0;
        }
    }

    private void finish() {
        int count = filled;
        filled = 0;
        if (count == 0 || (count < 3 && count * minutes < 3 && signs.settling() > 2) || isStanding(count)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            lifts[i] = (cooling ? -1 : 1) * RunSigns.liftOf(readings[i]);
        }
        System.arraycopy(lifts, 0, sorted, 0, count);
        Arrays.sort(sorted, 0, count);
        double most = SPIKE * Math.max(signs.lift(), sorted[(count - 1) / 2]);
        int place = (int) Math.ceil(0.75 * (count - 1));
        while (sorted[place] > most) {
            place--;
        }
        double upper = sorted[place];
        if (upper > -signs.leastLift()) {
            sink.accept(piece(count, upper - Math.max(DIP * Math.abs(upper), 2 * signs.grain()), most));
        }
    }

    /** Only the thermometers say that it runs, and the outlet is on its way back to the room's temperature. */
    private boolean isStanding(int count) {
        if (signs.isTold(readings[0]) || coarse) {
            return false;
        }
        double change = value(count - 1, PlantLayout.OUTLET) - value(0, PlantLayout.OUTLET);
        // After a chiller's run, the pipes warm towards the room as if something heated them.
        boolean thawing = !cooling && value(count - 1, PlantLayout.OUTLET) < RunSignsLearner.CHILLED;
        // A few readings at the end of a run are its lift dying away.
        return count == 1
                || thawing
                || (count * minutes < SHORTEST_UNTOLD_MINUTES)
                || (cooling ? change : -change) > Math.max(signs.grain(), COOLING_PIPE * (count - 1) * minutes / 60);
    }

    private Piece piece(int count, double leastLift, double mostLift) {
        Mean lift = new Mean();
        Mean inlet = new Mean();
        Mean outdoor = new Mean();
        Mean power = new Mean();
        Mean flow = new Mean();
        Mean start = new Mean();
        Mean change = new Mean();
        for (int i = 0; i < count; i++) {
            if (lifts[i] >= leastLift && lifts[i] <= mostLift) {
                OptionalValues optional = readings[i].optional();
                lift.add(lifts[i]);
                inlet.add(value(i, PlantLayout.INLET));
                outdoor.add(optional.outdoor());
                power.add(optional.power());
                flow.add(optional.flow());
                start.add(freshness(sinceStart - count + i));
                change.add(freshness(sinceChange - count + i));
            }
        }
        double warmed = value(count - 1, PlantLayout.INLET) - value(0, PlantLayout.INLET);
        return new Piece(
                readings[count - 1].time().toEpochMilli(),
                lift.count(),
                Math.max(0, units),
                (cooling ? Piece.COOLING : Piece.HEATING) + (mode == null ? "" : " " + mode),
                lift.value(),
                inlet.value(),
                count == 1 ? Double.NaN : warmed * 60 / ((count - 1) * minutes),
                outdoor.value(),
                lately(outdoor.value(), readings[count - 1].time().toEpochMilli()),
                power.value(),
                flow.value(),
                start.value(),
                change.value(),
                1 - (double) lift.count() / count);
    }

    private double lately(double outdoor, long millis) {
        if (!Double.isNaN(outdoor)) {
            double kept = Math.exp(-Math.abs(millis - outdoorMillis) / (double) LATELY.toMillis());
            outdoorSum = kept * outdoorSum + outdoor;
            outdoorCount = kept * outdoorCount + 1;
            outdoorMillis = millis;
        }
        return Double.isNaN(outdoor) ? outdoor : outdoorSum / outdoorCount;
    }

    private double freshness(int age) {
        double ratio = 1 + age * minutes / (2 * WARM_UP_MINUTES);
        return 1 / (ratio * ratio * ratio);
    }

    private double value(int place, int channel) {
        return readings[place].values().get(channel);
    }
}
