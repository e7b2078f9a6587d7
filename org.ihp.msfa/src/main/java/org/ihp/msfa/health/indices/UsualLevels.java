package org.ihp.msfa.health.indices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.Matrices;

/** The norms at work: they say how far off some levels are, and follow the season when they are shown healthy ones. */
final class UsualLevels {
    static final int MOST_KNOWN = 48;

    private static final int COUNT = RecentLevels.COUNT;

    /** A change of a score by less than this share means nothing, however calm the plant has been. */
    private static final double LEAST_SPREAD = 0.075;

    /** The doubt about norms that rest on nothing. It halves within two days of running. */
    private static final double FIRST_SPREAD = 0.5;

    private static final double DAY = 24;

    /** The levels never move together quite as closely as they were seen to. */
    private static final double OWN_VARIANCE = 0.1;

    /** Sets of levels within so many spreads are alike, and only one is remembered. */
    private static final double ALIKE = 2;

    /** Over so many hours of running each follows the season. */
    private static final double MEAN_HOURS = 240;

    private static final double SPREAD_HOURS = 720;
    private static final double WEATHER_HOURS = 48;

    /** Weather that is so many kelvin beyond all that was seen doubles the tolerance. */
    private static final double STRANGE_WEATHER = 4;

    /** Levels below this come from scores that are nearly all 0. */
    private static final double STILL = -3.3;

    private final List<Double> breadths;
    private final double[] mean;
    private final DMatrixRMaj covariance;
    private final List<double[]> known = new ArrayList<>();
    private double[] outdoors;
    private double hours;
    private Gaussian scatter;

    UsualLevels(IndexNorms norms) {
        breadths = norms.breadths();
        mean = IndexNorms.array(norms.usual());
        covariance = DMatrixRMaj.wrap(COUNT, COUNT, IndexNorms.array(norms.covariance()));
        for (int from = 0; from < norms.known().size(); from += COUNT) {
            known.add(IndexNorms.array(norms.known().subList(from, from + COUNT)));
        }
        outdoors = IndexNorms.array(norms.outdoors());
        hours = norms.hours();
        scatter = scatter();
    }

    IndexNorms norms() {
        return new IndexNorms(
                breadths,
                hours,
                IndexNorms.list(mean),
                IndexNorms.list(covariance.data),
                known.stream().flatMapToDouble(Arrays::stream).boxed().toList(),
                IndexNorms.list(outdoors));
    }

    double hours() {
        return hours;
    }

    /** Not to be changed. */
    double[] mean() {
        return mean;
    }

    /** Whether the readings have moved by less than the sensors' step, so that the levels have no scatter to go by. */
    boolean isStill() {
        for (int level = 0; level < RecentLevels.BREADTH; level++) {
            if (mean[level] > STILL) {
                return false;
            }
        }
        return true;
    }

    /** By how many spreads the highest of some levels lies above the mean; 0 if none does. */
    double rise(double[] levels, int from, int to) {
        double rise = 0;
        for (int level = from; level < to; level++) {
            rise = Math.max(rise, (levels[level] - mean[level]) / Math.sqrt(covariance.get(level, level) + doubt()));
        }
        return rise;
    }

    /** How many spreads lie between these levels and the nearest that the healthy plant has shown. */
    double novelty(double[] levels) {
        double least = distance(levels, mean);
        for (double[] other : known) {
            least = Math.min(least, distance(levels, other));
        }
        return least;
    }

    /** At least 1. The first frost brings defrosts, and the first warm spell short runs. */
    double allowanceFor(double outdoor) {
        if (Double.isNaN(outdoor) || outdoors.length == 0) {
            return 1;
        }
        return 1 + Math.max(0, Math.max(outdoors[0] - outdoor, outdoor - outdoors[1])) / STRANGE_WEATHER;
    }

    /** Takes one more hour as healthy. */
    void follow(double[] levels, double outdoor) {
        hours++;
        double[] off = Matrices.difference(levels, mean);
        double pace = 1 / Math.min(MEAN_HOURS, hours);
        Arrays.setAll(mean, level -> mean[level] + pace * off[level]);
        double weight = 1 / Math.min(SPREAD_HOURS, hours);
        CommonOps_DDRM.scale(1 - weight, covariance);
        Matrices.addOuter(covariance, weight * (1 - pace), off);
        scatter = scatter();
        if (!Double.isNaN(outdoor)) {
            outdoors = outdoors.length == 0 ? new double[] {outdoor, outdoor} : outdoors;
            outdoors[0] += Math.min(0, outdoor - outdoors[0]) / WEATHER_HOURS;
            outdoors[1] += Math.max(0, outdoor - outdoors[1]) / WEATHER_HOURS;
        }
    }

    /** When there is no more room, the levels that have not been seen for longest are forgotten. */
    void remember(double[] levels) {
        for (int place = known.size() - 1; place >= 0; place--) {
            if (distance(levels, known.get(place)) <= ALIKE) {
                known.add(known.remove(place));
                return;
            }
        }
        known.add(levels.clone());
        if (known.size() > MOST_KNOWN) {
            known.remove(0);
        }
    }

    private double distance(double[] one, double[] other) {
        return Math.sqrt(scatter.distance(Matrices.difference(one, other)));
    }

    private double doubt() {
        return LEAST_SPREAD * LEAST_SPREAD + FIRST_SPREAD * FIRST_SPREAD / (1 + (hours / DAY) * (hours / DAY));
    }

    private Gaussian scatter() {
        DMatrixRMaj widened = covariance.copy();
        for (int level = 0; level < COUNT; level++) {
            widened.add(level, level, OWN_VARIANCE * covariance.get(level, level) + doubt());
        }
        return Gaussian.of(new double[COUNT], widened);
    }
}
