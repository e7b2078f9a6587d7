package org.ihp.health.console.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihp.health.console.page.FormFields;
import org.ihp.msfa.api.RefusedException;

/**
 * How the form reaches a PLC.
 *
 * @param settings for the Modbus driver, under its own keys and types
 */
record PlcConnection(Map<String, Object> settings) {
    static final String DRIVER_FACTORY = "org.ihp.driver.plc.ModbusDriver";

    private static final String SERIAL = "serial";

    static PlcConnection parse(FormFields given) {
        Map<String, Object> settings = new HashMap<>();
        String link = choice(given, "link", "tcp", "rtu-over-tcp", SERIAL);
        settings.put("link", link);
        settings.put("first.address", given.has("first.address") ? given.number("first.address", 0, 1) : 0);
        if (link.equals(SERIAL)) {
            settings.put("serial.port", word(given, "serial.port", "/dev/[\\w./:+-]+", "a port such as /dev/ttyUSB0"));
            settings.put("serial.baud", given.number("serial.baud", 300, 921_600));
            settings.put("serial.parity", choice(given, "serial.parity", "even", "odd", "none"));
            settings.put("serial.stop.bits", given.number("serial.stop.bits", 1, 2));
        } else {
            String nameOrAddress = "[\\w.-]+|[\\p{XDigit}]*:[\\p{XDigit}]*:[\\p{XDigit}:.]*";
            settings.put("host", word(given, "host", nameOrAddress, "the PLC's IP address or name, without a port"));
            settings.put("port", given.number("port", 1, 65_535));
        }
        return new PlcConnection(Map.copyOf(settings));
    }

    /** The first choice is the default. */
    private static String choice(FormFields given, String key, String... choices) {
        String chosen = given.has(key) ? given.text(key) : choices[0];
        if (!List.of(choices).contains(chosen)) {
            throw new RefusedException("'" + key + "' must be one of " + String.join(", ", choices) + ".");
        }
        return chosen;
    }

    private static String word(FormFields given, String key, String pattern, String wanted) {
        String word = given.optional(key).strip();
        if (word.length() > 253 || !word.matches(pattern)) {
            throw new RefusedException("Enter " + wanted + ".");
        }
        return word;
    }

    /** The serial port, or {@code host:port}. */
    String place() {
        return placeOf(settings);
    }

    /**
     * The driver that already reads this PLC or line, if there is one. A second driver would fight it for a serial
     * port, or for a PLC that takes one connection.
     */
    Optional<String> existingDriver(RunningServices services) {
        return services.instancesOf(DRIVER_FACTORY).entrySet().stream()
                .filter(driver -> placeOf(driver.getValue()).equalsIgnoreCase(place()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String placeOf(Map<String, Object> settings) {
        return SERIAL.equals(settings.get("link"))
                ? String.valueOf(settings.get("serial.port"))
                : settings.get("host") + ":" + settings.get("port");
    }
}
