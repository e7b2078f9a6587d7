package org.ihp.msfa.health.expectation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.operation.Piece;
import org.ihp.msfa.health.operation.RunSigns;
import org.junit.jupiter.api.Test;

/** Pieces of three units whose lift follows the weather, an hour apart. */
class TrackerTest {
    private static final PlantLayout LAYOUT =
            PlantLayout.ofHeating("inlet", "outlet", List.of("a", "b", "c"), Duration.ofMinutes(1));
    private static final IntToLongFunction IN_TURN = hour -> 1 + hour % 7;

    private static final class Bank {
        final double[] levels = {1, 1, 1};
        final Random random = new Random(1);
        final Tracker tracker;
        double air = 10;
        int hour;

        Bank() {
            List<Piece> month =
                    IntStream.range(0, 720).mapToObj(each -> next(IN_TURN)).toList();
            tracker = new Tracker(ExpectationLearner.learn(LAYOUT, RunSigns.presumed(5, 0.03, LAYOUT.interval()), month)
                    .get(0));
        }

        void run(int hours, IntToLongFunction units) {
            IntStream.range(0, hours).forEach(each -> tracker.take(next(units)));
        }

        Piece next(IntToLongFunction turn) {
            long units = turn.applyAsLong(hour++);
            double outdoor = air + 3 * Math.sin(hour / 3.8) + 3 * Math.sin(hour / 21.0);
            double level = IntStream.range(0, 3)
                    .filter(unit -> (units >> unit & 1) == 1)
                    .mapToDouble(unit -> levels[unit])
                    .average()
                    .orElseThrow();
            double lift = 5 * Math.exp(0.02 * (outdoor - 10)) * (level + 0.02 * random.nextGaussian());
            double none = Double.NaN;
            return new Piece(
                    hour * 3_600_000L, 20, units, Piece.HEATING, lift, 48, 0, outdoor, outdoor, none, none, 0, 0, 0);
        }

        double level(int unit) {
            return tracker.level(1L << unit).value();
        }
    }

    @Property(tries = 20, seed = "1")
    void aLossIsPutOnItsUnitInAnyWeather(
            @ForAll @IntRange(max = 2) int unit,
            @ForAll @DoubleRange(max = 0.7) double left,
            @ForAll @DoubleRange(min = -10, max = 10) double change) {
        Bank bank = new Bank();
        for (int day = 0; day < 20; day++) {
            bank.air += change / 20;
            bank.run(24, IN_TURN);
        }
        bank.levels[unit] = left;
        bank.run(48, IN_TURN);

        IntStream.range(0, 3).forEach(each -> assertThat(bank.level(each)).isCloseTo(bank.levels[each], within(0.06)));
    }

    @Property(tries = 10, seed = "1")
    void aSteadyDeclineIsMeasured(@ForAll @DoubleRange(min = 0.01, max = 0.03) double daily) {
        Bank bank = new Bank();
        for (int hour = 0; hour < 20 * 24; hour++) {
            bank.levels[1] -= daily / 24;
            bank.run(1, IN_TURN);
        }

        assertThat(bank.tracker.trend(0b010).value()).isCloseTo(-daily, within(0.3 * daily));
    }

    @Test
    void twoUnitsThatRunTogetherAreBothInDoubtUntilOneRunsAlone() {
        Bank bank = new Bank();
        bank.levels[0] = 0;
        bank.run(24, hour -> hour % 2 == 0 ? 0b011 : 0b100);
        assertThat(bank.tracker.isUndecided()).isTrue();
        assertThat(bank.tracker.level(0b010).deviation()).isGreaterThan(0.3);

        bank.run(3, hour -> 0b010);
        assertThat(bank.level(0)).isLessThan(0.15);
        assertThat(bank.level(1)).isGreaterThan(0.9);
    }

    @Test
    void aSmallErrorOfTheCurveNeverDecidesBetweenUnitsThatRunTogether() {
        Bank bank = new Bank();
        bank.levels[1] = 0.9;
        bank.run(10 * 24, IN_TURN);
        bank.levels[0] = 0;

        for (int day = 0; day < 5; day++) {
            bank.run(24, hour -> 0b011);
            assertThat(bank.level(0)).isCloseTo(bank.level(1), within(0.4));
        }
    }

    @Test
    void aStateFromBeforeTheLastTermWasAddedKeepsAllThatItKnew() {
        Expectation now = new Bank().tracker.snapshot();
        Terms terms = new Terms(now.frame());
        Belief whole = now.belief();
        int[] kept = IntStream.range(0, whole.size())
                .filter(place -> place != terms.count - 1)
                .toArray();
        Belief older = new Belief(kept.length);
        for (int i = 0; i < kept.length; i++) {
            older.mean[i] = whole.mean[kept[i]];
            for (int j = 0; j < kept.length; j++) {
                older.add(i, j, whole.covariance(kept[i], kept[j]));
            }
        }

        Expectation opened =
                new Expectation(now.frame(), false, now.duties(), now.millis(), now.noise(), now.learntNoise(), older);

        assertThat(opened.stored()).isEqualTo(older);
        Belief widened = opened.belief();
        assertThat(widened.mean[terms.count - 1]).isEqualTo(terms.priorMeans[terms.count - 1]);
        for (int place : kept) {
            assertThat(widened.mean[place]).isEqualTo(whole.mean[place]);
            assertThat(widened.covariance(place, terms.sizes))
                    .isCloseTo(whole.covariance(place, terms.sizes), within(1e-12));
        }
    }

    @Test
    void onePieceInADefrostProvesNothing() {
        Bank bank = new Bank();
        bank.levels[2] = 0;
        bank.run(1, hour -> 0b100);
        assertThat(bank.level(2)).isGreaterThan(0.95);
    }

    @Test
    void aBeliefIsTheSameAfterPacking() {
        Belief belief = new Bank().tracker.snapshot().belief();
        assertThat(Belief.unpack(belief.packed()).packed()).containsExactly(belief.packed());
    }
}
