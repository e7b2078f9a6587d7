package org.ihp.msfa.health.expectation;

import java.util.List;
import org.ihp.msfa.health.operation.Piece;

/**
 * The conditions around which a plant was learnt. They fix which terms its expectation has.
 *
 * @param units the on/off channels; none if it has none
 * @param outdoor the middle outdoor temperature; NaN without that channel
 * @param lift the usual lift
 * @param power the usual power for each running unit; NaN unless the quantity is efficiency
 * @param leastPower the least that a running unit draws
 * @param flow the usual flow; NaN if the quantity does not use it
 */
public record Frame(
        Quantity quantity,
        List<String> units,
        double outdoor,
        double inlet,
        double lift,
        double power,
        double leastPower,
        double flow) {
    /** An outdoor channel that varies by less, in K, is a ground loop's. */
    public static final double STEADY_SOURCE = 1.5;

    /** The output of a unit that draws on the air changes by more than this share for each K of it. */
    public static final double AIR_SLOPE = 0.007;

    /** A flow meter that shows less than this part of the usual flow has stopped counting. */
    private static final double LEAST_FLOW = 0.05;

    public Frame {
        units = List.copyOf(units);
        if (!(lift > 0 && Double.isFinite(inlet))) {
            throw new IllegalArgumentException("the usual lift is not a positive number");
        }
    }

    public boolean hasOutdoor() {
        return !Double.isNaN(outdoor);
    }

    /** The plant has one level for each unit, or one in all without on/off channels. */
    public int levels() {
        return Math.max(1, units.size());
    }

    /** The quantity in a piece, around 1 for a usual one; NaN if a channel that it needs is missing. */
    public double measure(Piece piece) {
        double ownFlow = Double.isNaN(flow) ? 1 : piece.flow() / flow;
        if (!(ownFlow > LEAST_FLOW) || (quantity == Quantity.EFFICIENCY && Double.isNaN(piece.power()))) {
            return Double.NaN;
        }
        return quantity == Quantity.FLOW ? ownFlow : ownFlow * piece.lift() / lift;
    }

    Frame withUnits(List<String> names) {
        return new Frame(quantity, names, outdoor, inlet, lift, power, leastPower, flow);
    }
}
