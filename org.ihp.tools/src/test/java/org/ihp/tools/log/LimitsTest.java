package org.ihp.tools.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihp.tools.log.Truth.HEADER;
import static org.ihp.tools.log.Truth.ROW;
import static org.ihp.tools.log.Truth.USUAL;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Period;
import org.ihp.tools.cli.Ihp;
import org.ihp.tools.log.request.ColumnFlags;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.LogRequest;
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
    void threeYearsOfMinutesAreReadNewestFirstInASmallHeap() throws Exception {
        Path log = folder.resolve("log.csv");
        int rows = 3 * 365 * 1440;
        try (Writer out = Files.newBufferedWriter(log)) {
            out.write("time,inlet,outlet,a,b,c,d,e\n");
            for (int minute = rows - 1; minute >= 0; minute--) {
                out.write((1_704_067_200 + 60 * minute) + "," + minute % 89 + ".5," + minute % 83 + ".5,1,0,1,0,"
                        + minute / 1440 % 2 + "\n");
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx96m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Ihp.class.getName(),
                        "convert",
                        "-",
                        "--units=a,b,c,d,e",
                        "--interval=1d")
                .redirectInput(log.toFile())
                .redirectError(Redirect.DISCARD)
                .start();
        List<String> days = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .skip(1)
                .toList();
        assertThat(process.waitFor()).isZero();
        assertThat(days.subList(0, 1095))
                .isEqualTo(IntStream.range(0, 1095)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + "T00:00:00Z," + day * 1440 % 89
                                + ".5," + day * 1440 % 83 + ".5,1,0,1,0," + day % 2)
                        .toList());
    }

    @Test
    void aLogTooLongToLearnFromIsRefusedButCanBeWalkedAndTakenInParts() {
        Path log = Converted.write(
                folder.resolve("log.csv"),
                "time"
                        + IntStream.range(0, 100)
                                .mapToObj(channel -> ",c" + channel)
                                .collect(Collectors.joining()) + "\n"
                        + Truth.of("2024-03-14T00:00:00Z", 86_400, 3).as("<iso>" + ",<in>".repeat(100) + "\n"));
        try (OpenLog open =
                Opened.flags("--channels all --interval 1s --hold 1d").open(List.of(log))) {
            assertThatThrownBy(open::collect).hasMessageContaining("10,000,000 values");
            Instant start = Instant.parse("2024-03-15T00:00:00Z");
            assertThat(open.within(new Period(start, start.plusSeconds(90)))
                            .collect()
                            .size())
                    .isEqualTo(90);
            assertThat(open.within(new Period(Instant.EPOCH, Instant.EPOCH.plusSeconds(90))))
                    .isEmpty();
        }
    }

    @Test
    void progressFollowsTheBytesRead() throws IOException {
        String text = HEADER + Truth.of("2024-03-14T00:00:00Z", 60, 30_000).as(ROW);
        List<Path> logs = List.of(
                Converted.write(folder.resolve("a.csv"), text),
                Converted.write(folder.resolve("b.gz"), FilesTest.gzip(text)),
                Converted.write(folder.resolve("c.xlsx"), Workbook.of(text)));
        ColumnFlags none = new ColumnFlags(Map.of(), List.of(), List.of());
        LogRequest request = new LogRequest(none, null, null, null, Hints.NONE, null, Hints.NONE);
        for (Path log : logs) {
            List<Double> shares = new ArrayList<>();
            LogReader.open(List.of(log), request, false, note -> {}, (stage, share) -> shares.add(share))
                    .close();
            assertThat(shares).isSorted().allMatch(share -> share > 0 && share <= 1);
            assertThat(shares.get(0)).isLessThan(shares.get(shares.size() - 1));
            assertThat(shares.get(shares.size() - 1)).isGreaterThan(0.6);
        }
    }
}
