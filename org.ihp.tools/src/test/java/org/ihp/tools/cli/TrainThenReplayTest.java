package org.ihp.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code train} says of its log, and what its model file carries over to {@code replay}. */
class TrainThenReplayTest {
    private static final String UNITS = " --units unit1,unit2,unit3,unit4,unit5";

    @TempDir
    Path folder;

    @Test
    void threeDaysInCodesGiveAProvisionalModelThatFindsADeadUnitWithNoFlagRepeated() throws IOException {
        String log = simulated("dead-unit --days 7 --change-after 5");
        Files.writeString(
                folder.resolve("log"), log.replaceAll("(?m),1(?=,|$)", ",104").replaceAll("(?m),0(?=,|$)", ",105"));

        assertThat(ihp("train @log --on 104 --to 2025-01-04 --out @model" + UNITS)
                        .done())
                .contains("provisional", "--on 104");
        assertThat(ihp("replay @model @log --from 2025-01-04").done())
                .contains("1 event:", "unit4")
                .doesNotContain("never off");
    }

    @Test
    void aUnitThatWasWeakFromTheStartIsNamed() throws IOException {
        Files.writeString(folder.resolve("log"), simulated("weak-unit --days 50 --change-after 0"));

        assertThat(ihp("train @log --from 2025-01-29 --out @model" + UNITS).err())
                .contains("unit4 was already weaker");
        assertThat(ihp("inspect @model").done()).contains("unit4 was already weaker");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "%pool-fahrenheit.csv|--degrees F|No events.",
                "%tank-changes.csv|--hold 3h|No events.",
                "%uplink-return.csv %uplink-supply.csv|--inlet BT3 --outlet BT2|No events.",
                "%uplink-return.csv %uplink-supply.csv|--inlet BT3 --outlet BT2 --hold 3h --interval 5m|No events.",
                "%burner-trips.csv|--seed 1|new-pattern"
            })
    void theSharedLogsNeedNoFlagRepeated(String files, String flags, String result) {
        Path shared = Path.of("../../shared/field-inputs");
        assumeTrue(Files.isDirectory(shared), "../shared is absent");
        String logs = files.replace("%", shared + "/");

        ihp("train " + logs + " --to 2024-03-15 --out @model " + flags).done();

        assertThat(ihp("replay @model " + logs + " --from 2024-03-15").done())
                .contains(result)
                .containsPattern("Judged 5\\d\\d of")
                .doesNotContain(" sensor,");
    }

    private String simulated(String scenario) {
        return ihp("simulate " + scenario + " --site coarse-hospital --columns units")
                .done();
    }

    private IhpRun ihp(String line) {
        return IhpRun.of(folder, line);
    }
}
