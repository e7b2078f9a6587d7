package org.ihp.msfa.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.mixture.Cluster;
import org.ihp.msfa.model.mixture.Em;
import org.ihp.msfa.model.mixture.NoiseFloor;
import org.ihp.msfa.model.mixture.Windows;
import org.ihp.msfa.model.patterns.Inference;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our numbers against SciPy and scikit-learn, which take the long way through the paper's equations. */
class ReferenceTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final int LAG = 7;
    private static final Series TRAINING = Signals.regimes(1, 4500);
    private static final Series JUDGED = Signals.shifted(Signals.regimes(3, 900), 0.3);

    private static MsfaModel model;
    private static Em.Step step;
    private static Reference reference;

    private static final class Reference {
        double before;
        double[] weights;
        double[][] means;
        double[][] covariances;
        double converged;
        int[] patterns;
        double[][] scores;
    }

    @BeforeAll
    static void compute(@TempDir Path folder) throws Exception {
        if (!Files.isExecutable(Path.of(PYTHON)) || python(folder, "-c", "import scipy, sklearn") != 0) {
            return;
        }
        model = Signals.model(Signals.SMALL.withLag(LAG).withLimits(TrainingSettings.Limits.PAPER));
        Windows windows = model.scaling.windows(TRAINING, LAG + 1);
        Em em = new Em(
                windows,
                NoiseFloor.ofRounding(model.scaling.stepsInSpreads(), windows.width()),
                Trainer.effort(1, Progress.NONE));
        List<Cluster> start = em.grouped(
                IntStream.range(0, windows.size()).map(at -> at / 170 % 3).toArray(), 3);
        step = em.step(start);
        Map<String, Object> given = Map.of(
                "lag", LAG,
                "training", rows(TRAINING),
                "judged", rows(JUDGED),
                "start",
                        start.stream()
                                .map(each -> fields(each.weight(), each.shape(), 0))
                                .toList(),
                "patterns",
                        model.patterns.stream()
                                .map(each -> fields(
                                        each.weight(),
                                        each.shape(),
                                        each.features().count()))
                                .toList());
        Files.writeString(folder.resolve("in.json"), new Gson().toJson(given));
        Path script = Path.of(ReferenceTest.class.getResource("reference.py").toURI());
        int exit = python(folder, script.toString(), "in.json", "out.json");
        assertThat(exit).as(Files.readString(folder.resolve("python.log"))).isZero();
        reference = new Gson().fromJson(Files.readString(folder.resolve("out.json")), Reference.class);
    }

    @BeforeEach
    void needsPython() {
        assumeTrue(reference != null, "needs Debian's python3-sklearn");
    }

    @Test
    void anIterationOfEmGivesScikitLearnsMixture() {
        assertThat(step.logLikelihood()).isCloseTo(reference.before, within(1e-4));
        assertThat(step.clusters()).hasSize(3);
        for (int index = 0; index < 3; index++) {
            Cluster cluster = step.clusters().get(index);
            assertThat(cluster.weight()).isCloseTo(reference.weights[index], within(1e-5));
            assertThat(cluster.shape().mean).containsExactly(reference.means[index], within(1e-4));
            assertThat(cluster.shape().covariance().data).containsExactly(reference.covariances[index], within(1e-4));
        }
    }

    @Test
    void theWholeFitIsAsLikelyAsScikitLearns() {
        assertThat(PlainMixture.fit(TRAINING, LAG, 3, 1).logLikelihood()).isGreaterThan(reference.converged - 0.01);
    }

    @Test
    void theFourScoresAreThoseOfThePapersEquations() {
        List<double[]> scores = Signals.scores(model, JUDGED);
        assertThat(scores).hasSameSizeAs(reference.scores).anyMatch(four -> four[0] > 2);
        for (int row = 0; row < scores.size(); row++) {
            for (int index = 0; index < 4; index++) {
                double expected = reference.scores[row][index];
                // A pattern with a posterior below 1e-8 is left out, which shows only far past the limit.
                assertThat(Math.min(5, scores.get(row)[index])).isCloseTo(Math.min(5, expected), within(1e-3));
            }
        }
    }

    @Test
    void theLikeliestPatternIsThatOfThePosterior() {
        Windows windows = model.scaling.windows(JUDGED, LAG + 1);
        Inference inference = new Inference(model.patterns);
        assertThat(IntStream.range(0, windows.size())
                        .map(window -> inference.take(windows, window))
                        .toArray())
                .containsExactly(reference.patterns)
                .contains(0, 1, 2);
    }

    private static Map<String, Object> fields(double weight, Gaussian shape, int slow) {
        return Map.of(
                "weight",
                weight,
                "mean",
                shape.mean,
                "covariance",
                shape.covariance().get2DData(),
                "slow",
                slow);
    }

    private static List<double[]> rows(Series series) {
        return IntStream.range(0, series.rows())
                .mapToObj(row -> Signals.row(series, row))
                .toList();
    }

    private static int python(Path folder, String... arguments) throws Exception {
        ProcessBuilder python = new ProcessBuilder(PYTHON);
        python.command().addAll(Arrays.asList(arguments));
        python.environment().put("OMP_NUM_THREADS", "1");
        return python.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("python.log").toFile())
                .start()
                .waitFor();
    }
}
