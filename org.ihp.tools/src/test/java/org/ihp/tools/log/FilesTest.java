package org.ihp.tools.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tools.log.Truth.HEADER;
import static org.ihp.tools.log.Truth.ROW;
import static org.ihp.tools.log.Truth.USUAL;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several files as one log, packed files and workbooks. */
class FilesTest {
    @TempDir
    private Path folder;

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void filesThatOverlapAndDifferAreOneLog() throws IOException {
        Converted.write(
                folder.resolve("2024/03/b.csv.gz"),
                gzip(HEADER + USUAL.part(0, 20).as(ROW)));
        Converted.write(
                folder.resolve("a.txt"),
                "Time;Outlet (°F);Inlet (°F)\n" + USUAL.part(15, 45).as("<iso>;<outF>;<inF>\n"));
        Converted.write(folder.resolve("empty.csv"), HEADER);
        Converted.write(folder.resolve("Thumbs.db"), new byte[] {1, 2, 3});
        Converted.of(folder, "").gives(USUAL.converted()).says("Files left out for holding no readings: 1");
    }

    @Test
    void filesForEachDaySettleEachOthersDates() {
        Truth truth = Truth.of("2024-04-03T00:00:00Z", 3600, 72);
        for (int day = 0; day < 3; day++) {
            String rows = truth.part(24 * day, 24 * day + 24).as("<MM/dd/yyyy HH:mm>,<in>,<out>\n");
            Converted.write(folder.resolve(day + ".csv"), HEADER + rows);
        }
        Converted.of(folder, "").gives(truth.converted());
    }

    @Test
    void aSensorIsFoundByItsFileFolderOrTitle() {
        Converted.write(folder.resolve("a/hp_return.csv"), "time,value\n" + USUAL.as("<iso>,<in>\n"));
        Converted.write(folder.resolve("a/supply/1.csv"), USUAL.as("<iso>,<out>\n"));
        Converted.of(folder.resolve("a"), "--inlet return --outlet supply").gives(USUAL.converted());

        String header = "\nTimestamp,Trend Flags,Status,Value (°F)\n";
        Converted.write(folder.resolve("b/1.csv"), "history:/Roof/EWT" + header + USUAL.as("<iso>,{ },{ok},<inF>\n"));
        Converted.write(folder.resolve("b/2.csv"), "history:/Roof/LWT" + header + USUAL.as("<iso>,{ },{ok},<outF>\n"));
        Converted.of(folder.resolve("b"), "--inlet Roof/EWT --outlet Roof/LWT").gives(USUAL.converted());
    }

    @Test
    void oneFileInAnUnnamedScaleIsRefused() {
        Converted.write(folder.resolve("a.csv"), HEADER + USUAL.part(0, 40).as(ROW));
        Converted.write(folder.resolve("b.csv"), HEADER + USUAL.part(40, 45).as("<iso>,<inF>,<outF>\n"));
        Converted.of(folder, "").refuses("b.csv", "--degrees");
    }

    @Test
    void damagedAndAbsentFilesAreNamed() throws IOException {
        byte[] packed = gzip(HEADER + USUAL.as(ROW));
        Converted.of(Converted.write(folder.resolve("a.gz"), Arrays.copyOf(packed, 100)), "")
                .refuses("a.gz", "cut short");
        Converted.of(folder.resolve("b.csv"), "").refuses("b.csv", "no such file");
        byte[] old = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
        Converted.of(Converted.write(folder.resolve("c.xls"), old), "").refuses("c.xls", "damaged workbook");
    }

    @Test
    void workbooksAreReadWithTheirDates() throws IOException {
        Truth truth = Truth.of("2024-03-14T23:50:00Z", 60, 30);
        String whole = "Report\n\n" + HEADER + truth.as("@<serial>,<in>,<out>\n");
        String split = "date,time,inlet,outlet\n"
                + truth.as(row -> "@" + (25_569 + row.time().getEpochSecond() / 86_400) + ",@"
                        + row.time().getEpochSecond() % 86_400 / 86_400.0 + ",<in>,<out>\n");
        for (String sheet : List.of(whole, split)) {
            Path book = Converted.write(folder.resolve("log.xlsx"), Workbook.of("Notes\n", sheet));
            Converted.of(book, "").gives(truth.converted());
        }
    }

    @Test
    void aWorkbookMayCountItsDaysFrom1904() throws IOException {
        String sheet =
                HEADER + USUAL.as(row -> "@" + (24_107 + row.time().getEpochSecond() / 86_400.0) + ",<in>,<out>\n");
        Converted.of(Converted.write(folder.resolve("log.xlsx"), Workbook.of(true, sheet)), "")
                .gives(USUAL.converted());
    }

    @Test
    void sheetsOfDifferentPlantsAreNotMixed() throws IOException {
        byte[] bytes = Workbook.of(HEADER + USUAL.as(ROW), HEADER + USUAL.as("<iso>,20,25\n"));
        Path book = Converted.write(folder.resolve("log.xlsx"), bytes);
        Converted.of(book, "").refuses("--sheet");
        Converted.of(book, "--sheet Sheet1").gives(USUAL.converted());
    }

    @Test
    void aSheetWithoutReadingsMayExplainTheOthers() throws IOException {
        String readings = USUAL.as("<iso>,<inF>,<outF>\n");
        for (byte[] bytes : List.of(
                Workbook.of("Channel,Name,Unit\nCH1,inlet,°F\nCH2,outlet,°F\n", "time,CH1,CH2\n" + readings),
                Workbook.of(HEADER + readings, "Site,Baths\nTemperature unit,°F\n"))) {
            Converted.of(Converted.write(folder.resolve("log.xlsx"), bytes), "").gives(USUAL.converted());
        }
    }

    @Test
    void aSheetMayGoOnWithoutAHeaderAndOneOfDailyMeansIsLeftOut() throws IOException {
        byte[] bytes = Workbook.of(
                HEADER + USUAL.part(0, 20).as(ROW),
                USUAL.part(20, 45).as(ROW),
                HEADER + "2024-03-14,48,53\n2024-03-15,48,53\n");
        Converted.of(Converted.write(folder.resolve("log.xlsx"), bytes), "")
                .gives(USUAL.converted())
                .says("daily figures", "Sheet3");
    }

    @Test
    void aZipMayHoldALegendAndFilesThatAreNoText() throws IOException {
        byte[] bytes = Workbook.zip(Map.of(
                "points.csv",
                "id,name,unit\n12,inlet,°F\n13,outlet,°F\n",
                "readings.csv",
                "time,id,value\n" + USUAL.as("<iso>,12,<inF>\n<iso>,13,<outF>\n"),
                "settings.bin",
                "\1\2\3".repeat(50)));
        Converted.of(Converted.write(folder.resolve("log.zip"), bytes), "")
                .gives(USUAL.converted())
                .says("settings.bin");
    }

    @Test
    void aZipIsReadLikeAFolder() throws IOException {
        Path zip = Converted.write(
                folder.resolve("log.zip"),
                Workbook.zip(Map.of(
                        "march/a.csv",
                        HEADER + USUAL.part(0, 20).as(ROW),
                        "../b.csv",
                        HEADER + USUAL.part(20, 45).as(ROW),
                        "README.txt",
                        "Exported for you")));
        Converted.of(zip, "").gives(USUAL.converted()).says("README.txt");
        byte[] whole = Files.readAllBytes(zip);
        Converted.of(Converted.write(zip, Arrays.copyOf(whole, whole.length / 2)), "")
                .refuses("cut short");
    }

    @Test
    void oldAndOpenWorkbooksAreReadWithTheirDates() throws IOException {
        Truth truth = Truth.of("2024-03-14T23:50:00Z", 60, 30);
        String sheet = "Report\n\n" + HEADER + truth.as("@<serial>,<in>,<out>\n");
        Converted.of(Converted.write(folder.resolve("log.xls"), Workbook.xls(sheet)), "")
                .gives(truth.converted());
        Converted.of(Converted.write(folder.resolve("log.ods"), Workbook.ods(sheet, 1)), "")
                .gives(truth.converted());
    }

    @Test
    void aSmallWorkbookThatStandsForAHugeOneIsRefused() throws IOException {
        byte[] book = Workbook.ods(HEADER + USUAL.as(ROW), 2_000_000_000);
        Converted.of(Converted.write(folder.resolve("log.ods"), book), "").refuses("limit of 1 GB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"logs-as-saved", "field-inputs"})
    void everySharedCaseGivesTheExpectedReadings(String name) throws IOException {
        Path cases = Path.of("../../shared", name);
        assumeTrue(Files.isDirectory(cases), "../shared is absent");
        String expected = Files.readString(cases.resolveSibling("logs-as-saved/expected.csv"));
        List<String> lines = Files.readAllLines(cases.resolve("cases.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            Converted converted = Converted.run(Stream.of(line.split(" ", -1))
                    .map(word -> Files.exists(cases.resolve(word))
                            ? cases.resolve(word).toString()
                            : word));
            assertThat(converted.out().replaceAll("(?m)^((?:[^,\\n]*,){2}[^,\\n]*),.*", "$1"))
                    .as(line + converted.err())
                    .isEqualTo(expected);
        }
    }
}
