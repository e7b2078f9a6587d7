package org.ihp.tests.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.PlainMixture;
import org.ihp.msfa.model.Series;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.Simulation;

/** The rows of {@code ihp simulate healthy --days 30}, divided as in the paper. */
public final class PaperSize {
    static final int LAG = 43;
    static final int PATTERNS = 6;
    private static final int TRAINING_ROWS = 28_800;

    final List<double[]> rows;

    PaperSize(long seed) {
        ReadingLog log = Simulation.ofDays(Scenario.HEALTHY, seed, 30, 30).temperatures();
        rows = IntStream.range(0, log.size())
                .mapToObj(row -> new double[] {log.value(row, 0), log.value(row, 1)})
                .toList();
    }

    /** For each plant's seed, prints the mean log density of its training windows: as fitted, and as widened. */
    public static void main(String[] seeds) {
        for (String seed : seeds) {
            PlainMixture mixture = new PaperSize(Long.parseLong(seed)).mixture();
            System.out.println(mixture.logLikelihood() + " " + mixture.widened().logLikelihood());
        }
    }

    PlainMixture mixture() {
        return PlainMixture.fit(training(), LAG, PATTERNS, 1);
    }

    Series training() {
        return series(rows.subList(0, TRAINING_ROWS));
    }

    Series validation() {
        return series(rows.subList(TRAINING_ROWS, rows.size()));
    }

    private static Series series(List<double[]> rows) {
        Series.Builder series = Series.builder(2);
        rows.forEach(series::add);
        return series.build();
    }
}
