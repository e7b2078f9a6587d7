package org.ihp.msfa.health.indices;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Times;

/**
 * The fading means of the last hours of running. There are five levels: the logarithm of each of the four scores, which
 * sees a shift long before the limit does, and the breadth of each hour's calmest pattern. A plant that never settles
 * hides in the broad patterns of starts and defrosts, where its scores are low, and only that last level shows it.
 */
final class RecentLevels {
    static final int COUNT = 5;

    /** The levels before this one are the steady ones. */
    static final int FIRST_DYNAMIC = 2;

    /** Makes breadth vary about as much as the other levels. */
    static final double BREADTH_WEIGHT = 0.5;

    /** The levels before this one are those of the scores. */
    static final int BREADTH = 4;

    /** Scores far below this are all equally ordinary. */
    private static final double LEAST_SCORE = 0.02;

    /** In a building a few odd hours are ordinary. A process has no other evidence, and is judged sooner. */
    private static final double HEATING_HOURS = 20;

    private static final double PROCESS_HOURS = 8;
    private static final double LEAST_HOURS = 8;
    private static final double LEAST_SAMPLES = 24;

    final double[] levels = new double[COUNT];

    /** The hours of running that the means stand for. */
    double weight;

    /** The share of samples that were above a limit. */
    double unfamiliar;

    /** The mean outdoor temperature, running or not; NaN without one. */
    double outdoor = Double.NaN;

    private final double[] breadths;
    private final double sampleHours;
    private final double spanHours;
    private final double leastHours;
    private final double stepHours;
    private final double[] sums = new double[BREADTH];
    private double calmest = Double.POSITIVE_INFINITY;
    private int samples;
    private int exceeded;

    RecentLevels(PlantLayout layout, List<Double> breadths) {
        this.breadths = IndexNorms.array(breadths);
        sampleHours = Times.hours(layout.interval());
        stepHours = Math.max(1, sampleHours);
        leastHours = Math.max(LEAST_HOURS, LEAST_SAMPLES * sampleHours);
        spanHours = layout.heating() ? Math.max(HEATING_HOURS, 2 * leastHours) : Math.max(PROCESS_HOURS, leastHours);
    }

    /** The time between two calls of {@link #endHour}. */
    double stepHours() {
        return stepHours;
    }

    /** Whether the means rest on enough running to be typical. */
    boolean isSettled() {
        return weight >= leastHours / 2;
    }

    /** As if the plant had long run at these levels. */
    void restAt(double[] usual) {
        System.arraycopy(usual, 0, levels, 0, COUNT);
        weight = spanHours;
        unfamiliar = 0;
    }

    void add(Assessment sample) {
        sums[0] += Math.log(sample.scoreSs() + LEAST_SCORE);
        sums[1] += Math.log(sample.scoreSr() + LEAST_SCORE);
        sums[2] += Math.log(sample.scoreDs() + LEAST_SCORE);
        sums[3] += Math.log(sample.scoreDr() + LEAST_SCORE);
        calmest = Math.min(calmest, sample.pattern() <= breadths.length ? breadths[sample.pattern() - 1] : 0);
        exceeded += Assessor.isUnfamiliar(sample) ? 1 : 0;
        samples++;
    }

    /**
     * Takes in the hour's samples, and returns whether there were any.
     *
     * @param highest the most that each level of this hour counts for
     */
    boolean endHour(double outdoorNow, IntToDoubleFunction highest) {
        double fading = stepHours / spanHours;
        if (Double.isFinite(outdoorNow)) {
            outdoor = Double.isNaN(outdoor) ? outdoorNow : outdoor + fading * (outdoorNow - outdoor);
        }
        // A plant that seldom runs keeps its last hours of running, however long ago they were.
        double hours = samples * sampleHours;
        weight = Math.max(Math.min(weight, leastHours * (1 - hours / spanHours)), weight * (1 - fading)) + hours;
        if (samples == 0) {
            return false;
        }
        for (int level = 0; level < COUNT; level++) {
            double own = level == BREADTH ? BREADTH_WEIGHT * calmest : sums[level] / samples;
            levels[level] += hours / weight * (Math.min(own, highest.applyAsDouble(level)) - levels[level]);
        }
        unfamiliar += hours / weight * ((double) exceeded / samples - unfamiliar);
        forgetHour();
        return true;
    }

    private void forgetHour() {
        Arrays.fill(sums, 0);
        calmest = Double.POSITIVE_INFINITY;
        samples = 0;
        exceeded = 0;
    }
}
