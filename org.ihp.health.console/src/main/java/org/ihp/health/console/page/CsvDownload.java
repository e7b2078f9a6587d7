package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.health.console.page.chart.Rounding;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.UnitState;
import org.jspecify.annotations.Nullable;

/** History as a log that {@code ihp} reads and a spreadsheet opens, with the monitor's judgement beside each reading. */
final class CsvDownload {
    private static final List<String> JUDGEMENT =
            List.of("model_version", "pattern", "score_ss", "score_sr", "score_ds", "score_dr", "status");

    private CsvDownload() {}

    static void write(PagedHistory history, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        writer.write(header(history.layout()));
        try {
            history.forEach(sample -> {
                try {
                    writer.write(row(history.layout(), sample));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.flush();
    }

    private static String header(PlantLayout layout) {
        String header = Stream.of(
                        List.of("timestamp"),
                        layout.heating() ? List.of("inlet", "outlet") : layout.channels(),
                        layout.units(),
                        layout.optional().keySet().stream().map(Role::key).toList(),
                        JUDGEMENT)
                .flatMap(List::stream)
                .map(CsvDownload::cell)
                .collect(Collectors.joining(",", "", "\n"));
        // Excel reads UTF-8 only after a byte order mark.
        return US_ASCII.newEncoder().canEncode(header) ? header : "\uFEFF" + header;
    }

    /** No formula can start in it, whether the spreadsheet splits at commas or at semicolons. */
    static String cell(String name) {
        String text = name.replaceAll("\\p{Cc}", " ").replaceAll("(^|[,;])(?=[\\h\"]*[=+@-])", "$1'");
        return text.chars().anyMatch(c -> ",;\"".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static String row(PlantLayout layout, Sample sample) {
        StringJoiner row = new StringJoiner(",", "", "\n").add(sample.time().toString());
        sample.reading().values().forEach(value -> row.add(number(value)));
        for (UnitState state : sample.reading().units()) {
            row.add(
                    switch (state) {
                        case ON -> "1";
                        case OFF -> "0";
                        case UNKNOWN -> "";
                    });
        }
        OptionalValues optional = sample.reading().optional();
        for (Role role : layout.optional().keySet()) {
            row.add(role == Role.MODE ? mode(optional.mode()) : number(optional.number(role)));
        }
        Assessment assessment = sample.assessment();
        if (assessment == null) {
            JUDGEMENT.forEach(unused -> row.add(""));
        } else {
            row.add(String.valueOf(sample.modelVersion())).add(String.valueOf(assessment.pattern()));
            for (Index index : Index.values()) {
                row.add(String.valueOf(Rounding.score(assessment.score(index))));
            }
            row.add(assessment.status().key());
        }
        return row.toString();
    }

    /** A negative code is a number, which no spreadsheet runs. */
    private static String mode(@Nullable String mode) {
        if (mode == null) {
            return "";
        }
        return mode.matches("-\\d+") ? mode : cell(mode);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : "";
    }
}
