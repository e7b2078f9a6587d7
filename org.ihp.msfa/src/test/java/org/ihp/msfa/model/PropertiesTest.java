package org.ihp.msfa.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.Matrices;
import org.ihp.msfa.model.mixture.Em;
import org.ihp.msfa.model.mixture.NoiseFloor;
import org.ihp.msfa.model.mixture.Windows;
import org.ihp.msfa.model.patterns.SlowFeatures;

/** What the mathematics promises, on many made-up series. */
class PropertiesTest {
    @Property(tries = 20, seed = "1")
    void slowFeaturesHaveUnitVarianceAreUncorrelatedAndComeSlowestFirst(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int channels,
            @ForAll @IntRange(min = 2, max = 9) int lag) {
        Series series = Signals.gaussian(seed, channels, 1500);
        Scaling scaling = Scaling.of(series);
        Windows windows = scaling.windows(series, lag + 1);
        Gaussian shape = em(windows, scaling).whole().get(0).shape();
        SlowFeatures slow = SlowFeatures.of(shape, channels, OptionalInt.of(channels * lag));
        double[][] now = features(slow, shape, windows, 0);
        double[][] before = features(slow, shape, windows, channels);
        for (int one = 0; one < slow.count(); one++) {
            assertThat(Arrays.stream(now[one]).average().orElseThrow()).isCloseTo(0, within(1e-9));
            for (int other = 0; other <= one; other++) {
                assertThat(Matrices.dot(now[one], now[other]) / windows.size())
                        .isCloseTo(one == other ? 1 : 0, within(1e-8));
            }
            double[] change = Matrices.difference(now[one], before[one]);
            assertThat(Matrices.dot(change, change) / windows.size()).isCloseTo(slow.speeds[one], within(1e-8));
        }
        assertThat(slow.speeds).isSorted();
    }

    /** Coarse steps make the noise floor act. */
    @Property(tries = 20, seed = "2")
    void emNeverLosesLikelihood(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int count, @ForAll boolean coarse) {
        Series fine = Signals.regimes(seed, 2500);
        Series series = coarse
                ? Signals.of(
                        fine.rows(),
                        row -> Arrays.stream(Signals.row(fine, row))
                                .map(Math::rint)
                                .toArray())
                : fine;
        Scaling scaling = Scaling.of(series);
        Windows windows = scaling.windows(series, 4);
        Em em = em(windows, scaling);
        Em.Step first = em.step(
                em.grouped(new Random(seed).ints(windows.size(), 0, count).toArray(), count));
        Em.Step last = first;
        for (int steps = 0; steps < 15; steps++) {
            Em.Step next = em.step(last.clusters());
            if (next.clusters().size() < count) {
                break;
            }
            assertThat(next.logLikelihood()).isGreaterThan(last.logLikelihood() - 1e-4);
            last = next;
        }
        assertThat(last.logLikelihood()).isGreaterThan(first.logLikelihood());
    }

    @Property(tries = 6, seed = "3")
    void thePapersLimitsLeaveOnePercentOfGaussianDataAboveThem(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int lag) {
        MsfaModel model = Trainer.train(
                Signals.gaussian(seed, 2, 30_000),
                Signals.gaussian(seed + 1, 2, 100),
                TrainingSettings.defaults().withLag(lag).withPatterns(1).withLimits(TrainingSettings.Limits.PAPER),
                Progress.NONE);
        assertThat(Signals.exceedances(model, Signals.gaussian(seed + 2, 2, 30_000)))
                .allSatisfy(share -> assertThat(share).isBetween(0.006, 0.015));
    }

    /** Each row holds its own time, which jumps at a gap. */
    @Property(tries = 200, seed = "4")
    void windowsAreAllTheUnbrokenRunsAndNoneSpansAGap(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 12) Integer> runs,
            @ForAll @IntRange(min = 1, max = 8) int rows) {
        Series.Builder builder = Series.builder(1);
        List<Double> ends = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            builder.gap();
            for (int row = 0; row < runs.get(run); row++) {
                builder.add(new double[] {100 * run + row});
                if (row + 1 >= rows) {
                    ends.add(100.0 * run + row);
                }
            }
        }
        Series series = builder.build();
        Windows windows = new Scaling(new double[] {0}, new double[] {1}, new double[] {1}).windows(series, rows);
        assertThat(windows.size()).isEqualTo(ends.size()).isEqualTo(series.windows(rows));
        for (int window = 0; window < windows.size(); window++) {
            for (int back = 0; back < rows; back++) {
                assertThat(windows.values[windows.start(window) + back]).isEqualTo(ends.get(window) - back);
            }
        }
    }

    @Property(tries = 5, seed = "5")
    void aScoreDependsOnItsOwnWindowAlone(@ForAll @IntRange(min = 1, max = 400) int gapAt) {
        MsfaModel model = Signals.model(Signals.SMALL);
        Series whole = Signals.regimes(3, 500);
        Series.Builder broken = Series.builder(2);
        for (int row = 0; row < whole.rows(); row++) {
            (row == gapAt ? broken.gap() : broken).add(row < gapAt ? new double[] {90, 5} : Signals.row(whole, row));
        }
        List<double[]> scores = Signals.scores(model, broken.build());
        List<double[]> expected = Signals.scores(model, whole);
        assertThat(scores.subList(Math.max(0, gapAt - model.lag()), scores.size()))
                .containsExactlyElementsOf(expected.subList(gapAt, expected.size()));
    }

    @Property(tries = 10, seed = "6")
    void aContinuedWindowHasTheCovarianceOfAProcessThatRemembersOneRow(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int channels) {
        Series series = Signals.gaussian(seed, channels, 20_000);
        Scaling scaling = Scaling.of(series);
        Gaussian pair = em(scaling.windows(series, 2), scaling).whole().get(0).shape();
        Gaussian five = em(scaling.windows(series, 5), scaling).whole().get(0).shape();
        assertThat(pair.continued(channels, 5 * channels).covariance().data)
                .containsExactly(five.covariance().data, within(0.04));
    }

    private static Em em(Windows windows, Scaling scaling) {
        return new Em(
                windows,
                NoiseFloor.ofRounding(scaling.stepsInSpreads(), windows.width()),
                Trainer.effort(1, Progress.NONE));
    }

    private static double[][] features(SlowFeatures slow, Gaussian shape, Windows windows, int offset) {
        return Arrays.stream(slow.weights)
                .map(weights -> IntStream.range(0, windows.size())
                        .mapToDouble(window -> IntStream.range(0, weights.length)
                                .mapToDouble(at -> weights[at]
                                        * (windows.values[windows.start(window) + offset + at]
                                                - shape.mean[offset + at]))
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
    }
}
