package org.ihp.tests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.tests.release.Surface.Part;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program written against any release keeps working. This build's own lists are left in {@code target/surface}. */
class CompatibilityTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    private static Surface present;

    @BeforeAll
    static void look(@TempDir Path scratch) throws Exception {
        present = Surface.ofThisBuild(scratch);
        present.write(Path.of("target/surface"));
    }

    @ParameterizedTest
    @EnumSource
    void nothingThatWasReleasedIsGone(Part part) throws IOException {
        List<Path> releases;
        try (Stream<Path> folders = Files.list(RELEASES)) {
            releases = folders.toList();
        }
        assertThat(releases).isNotEmpty();
        for (Path release : releases) {
            List<String> promised = Files.readAllLines(part.fileIn(release));
            assertThat(promised).hasSizeGreaterThan(20);
            assertThat(Surface.breaks(promised, present.lines(part)))
                    .as("breaks of %s", part.fileIn(release))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLossOfOneLineIsABreak(Part part) {
        List<String> lines = new ArrayList<>(present.lines(part));
        String lost = lines.remove(lines.size() - 1);
        assertThat(Surface.breaks(present.lines(part), lines)).containsExactly("gone: " + lost);
    }

    @Test
    void aNewDemandIsABreakOnlyOfWhatWasReleased() {
        List<String> released = List.of("ihp train", "demands ihp train: --out");
        List<String> now = List.of("ihp train", "demands ihp train: --lag", "ihp check", "demands ihp check: --lag");
        assertThat(Surface.breaks(released, now)).containsExactly("new: demands ihp train: --lag");
    }
}
