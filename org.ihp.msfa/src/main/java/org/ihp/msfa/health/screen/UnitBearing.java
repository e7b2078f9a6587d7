package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihp.msfa.api.InstallationFinding;
import org.ihp.msfa.api.InstallationFinding.Field;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.Times;

/**
 * Checks the on/off channels against the lift. Only a contradiction counts: on while there is no lift, or all off while
 * the plant works. A unit that waits for its turn, or runs for days, contradicts nothing.
 */
final class UnitBearing {
    /** How long the lift may take to follow a start or a stop. */
    private static final Duration LAG = Duration.ofMinutes(5);

    private static final Duration ON_WITHOUT_LIFT_FOR = Duration.ofMinutes(90);
    private static final Duration LIFT_WITHOUT_UNIT_FOR = Duration.ofHours(4);

    /** After this much running with a lift, a unit without one is a fault of the plant and not of the set-up. */
    private static final Duration PROOF = Duration.ofHours(12);

    /** In longer means, a short run shows in the lift and not in the state. */
    private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(15);

    private static final double NO_LIFT = 0.5;

    /** The least that all units together lift the water, in K, with inverters at their lowest speed. */
    private static final double LEAST_LIFT = 1;

    private static final double STANDBY_POWER = 0.5;
    private static final double CLEAR_LIFT = 2;
    private static final double CHILLED = 25;
    private static final int STARTS = 3;

    private final PlantLayout layout;
    private final int lag;
    private final int proof;
    private final int[] onFor;
    private final int[] withLift;
    private final boolean[] seenOn;
    private final boolean[] seenOff;
    private final List<Suspicion> onWithoutLift = new ArrayList<>();
    private final Suspicion startsWithoutUnit = new Suspicion(STARTS, 0.2);
    private final Suspicion liftWithoutUnit;
    private final Swings starts;
    private final Trace outletTrace;
    private double restingLift;
    private int allOffFor;
    private double lastOutlet = Double.NaN;

    UnitBearing(PlantLayout layout) {
        this.layout = layout;
        Duration interval = layout.interval();
        int units =
                interval.compareTo(LONGEST_INTERVAL) > 0 ? 0 : layout.units().size();
        lag = Times.samples(LAG, interval);
        proof = Times.samples(PROOF, interval);
        onFor = new int[units];
        withLift = new int[units];
        seenOn = new boolean[units];
        seenOff = new boolean[units];
        for (int unit = 0; unit < units; unit++) {
            onWithoutLift.add(new Suspicion(Math.max(12, Times.samples(ON_WITHOUT_LIFT_FOR, interval)), 0.3));
        }
        liftWithoutUnit = new Suspicion(Times.samples(LIFT_WITHOUT_UNIT_FOR, interval), 3);
        starts = new Swings(interval);
        outletTrace = new Trace(interval);
    }

    /** @param holding whether neither temperature is falling */
    void add(Reading reading, double inlet, double outlet, boolean holding) {
        if (onFor.length == 0) {
            return;
        }
        boolean chilling = outlet < inlet && inlet < CHILLED;
        double lift = chilling ? inlet - outlet : outlet - inlet;
        boolean none = hasNoLift(inlet, outlet) && !(reading.optional().power() > STANDBY_POWER);
        boolean allOff = true;
        for (int unit = 0; unit < onFor.length; unit++) {
            UnitState state = reading.units().get(unit);
            allOff &= state == UnitState.OFF;
            seenOn[unit] |= state == UnitState.ON;
            seenOff[unit] |= state == UnitState.OFF;
            onFor[unit] = state == UnitState.ON ? Math.min(lag + 1, onFor[unit] + 1) : 0;
            Suspicion suspicion = onWithoutLift.get(unit);
            if (onFor[unit] > lag && withLift[unit] < proof) {
                suspicion.observe(none, reading.time());
                withLift[unit] = suspicion.holds() ? 0 : Math.max(0, withLift[unit] + (none ? -3 : 1));
            }
        }
        allOffFor = allOff ? Math.min(lag + 1, allOffFor + 1) : 0;
        if (allOffFor > lag && Math.abs(outlet - inlet) <= NO_LIFT) {
            restingLift += (outlet - inlet - restingLift) / lag / 4;
        }
        // Cold water drawn past the inlet, and a pipe that cools at rest, also widen the lift.
        boolean driven = chilling ? outlet < lastOutlet - NO_LIFT : outlet > lastOutlet + NO_LIFT / lag;
        if (starts.rose(Math.max(0, lift), CLEAR_LIFT) && driven && (allOffFor > lag || !allOff)) {
            startsWithoutUnit.observe(allOff, reading.time());
        }
        lastOutlet = outlet;
        liftWithoutUnit.observe(allOff && holding && outlet - inlet >= CLEAR_LIFT && noneSeenOn(), reading.time());
    }

    List<InstallationFinding> findings() {
        List<InstallationFinding> findings = new ArrayList<>();
        for (int unit = 0; unit < onFor.length; unit++) {
            if (onWithoutLift.get(unit).holds()) {
                String what =
                        seenOff[unit] ? "has no bearing on the lift: it often says on" : "never changes: it says on";
                findings.add(finding(
                        unit,
                        "The on/off channel " + quoted(unit) + " " + what + " while the water is not heated or cooled."
                                + " Check its address and bit. It must show that the compressor runs, not that it is"
                                + " allowed to. If it does, the unit is not working."));
            }
        }
        List<Integer> neverOn = neverOn();
        if (!neverOn.isEmpty() && (startsWithoutUnit.holds() || liftWithoutUnit.holds())) {
            String names = neverOn.stream().map(this::quoted).collect(Collectors.joining(", "));
            String which = neverOn.size() == 1
                    ? "The on/off channel " + names + " never changes"
                    : "The on/off channels " + names + " never change";
            findings.add(finding(
                    neverOn.get(0),
                    which + ", and the plant works while every unit says off. Check the address and bit for the unit"
                            + " that runs."));
        }
        return findings;
    }

    /** Those that count. With every channel seen on, heat without a unit is another heater's. */
    List<Suspicion> suspicions() {
        List<Suspicion> all = new ArrayList<>(onWithoutLift);
        if (!neverOn().isEmpty()) {
            all.add(startsWithoutUnit);
            all.add(liftWithoutUnit);
        }
        return all;
    }

    /** One unit of many makes only a small lift, which coarse thermometers cannot show. */
    private boolean hasNoLift(double inlet, double outlet) {
        outletTrace.add(outlet);
        return !(outletTrace.isCoarse() && outletTrace.hasMoved() && onFor.length > 2)
                && Math.abs(outlet - inlet - restingLift) <= Math.min(NO_LIFT, LEAST_LIFT / onFor.length);
    }

    private boolean noneSeenOn() {
        for (boolean seen : seenOn) {
            if (seen) {
                return false;
            }
        }
        return true;
    }

    private List<Integer> neverOn() {
        return IntStream.range(0, seenOn.length)
                .filter(unit -> !seenOn[unit])
                .boxed()
                .toList();
    }

    private InstallationFinding finding(int unit, String message) {
        return new InstallationFinding(Role.UNIT, layout.units().get(unit), Field.ADDRESS, message, true);
    }

    private String quoted(int unit) {
        return "\"" + layout.units().get(unit) + "\"";
    }
}
