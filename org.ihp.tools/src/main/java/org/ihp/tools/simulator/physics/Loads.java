package org.ihp.tools.simulator.physics;

import java.util.Random;
import org.ihp.tools.simulator.site.Climate;
import org.ihp.tools.simulator.site.Demand.Use;
import org.ihp.tools.simulator.site.Machines;
import org.ihp.tools.simulator.site.Program;
import org.ihp.tools.simulator.site.Site;
import org.jspecify.annotations.Nullable;

/** A site's circuits, sized to its units, and the part of the PLC that chooses which to serve and how hot. */
final class Loads {
    private static final double HOME_TANK = 46;
    private static final double CHILLED = 12;
    private static final double DISINFECTED = 62;

    /** The units stop at this inlet temperature, and leave the rest of a disinfection to the immersion heater. */
    private static final double HOTTEST_INLET = 54;

    private static final int LONGEST_DISINFECTION = 300;

    Task task = Task.OFF;
    double setPoint;

    /** kW from the immersion heater. */
    double heater;

    private final Site site;
    private final Surroundings outside;
    private final Circuit main;
    private final @Nullable Tank secondTank;
    private final double heaterRating;
    private final double tankFlow;
    private final int disinfectionDay;
    private final int disinfectionMinute;
    private int disinfectionLeft;
    private boolean chargingTank;
    private boolean heatingSeason = true;
    private boolean coolingSeason;

    Loads(Site site, Surroundings outside, Random random) {
        this.site = site;
        this.outside = outside;
        Machines machines = site.machines();
        double rated = machines.count() * machines.kilowatts();
        double coldSource = machines.groundSource() ? 1 : site.climate().designCold();
        double design =
                rated * machines.curve().at(coldSource, 1) * site.demand().load();
        main = circuit(rated, design);
        secondTank = site.demand().use() == Use.HEATING_AND_HOT_WATER
                ? new Tank(outside, 32 * rated, 0.00032 * rated, HOME_TANK)
                : null;
        heaterRating = Math.max(0.4 * rated, design);
        tankFlow = random.nextBoolean() ? 0.6 + 0.25 * random.nextDouble() : 1.15 + 0.2 * random.nextDouble();
        disinfectionDay = random.nextInt(7);
        disinfectionMinute = 60 * (site.program().schedule() == Program.Schedule.ALWAYS ? 1 + random.nextInt(14) : 6);
    }

    private Circuit circuit(double rated, double design) {
        Climate climate = site.climate();
        double litres = rated * site.demand().litresPerKilowatt();
        double warmest = site.program().setPoint();
        double coolingDesign = 0.7 * rated * site.demand().load();
        return switch (site.demand().use()) {
            case HOT_WATER -> {
                // The morning peak is about twice the mean draw.
                double coldMains = climate == Climate.TROPICAL ? 27 : climate.mean() - 0.4 * climate.yearlySwing();
                double draw = design / 2.03 / (Circuit.WATER_HEAT * (warmest + 1 - coldMains));
                yield new Tank(outside, litres, draw, warmest + 1);
            }
            case POOL -> new Pool(outside, litres, design, climate.designCold(), warmest);
            case COOLING -> {
                double walls = 0.3 * coolingDesign / (climate.designHot() - Building.COMFORT);
                yield new Building(outside, litres, walls, coolingDesign / 15, 0.7 * coolingDesign, CHILLED);
            }
            default -> {
                double walls = 0.85 * design / (Building.COMFORT - climate.designCold());
                double emitters = design / (warmest - Building.COMFORT);
                yield new Building(outside, litres, walls, emitters, 0.4 * coolingDesign, 30);
            }
        };
    }

    /** The circuit that the valve has the units on. */
    Circuit served() {
        return chargingTank && secondTank != null ? secondTank : main;
    }

    /** The share of the usual flow that the served circuit lets through. */
    double flowShare() {
        return chargingTank ? tankFlow : 1;
    }

    /** Whether the units must leave the water to the immersion heater. */
    boolean tooHot() {
        return task == Task.DISINFECTION && served().supply() > HOTTEST_INLET;
    }

    void decide(Conditions now) {
        Program program = site.program();
        if (program.disinfection()
                && outside.weekday == disinfectionDay
                && outside.minuteOfDay == disinfectionMinute
                && outside.open) {
            disinfectionLeft = LONGEST_DISINFECTION;
        }
        if (secondTank != null) {
            double limit = HOME_TANK + now.setPointShift + (chargingTank ? 3 : -5);
            chargingTank = disinfectionLeft > 0 || (outside.open && secondTank.supply() < limit);
        }
        setPoint = program.setPoint();
        if (disinfectionLeft > 0) {
            disinfectionLeft = served().supply() > DISINFECTED ? 0 : disinfectionLeft - 1;
            task = Task.DISINFECTION;
            setPoint = DISINFECTED + 5;
        } else if (chargingTank) {
            task = Task.HOT_WATER;
            setPoint = HOME_TANK + 8;
        } else if (main instanceof Building building) {
            followWeather(building);
        } else {
            task = main instanceof Pool ? Task.HEATING : Task.HOT_WATER;
        }
        setPoint += now.setPointShift;
        if (now.switchedOff || !(outside.open || task == Task.DISINFECTION)) {
            task = Task.OFF;
        }
        boolean standingIn =
                now.immersion && task != Task.COOLING && served().supply() < setPoint + (chargingTank ? -4 : 0);
        heater = task != Task.OFF && (standingIn || tooHot()) ? heaterRating : 0;
    }

    private void followWeather(Building building) {
        Use use = site.demand().use();
        heatingSeason = use != Use.COOLING && outside.meanAir < (heatingSeason ? 16 : 14.5);
        coolingSeason =
                use == Use.COOLING || (use == Use.HEATING_AND_COOLING && outside.meanAir > (coolingSeason ? 18 : 20));
        building.cool(coolingSeason);
        task = coolingSeason ? Task.COOLING : heatingSeason ? Task.HEATING : Task.OFF;
        double cold = (18 - (outside.air + outside.meanAir) / 2)
                / (18 - site.climate().designCold());
        setPoint = coolingSeason ? CHILLED : 26 + (setPoint - 26) * Math.max(0, Math.min(1, cold));
    }

    void advance(double seconds, double demand, double pumped, double returned) {
        Circuit served = served();
        served.advance(seconds, demand, pumped, returned, heater);
        if (secondTank != null) {
            (chargingTank ? main : secondTank).advance(seconds, demand, 0, returned, 0);
        }
    }
}
