package org.ihp.tools.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tools.log.Truth.HEADER;
import static org.ihp.tools.log.Truth.ROW;
import static org.ihp.tools.log.Truth.USUAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ihp.tools.cli.Ihp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged logs are read or refused, and never crash the reader. {@code -Dihp.fuzz=50000} runs longer. */
class LogFuzzTest {
    private static final int ROUNDS = Integer.getInteger("ihp.fuzz", 300);
    private static final List<String> PIECES = List.of(
            "\"|,|;|\t| |\n|\r|.|:|-|/|+|0|99|1e999|PM|Z|+25:00|UTC+|Europe/X|#|(|=|'|\0|ÿ|2099|time|inlet|Divisors"
                    .split("\\|", -1));

    @TempDir
    private Path folder;

    @Test
    void damagedLogsAreReadOrRefused() throws IOException {
        List<Object[]> seeds = Stream.of(
                        LayoutsTest.headers(), LayoutsTest.times(), LayoutsTest.longForms(), JsonLogsTest.shapes())
                .flatMap(logs -> logs.map(log -> log.get()))
                .toList();
        List<byte[]> packed = List.of(
                Workbook.of(HEADER + USUAL.as("@<serial>,<in>,<out>\n")),
                FilesTest.gzip(USUAL.as(ROW)),
                Workbook.xls(HEADER + USUAL.as(ROW)),
                Workbook.ods(HEADER + USUAL.as(ROW), 1));
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Random random = new Random(round * 7919L);
            Object[] seed = seeds.get(round % seeds.size());
            String text = round % 10 == 0
                    ? new String(packed.get(random.nextInt(packed.size())), ISO_8859_1)
                    : (String) seed[1];
            String damaged = damaged(text, random);
            Path log = Converted.write(folder.resolve("log"), damaged.getBytes(ISO_8859_1));
            Converted result = Converted.of(log, random.nextInt(8) == 0 ? "--channels all" : (String) seed[2]);
            assertThat(result.code())
                    .as("round %d: %s%n%s", round, result.err(), damaged)
                    .isIn(0, Ihp.REFUSED);
            assertThat(result.err()).doesNotContain("MB of memory");
            read += result.code() == 0 ? 1 : 0;
        }
        assertThat(read).isBetween(ROUNDS / 5, ROUNDS - 1);
    }

    @Test
    void aLogCutOffAnywhereGivesNoWrongTemperature() {
        String text = HEADER + USUAL.as(ROW);
        List<String> truth = USUAL.converted().lines().toList();
        for (int length = text.length() - 70; length < text.length(); length++) {
            List<String> rows = Converted.of(folder, text.substring(0, length), "")
                    .out()
                    .lines()
                    .toList();
            String[] last = rows.get(rows.size() - 1).split(",", -1);
            String[] expected = truth.get(rows.size() - 1).split(",", -1);
            assertThat(last[0]).isEqualTo(expected[0]);
            for (int column = 1; column < last.length; column++) {
                double error = last[column].isEmpty()
                        ? 0
                        : Double.parseDouble(last[column]) - Double.parseDouble(expected[column]);
                assertThat(Math.abs(error)).as("cut at %d", length).isLessThan(1);
            }
        }
    }

    private static String damaged(String text, Random random) {
        StringBuilder log = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(6); edits > 0 && !log.isEmpty(); edits--) {
            int at = random.nextInt(random.nextBoolean() ? log.length() : Math.min(120, log.length()));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(8)) {
                case 0 -> log.setLength(at);
                case 1 -> log.setCharAt(at, (char) random.nextInt(256));
                case 2, 3 -> log.delete(at, at + random.nextInt(30));
                case 4 -> log.replace(0, log.length(), log.toString().replace(String.valueOf(log.charAt(at)), piece));
                default -> log.insert(at, piece);
            }
        }
        return log.toString();
    }
}
