package org.ihp.tools.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The process-monitoring benchmark, through the ordinary commands with default settings. It prints the figure. */
class TennesseeEastmanTest {
    private static final Path DATA = Path.of(System.getProperty("tennessee", "../../shared/data/tennessee-eastman"));
    private static final int FAULTS = 21;
    private static final int FIRST_FAULTY_ROW = 161;

    @TempDir
    Path folder;

    @Test
    void theLargestScoreFindsMostFaultyRowsAtOnePercentOfFalseAlarms() throws IOException {
        assumeTrue(Files.isDirectory(DATA), "needs " + DATA);
        ProcessRuns.ihp("train", DATA.resolve("train.csv"), "--channels", "all", "--out", folder.resolve("model"));
        double[] normal = largestScores("normal.csv").values().stream()
                .mapToDouble(score -> score)
                .sorted()
                .toArray();
        double threshold = normal[normal.length - 1 - normal.length / 100];
        double[] rates = new double[FAULTS];
        for (int fault = 1; fault <= FAULTS; fault++) {
            String name = String.format(Locale.ROOT, "fault%02d.csv", fault);
            Map<String, Double> scores = largestScores(name);
            // A row without a score counts as missed.
            rates[fault - 1] = Files.readAllLines(DATA.resolve(name)).stream()
                    .skip(FIRST_FAULTY_ROW)
                    .mapToInt(line -> scores.getOrDefault(line.split(",")[0], 0.0) > threshold ? 1 : 0)
                    .average()
                    .orElseThrow();
            System.out.printf(Locale.ROOT, "%s %.3f%n", name, rates[fault - 1]);
        }
        double mean = Arrays.stream(rates).average().orElseThrow();
        System.out.printf(Locale.ROOT, "Tennessee Eastman, mean detection: %.3f%n", mean);
        assertThat(mean).isGreaterThan(0.82);
    }

    private Map<String, Double> largestScores(String name) throws IOException {
        return ProcessRuns.largestScores(folder.resolve("model"), DATA.resolve(name));
    }
}
