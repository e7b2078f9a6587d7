package org.ihp.tools.simulator.physics;

import java.util.Random;
import org.ihp.tools.simulator.site.Machines;
import org.ihp.tools.simulator.site.Machines.Curve;

/** One unit. No two are quite alike. */
final class HeatPump {
    private static final double KELVIN = 273.15;

    /** K between the refrigerant and the water, and between it and the source, at full speed. */
    private static final double APPROACH = 6;

    /** Frost forms on the coil in air below this temperature, and fastest a little above freezing. */
    private static final double FROST_BELOW = 6.5;

    /** The share of a full coat that melts in a minute of mild air. */
    private static final double THAW = 0.015;

    private final Machines machines;
    private final double rating;
    private final double pumpFlow;
    private final double sourceSlope;
    private final double waterSlope;
    private final double shareOfCarnot;
    private final double minutesToFrost;
    private final int defrostMinutes;
    private int minutesCalled;
    private double frost;
    private int defrostLeft;
    private boolean compressing;

    /** kW, before the water's temperature is allowed for. */
    private double aim;

    private boolean cooling;
    private double heat;
    private double power;

    HeatPump(Machines machines, Random tolerances, Random character) {
        this.machines = machines;
        double ratedFlow = machines.kilowatts() / (Circuit.WATER_HEAT * machines.lift());
        rating = machines.kilowatts() * (1 + machines.spread() * (tolerances.nextDouble() - 0.5));
        pumpFlow = ratedFlow * (1 + machines.spread() * (tolerances.nextDouble() - 0.5));
        sourceSlope = 1 + machines.curve().unitSpread() * (2 * character.nextDouble() - 1);
        waterSlope = 1 + machines.curve().unitSpread() * (2 * character.nextDouble() - 1);
        shareOfCarnot = 0.5 + 0.06 * character.nextDouble();
        minutesToFrost = 42 + 25 * character.nextDouble();
        defrostMinutes = 4 + character.nextInt(5);
    }

    double rating() {
        return rating;
    }

    /** kg/s while the pump runs. */
    double flow() {
        return pumpFlow;
    }

    boolean compressing() {
        return compressing;
    }

    boolean defrosting() {
        return defrostLeft > 0;
    }

    /** kW of electricity. */
    double power() {
        return power;
    }

    /** What is the same for all units in one minute. Temperatures are in °C. */
    record Work(boolean cooling, double speed, double source, double water, Surroundings outside) {}

    /**
     * Settles what the compressor aims at for the next minute.
     *
     * @param capacity the share of its healthy output that the unit has left
     */
    void decide(boolean called, boolean tripped, double capacity, Work work) {
        minutesCalled = called ? minutesCalled + 1 : 0;
        compressing = minutesCalled > machines.startDelay() && !tripped;
        if (!compressing) {
            aim = 0;
            power = 0;
            defrostLeft = 0;
            frost = work.outside.air > 2 ? Math.max(0, frost - THAW) : frost;
            return;
        }
        cooling = work.cooling;
        double healthy = rating * output(work);
        power = healthy * byWater(work.water) / efficiency(work) * (0.75 + 0.25 * Math.min(1, capacity * 4));
        if (!machines.groundSource() && !work.cooling) {
            gatherFrost(work, capacity);
        }
        if (defrosting()) {
            // The cycle is reversed, and the water's heat melts the ice.
            aim = -0.7 * rating * capacity;
            power *= 0.65;
        } else {
            aim = (work.cooling ? -1 : 1) * healthy * capacity * (1 - 0.18 * frost * frost);
        }
    }

    /** The kW given to the water. */
    double advance(double seconds, double water) {
        if (aim == 0 && heat == 0) {
            return 0;
        }
        heat += (aim * byWater(water) - heat) * seconds / (defrosting() ? 45 : machines.warmUpSeconds());
        if (aim == 0 && Math.abs(heat) < 1e-9) {
            heat = 0;
        }
        return heat;
    }

    private double output(Work work) {
        Curve curve = machines.curve();
        double unseen = 1 + curve.unseen() * (0.8 * work.outside.humidity - 0.6 * work.outside.wind);
        // Heat exchangers are large for a slow compressor, so output falls less than speed.
        double speed = work.speed * (1.12 - 0.12 * work.speed);
        double bySource =
                cooling ? 0.85 * (1 - 0.011 * sourceSlope * (work.source - 30)) : curve.at(work.source, sourceSlope);
        return speed * unseen * bySource;
    }

    private double byWater(double water) {
        return cooling ? 1 + 0.03 * (water - 12) : 1 - machines.curve().perWaterKelvin() * waterSlope * (water - 49);
    }

    private double efficiency(Work work) {
        double approach = APPROACH * (0.4 + 0.6 * work.speed);
        double leaving = work.water + (work.cooling ? -1 : 1) * machines.lift() * work.speed;
        double hot = (work.cooling ? work.source + 4 : leaving) + approach;
        double cold = (work.cooling ? leaving : work.source) - approach;
        double carnot = (KELVIN + (work.cooling ? cold : hot)) / Math.max(18, hot - cold);
        // Fans, oil and electronics weigh more at low speed.
        return shareOfCarnot * carnot * work.speed / (0.93 * work.speed + 0.07);
    }

    private void gatherFrost(Work work, double capacity) {
        double air = work.outside.air;
        if (defrostLeft > 0) {
            defrostLeft--;
            frost = 0;
        } else if (air < FROST_BELOW) {
            double moisture = air > 1.5 ? (FROST_BELOW - air) / 5 : Math.max(0.25, 1 + 0.06 * (air - 1.5));
            double damp = Math.max(0.15, 0.85 + 0.3 * work.outside.humidity);
            frost += moisture * damp * work.speed * Math.min(1, 2 * capacity) / minutesToFrost;
            defrostLeft = frost >= 1 ? defrostMinutes : 0;
        } else {
            frost = Math.max(0, frost - THAW);
        }
    }
}
