package org.ihp.health.console.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Formats and lints the page's script. With {@code -Dformat} it rewrites the files that are not formatted. */
class ScriptChecksTest {
    private static final Path ROOT = Path.of("src/main/resources/org/ihp/health/console/page");
    private static final int MOST_LINES = 400;

    private static ScriptChecker checker;

    @BeforeAll
    static void start() throws Exception {
        checker = ScriptChecker.isAvailable() ? new ScriptChecker() : null;
    }

    @BeforeEach
    void needsTheChecker() {
        assumeTrue(checker != null, "Maven's profile script-checks is off; see CONTRIBUTING.md");
    }

    @AfterAll
    static void stop() throws Exception {
        if (checker != null) {
            checker.close();
        }
    }

    @Test
    void everyScriptAndStyleSheetIsFormattedAndShort() throws Exception {
        List<String> unformatted = new ArrayList<>();
        for (Map.Entry<String, String> file : sources("js|css").entrySet()) {
            String formatted = checker.format(file.getKey(), file.getValue());
            if (System.getProperty("format") != null) {
                Files.writeString(ROOT.resolve(file.getKey()), formatted);
            } else if (!formatted.equals(file.getValue())) {
                unformatted.add(file.getKey());
            }
            if (file.getKey().endsWith(".js")) {
                assertThat(formatted.lines().count()).as(file.getKey()).isLessThanOrEqualTo(MOST_LINES);
            }
        }
        assertThat(unformatted).as("not formatted; run this test with -Dformat").isEmpty();
    }

    @Test
    void theScriptHasNoMistakes() throws Exception {
        Map<String, String> modules = sources("js");

        assertThat(modules).containsKeys("live.js", "report.js");
        assertThat(checker.lint(modules)).isEmpty();
    }

    @Test
    void theChecksFindMistakes() throws Exception {
        String mistakes = checker.lint(Map.of("a.js", "export const one = x => x;", "b.js", """
                import {one, two} from './a.js';
                const idle = 1;
                one(1, 2);
                two(nowhere, document.titel);
                """));

        assertThat(mistakes).contains("no exported member 'two'", "'idle'", "but got 2", "'nowhere'", "'titel'");
        assertThat(checker.format("a.js", "let a=\"b\"")).isEqualTo("let a = 'b';\n");
    }

    private static Map<String, String> sources(String endings) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(" + endings + ")"))
                    .toList()) {
                texts.put(
                        ROOT.relativize(file).toString().replace('\\', '/'),
                        Files.readString(file).replace("\r", ""));
            }
        }
        return texts;
    }
}
