package org.ihp.tools.simulator.physics;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.ihp.tools.simulator.site.Machines;
import org.ihp.tools.simulator.site.Machines.Pumps;
import org.ihp.tools.simulator.site.Site;

/** A whole site, run a minute at a time. One seed gives the same weather and demand whatever goes wrong. */
public final class Machinery {
    private static final int SUBSTEPS = 3;
    private static final double SECONDS = 60.0 / SUBSTEPS;

    /** K across a unit at which its pressure switch holds it back. */
    private static final double HIGHEST_LIFT = 25;

    private final Machines machines;
    private final Surroundings outside;
    private final Loads loads;
    private final Controller controller;
    private final HeatPump[] units;
    private final boolean[] watered;
    private final Pipes pipes;
    private final Sensors sensors;
    private final double rated;
    private double pumped;
    private double heat;

    /** The share of rated output that was taken from the ground, over the last hours and the last months. */
    private double recentTake;

    private double lastingTake = 0.15;

    public Machinery(Site site, long seed) {
        machines = site.machines();
        SplittableRandom seeds = new SplittableRandom(seed);
        Random weather = new Dice(seeds.nextLong());
        Random noise = new Dice(seeds.nextLong());
        Random tolerances = new Dice(seeds.nextLong());
        Random character = new Dice(seeds.nextLong());
        outside = new Surroundings(site, weather, new Dice(seeds.nextLong()));
        loads = new Loads(site, outside, character);
        controller = new Controller(site);
        units = new HeatPump[site.units()];
        Arrays.setAll(units, unit -> new HeatPump(machines, tolerances, character));
        watered = new boolean[units.length];
        rated = units.length * machines.kilowatts();
        double fullFlow = rated / (Circuit.WATER_HEAT * machines.lift());
        pipes = new Pipes(site.instruments(), fullFlow, SECONDS, loads.served().supply());
        sensors = new Sensors(site, noise, new Dice(seeds.nextLong()));
    }

    /** A healthy unit's rated output in kW. */
    public double rating(int unit) {
        return units[unit].rating();
    }

    /** Whether the PLC called for a unit in the last minute. */
    public boolean calls(int unit) {
        return controller.calls(unit);
    }

    public Sensors sensors() {
        return sensors;
    }

    /** Runs one minute, and lets the sensors see it. */
    public void advance(long epochMinute, Conditions now) {
        outside.advance(epochMinute);
        loads.decide(now);
        controller.decide(loads, outside, now);
        pump(now);
        HeatPump.Work work = new HeatPump.Work(
                loads.task == Task.COOLING,
                controller.speed(),
                source(),
                loads.served().supply(),
                outside);
        for (int unit = 0; unit < units.length; unit++) {
            units[unit].decide(controller.calls(unit), now.tripped[unit] || !watered[unit], now.capacity[unit], work);
        }
        for (int substep = 0; substep < SUBSTEPS; substep++) {
            moveWater(now);
        }
        recentTake += (heat / rated - recentTake) / 90;
        lastingTake += (heat / rated - lastingTake) / (45 * Surroundings.DAY);
        sensors.see(this, now);
    }

    private void pump(Conditions now) {
        Pumps pumps = machines.pumps();
        boolean all =
                (pumps == Pumps.SHARED && controller.callsAny()) || (pumps == Pumps.CONTINUOUS && !now.switchedOff);
        double share = loads.flowShare() * (pumps == Pumps.VARIABLE ? 0.3 + 0.7 * controller.speed() : 1);
        pumped = 0;
        for (int unit = 0; unit < units.length; unit++) {
            watered[unit] = (all || controller.calls(unit)) && now.flow[unit] > 0;
            if (watered[unit]) {
                pumped += units[unit].flow() * now.flow[unit] * share;
            }
        }
    }

    private void moveWater(Conditions now) {
        double supply = loads.served().supply();
        heat = 0;
        for (int unit = 0; unit < units.length; unit++) {
            double output = units[unit].advance(SECONDS, supply);
            heat += watered[unit] ? output : 0;
        }
        double lift = pumped > 0 ? Math.min(HIGHEST_LIFT, heat / (pumped * Circuit.WATER_HEAT)) : 0;
        double mixedIn = lift * now.bypass / (1 - now.bypass);
        double leaving = supply + mixedIn + lift;
        loads.advance(SECONDS, now.demand, pumped * (1 - now.bypass), leaving);
        double room = 15 + 0.35 * (outside.meanAir - 5);
        pipes.advance(SECONDS, pumped, leaving, loads.served().supply() + mixedIn, room);
    }

    /** °C of the air, or of the ground loop. */
    double source() {
        return machines.groundSource() ? outside.ground - 4 * recentTake - 9 * lastingTake : outside.air;
    }

    double air() {
        return outside.air;
    }

    double sun() {
        return outside.sun;
    }

    Pipes pipes() {
        return pipes;
    }

    boolean compressing(int unit) {
        return units[unit].compressing();
    }

    /** l/min */
    double flow() {
        return 60 * pumped;
    }

    /** kW for compressors, pumps, controls and the immersion heater. */
    double power() {
        double power = 0.002 * rated + 0.12 * pumped + loads.heater;
        for (HeatPump unit : units) {
            power += unit.power();
        }
        return power;
    }

    String mode() {
        for (HeatPump unit : units) {
            if (unit.defrosting()) {
                return "defrost";
            }
        }
        return (controller.callsAny() || loads.task == Task.DISINFECTION ? loads.task : Task.OFF).mode();
    }
}
