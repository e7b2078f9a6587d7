package org.ihp.tools.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihp.tools.log.Truth.HEADER;
import static org.ihp.tools.log.Truth.ROW;
import static org.ihp.tools.log.Truth.USUAL;

import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ihp.msfa.api.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A later log is read as the model's log was, with no flag repeated. */
class RememberedFormatTest {
    private static final Truth LATER = Truth.of("2024-04-03T09:00:00Z", 60, 30);
    private static final String WITH_UNIT = "time,inlet,outlet,HP\n";

    @TempDir
    private Path folder;

    private String readLike(String learnt, String flags, String later, String laterFlags) {
        try (OpenLog first = Opened.flags(flags).open(List.of(Converted.write(folder.resolve("first.csv"), learnt)))) {
            return Opened.text(Opened.flags(laterFlags)
                    .open(
                            List.of(Converted.write(folder.resolve("later.csv"), later)),
                            first.layout(),
                            first.reading()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<iso>,<inF>,<outF>|--degrees F",
                "<iso>,<in10>,<out10>|--divide 10",
                "<yyyy-MM-dd HH:mm@Asia/Tokyo>,<in>,<out>|--zone Asia/Tokyo",
                "<dd/MM/yyyy HH:mm>,<in>,<out>|''"
            })
    void scaleDivisorZoneAndDateOrderAreRemembered(String row, String flags) {
        assertThat(readLike(HEADER + USUAL.as(row + "\n"), flags, HEADER + LATER.as(row + "\n"), ""))
                .isEqualTo(LATER.converted());
    }

    @ParameterizedTest
    @CsvSource({"104,105,--on 104", "3.2,0.02,''", "1,null,--off null"})
    void aUnitThatHasDiedIsStillReadAsOff(String on, String off, String flags) {
        String learnt = WITH_UNIT + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() < 20 ? on : off) + "\n");
        assertThat(readLike(
                        learnt,
                        ("--units HP " + flags).strip(),
                        WITH_UNIT + LATER.as("<iso>,<in>,<out>," + off + "\n"),
                        ""))
                .isEqualTo("timestamp,inlet,outlet,HP\n" + LATER.as("<iso>,<in>,<out>,0\n"));
    }

    @Test
    void theHoldIsRemembered() {
        String changes = HEADER + "2024-04-03T09:00:00Z,45.0,50.0\n2024-04-03T11:10:00Z,45.1,50.0\n";
        assertThat(readLike(HEADER + USUAL.as(ROW), "--hold 3h", changes, "").lines())
                .hasSize(1 + 131)
                .contains("2024-04-03T11:09:00Z,45.0,50.0");
    }

    @Test
    void aFlagAndTheLogsOwnMarksComeFirst() {
        String learnt = HEADER + USUAL.as("<iso>,<inF>,<outF>\n");
        assertThat(readLike(learnt, "--degrees F", HEADER + LATER.as(ROW), "--degrees C"))
                .isEqualTo(LATER.converted());
        assertThat(readLike(learnt, "--degrees F", HEADER + LATER.as("<iso>,<in> °C,<out> °C\n"), ""))
                .isEqualTo(LATER.converted());
    }

    @Test
    void whatConvertWroteIsNotConvertedTwice() {
        assertThat(readLike(HEADER + USUAL.as("<iso>,<inF>,<outF>\n"), "--degrees F", LATER.converted(), ""))
                .isEqualTo(LATER.converted());
    }

    @Test
    void sensorsThatLogTheirChangesOnClocksOfTheirOwnAreHeld() {
        Random random = new Random(3);
        Instant start = Instant.parse("2024-03-14T00:00:00Z");
        List<Path> files = new ArrayList<>();
        for (String sensor : List.of("inlet", "outlet")) {
            StringBuilder text = new StringBuilder("time," + sensor + "\n");
            double logged = 0;
            for (int second = random.nextInt(60); second < 3 * 86_400; second += 55 + random.nextInt(10)) {
                if (Math.abs(water(second) - logged) >= 0.3) {
                    logged = Math.round(10 * water(second)) / 10.0;
                    text.append(start.plusSeconds(second) + "," + logged + "\n");
                }
            }
            files.add(Converted.write(folder.resolve(sensor + ".csv"), text.toString()));
        }
        StringWriter err = new StringWriter();
        try (OpenLog log = Opened.flags("", err).open(files)) {
            assertThat(err.toString()).contains("changes only");
            assertThat(log.within(new Period(start.plusSeconds(600), start.plusSeconds(250_000))))
                    .hasSizeGreaterThan(800)
                    .allSatisfy(reading -> assertThat(reading.values())
                            .allSatisfy(value -> assertThat(value)
                                    .isCloseTo(
                                            water(Duration.between(start, reading.time())
                                                    .toSeconds()),
                                            within(0.45))));
        }
    }

    private static double water(long second) {
        return 45 + 3 * Math.sin(second / 2000.0);
    }
}
