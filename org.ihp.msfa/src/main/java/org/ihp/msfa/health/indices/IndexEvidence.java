package org.ihp.msfa.health.indices;

import java.util.List;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/**
 * Accumulates the four indices into evidence. The last hours count against a plant when their levels are both higher
 * than of late and unlike any that it has shown in health. A heating plant's norms follow the season while nothing is
 * suspect, so only a sudden change counts, and a slow loss is left to the lift. Any other process keeps its norms.
 */
public final class IndexEvidence {
    private static final double QUIET = 0.5;

    /** In spreads, the rise and the novelty that are together enough for an event. */
    private static final double ENOUGH_RISE = 4;

    private static final double ENOUGH_NOVELTY = 4.5;

    /** The share of samples above a limit that stands for that novelty on a plant that stood still. */
    private static final double ENOUGH_UNFAMILIAR = 0.25;

    /** One hour on a heating plant counts for at most this much above the usual level, so evidence has to last. */
    private static final double LARGEST_STEP = 2.5;

    /** A reading every so many hours still shows a start or a swing. Rarer ones get more tolerance. */
    private static final double FINE_INTERVAL = 0.25;

    /** A suspicion that has not become an event in so many hours is the season. */
    private static final int PATIENCE = 48;

    /** Levels are remembered as healthy only when so many more hours have been, since a fault may just have begun. */
    private static final int PROBATION = 12;

    /** The hours of running before a heating plant is judged, and for which a process still improves its norms. */
    private static final int FIRST_HOURS = 24;

    private static final int LEARNING_HOURS = 336;

    /** After so many hours without judged running, the evidence is too old. */
    private static final int STALE_HOURS = 72;

    /** Evidence that passes by itself shows a plant with moods. The tolerance widens, and narrows over half a year. */
    private static final double CAUTION_STEP = 1.4;

    private static final double MOST_CAUTION = 2;
    private static final double CAUTION_HOURS = 4000;
    private static final double JUDGED_HOURS = 6;

    /**
     * What survives a restart. It belongs to one model, and leaves out the hour that is under way.
     *
     * @param norms as they have followed the season
     * @param levels with {@code weight}, {@code unfamiliar} and {@code outdoor} (none or one number), the recent means
     * @param onProbation levels that are yet to be remembered as healthy; may be empty
     * @param peak the greatest strength since the evidence was last quiet
     */
    public record State(
            IndexNorms norms,
            List<Double> levels,
            double weight,
            double unfamiliar,
            List<Double> outdoor,
            List<Double> onProbation,
            int probationHours,
            int suspectHours,
            int idleHours,
            double peak,
            double caution) {
        public State {
            levels = IndexNorms.finite(levels);
            outdoor = IndexNorms.finite(outdoor);
            onProbation = IndexNorms.finite(onProbation);
            if (levels.size() != RecentLevels.COUNT
                    || !(onProbation.isEmpty() || onProbation.size() == RecentLevels.COUNT)
                    || !(weight >= 0 && caution >= 1)) {
                throw new IllegalArgumentException("the evidence of the indices is incomplete");
            }
        }
    }

    private final boolean heating;
    private final double coarseness;
    private final int step;
    private final UsualLevels usual;
    private final RecentLevels recent;
    private double[] onProbation = {};
    private int probationHours;
    private int suspectHours;
    private int idleHours;
    private double peak;
    private double caution = 1;
    private double samples;
    private double judged;

    /** @param state null at first, and after a change of model */
    public IndexEvidence(PlantLayout layout, IndexNorms norms, @Nullable State state) {
        heating = layout.heating();
        coarseness = heating ? Math.max(1, Math.pow(Times.hours(layout.interval()) / FINE_INTERVAL, 0.25)) : 1;
        IndexNorms current = state == null ? norms : state.norms;
        usual = new UsualLevels(current);
        recent = new RecentLevels(layout, current.breadths());
        step = (int) Math.round(recent.stepHours());
        recent.restAt(state == null ? usual.mean() : IndexNorms.array(state.levels));
        if (state == null) {
            recent.weight = heating && usual.hours() == 0 ? 0 : recent.weight;
        } else {
            recent.weight = state.weight;
            recent.unfamiliar = state.unfamiliar;
            recent.outdoor = state.outdoor.isEmpty() ? Double.NaN : state.outdoor.get(0);
            onProbation = IndexNorms.array(state.onProbation);
            probationHours = state.probationHours;
            suspectHours = state.suspectHours;
            idleHours = state.idleHours;
            peak = state.peak;
            caution = state.caution;
        }
    }

    /**
     * @param assessment null for a sample that has no indices
     * @param running whether any unit is at work; always true of a process
     */
    public void add(@Nullable Assessment assessment, boolean running) {
        samples++;
        if (assessment != null) {
            judged++;
            if (running) {
                recent.add(assessment);
            }
        }
    }

    /**
     * To be called once an hour, or once an interval if that is longer.
     *
     * @param outdoor NaN if it is not known
     * @param mayAdapt false while other evidence, or a person, doubts the plant
     */
    public IndexVerdict endHour(double outdoor, boolean mayAdapt) {
        boolean learning = heating && usual.hours() < FIRST_HOURS;
        double largestStep = heating && !learning ? LARGEST_STEP : Double.POSITIVE_INFINITY;
        boolean ran = recent.endHour(outdoor, level -> usual.mean()[level] + largestStep);
        idleHours = ran ? 0 : Math.min(STALE_HOURS, idleHours + step);
        if (idleHours == STALE_HOURS && suspectHours > 0) {
            recent.restAt(usual.mean());
        }
        Departure departure = learning ? new Departure(0, 0, 0, 0) : departure();
        double strength = departure.strength();
        if (strength >= QUIET) {
            suspectHours += step;
            peak = Math.max(peak, strength);
        } else {
            // What other evidence doubts as well was no mood.
            caution = peak >= 1 && mayAdapt ? Math.min(MOST_CAUTION, caution * CAUTION_STEP) : caution;
            caution -= (caution - 1) * Math.min(1, step / CAUTION_HOURS);
            suspectHours = 0;
            peak = 0;
        }
        peak = mayAdapt ? peak : Math.min(peak, QUIET);
        if (!mayAdapt || strength >= (suspectHours > PATIENCE ? 1 : QUIET)) {
            onProbation = new double[0];
        } else if (ran
                && recent.isSettled()
                && (learning || !usual.isStill())
                && (heating || usual.hours() < LEARNING_HOURS)) {
            adapt();
        }
        double judgedShare = samples == 0 ? 0 : judged / samples;
        double kept = Math.max(0, 1 - step / JUDGED_HOURS);
        samples *= kept;
        judged *= kept;
        return new IndexVerdict(
                departure.kind(heating),
                strength,
                suspectHours,
                judgedShare,
                strength < QUIET ? "" : departure.phrase(heating));
    }

    public State state() {
        return new State(
                usual.norms(),
                IndexNorms.list(recent.levels),
                recent.weight,
                recent.unfamiliar,
                Double.isNaN(recent.outdoor) ? List.of() : List.of(recent.outdoor),
                IndexNorms.list(onProbation),
                probationHours,
                suspectHours,
                idleHours,
                peak,
                caution);
    }

    private Departure departure() {
        double tolerance = coarseness * caution * usual.allowanceFor(recent.outdoor);
        // Any step of a sensor is new to a plant that stood still. The limits allow for one, so they decide, and its
        // norms stay as they are.
        double novelty =
                usual.isStill() ? recent.unfamiliar / ENOUGH_UNFAMILIAR : usual.novelty(recent.levels) / ENOUGH_NOVELTY;
        return new Departure(
                usual.rise(recent.levels, 0, RecentLevels.FIRST_DYNAMIC) / (ENOUGH_RISE * tolerance),
                usual.rise(recent.levels, RecentLevels.FIRST_DYNAMIC, RecentLevels.COUNT) / (ENOUGH_RISE * tolerance),
                novelty / tolerance,
                recent.unfamiliar);
    }

    private void adapt() {
        usual.follow(recent.levels, recent.outdoor);
        if (++probationHours >= PROBATION) {
            if (onProbation.length > 0) {
                usual.remember(onProbation);
            }
            onProbation = recent.levels.clone();
            probationHours = 0;
        }
    }
}
