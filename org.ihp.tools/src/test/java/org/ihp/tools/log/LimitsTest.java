package org.ihp.tools.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tools.log.Truth.HEADER;
import static org.ihp.tools.log.Truth.ROW;
import static org.ihp.tools.log.Truth.USUAL;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihp.tools.cli.Ihp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    private Path folder;

    @Test
    void aFileOverAGigabyteIsRefusedUnread() throws IOException {
        Path log = folder.resolve("log.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(log.toFile(), "rw")) {
            sparse.setLength(LogLimits.MOST_BYTES + 1);
        }
        Converted.of(log, "").refuses("limit of 1 GB");
    }

    @Test
    void longRowsAndTooManyColumnsOrSensorsAreRefused() {
        Converted.of(folder, HEADER + USUAL.as(ROW) + "x".repeat(200_000), "").refuses("65536 characters");
        Converted.of(folder, HEADER + USUAL.as("<iso>" + ",1".repeat(2001) + "\n"), "")
                .refuses("2000 columns");
        Converted.of(folder, USUAL.as("<iso>" + ",1".repeat(500) + "\n"), "--channels all")
                .refuses("500 channels", "limit");
        String sensors = IntStream.range(0, 2001)
                .mapToObj(sensor -> "2024-03-14 09:00,s" + sensor + ",1\n")
                .collect(Collectors.joining());
        Converted.of(folder, "time,sensor,value\n" + sensors, "").refuses("2000 sensors");
    }

    @Test
    void tooManyValuesAreRefusedInASmallHeapUnlessAStepThinsThem() throws Exception {
        Path log = folder.resolve("log.csv");
        try (Writer out = Files.newBufferedWriter(log)) {
            out.write("time,a,b,c,d,e,f,g,h\n");
            for (int second = 0; second <= LogLimits.MOST_VALUES / 8 + 3600; second++) {
                out.write((1_710_000_000 + second) + ("," + second % 60).repeat(8) + "\n");
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Ihp.class.getName(),
                        "convert",
                        log.toString(),
                        "--channels=all")
                .redirectOutput(Redirect.DISCARD)
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .contains("limit of 4,000,000 values", "--interval");
        assertThat(process.waitFor()).isEqualTo(Ihp.REFUSED);

        assertThat(Converted.of(log, "--channels all --interval 1m")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(8394)
                .allMatch(row -> row.endsWith(":00Z" + ",0.0".repeat(8)));
    }

    @Test
    void progressFollowsTheBytesRead() throws IOException {
        String text = HEADER + Truth.of("2024-03-14T00:00:00Z", 60, 30_000).as(ROW);
        List<Path> logs = List.of(
                Converted.write(folder.resolve("a.csv"), text),
                Converted.write(folder.resolve("b.gz"), FilesTest.gzip(text)),
                Converted.write(folder.resolve("c.xlsx"), Workbook.of(text)));
        LogRequest.Hints hints =
                new LogRequest.Hints(null, null, null, null, null, null, null, List.of(), 1, Map.of(), null);
        for (Path log : logs) {
            List<Double> shares = new ArrayList<>();
            LogReader.read(
                    List.of(log),
                    new LogRequest(null, null, List.of(), List.of(), Map.of(), null, null, null, hints, null),
                    note -> {},
                    (stage, share) -> shares.add(share));
            assertThat(shares).isSorted().allMatch(share -> share > 0 && share <= 1);
            assertThat(shares.get(0)).isLessThan(shares.get(shares.size() - 1));
            assertThat(shares.get(shares.size() - 1)).isGreaterThan(0.6);
        }
    }
}
