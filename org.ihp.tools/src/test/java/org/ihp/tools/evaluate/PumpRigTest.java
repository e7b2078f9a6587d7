package org.ihp.tools.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ihp.msfa.api.Index;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Limits from a short log, on the measured pump rig of the Skoltech Anomaly Benchmark. It prints the figures. */
class PumpRigTest {
    private static final Path DATA = Path.of(System.getProperty("skab", "../../shared/data/skab"));
    private static final int LEARNT_ROWS = 400;

    /** The time and eight sensors come before the label. */
    private static final int LABEL = 9;

    private final DoubleSummaryStatistics before = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics during = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics healthy = new DoubleSummaryStatistics();

    @TempDir
    Path folder;

    @Test
    void afterFourHundredRowsFewHealthySamplesAndMostFaultyOnesAreFlagged() throws IOException {
        assumeTrue(Files.isDirectory(DATA), "needs " + DATA);
        try (Stream<Path> files = Files.walk(DATA)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("\\d+\\.csv"))
                    .toList()) {
                judge(Files.readAllLines(file));
            }
        }

        System.out.printf(
                Locale.ROOT,
                "Pump rig, flagged: %.3f before the fault, %.3f of all healthy samples, %.3f of faulty ones%n",
                before.getAverage(),
                healthy.getAverage(),
                during.getAverage());
        assertThat(before.getCount()).as("scored, of 5,769").isGreaterThan(5500);
        assertThat(before.getAverage()).isLessThan(0.04);
        assertThat(healthy.getAverage()).isLessThan(0.1);
        assertThat(during.getAverage()).isGreaterThan(0.6);
    }

    private void judge(List<String> lines) throws IOException {
        List<List<String>> rows =
                lines.stream().map(line -> List.of(line.split(";"))).toList();
        List<String> unlabelled = rows.stream()
                .map(row -> String.join(",", row.subList(0, LABEL)))
                .toList();
        Path model = folder.resolve("model");
        Path learnt = Files.write(folder.resolve("learnt.csv"), unlabelled.subList(0, 1 + LEARNT_ROWS));
        ProcessRuns.ihp("train", learnt, "--channels", "all", "--out", model);
        Map<String, Double> scores =
                ProcessRuns.largestScores(model, Files.write(folder.resolve("all.csv"), unlabelled));

        boolean begun = false;
        for (List<String> row : rows.subList(1 + LEARNT_ROWS, rows.size())) {
            boolean faulty = Double.parseDouble(row.get(LABEL)) > 0;
            begun |= faulty;
            Double score = scores.get(row.get(0).replace(' ', 'T') + "Z");
            if (score != null) {
                int flagged = score > Index.SCORE_LIMIT ? 1 : 0;
                (faulty ? during : healthy).accept(flagged);
                if (!begun) {
                    before.accept(flagged);
                }
            }
        }
    }
}
