package org.ihp.tools.simulator.physics;

import java.util.Arrays;
import org.ihp.tools.simulator.site.Instruments;

/** The common pipes into and out of the units, at the two probes. */
final class Pipes {
    /** How long the outlet pipe's water lasts at the flow of all units together. */
    private static final double CONTENT_SECONDS = 24;

    /** How soon an idle pipe beside the tank takes on the tank's temperature. */
    private static final double SETTLING_SECONDS = 480;

    private final double content;
    private final double restSeconds;
    private final double[] underWay;
    private int next;
    private double inlet;
    private double outlet;

    /** @param fullFlow kg/s with all pumps running */
    Pipes(Instruments instruments, double fullFlow, double stepSeconds, double temperature) {
        content = CONTENT_SECONDS * fullFlow;
        restSeconds = 60 * instruments.restMinutes();
        underWay = new double[1 + (int) (instruments.delaySeconds() / stepSeconds)];
        Arrays.fill(underWay, temperature);
        inlet = temperature;
        outlet = temperature;
    }

    double inlet() {
        return inlet;
    }

    double outlet() {
        return outlet;
    }

    /**
     * @param pumped kg/s through the units
     * @param leaving °C of that water; without any, of the tank
     * @param entering °C of the water that will go to the units next
     */
    void advance(double seconds, double pumped, double leaving, double entering, double room) {
        double arriving = leaving;
        if (pumped > 0) {
            underWay[next] = leaving;
            next = next + 1 == underWay.length ? 0 : next + 1;
            arriving = underWay[next];
        }
        if (restSeconds == 0) {
            inlet = entering;
            outlet += (arriving - outlet) * Math.min(1, seconds * (pumped / content + 1 / SETTLING_SECONDS));
        } else if (pumped > 0) {
            inlet += (entering - inlet) * Math.min(1, 2 * seconds * pumped / content);
            outlet += (arriving - outlet) * Math.min(1, seconds * pumped / content);
        } else {
            // The two pipes are never insulated alike, so a lift appears at rest that no unit made.
            inlet += (room - inlet) * seconds / restSeconds;
            outlet += (room - outlet) * seconds / (1.25 * restSeconds);
            Arrays.fill(underWay, outlet);
        }
    }
}
