package org.ihp.tools.simulator.physics;

import org.ihp.tools.simulator.site.Demand.Use;
import org.ihp.tools.simulator.site.Program;
import org.ihp.tools.simulator.site.Site;

/**
 * The part of the PLC that starts and stops units. The first stage starts at one edge of the band, another unit joins
 * whenever the water is not getting on fast enough, and all stop at the other edge. Inverters hold the set-point by
 * their speed. On a building, and with inverters, units also leave one by one.
 */
final class Controller {
    private static final double SLOWEST = 0.3;

    private final Program program;
    private final int units;
    private final boolean inverter;
    private final boolean sheds;
    private int runs;
    private int lead;
    private int running;
    private int minutesInStage;
    private double shortAtStage;
    private double effort = 0.6;
    private double speed = 1;

    Controller(Site site) {
        program = site.program();
        units = site.units();
        inverter = site.machines().inverter();
        Use use = site.demand().use();
        sheds = inverter || (use != Use.HOT_WATER && use != Use.POOL);
    }

    void decide(Loads loads, Surroundings outside, Conditions now) {
        // How far the water is from the set-point, in bands; positive when the units are needed.
        double shortBy = (loads.setPoint - loads.served().supply()) / program.band();
        shortBy *= loads.task == Task.COOLING ? -1 : 1;
        double edge = now.wrongStaging ? 0.2 : 0.5;
        if (loads.task == Task.OFF || loads.tooHot() || shortBy < -edge) {
            runs += running > 0 ? 1 : 0;
            running = 0;
        } else if (running == 0) {
            if (shortBy > edge) {
                stage(now.wrongStaging ? units : program.firstStage(), shortBy);
                effort = 0.5;
            }
        } else if (++minutesInStage >= program.stageMinutes()) {
            stage(running + (now.wrongStaging ? 0 : change(shortBy)), shortBy);
        }
        if (inverter && running > 0) {
            effort = Math.max(SLOWEST, Math.min(1, effort + 0.03 * shortBy));
            double wanted = Math.max(SLOWEST, Math.min(1, effort + 0.6 * shortBy));
            speed += 0.3 * (wanted - speed);
        }
        long turn =
                switch (program.lead()) {
                    case EACH_RUN -> runs;
                    case DAILY -> outside.epochDay;
                    case WEEKLY -> (outside.epochDay - outside.weekday) / 7;
                };
        lead = Math.floorMod(turn, units);
    }

    private int change(double shortBy) {
        double progress = shortAtStage - shortBy;
        if (inverter) {
            return speed > 0.92 && shortBy > 0.05 && progress < 0.1 ? 1 : speed < 0.42 && running > 1 ? -1 : 0;
        }
        if (sheds && shortBy < 0) {
            return progress > 0.05 && running > 1 ? -1 : 0;
        }
        return progress < 0.1 ? 1 : 0;
    }

    boolean calls(int unit) {
        return (unit < lead ? unit - lead + units : unit - lead) < running;
    }

    boolean callsAny() {
        return running > 0;
    }

    /** The share of full speed at which the called units run. */
    double speed() {
        return speed;
    }

    private void stage(int wanted, double shortBy) {
        running = Math.min(units, wanted);
        minutesInStage = 0;
        shortAtStage = shortBy;
    }
}
