package org.ihp.tests.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.page.Browser.DESKTOP;
import static org.ihp.tests.page.Browser.PHONE;
import static org.ihp.tests.page.Browser.eventually;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent.Cause;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.tools.page.DemoControls;
import org.ihp.tools.page.PageServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page and the report say in each state, from made-up figures. */
class StatesBrowserTest {
    private static final List<PlantMonitor> PLANTS = new CopyOnWriteArrayList<>();

    /** Keeps each chart by its title, so that a test can ask for its scales. */
    private static final String WATCH_CHARTS = """
            (window.charts = {}, uPlot = new Proxy(uPlot, {construct(make, given) {
              return charts[given[2].previousSibling.querySelector('b').textContent] = new make(...given);
            }}), null)""";

    @TempDir
    private static Path folder;

    private static Browser browser;
    private static PageServer server;

    @BeforeAll
    static void start() throws IOException {
        if (Browser.isInstalled()) {
            browser = new Browser(folder);
            server = PageServer.start(0, () -> PLANTS, DemoControls.NONE);
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            server.close();
        }
    }

    @BeforeEach
    void needsABrowser() {
        Browser.assumeInstalled();
    }

    @AfterEach
    void nothingWentWrong() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void aPhonesFirstScreenAnswersTheThreeQuestionsInOrderEvenWithEightUnits() throws IOException {
        show(weak(8), PHONE);

        browser.shows("#banner", "Degradation", "unit2 gives 72% (66 to 78)");
        browser.shows(".tile[title=unit2].degradation", "72%", "66 to 78", "Fails by 13 Feb");
        browser.shows("#tasks", "Before 13 Feb 2026", "Check its coil", "14% of its output a week");
        browser.shows("#capacity", "unit2", "72% (66 to 78)");
        assertThat(List.of(
                        browser.bottom("#banner"),
                        browser.bottom("#units"),
                        browser.bottom(".advice"),
                        Browser.PHONE_HEIGHT))
                .isSorted();
        assertThat(browser.text("main")).doesNotContain("74%", "2026-02-15");
        browser.shows("#facts", "Cannot lose a unit", "14 kWh extra a day", "COP 3.0");
        browser.shows("#wear", "Defrosts", "13.2");
        browser.shows("#events", "by anna. Part ordered.");
        assertThat(browser.count("#output circle.recent")).isEqualTo(7);
        browser.fitsWidth(PHONE);
        browser.photograph("weak-phone");

        browser.click("#units", "unit5");
        browser.shows("#capacity", "unit5");
    }

    @Test
    void aHealthyPlantIsGreenOnlyWhileThereIsNothingElseToSay() {
        MadeUpPlant plant = new MadeUpPlant("plant", 3);
        show(plant, DESKTOP);
        browser.shows(".banner.healthy", "Nothing to do");

        show(plant.declining(), DESKTOP);
        browser.shows(".banner.watch", "unit2 gives 72%");
        browser.shows("#tasks", "Before 13 Feb 2026", "Have unit2 checked");

        MadeUpPlant troubled = new MadeUpPlant("plant", 3);
        for (Topic topic : Topic.values()) {
            troubled.withProblem(topic, "Cause of " + topic + ".");
        }
        show(troubled, DESKTOP);
        browser.shows(".banner.attention", "not reaching the cloud", "installation looks wrong");
        assertThat(browser.text("#status"))
                .doesNotContain("Nothing", "The monitor has a problem")
                .contains(Stream.of(Topic.values())
                        .map(topic -> "Cause of " + topic)
                        .toList());
    }

    @Test
    void aMistakeOfInstallationIsStillNamedWhenAnEventTakesTheBanner() {
        String mistake = "The inlet channel looks 10 times too high.";
        String event = "The sensor has read an impossible 469 °C.";
        show(
                new MadeUpPlant("plant", 3)
                        .withEvent(EventKind.SENSOR, null, event, false)
                        .in(Condition.SENSOR, "Check the installation. " + mistake + " " + event)
                        .withProblem(Topic.INSTALLATION, mistake),
                DESKTOP);

        browser.shows("#banner", event);
        browser.shows("#tasks", mistake);
    }

    @Test
    void everyConditionHasItsOwnSignAndOldFiguresAreCalledOld() {
        PLANTS.clear();
        for (Condition condition : Condition.values()) {
            PLANTS.add(new MadeUpPlant(condition.name(), 2)
                    .in(condition, "Its summary.")
                    .monitor());
        }
        browser.open(server.uri(), PHONE);
        browser.shows("#plants", "Recovering", "Cannot judge", "Off", "Sensor problem");
        assertThat(browser.count("#plants .healthy.banner")).isOne();

        browser.click("#plants", "CANNOT_JUDGE");
        browser.shows("#status", "Cannot judge", "As last measured", "Do not rely on the monitor");
        assertThat(browser.count(".tile.unknown")).isEqualTo(3);
    }

    @Test
    void aPlantThatHasStoppedShowsNoCapacityOrReserve() {
        show(
                new MadeUpPlant("plant", 3).withEvent(EventKind.FAULT, Cause.STOPPED, "It gives no heat.", false),
                DESKTOP);
        browser.shows(".tile[title=unit2].fault", "Not heating", "was ");
        assertThat(browser.text(".tile[title=unit2] .share")).doesNotContain("%");
        assertThat(browser.text("#facts")).contains("Data").doesNotContain("Reserve", "Efficiency");
    }

    @Test
    void aMendingPlantIsNotRedAndAProvisionalModelSaysSo() {
        show(
                new MadeUpPlant("plant", 3)
                        .withEvent(EventKind.FAULT, Cause.CAPACITY, "unit2 is mending.", true)
                        .provisional("unit3 was already weak."),
                DESKTOP);

        browser.shows("#banner", "Recovering", "Provisional");
        browser.shows("#tasks", "Wait", "Starting point", "unit3 was already weak.");
        assertThat(browser.count("#status .fault")).isZero();
    }

    @Test
    void aDisbelievedReadingSetsNoAxisInDetailOrInDailyBands() {
        show(weak(2).withBadProbe(), DESKTOP);
        browser.shows("#charts", "Doubtful reading", "Outdoor", "Power", "Flow", "Mode");
        browser.evaluate(WATCH_CHARTS);

        browser.click("#ranges", "30 days");
        browser.shows("#shown", "each day's mean");
        assertAxesAreSane();
        assertThat((Long) browser.evaluate("charts['Water temperature'].data[0].length"))
                .isBetween(30L, 32L);
        browser.click("#ranges", "1 day");
        browser.shows("#charts", "dark is on");
        assertAxesAreSane();
    }

    @Test
    void theReportPrintsOnA4WithEveryChartWholeAndNothingFoldedAway() throws IOException {
        Path report = Files.writeString(folder.resolve("report.html"), weak(5).report());
        browser.open(report.toUri(), DESKTOP);
        browser.shows("#status", "at the end of the log", "72%", "Before 13 Feb 2026");
        browser.evaluate("""
                addEventListener('beforeprint', () => window.printed = {
                  text: document.body.innerText,
                  right: Math.max(...[...document.querySelectorAll('main canvas, main svg')]
                    .map(chart => chart.getBoundingClientRect().right - document.body.getBoundingClientRect().left))})""");

        String pdf = Files.readString(browser.print("report"), ISO_8859_1);

        assertThat(pdf).containsPattern("/MediaBox \\[0 0 59[45][.0-9]* 84[12]");
        assertThat(((Number) browser.evaluate("printed.right")).doubleValue() * 25.4 / 96)
                .as("millimetres between the margins")
                .isBetween(180.0, 186.5);
        assertThat((String) browser.evaluate("printed.text")).contains("(SS)", "Version 1");
        eventually(() -> assertThat(browser.text("main")).doesNotContain("(SS)"));
    }

    private static void assertAxesAreSane() {
        assertThat(((Number) browser.evaluate("charts['Water temperature'].scales.y.max")).doubleValue())
                .isBetween(54.0, 62.0);
        assertThat(((Number) browser.evaluate("charts['Outdoor, °C'].scales.y.max")).doubleValue())
                .isLessThan(15);
    }

    private static MadeUpPlant weak(int units) {
        return new MadeUpPlant("plant", units)
                .declining()
                .withEvent(EventKind.DEGRADATION, Cause.CAPACITY, MadeUpPlant.WEAK_SUMMARY, false);
    }

    private static void show(MadeUpPlant plant, int width) {
        browser.open(URI.create("about:blank"), width);
        PLANTS.clear();
        PLANTS.add(plant.monitor());
        browser.open(server.uri(), width);
        browser.shows("#title", "plant");
    }
}
