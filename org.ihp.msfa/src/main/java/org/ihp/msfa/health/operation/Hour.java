package org.ihp.msfa.health.operation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Mean;
import org.ihp.msfa.health.readings.Times;

/** What the plant did in one hour of believed readings, or in one interval where that is longer. */
public final class Hour {
    final List<Piece> pieces = new ArrayList<>();
    final List<UnitHour> units;
    final Mean inlet = new Mean();
    final Mean warmest = new Mean();
    final Mean outdoor = new Mean();
    final Mean power = new Mean();
    final Mean flow = new Mean();
    final Mean heat = new Mean();
    final Mean restingLift = new Mean();
    final Mean jumpAtStart = new Mean();
    final Mean peak = new Mean();
    int running;
    int told;
    int delivering;
    int starts;
    int cycles;
    int defrosts;
    private final Instant end;

    Hour(Instant end, int unitCount) {
        this.end = end;
        units = Stream.generate(UnitHour::new).limit(unitCount).toList();
    }

    /** An hour, or one interval where that is longer. */
    public static Duration length(PlantLayout layout) {
        return Times.longer(Duration.ofHours(1), layout.interval());
    }

    public Instant end() {
        return end;
    }

    public int readings() {
        return inlet.count();
    }

    /** The steady running that ended in it. */
    public List<Piece> pieces() {
        return pieces;
    }

    public UnitHour unit(int unit) {
        return units.get(unit);
    }

    /** Readings in which the plant was meant to run. */
    public int running() {
        return running;
    }

    /** Readings in which an on/off or power channel said that it ran. */
    public int told() {
        return told;
    }

    /** Whether the units gave the water any heat, or took any from it. */
    public boolean delivered() {
        return delivering > 0;
    }

    public int starts() {
        return starts;
    }

    /** Dips of the lift that came in a quick, regular train. */
    public int cycles() {
        return cycles;
    }

    public int defrosts() {
        return defrosts;
    }

    /** The mean of the warmer thermometer, in °C. */
    public double water() {
        return warmest.value();
    }

    public double inlet() {
        return inlet.value();
    }

    public double outdoor() {
        return outdoor.value();
    }

    public double power() {
        return power.value();
    }

    public double flow() {
        return flow.value();
    }

    /** The mean heat moved while running, in kW; NaN without a flow channel. */
    public double heat() {
        return heat.value();
    }

    /** Outlet less inlet, well after a stop. */
    public double restingLift() {
        return restingLift.value();
    }

    /** How far the inlet moved, in K, in the first minutes after a rest: much, if its pipe had cooled. */
    public double jumpAtStart() {
        return jumpAtStart.value();
    }

    /** The warmest inlet of the runs that ended in it, in °C: on a tank, the upper set-point. */
    public double peak() {
        return peak.value();
    }
}
