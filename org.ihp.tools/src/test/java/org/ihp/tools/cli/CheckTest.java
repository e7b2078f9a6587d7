package org.ihp.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ihp check} goes from an export to an answer without a flag. */
class CheckTest {
    @TempDir
    Path folder;

    @Test
    void itFindsTheColumnsNamesTheWeakUnitAndWritesTheReport() throws IOException {
        String log = IhpRun.of(folder, "simulate weak-unit --site coarse-hospital --days 52 --change-after 32")
                .done();
        Files.writeString(folder.resolve("export.csv"), log);

        IhpRun run = IhpRun.of(folder, "check @export.csv --report @report.html --fail-on degradation");

        assertThat(run.code()).as(run.err()).isEqualTo(3);
        assertThat(run.out())
                .contains("Learnt 2025-01-01 to 2025-01-30", "judged 2025-01-31 to 2025-02-21")
                .containsPattern("unit4 +[56]\\d% \\(\\d+ to \\d+\\), losing .* by 2025-0[23]-")
                .containsPattern("unit1 +(9\\d|10\\d)% ")
                .contains("Reserve:", "Efficiency:", "report.html");
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("export.csv", "unit4");
    }

    @Test
    void aShortLogFromStandardInputGetsAProvisionalAnswer() {
        String log = IhpRun.of(folder, "simulate healthy --site coarse-hospital --days 5")
                .done();

        JsonObject result = JsonParser.parseString(
                        IhpRun.piped(folder, "check - --json --no-report", log.getBytes(UTF_8))
                                .done())
                .getAsJsonObject();

        assertThat(result.get("learnt_to").getAsString()).isEqualTo("2025-01-04T00:00:00Z");
        assertThat(result.get("provisional").getAsBoolean()).isTrue();
        assertThat(result.getAsJsonArray("events")).isEmpty();
        assertThat(result.get("report").isJsonNull()).isTrue();
    }
}
