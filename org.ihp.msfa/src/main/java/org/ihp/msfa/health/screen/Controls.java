package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.UnitState;
import org.jspecify.annotations.Nullable;

/** What the on/off, mode, power and flow channels say has just happened, which the thermometers should bear out. */
final class Controls {
    /** How long after a change the water may still answer it with a jump. */
    private static final Duration RESPONSE = Duration.ofMinutes(2);

    /** A change in power or flow of this share of the most seen is the plant's doing, not noise or a small heater. */
    private static final double CLEAR_SHARE = 0.25;

    private static final double LEAST_POWER_STEP = 0.5;

    private final UnitState[] units;
    private final int response;
    private double power = Double.NaN;
    private double mostPower;
    private double flow = Double.NaN;
    private double mostFlow;
    private @Nullable String mode;
    private int sinceChange = Integer.MAX_VALUE;
    private boolean switched;
    private boolean alive;

    Controls(PlantLayout layout) {
        units = new UnitState[layout.units().size()];
        Arrays.fill(units, UnitState.UNKNOWN);
        response = (int) RESPONSE.dividedBy(layout.interval());
    }

    void add(List<UnitState> states, OptionalValues optional) {
        boolean changed = false;
        int on = 0;
        int wereOn = 0;
        for (int unit = 0; unit < units.length; unit++) {
            UnitState state = states.get(unit) == UnitState.UNKNOWN ? units[unit] : states.get(unit);
            if (units[unit] != UnitState.UNKNOWN) {
                changed |= state != units[unit];
                on += state == UnitState.ON ? 1 : 0;
                wereOn += units[unit] == UnitState.ON ? 1 : 0;
            }
            units[unit] = state;
        }
        double powerStep = Math.abs(optional.power() - power);
        double flowStep = Math.abs(optional.flow() - flow);
        alive = powerStep > 0 || flowStep > 0;
        if (!Double.isNaN(optional.power())) {
            power = optional.power();
            mostPower = Math.max(mostPower, power);
        }
        if (!Double.isNaN(optional.flow())) {
            flow = optional.flow();
            mostFlow = Math.max(mostFlow, flow);
        }
        String next = optional.mode();
        if (next != null) {
            changed |= mode != null && !next.equals(mode);
            mode = next;
        }
        boolean powerStepped = powerStep > Math.max(LEAST_POWER_STEP, CLEAR_SHARE * mostPower);
        switched = hasPower() ? powerStepped : (on == 0) != (wereOn == 0);
        if (changed || powerStepped || flowStep > CLEAR_SHARE * mostFlow) {
            sinceChange = 0;
        } else if (sinceChange < Integer.MAX_VALUE) {
            sinceChange++;
        }
    }

    /** Whether a unit, the mode, the power or the flow has changed within the last minutes. */
    boolean justChanged() {
        return sinceChange <= response;
    }

    /** Whether the plant started or stopped with this reading. */
    boolean switched() {
        return switched;
    }

    /** Whether power or flow differs at all from the reading before, so that some of the PLC still updates. */
    boolean isAlive() {
        return alive;
    }

    /** Whether the meter shows the plant at work. */
    boolean drawsPower() {
        return power > Math.max(LEAST_POWER_STEP, CLEAR_SHARE * mostPower);
    }

    /** If so, a switch is measured, and no mere call that a dead unit may ignore. */
    boolean hasPower() {
        return !Double.isNaN(power);
    }
}
