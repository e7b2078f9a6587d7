package org.ihp.msfa.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Made-up series with known structure, and what a model says of them. */
final class Signals {
    static final TrainingSettings SMALL = TrainingSettings.defaults().withLag(4).withPatterns(3);

    private Signals() {}

    static Series of(int rows, IntFunction<double[]> row) {
        List<double[]> all = IntStream.range(0, rows).mapToObj(row).toList();
        Series.Builder series = Series.builder(all.get(0).length);
        all.forEach(series::add);
        return series.build();
    }

    /** Two channels that take turns among three levels, each with its own speed and noise. */
    static Series regimes(long seed, int rows) {
        Random random = new Random(seed);
        double[] state = new double[2];
        return of(rows, row -> {
            int regime = row / 150 % 3;
            state[0] += (0.1 + 0.2 * regime) * (2 * regime - state[0]) + 0.3 * random.nextGaussian();
            state[1] += 0.5 * (state[0] * (regime - 1) - state[1]) + (0.2 + 0.1 * regime) * random.nextGaussian();
            return new double[] {40 + state[0], 45 + state[1]};
        });
    }

    /** A stationary Gaussian process in which each row depends on the last alone. */
    static Series gaussian(long seed, int channels, int rows) {
        Random random = new Random(seed);
        double[] state = new double[channels];
        return of(rows, row -> {
            double shared = random.nextGaussian();
            Arrays.setAll(state, at -> 0.8 / (1 + at % 3) * state[at] + shared + random.nextGaussian());
            return state.clone();
        });
    }

    static Series part(Series series, int from, int to) {
        return of(to - from, row -> row(series, from + row));
    }

    static Series shifted(Series series, double by) {
        return of(
                series.rows(),
                row -> Arrays.stream(row(series, row)).map(value -> value + by).toArray());
    }

    static double[] row(Series series, int row) {
        return IntStream.range(0, series.channels())
                .mapToDouble(channel -> series.value(row, channel))
                .toArray();
    }

    static MsfaModel model(TrainingSettings settings) {
        return Trainer.train(regimes(1, 4500), regimes(2, 2250), settings, Progress.NONE);
    }

    /** The four scores of each scored row. */
    static List<double[]> scores(MsfaModel model, Series series) {
        Scorer scorer = model.scorer();
        List<double[]> scores = new ArrayList<>();
        for (int row = 0; row < series.rows(); row++) {
            if (series.followsGap(row)) {
                scorer.reset();
            }
            if (scorer.push(row(series, row))) {
                scores.add(IntStream.range(0, 4).mapToDouble(scorer::score).toArray());
            }
        }
        return scores;
    }

    /** For each index, the share of rows above its limit. */
    static List<Double> exceedances(MsfaModel model, Series series) {
        List<double[]> scores = scores(model, series);
        return IntStream.range(0, 4)
                .mapToObj(index ->
                        (double) scores.stream().filter(four -> four[index] > 2).count() / scores.size())
                .toList();
    }
}
