package org.ihp.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ihp.tests.bundles.BuiltJar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The {@code ihp} archive, unpacked outside the checkout. */
class ArchiveTest {
    private static final String LOG =
            "timestamp,inlet,outlet\n2025-01-01T00:00:00Z,45,50\n2025-01-01T00:01:00Z,46,51\n";

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        String version =
                BuiltJar.shippedBundles().get(0).header("Bundle-Version").replaceFirst("\\.[^.]*$", "");
        Path zip = BuiltJar.ROOT.resolve("org.ihp.tools/target/ihp-" + version + ".zip");
        Path folder = scratch.resolve("with a space");
        for (Map.Entry<String, byte[]> file : BuiltJar.read(zip).files().entrySet()) {
            if (!file.getKey().endsWith("/")) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
        }
        Files.writeString(scratch.resolve("log.csv"), LOG);
        home = folder.resolve("ihp-" + version);
    }

    @Test
    void everyLibraryIsNamedInTheNotice() throws IOException {
        List<String> patterns = Files.readAllLines(home.resolve("NOTICE.txt")).stream()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ", 2)[0].replace("*", ".*") + "-\\d.*")
                .toList();
        assertThat(names(home.resolve("lib"), ".jar"))
                .hasSizeGreaterThan(20)
                .allSatisfy(jar -> assertThat(patterns).as(jar).anyMatch(jar::matches));
    }

    @Test
    void theLicencesAndTheLibrariesOwnNoticesAreThere() {
        Path licenses = home.resolve("licenses");
        assertThat(List.of("Apache-2.0.txt", "MIT.txt", "BSD-3-Clause.txt", "commons-io/META-INF/NOTICE.txt"))
                .allSatisfy(name -> assertThat(licenses.resolve(name)).isNotEmptyFile());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFirstRunLeavesClassesThatLaterRunsShareAndABadFileDoesNoHarm() throws Exception {
        String first = convert("");
        assertThat(first).startsWith("timestamp,inlet,outlet").hasLineCount(3);
        assertThat(names(home, ".jsa")).hasSize(1);
        // "top" is our file. In a folder with a space, Java 17 puts only its own classes into it.
        assertThat(convert("-Xlog:class+load")).contains("source: shared objects file (top)");
        Path classes = home.resolve(names(home, ".jsa").get(0));
        Files.delete(classes);
        Files.writeString(classes, "made by another Java".repeat(1000));
        assertThat(convert("")).isEqualTo(first);
    }

    /** All that the launcher prints, on either stream. */
    private static String convert(String javaOptions) throws Exception {
        ProcessBuilder launcher = new ProcessBuilder("sh", home.resolve("ihp").toString(), "convert", "log.csv")
                .redirectErrorStream(true);
        launcher.environment().put("JAVA_OPTS", javaOptions);
        launcher.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = launcher.directory(scratch.toFile()).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }

    private static List<String> names(Path folder, String ending) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending))
                    .forEach(names::add);
        }
        return names;
    }
}
