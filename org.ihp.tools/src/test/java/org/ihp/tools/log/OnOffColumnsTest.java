package org.ihp.tools.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tools.log.Truth.USUAL;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On/off columns in words, codes, power and speed. */
class OnOffColumnsTest {
    private static final String STATES = "timestamp,inlet,outlet,HP\n";
    private static final String ON_THEN_OFF =
            STATES + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() < 20 ? "1\n" : "0\n"));

    @TempDir
    private Path folder;

    private Converted read(String on, String off, String flags) {
        return Converted.of(
                folder,
                "time;inlet;outlet;HP\n" + USUAL.as(row -> "<iso>;<in>;<out>;" + (row.index() < 20 ? on : off) + "\n"),
                "--units HP " + flags);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y|N",
                "Enabled|Disabled",
                "VERDADERO|FALSO",
                "Marche|Arrêt",
                "Tændt|Slukket",
                "hot water|none",
                "-1|0",
                "true {ok}|false {ok}",
                "1 (Good)|0 (Good)",
                "52 Hz|0 Hz",
                "3,2|0,02",
                "3200 W|25 W",
                "8.2 A|0.1 A",
                "t|f",
                "Compressor on|Compressor off",
                "HEAT_ON|HEAT_OFF",
                "In Betrieb|Außer Betrieb",
                "Heating + DHW|Not active",
                "En service|Hors service",
                "2 (Running)|1 (Stopped)",
                "104 - Heating|100 - Standby",
                "0x01|0x00",
                "3200|25",
                "12 kW|0.5 kW"
            })
    void usualValuesNeedNoFlag(String on, String off) {
        read(on, off, "").gives(ON_THEN_OFF);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2|1|--on|--on 2",
                "104|105|--on|--on 104",
                "60|45|--on|--on >50",
                "1|10|--on|--on 1",
                "7 (Alpha)|9 (Beta)|--on|--on 7",
                "1|null|--off null|--off null",
                "1|''|--off null|--off null"
            })
    void aUnitThatNeverStopsGetsAWarningWhoseAdviceWorks(String on, String off, String advice, String flags) {
        read(on, off, "").says("Warning", "never off", advice);
        assertThat(read(on, off, flags).gives(ON_THEN_OFF).err()).doesNotContain("Warning");
    }

    @Test
    void aSitesOwnMarkerIsNamedWithAFlag() {
        read("255", "0", "--missing 255")
                .gives(STATES + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() < 20 ? "\n" : "0\n")));
    }

    @Test
    void aUnitThatOnlyStandsByIsOff() {
        read("0.03 kW", "0.02 kW", "").gives(STATES + USUAL.as("<iso>,<in>,<out>,0\n"));
    }

    @Test
    void oneWildSpeedDoesNotTurnRunningIntoStandingBy() {
        String text = "time,inlet,outlet,HP\n"
                + USUAL.as(
                        row -> "<iso>,<in>,<out>," + (row.index() == 3 ? 8888 : row.index() < 20 ? 45 : 0) + " Hz\n");
        Converted.of(folder, text, "--units HP").gives(ON_THEN_OFF);
    }

    @Test
    void aUnitsOwnQualityDoesNotDropTheTemperatures() {
        String text = "time,inlet,outlet,HP,HP quality\n"
                + USUAL.as(row -> "<iso>,<in>,<out>,1," + (row.index() == 9 ? "Bad\n" : "Good\n"));
        Converted.of(folder, text, "--units HP")
                .gives(STATES + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() == 9 ? "\n" : "1\n")));
    }

    @Test
    void unknownWordsAreRefusedUntilOnNamesThem() {
        read("Closed", "Open", "").refuses("'Closed', 'Open'", "--on");
        read("Closed", "Open", "--on closed").gives(ON_THEN_OFF);

        read("Pool", "Off", "").says("never on", "'Pool'", "--on");
        read("Running", "Tripped", "").refuses("'Tripped'", "--off");
        read("Running", "Tripped", "--off Tripped").gives(ON_THEN_OFF);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unavailable",
                "#N/A",
                "32766",
                "32765",
                "-9999",
                "1 {down}",
                "0 (Bad)",
                "1 {disabled}",
                "1 (Uncertain)",
                "1 Bad",
                "Comm Fail",
                "#VALUE!",
                "3276.7",
                "2147483647",
                "3.4028235E38",
                "-99999"
            })
    void aMarkerIsNeitherOnNorOff(String marker) {
        String text = "time,inlet,outlet,HP\n"
                + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() == 9 ? marker : row.index() % 2) + "\n");
        for (String flags : List.of("--units HP", "--units HP --on 1")) {
            Converted.of(folder, text, flags)
                    .gives(STATES
                            + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() == 9 ? "" : row.index() % 2) + "\n"));
        }
    }
}
