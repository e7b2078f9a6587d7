package org.ihp.tools.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ihp.tools.cli.Ihp;

/** Runs the ordinary commands on a benchmark's logs. */
final class ProcessRuns {
    private ProcessRuns() {}

    /** The largest of each sample's four scores, by timestamp and in order. */
    static Map<String, Double> largestScores(Path model, Path log) throws IOException {
        Path samples = model.resolveSibling("samples.csv");
        ihp("replay", model, log, "--samples", samples);
        List<String> lines = Files.readAllLines(samples);
        List<String> header = List.of(lines.get(0).split(","));
        Map<String, Double> scores = new LinkedHashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            scores.put(
                    cells[header.indexOf("timestamp")],
                    Stream.of("score_ss", "score_sr", "score_ds", "score_dr")
                            .mapToDouble(column -> Double.parseDouble(cells[header.indexOf(column)]))
                            .max()
                            .orElseThrow());
        }
        return scores;
    }

    static void ihp(Object... arguments) {
        StringWriter err = new StringWriter();
        int exit = Ihp.run(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(exit).as(err.toString()).isZero();
    }
}
