package org.ihp.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line's contract: flags, output fields and exit codes. */
class IhpTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void learnTwoHealthyWeeks() throws IOException {
        for (String scenario : List.of("dead-unit", "set-point")) {
            Files.writeString(folder.resolve(scenario), done("simulate " + scenario + " --days 22 --change-after 15"));
        }
        done(
                "train @dead-unit --units unit1,unit2,unit3,unit4,unit5 --to 2025-01-15 --lag 10 --patterns 4 --out @model");
    }

    @Test
    void replayWritesTheDocumentedFields() throws IOException {
        done("replay @model @dead-unit --from 2025-01-15 --samples @samples --events @events");

        List<String> samples = Files.readAllLines(folder.resolve("samples"));
        assertThat(samples).hasSize(1 + 8 * 1440 - 10);
        assertThat(samples.get(0).split(","))
                .contains(
                        "timestamp",
                        "pattern",
                        "bip_ss",
                        "bip_sr",
                        "bip_ds",
                        "bip_dr",
                        "score_ss",
                        "score_sr",
                        "score_ds",
                        "score_dr",
                        "status");
        List<String> events = Files.readAllLines(folder.resolve("events"));
        assertThat(events).hasSize(1);
        JsonObject event = JsonParser.parseString(events.get(0)).getAsJsonObject();
        assertThat(event.keySet()).contains("id", "summary");
        assertThat(event.get("kind").getAsString()).isEqualTo("fault");
        assertThat(event.get("unit").getAsString()).isEqualTo("unit4");
        assertThat(event.get("raised").getAsString()).startsWith("2025-01-16T");
        assertThat(event.get("cleared").isJsonNull()).isTrue();
    }

    @Test
    void healthHasARowForEachDayAndUnitAndMayGoToStandardOutput() {
        IhpRun run = IhpRun.piped(folder, "replay @model @dead-unit --from 2025-01-15 --health -", new byte[0]);

        List<String> rows = run.done().lines().toList();
        assertThat(rows.get(0)).startsWith("date,unit,capacity,low,high,fails_by,");
        assertThat(rows).hasSize(1 + 8 * 6);
        List<String[]> lastDay = rows.subList(rows.size() - 6, rows.size()).stream()
                .map(row -> row.split(",", -1))
                .toList();
        assertThat(lastDay).extracting(row -> row[0]).containsOnly("2025-01-22");
        assertThat(lastDay)
                .extracting(row -> row[1])
                .containsExactly("unit1", "unit2", "unit3", "unit4", "unit5", "all");
        assertThat(Double.parseDouble(lastDay.get(0)[2])).isBetween(0.9, 1.1);
        assertThat(Double.parseDouble(lastDay.get(3)[2])).isLessThan(0.3);
        assertThat(run.err()).contains("1 event");
    }

    @ParameterizedTest
    @CsvSource({"dead-unit, fault, 3", "set-point, new-pattern, 3", "set-point, degradation, 0"})
    void failOnExitsWith3IfAnEventAtLeastThatBadIsOpen(String log, String kind, int code) {
        assertThat(ihp("replay @model @" + log + " --from 2025-01-15 --fail-on " + kind)
                        .code())
                .isEqualTo(code);
    }

    @Test
    void aModelCanComeFromStandardInputAndTheResultBeJson() throws IOException {
        byte[] model = Files.readAllBytes(folder.resolve("model"));

        JsonObject result = JsonParser.parseString(
                        IhpRun.piped(folder, "replay - @dead-unit --from 2025-01-15 --json", model)
                                .done())
                .getAsJsonObject();

        assertThat(result.get("condition").getAsString()).isEqualTo("fault");
        assertThat(result.get("readings").getAsInt()).isEqualTo(8 * 1440);
        assertThat(result.getAsJsonArray("events")).hasSize(1);
        assertThat(result.getAsJsonObject("health").getAsJsonArray("units")).hasSize(5);
    }

    @Test
    void aConfirmedSetPointIsQuietInTheNextVersion() {
        assertThat(done("replay @model @set-point --from 2025-01-19")).contains("1 event", "new-pattern");

        done("confirm @model @set-point --from 2025-01-16 --to 2025-01-19 --out @confirmed");

        assertThat(done("replay @confirmed @set-point --from 2025-01-19")).contains("No events.");
        assertThat(done("inspect @confirmed")).contains("2025-01-16");
    }

    @Test
    void aDeadUnitIsConfirmedOnlyByForce() {
        String confirm = "confirm @model @dead-unit --from 2025-01-16 --to 2025-01-18 --out @forced";

        assertThat(ihp(confirm).code()).isEqualTo(Ihp.REFUSED);
        assertThat(folder.resolve("forced")).doesNotExist();
        done(confirm + " --force");
        assertThat(folder.resolve("forced")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({
        "replay @dead-unit @dead-unit, not a model",
        "replay @model @absent, absent",
        "replay @model @dead-unit --samples @dead-unit, dead-unit",
        "replay @model @dead-unit --interval 5m, interval",
        "replay @model @dead-unit --fail-on sensor, --fail-on",
        "replay @model @dead-unit --json --events -, standard output",
        "replay - -, standard input",
        "check @dead-unit --to 2025-01-03 --no-report, 3 days",
        "check @dead-unit --train-to 2026-01-01 --no-report, --train-to",
        "check @dead-unit --report @dead-unit, dead-unit",
        "simulate healthy --site castle, castle",
        "simulate healthy --start 2025-02-30, --start",
        "trials --sites -1, --sites",
        "help frobnicate, frobnicate",
        "train @dead-unit --out @absent/model, absent",
        "train @dead-unit --out @m --lag 100000, lag",
        "train @dead-unit --out @m --to 2025-01-01T00:10, readings",
        "train @dead-unit, --out",
        "simulate flood, flood",
        "demo --speed -1, --speed",
        "frobnicate, frobnicate"
    })
    void badInputExitsWith2AndNamesTheCause(String line, String cause) {
        IhpRun result = ihp(line);

        assertThat(result.code()).isEqualTo(Ihp.REFUSED);
        assertThat(result.err()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(result.out()).isEmpty();
    }

    private static String done(String line) {
        return ihp(line).done();
    }

    private static IhpRun ihp(String line) {
        return IhpRun.of(folder, line);
    }
}
