package org.ihp.msfa.health.indices;

import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/** Accumulates the four indices into evidence, hour by hour. */
public final class IndexEvidence {
    /** What survives a restart. It belongs to one model. */
    public record State(double steady, double dynamic, double usualSteady, double usualDynamic, int hours) {}

    private final boolean heating;
    private State state;
    private int samples;
    private int judged;
    private int counted;
    private double steadySum;
    private double dynamicSum;

    public IndexEvidence(PlantLayout layout, IndexNorms norms, @Nullable State state) {
        heating = layout.heating();
        this.state = state == null ? new State(0, 0, norms.steady(), norms.dynamic(), 0) : state;
    }

    /** @param assessment null for a sample that has no indices */
    public void add(@Nullable Assessment assessment, boolean running) {
        samples++;
        if (assessment != null) {
            judged++;
            if (running) {
                counted++;
                steadySum += steady(assessment);
                dynamicSum += dynamic(assessment);
            }
        }
    }

    public IndexVerdict endHour(double outdoor, boolean mayAdapt) {
        double weight = counted / (12.0 * Math.max(1, samples));
        double steady = state.steady + weight * (steadySum / Math.max(1, counted) - state.steady);
        double dynamic = state.dynamic + weight * (dynamicSum / Math.max(1, counted) - state.dynamic);
        double tolerance = heating ? 0.6 : 0.04;
        double steadyStrength = heating ? 0 : (steady - state.usualSteady) / tolerance;
        double dynamicStrength = (dynamic - state.usualDynamic) / tolerance;
        double strength = Math.max(0, Math.max(steadyStrength, dynamicStrength));
        double pace = heating && mayAdapt && strength < 1 ? weight / 6 : 0;
        state = new State(
                steady,
                dynamic,
                state.usualSteady + pace * (steady - state.usualSteady),
                state.usualDynamic + pace * (dynamic - state.usualDynamic),
                strength < 0.5 ? 0 : state.hours + 1);
        IndexVerdict verdict = new IndexVerdict(
                dynamicStrength < 1 ? EventKind.NEW_PATTERN : EventKind.DEGRADATION,
                strength,
                state.hours,
                judged / (double) Math.max(1, samples),
                strength < 0.5 ? "" : Words.percent(Math.max(steady, dynamic)) + " of the readings fit no pattern.");
        samples = 0;
        judged = 0;
        counted = 0;
        steadySum = 0;
        dynamicSum = 0;
        return verdict;
    }

    public State state() {
        return state;
    }

    static double steady(Assessment assessment) {
        return assessment.exceeds(Index.SS) || assessment.exceeds(Index.SR) ? 1 : 0;
    }

    static double dynamic(Assessment assessment) {
        return assessment.exceeds(Index.DS) || assessment.exceeds(Index.DR) ? 1 : 0;
    }
}
