package org.ihp.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.page.Browser.DESKTOP;
import static org.ihp.tests.page.Browser.PHONE;
import static org.ihp.tests.page.Browser.eventually;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.ihp.tools.cli.Ihp;
import org.ihp.tools.log.LogWriter;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.ihp.tools.simulator.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportBrowserTest {
    private static final String UNIT = "</script><img src=x>";

    @TempDir
    private Path folder;

    @Test
    void aMonthsReportIsOneSmallFileThatWorksOffline() throws IOException {
        Browser.assumeInstalled();
        Path report = monthWithADeadUnit();
        assertThat(Files.size(report)).isLessThanOrEqualTo(3_000_000);
        try (Browser browser = new Browser(folder)) {
            browser.open(report.toUri(), DESKTOP);
            browser.shows("#status", "at the end of the log", UNIT);
            browser.shows("#units", UNIT);
            browser.shows("#charts", "Water temperature");
            browser.click("#workings", "How the monitor judges");
            browser.shows("#indices", "Temperature rise", "(DR)");
            assertThat(browser.pixels("#charts canvas", 0xb8, 0x42, 0x0a)).isGreaterThan(500);
            assertThat(browser.text("body")).doesNotContain("Acknowledge", "Confirm as", "Download");
            browser.photograph("report");

            String month = browser.text("#shown");
            browser.drag("#charts .u-over", 40);
            eventually(() -> assertThat(browser.text("#shown")).isNotEqualTo(month));
            browser.click("#ranges", "All");
            browser.shows("#shown", month);

            browser.resize(PHONE, 740);
            browser.click("#events", "Compare with normal");
            browser.shows("#compare", "This event", "A normal period", "Water temperature");
            browser.fitsWidth(PHONE);

            assertThat(browser.count("img")).isZero();
            assertThat(browser.complaints()).isEmpty();
            assertThat(browser.requests()).containsExactly(report.toUri().toString());
        }
    }

    private Path monthWithADeadUnit() throws IOException {
        StringBuilder csv = new StringBuilder();
        LogWriter.write(Simulation.ofDays(Scenario.DEAD_UNIT, 2, 28, 31).log(), csv);
        String log = Files.writeString(folder.resolve("log.csv"), csv.toString().replace("unit4", UNIT))
                .toString();
        String model = folder.resolve("plant.model").toString();
        Path report = folder.resolve("report.html");
        Instant midMonth = SimulatedPlant.START.plus(Duration.ofDays(15));
        ihp("train", log, "--out", model, "--units=4,5,6,7,8", "--lag=10", "--patterns=4", "--to=" + midMonth);
        ihp("replay", model, log, "--report=" + report);
        return report;
    }

    private static void ihp(String... line) {
        StringWriter said = new StringWriter();
        assertThat(Ihp.run(new PrintWriter(said), new PrintWriter(said), line))
                .as("%s", said)
                .isZero();
    }
}
