package org.ihp.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium that can reach loopback only, used as a person would use it. */
final class Browser implements AutoCloseable {
    static final String ZONE = "Europe/Vienna";
    static final int DESKTOP = 1366;
    static final int PHONE = 390;

    /** What a phone's browser leaves of its screen. */
    static final int PHONE_HEIGHT = 740;

    private static final Optional<File> CHROMIUM = onPath("chromium", "chromium-browser");
    private static final Optional<File> DRIVER = onPath("chromedriver");

    private final ChromeDriver driver;

    /** Selenium is given both programs, so it never fetches its own. */
    Browser(Path downloads) {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(CHROMIUM.orElseThrow())
                .addArguments(
                        "--headless",
                        // The sandbox does not start as root, which CI is.
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.orElseThrow())
                        .build(),
                options);
        driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", ZONE));
        driver.executeCdpCommand("Emulation.setLocaleOverride", Map.of("locale", "en-GB"));
    }

    static boolean isInstalled() {
        return CHROMIUM.isPresent() && DRIVER.isPresent();
    }

    static void assumeInstalled() {
        assumeTrue(isInstalled(), "chromium and chromedriver are not on the PATH");
    }

    static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(40))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(assertion);
    }

    void open(URI page, int width) {
        driver.get("about:blank");
        resize(width, width == PHONE ? PHONE_HEIGHT : 900);
        driver.get(page.toString());
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width == PHONE));
    }

    /** What can be seen of an element. */
    String text(String selector) {
        return find(selector).getText();
    }

    /** Waits until an element shows these phrases. */
    void shows(String selector, String... phrases) {
        eventually(() -> assertThat(text(selector)).contains(phrases));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Clicks the first button or link whose text or name starts so. */
    void click(String within, String label) {
        String path =
                ".//*[self::button or self::a or self::summary][starts-with(normalize-space(), '%1$s') or @aria-label='%1$s']";
        eventually(() -> {
            WebElement target = find(within).findElement(By.xpath(path.formatted(label)));
            assertThat(target.isEnabled()).as(label).isTrue();
            target.click();
        });
    }

    void drag(String selector, int pixels) {
        new Actions(driver)
                .moveToElement(find(selector))
                .clickAndHold()
                .moveByOffset(pixels / 2, 0)
                .moveByOffset(pixels / 2, 0)
                .release()
                .perform();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until the focus is on something whose name starts so. */
    void tabTo(String name) {
        for (int presses = 0; presses < 60 && !focused().startsWith(name); presses++) {
            press(Keys.TAB);
        }
        assertThat(focused()).startsWith(name);
    }

    String focused() {
        return driver.switchTo().activeElement().getAccessibleName();
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** How many pixels of a chart are about this colour. */
    long pixels(String canvas, int red, int green, int blue) {
        return (Long) driver.executeScript("""
                const [canvas, ...colour] = arguments;
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
                copy.drawImage(canvas, 0, 0);
                const {data} = copy.getImageData(0, 0, canvas.width, canvas.height);
                return data.filter((unused, at) => at % 4 === 0 && data[at + 3] > 100
                  && colour.every((part, offset) => Math.abs(data[at + offset] - part) < 12)).length;
                """, find(canvas), red, green, blue);
    }

    /** Neither the page nor an open dialog scrolls sideways. */
    void fitsWidth(int width) {
        eventually(() -> {
            assertThat((Long) evaluate("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
            assertThat(evaluate("[...document.querySelectorAll('dialog')].some(d => d.scrollWidth > d.clientWidth)"))
                    .isEqualTo(false);
        });
    }

    /** The console's warnings and errors since this was last asked. */
    List<String> complaints() {
        return log(LogType.BROWSER).toList();
    }

    /** The addresses asked for since this was last asked. */
    List<String> requests() {
        return log(LogType.PERFORMANCE)
                .map(entry -> JsonParser.parseString(entry).getAsJsonObject().getAsJsonObject("message"))
                .filter(message -> message.get("method").getAsString().equals("Network.requestWillBeSent"))
                .map(Browser::address)
                .filter(address -> !address.startsWith("data:") && !address.startsWith("chrome"))
                .toList();
    }

    /** Where an element ends, in pixels from the top of the page. */
    int bottom(String selector) {
        return find(selector).getRect().getY() + find(selector).getRect().getHeight();
    }

    /** Prints the page, and saves it beside the screenshots. */
    Path print(String name) throws IOException {
        Object pdf = driver.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                .get("data");
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        return Files.write(folder.resolve(name + ".pdf"), Base64.getDecoder().decode((String) pdf));
    }

    /** Saves what is on the screen under {@code target/screenshots}, for people to look at. */
    void photograph(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Stream<String> log(String type) {
        return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
    }

    private static String address(JsonObject message) {
        return message.getAsJsonObject("params")
                .getAsJsonObject("request")
                .get("url")
                .getAsString();
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
