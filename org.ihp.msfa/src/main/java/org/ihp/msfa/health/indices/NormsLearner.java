package org.ihp.msfa.health.indices;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.model.algebra.Matrices;
import org.jspecify.annotations.Nullable;

/** Follows the levels through healthy readings, as the evidence will, and sums up how they ran. */
final class NormsLearner {
    private static final int COUNT = RecentLevels.COUNT;

    /** After so many hours without readings, nothing more fades. */
    private static final int LONGEST_GAP = 200;

    private final List<Double> breadths;
    private final RecentLevels recent;
    private final long hourMillis;
    private final List<double[]> seen = new ArrayList<>();
    private long hour = Long.MIN_VALUE;
    private double outdoor = Double.NaN;
    private double coldest = Double.POSITIVE_INFINITY;
    private double warmest = Double.NEGATIVE_INFINITY;

    NormsLearner(PlantLayout layout, List<Double> breadths) {
        this.breadths = breadths;
        recent = new RecentLevels(layout, breadths);
        hourMillis = Hour.length(layout).toMillis();
    }

    void add(Instant time, @Nullable Assessment assessment, boolean running, double outdoorNow) {
        long now = Math.floorDiv(time.toEpochMilli(), hourMillis);
        for (long passed = Math.max(hour, now - LONGEST_GAP); passed < now; passed++) {
            endHour();
        }
        hour = now;
        outdoor = Double.isNaN(outdoorNow) ? outdoor : outdoorNow;
        if (running && assessment != null) {
            recent.add(assessment);
        }
    }

    IndexNorms norms() {
        endHour();
        if (seen.isEmpty()) {
            return IndexNorms.unlearnt(breadths);
        }
        double[] mean = new double[COUNT];
        Arrays.setAll(
                mean,
                level -> seen.stream().mapToDouble(levels -> levels[level]).sum() / seen.size());
        DMatrixRMaj covariance = new DMatrixRMaj(COUNT, COUNT);
        seen.forEach(levels -> Matrices.addOuter(covariance, 1.0 / seen.size(), Matrices.difference(levels, mean)));
        UsualLevels usual = new UsualLevels(new IndexNorms(
                breadths,
                seen.size(),
                IndexNorms.list(mean),
                IndexNorms.list(covariance.data),
                List.of(),
                coldest <= warmest ? List.of(coldest, warmest) : List.of()));
        seen.forEach(usual::remember);
        return usual.norms();
    }

    private void endHour() {
        if (recent.endHour(outdoor, level -> Double.POSITIVE_INFINITY) && recent.isSettled()) {
            seen.add(recent.levels.clone());
            if (!Double.isNaN(recent.outdoor)) {
                coldest = Math.min(coldest, recent.outdoor);
                warmest = Math.max(warmest, recent.outdoor);
            }
        }
        outdoor = Double.NaN;
    }
}
