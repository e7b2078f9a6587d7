package org.ihp.tests.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.ihp.tools.host.LoopbackPlc;
import org.openqa.selenium.Keys;

/** A new user's way through the set-up form in Chromium, mistakes included, on whichever gateway serves it. */
public final class SetupWalk implements AutoCloseable {
    private static final String INLET = "[data-role=inlet]";
    private static final String OUTLET = "[data-role=outlet]";

    private final Browser browser;

    /** Skips the test if there is no browser. */
    public SetupWalk(Path downloads) {
        Browser.assumeInstalled();
        browser = new Browser(downloads);
    }

    public void logInToKura(URI kura, String user, String password) {
        browser.open(kura.resolve("/admin/auth"), Browser.DESKTOP);
        type("input[type=text]", user);
        type("input[type=password]", password + Keys.ENTER);
        Browser.eventually(
                () -> assertThat(browser.evaluate("location.pathname")).isEqualTo("/admin/console"));
    }

    /** The PLC must hold {@link FormGateway#READING}. It ends when the page says how the test message went. */
    public void addPlant(URI page, String name, int plcPort, String webhook) {
        browser.open(page, Browser.PHONE);
        browser.click("#setup", "Start monitoring");
        assertThat(browser.evaluate("document.activeElement.name")).isEqualTo("name");
        type("#setup [name=name]", name);
        type("[name=port]", Integer.toString(plcPort));
        type("[name=host]", LoopbackPlc.HOST + Keys.ENTER);
        browser.shows("#setup-link", "Connected");
        chooseThermometers();

        browser.click("#setup", "+ Unit on/off");
        type("[data-role=unit] [name=name]", "Left pump");
        type("[data-role=unit] [name=address]", "4");
        browser.shows("[data-role=unit]", "on (1)");
        browser.click("#setup", "+ Outdoor");
        pick("[data-role=outdoor]", "-3.5", 6);
        browser.shows("[data-role=outdoor]", "-3.5 °C");

        type("[name='webhook.url']", webhook);
        browser.click("#setup", "Start monitoring");
        browser.shows("#setup", name + " is being monitored");
        Browser.eventually(
                () -> assertThat(browser.count("#setup-test .connected")).isOne());
    }

    private void chooseThermometers() {
        pick(INLET, "51.25", 2);
        pick(OUTLET, "46.5", 0);
        browser.shows(INLET, "swapped");
        browser.click("#setup", "Start monitoring");
        browser.shows("#setup-verdict", "do not look right");
        browser.click(INLET, "Swap them");
        browser.shows(OUTLET, "51.25 °C");

        type(INLET + " [name=scale]", "10");
        browser.shows(INLET, "465 °C", "10 times too high");
        assertThat(browser.count(INLET + " [name=scale][aria-invalid=true]")).isOne();
        type(INLET + " [name=scale]", "1");
        browser.shows(INLET, "46.5 °C");
    }

    /** Follows the form's last button, and waits for the plant's own page to show these phrases. */
    public void openThePlant(String... phrases) {
        browser.click("#setup", "Open the plant");
        Browser.eventually(() -> assertThat(browser.count("#setup .card")).isZero());
        browser.shows("body", phrases);
    }

    private void pick(String row, String value, int address) {
        browser.click(row, "Find");
        browser.shows(row + " .finder", value, "both word orders");
        browser.fitsWidth(Browser.PHONE);
        browser.click(row + " .finder", value + ", float32 at address " + address);
    }

    private void type(String selector, String text) {
        Browser.eventually(() -> browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text));
    }

    @Override
    public void close() {
        browser.close();
    }
}
