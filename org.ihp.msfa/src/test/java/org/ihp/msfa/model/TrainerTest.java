package org.ihp.msfa.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ihp.msfa.model.patterns.SlowFeatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainerTest {
    private static final TrainingSettings AUTOMATIC =
            TrainingSettings.defaults().withLag(4);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void theNumberOfThreadsChangesNoByteOfTheModel(int threads) {
        Series training = Signals.regimes(1, 11_000);
        Series validation = Signals.regimes(2, 900);
        assertThat(MsfaCodec.encode(Trainer.train(training, validation, AUTOMATIC.withThreads(threads), Progress.NONE)))
                .isEqualTo(MsfaCodec.encode(Trainer.train(training, validation, AUTOMATIC, Progress.NONE)));
    }

    @Test
    void theSearchFindsSeveralRegimesAndLeavesAGaussianProcessWhole() {
        assertThat(Signals.model(AUTOMATIC).patternCount()).isBetween(3, 6);
        assertThat(Trainer.train(Signals.gaussian(1, 2, 5000), Signals.gaussian(2, 2, 2500), AUTOMATIC, Progress.NONE)
                        .patternCount())
                .isEqualTo(1);
    }

    @Test
    void calibratedLimitsHoldOnNewData() {
        assertThat(Signals.exceedances(Signals.model(Signals.SMALL), Signals.regimes(3, 9000)))
                .allSatisfy(share -> assertThat(share).isBetween(0.0005, 0.01));
    }

    @ParameterizedTest
    @CsvSource({"20, 5, 6", "60, 15, 16", "1440, 20, 20"})
    void theLagIsWhereTheAutocorrelationEndsUpToACap(int period, int least, int most) {
        Series wave = Signals.of(6000, row -> new double[] {50 + Math.sin(2 * Math.PI * row / period)});
        assertThat(Lag.choose(wave, wave)).isBetween(least, most);
    }

    @Test
    void theLagIsShortenedUntilTheValidationDataHoldsWindows() {
        Series wave = Signals.of(6000, row -> new double[] {50 + Math.sin(row / 200.0)});
        assertThat(Lag.choose(wave, Signals.gaussian(1, 1, 25))).isEqualTo(15);
    }

    @Test
    void aMonthOfHourlyMeansGetsAShortWindow() {
        Series wave = Signals.of(480, row -> new double[] {50 + Math.sin(row / 200.0)});
        assertThat(Lag.choose(wave, wave)).isEqualTo(12);
    }

    /** Three channels drift as a rig warms up, and five are noisy. Without the allowance most later rows are flagged. */
    @Test
    void aShortLogOfDriftingChannelsFlagsFewLaterRowsAndStillSeesAStep() {
        double flagged = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] drifts = new double[3];
            Series rig = Signals.of(1000, row -> {
                Arrays.setAll(drifts, at -> drifts[at] + 0.002 * (at - 1) + 0.02 * random.nextGaussian());
                return IntStream.range(0, 8)
                        .mapToDouble(at -> at < 3 ? drifts[at] : random.nextGaussian())
                        .toArray();
            });
            MsfaModel model = Trainer.train(
                    Signals.part(rig, 0, 267), Signals.part(rig, 267, 400), TrainingSettings.defaults(), Progress.NONE);
            flagged += Collections.max(Signals.exceedances(model, Signals.part(rig, 400, 1000))) / 20;
            Series stepped = Signals.of(600, row -> {
                double[] values = Signals.row(rig, 400 + row);
                values[5] += 10;
                return values;
            });
            assertThat(Collections.max(Signals.exceedances(model, stepped))).isGreaterThan(0.9);
        }
        assertThat(flagged).isLessThan(0.05);
    }

    @Test
    void theKneeIsWhereSlownessEnds() {
        assertThat(SlowFeatures.knee(new double[] {0.001, 0.004, 0.02, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.2}))
                .isEqualTo(3);
    }

    @Test
    void aSensorsStepIsFoundAndNoneIsImaginedWhereItHasNone() {
        Random random = new Random(1);
        Scaling scaling = Scaling.of(Signals.of(3000, row ->
                new double[] {Math.round(3 * random.nextGaussian()) / 2.0, random.nextGaussian()}));
        assertThat(scaling.steps[0]).isEqualTo(0.5);
        assertThat(scaling.steps[1]).isLessThan(0.01);
    }

    @Test
    void aLogTooShortForItsWindowGivesOnePatternThatStillSeesAFault() {
        MsfaModel model = Trainer.train(
                Signals.gaussian(1, 20, 260),
                Signals.gaussian(2, 20, 600),
                TrainingSettings.defaults().withLag(9),
                Progress.NONE);
        assertThat(model.lag()).isEqualTo(9);
        assertThat(model.patternChoice()).contains("no more than 1", "runs of 6 readings");
        assertThat(Collections.max(Signals.exceedances(model, Signals.gaussian(3, 20, 2000))))
                .isLessThan(0.03);
        assertThat(Collections.max(Signals.exceedances(model, Signals.shifted(Signals.gaussian(3, 20, 2000), 8))))
                .isGreaterThan(0.9);
    }

    @Test
    void aTrajectoryIsInTheChannelsOwnUnitsOldestFirst() {
        Series ramp = Signals.of(1000, row -> new double[] {row, -2.0 * row});
        double[][] trajectory = Trainer.train(ramp, ramp, AUTOMATIC.withPatterns(1), Progress.NONE)
                .trajectory(0);
        assertThat(trajectory[0]).containsExactly(new double[] {497.5, 498.5, 499.5, 500.5, 501.5}, within(1e-6));
        assertThat(trajectory[1][4]).isCloseTo(-1003, within(1e-6));
    }

    @Test
    void progressNeverFalls() {
        List<Double> fractions = new ArrayList<>();
        Trainer.train(
                Signals.regimes(1, 3000), Signals.regimes(2, 900), AUTOMATIC, (stage, part) -> fractions.add(part));
        assertThat(fractions).hasSizeGreaterThan(3).isSorted().allMatch(part -> part >= 0 && part <= 1);
    }

    @Test
    void trainingAndConfirmingStopAtTheFirstLookAfterBeingCancelled() {
        Series training = Signals.regimes(1, 1500);
        MsfaModel model = Signals.model(Signals.SMALL);
        for (Consumer<Progress> work : List.<Consumer<Progress>>of(
                progress -> Trainer.train(training, training, AUTOMATIC, progress),
                progress -> Trainer.extend(model, training, progress))) {
            Countdown whole = new Countdown(Integer.MAX_VALUE);
            work.accept(whole);
            for (int tenth = 0; tenth < 10; tenth++) {
                Countdown part = new Countdown(whole.looks * tenth / 10);
                assertThatThrownBy(() -> work.accept(part)).isInstanceOf(CancellationException.class);
                assertThat(part.looks).isEqualTo(part.allowed + 1);
            }
        }
    }

    @Test
    void anInterruptCancelsTrainingAndStaysSet() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Signals.model(Signals.SMALL)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "129, 1, 1, channels must be from 1 to 128",
        "2, 241, 1, lag must be from 1 to 240",
        "2, 0, 1, lag must be from 1 to 240",
        "2, 4, 33, patterns must be from 1 to 32",
        "52, 9, 1, lag of at most 8",
        "2, 240, 5, at most 4 patterns",
        "2, 43, 6, training data is too short"
    })
    void whatIsPastALimitIsRefusedBeforeAnyWork(int channels, int lag, int patterns, String reason) {
        Countdown noWork = new Countdown(0);
        assertThatThrownBy(() -> {
                    Series series = Signals.gaussian(1, channels, 100);
                    Trainer.train(series, series, AUTOMATIC.withLag(lag).withPatterns(patterns), noWork);
                })
                .isInstanceOf(TrainingException.class)
                .hasMessageContaining(reason);
    }

    private static final class Countdown implements Progress {
        final int allowed;
        int looks;

        Countdown(int allowed) {
            this.allowed = allowed;
        }

        @Override
        public void report(String stage, double fraction) {}

        @Override
        public boolean cancelled() {
            return ++looks > allowed;
        }
    }
}
