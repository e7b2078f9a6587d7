package org.ihp.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.page.Browser.DESKTOP;
import static org.ihp.tests.page.Browser.PHONE;
import static org.ihp.tests.page.Browser.eventually;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tools.page.PageServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** One plant's life as its page shows it, in order: learning, healthy, faulty, silent. All its names are markup. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PageBrowserTest {
    private static final String NAME = "Ward <img src=x onerror=alert(1)> & \"co\"";
    private static final String UNIT = "=<u>4</u>";
    private static final String NOTE = "</script><img src=x onerror=alert(2)> &amp;";
    private static final Pattern TIME = Pattern.compile("\\d+ \\w+ \\d{4}, \\d\\d:\\d\\d");
    private static final DateTimeFormatter BRITISH =
            DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.UK).withZone(ZoneId.of(Browser.ZONE));
    private static final List<PlantMonitor> PLANTS = new CopyOnWriteArrayList<>();

    @TempDir
    private static Path folder;

    private static Browser browser;
    private static WatchedPlant plant;
    private static PageServer server;

    @BeforeAll
    static void start() throws IOException {
        if (Browser.isInstalled()) {
            browser = new Browser(Files.createDirectory(folder.resolve("downloads")));
            plant = new WatchedPlant(NAME, UNIT, folder);
            PLANTS.add(plant.monitor());
            server = PageServer.start(0, () -> PLANTS, plant, plant::equip);
        }
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable part : new AutoCloseable[] {browser, server, plant}) {
            if (part != null) {
                part.close();
            }
        }
    }

    @BeforeEach
    void open() {
        Browser.assumeInstalled();
        browser.open(server.uri(), DESKTOP);
        browser.shows("#title", NAME);
    }

    @AfterEach
    void nothingWentWrongOrLeftTheServer() {
        if (browser != null) {
            assertThat(browser.count("body img, body u")).isZero();
            assertThat(browser.complaints()).isEmpty();
            assertThat(browser.requests())
                    .isNotEmpty()
                    .allMatch(address -> address.startsWith(server.uri().toString()));
        }
    }

    @Test
    @Order(1)
    void saysHowFarLearningHasComeAndThatItsFirstModelIsProvisional() throws IOException {
        plant.run(Duration.ofHours(37));
        browser.shows("#status", "Learning", "%", "Arriving every minute");
        browser.shows("#charts", "Water temperature", "Units running");
        look("learning");

        browser.resize(DESKTOP, 900);
        plant.runUntil(status -> status.provisional() && status.condition() == PlantStatus.Condition.HEALTHY);
        browser.shows(".banner.healthy", "Provisional");
        assertThat(browser.text("#status")).doesNotContain("Trouble");
        look("provisional");
    }

    @Test
    @Order(2)
    void showsAHealthyPlantWithItsChartsPatternsAndModel() throws IOException {
        plant.runUntil(status -> status.modelVersion() != null && !status.provisional());
        plant.run(Duration.ofHours(30));
        browser.shows("#status", "Healthy", "since");
        browser.shows("#units", "Whole plant", UNIT, "%");
        browser.click("#workings", "How the monitor judges");
        browser.shows("#indices", "Temperature rise, whole plant", "(SS)", "(SR)", "(DS)", "(DR)");
        assertThat(browser.pixels("#charts canvas", 0x0b, 0x5c, 0xad))
                .as("inlet")
                .isGreaterThan(500);
        assertThat(browser.pixels("#charts canvas", 0xb8, 0x42, 0x0a))
                .as("outlet")
                .isGreaterThan(500);
        assertThat(browser.count("#patterns polyline"))
                .isEqualTo(2 * plant.monitor().patterns().size());
        browser.click("#upkeep", "Model and data");
        browser.shows("#models", "Version " + latestVersion(), "In use");
        browser.shows("#shown", Browser.ZONE);
        look("healthy");
    }

    @Test
    @Order(3)
    void draggingZoomsToThePeriodDraggedOver() {
        browser.click("#ranges", "7 days");
        browser.shows("#shown", "highest and lowest");
        long width = (Long) browser.evaluate("document.querySelector('#charts .u-over').clientWidth");
        browser.drag("#charts .u-over", (int) (width / 7));
        eventually(() -> assertThat(period("#shown").length()).isBetween(Duration.ofHours(23), Duration.ofHours(25)));
        assertThat(browser.text("#shown")).doesNotContain("highest and lowest");
        Period day = period("#shown");
        browser.click("#moves", "Earlier");
        eventually(() -> assertThat(Duration.between(period("#shown").from(), day.from()))
                .isBetween(Duration.ofHours(11), Duration.ofHours(13)));
    }

    @Test
    @Order(4)
    void confirmsAPeriodThenRollsBackAndDownloads() throws IOException {
        browser.click("#ranges", "7 days");
        browser.shows("#shown", "highest and lowest");
        int learnt = latestVersion();
        browser.click("#upkeep", "Model and data");
        browser.click("#chart-actions", "Confirm this period");
        browser.shows("#ask", "usable readings", "What would change", "new version");
        browser.find("#ask textarea").sendKeys(NOTE);
        browser.click("#ask", "Learn this as normal");
        browser.shows("#models", "Version " + (learnt + 1), "by demo: " + NOTE);

        browser.click("#models", "Roll back to this");
        browser.click("#ask", "Use version " + learnt);
        eventually(() -> assertThat(plant.monitor().status().modelVersion()).isEqualTo(learnt));
        browser.shows("#models", "Put back to use");

        browser.click("#models", "Download");
        assertThat(downloaded(".model")).hasBinaryContent(plant.monitor().modelBytes(learnt + 1));
        browser.click("#chart-actions", "Download all history");
        List<String> rows = Files.readAllLines(downloaded(".csv"));
        assertThat(rows.get(0)).contains("timestamp,inlet,outlet", ",'" + UNIT + ",");
        assertThat(rows).hasSizeGreaterThan(10 * 1440);
    }

    @Test
    @Order(5)
    void aBrokenPlantNamesItsUnitAndOpensBesideANormalPeriod() throws IOException {
        browser.click("#demo", "Dead unit");
        browser.shows("#said", "has stopped heating");
        plant.runUntil(status -> status.openEvents().stream().anyMatch(event -> UNIT.equals(event.unit())));
        browser.shows("#banner", UNIT);
        browser.shows("#tasks", "Check");
        look("faulty");

        browser.click("#events", "Compare with normal");
        browser.shows("#compare", "This event", "A normal period", "Water temperature");
        browser.fitsWidth(PHONE);
        browser.resize(DESKTOP, 900);
        Period normal = period("#compare section + section");
        assertThat(normal.length()).isEqualTo(period("#compare section").length());
        assertThat(normal.to()).isBeforeOrEqualTo(event().began());
        assertThat(period("#compare section").to()).isAfterOrEqualTo(event().raised());
        browser.photograph("compare");
    }

    @Test
    @Order(6)
    void anEventIsAcknowledgedAndTheChartsAreReadByKeyboardAlone() {
        browser.shows("#charts", "Water temperature");
        browser.tabTo("Acknowledge");
        browser.press(Keys.ENTER, NOTE, Keys.TAB, Keys.ENTER);
        browser.shows("#status", "Acknowledged");
        assertThat(event().acknowledged()).isTrue();

        browser.tabTo("Compare with normal");
        browser.press(Keys.ENTER);
        browser.shows("#event-steps", "by demo. " + NOTE);
        browser.press(Keys.ESCAPE);
        assertThat(browser.focused()).isEqualTo("Compare with normal");

        browser.tabTo("Charts.");
        browser.press(Keys.ARROW_LEFT);
        browser.shows("#charts [aria-live]", "Water temperature:", "inlet", "°C");
    }

    @Test
    @Order(7)
    void shelvesWarnsAgainstConfirmingMarksAFaultAndRecordsItsRepair() {
        browser.click("#events", "Shelve");
        browser.click("#ask", "Shelve");
        browser.shows("#status", "Shelved until");
        assertThat(event().shelvedUntil()).isNotNull();
        browser.click("#events", "Unshelve");
        eventually(() -> assertThat(browser.text("#status")).doesNotContain("Shelved until"));

        browser.click("#events", "Confirm as normal");
        browser.shows("#ask", "Warning:");
        browser.click("#ask", "Learn this as normal");
        assertThat(browser.focused()).contains("despite the warning");
        browser.click("#ask", "Cancel");
        assertThat(event().verdict()).isEqualTo(HealthEvent.Verdict.NONE);

        browser.click("#events", "Mark as a real fault");
        browser.click("#ask", "Mark as a real fault");
        browser.shows("#status", "Real fault");
        assertThat(event().verdict()).isEqualTo(HealthEvent.Verdict.REAL_FAULT);

        browser.click("#events", "Undo the fault mark");
        browser.click("#ask", "Undo the mark");
        eventually(() -> assertThat(event().verdict()).isEqualTo(HealthEvent.Verdict.NONE));

        browser.click("#tasks", "Repaired");
        browser.click("#ask", "Record the repair");
        browser.shows("#events", "Repaired by demo");
        assertThat(event().isOpen()).isFalse();
    }

    @Test
    @Order(8)
    void uploadsBacksUpRestoresAndSaysHowToConvertAnyOtherFile() throws IOException {
        browser.click("#upkeep", "Model and data");
        Path raw = Files.writeString(folder.resolve("raw.csv"), "Datum;VL;RL\n");
        upload("Upload history", raw, "Upload");
        browser.shows("#ask [role=alert]", "not a clean CSV", "ihp convert");
        browser.click("#ask", "Cancel");
        upload("Upload a model", raw, "Upload");
        browser.shows("#ask [role=alert]", "ihp train");
        browser.click("#ask", "Cancel");

        upload("Upload history", downloaded(".csv"), "Upload");
        awaitDone(Job.Kind.LOAD_HISTORY);
        browser.click("#transfers", "Back up");
        browser.click("#ask", "Back up and download");
        Path backup = downloaded(".backup");
        int before = plant.monitor().status().modelVersion();
        upload("Upload a model", downloaded(".model"), "Upload");
        awaitDone(Job.Kind.INSTALL_MODEL);
        assertThat(plant.monitor().status().modelVersion()).isGreaterThan(before);
        browser.shows("#upkeep", "Uploaded");

        upload("Restore", backup, "Restore");
        assertThat(browser.focused()).contains("Replace the models");
        browser.press(Keys.SPACE);
        browser.click("#ask", "Restore");
        awaitDone(Job.Kind.RESTORE);
    }

    @Test
    @Order(9)
    void saysThatDataHasStoppedAndWhy() throws IOException {
        browser.click("#demo", "Dropout");
        browser.shows("#said", "stopped answering");
        plant.run(Duration.ofMinutes(10));
        browser.shows("#tasks", "The message at the top says what to check");
        plant.run(Duration.ofMinutes(170));
        browser.shows("#status", "No data", "Stopped 3 hours ago");
        assertThat(plant.monitor().status().problems())
                .isNotEmpty()
                .allSatisfy(problem -> browser.shows("#status", problem.message()));
        assertThat(plant.monitor().status().problems())
                .allMatch(problem -> problem.message().endsWith("."));
        look("no-data");
    }

    @Test
    @Order(10)
    void severalPlantsAreListedAndEachOpens() {
        PLANTS.add(plant.twin("plant2", "Laundry"));
        browser.shows("#overview", "2 plants: 2 need attention", NAME, "Laundry");
        browser.click("#plants", "Laundry");
        browser.shows("#title", "Laundry");
        browser.shows("#charts", "Water temperature");
        browser.click("header", "All 2 plants");
        browser.shows("#overview", NAME);
        PLANTS.remove(1);
    }

    @Test
    @Order(11)
    void aDeadLinkDoesNotPassForNews() {
        server.close();
        browser.shows("#link", "does not answer", "What you see is from");
        browser.open(URI.create("about:blank"), DESKTOP);
        assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("Failed to load resource"));
    }

    private static void upload(String action, Path file, String verb) {
        browser.click("#transfers", action);
        browser.find("#ask [type=file]").sendKeys(file.toString());
        browser.click("#ask", verb);
    }

    private static void awaitDone(Job.Kind kind) {
        eventually(() -> {
            assertThat(plant.monitor().jobs()).anyMatch(job -> job.kind() == kind && job.state() == Job.State.DONE);
            assertThat(browser.count("#ask[open]"))
                    .as(() -> browser.text("#ask"))
                    .isZero();
        });
    }

    private static int latestVersion() {
        return plant.monitor().models().get(0).number();
    }

    private static HealthEvent event() {
        return plant.monitor().events().stream()
                .filter(event -> UNIT.equals(event.unit()))
                .findFirst()
                .orElseThrow();
    }

    /** The period that an element names, in the browser's zone. */
    private static Period period(String selector) {
        List<Instant> times = TIME.matcher(browser.text(selector))
                .results()
                .map(time -> Instant.from(BRITISH.parse(time.group())))
                .toList();
        assertThat(times).hasSize(2);
        return new Period(times.get(0), times.get(1));
    }

    /** Ends at a phone's width. */
    private static void look(String state) throws IOException {
        browser.fitsWidth(DESKTOP);
        browser.photograph(state);
        browser.resize(PHONE, Browser.PHONE_HEIGHT);
        browser.fitsWidth(PHONE);
        browser.photograph(state + "-phone");
    }

    private static Path downloaded(String ending) throws IOException {
        eventually(() -> assertThat(folder.resolve("downloads")).isDirectoryContaining("glob:**" + ending));
        try (Stream<Path> files = Files.list(folder.resolve("downloads"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
