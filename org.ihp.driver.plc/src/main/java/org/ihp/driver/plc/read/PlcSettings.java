package org.ihp.driver.plc.read;

import java.time.Duration;
import java.util.Map;
import org.ihp.driver.plc.link.LinkSettings;
import org.ihp.driver.plc.link.LinkType;
import org.ihp.driver.plc.link.Table;

/** The checked settings of one driver. {@code firstAddress} is what the PLC's manual calls the first register. */
public record PlcSettings(
        LinkSettings link, int firstAddress, boolean closeBetweenPolls, int maxRegisters, Duration requestPause) {
    public static final int DEFAULT_PORT = 502;
    public static final int DEFAULT_BAUD = 19_200;
    public static final int DEFAULT_TIMEOUT_MILLIS = 2_000;

    /** Reads the driver's settings. Missing keys take their defaults, and unknown ones are ignored. */
    public static PlcSettings parse(Map<String, ?> properties) throws InvalidSettingException {
        Form form = new Form(properties);
        LinkType type = form.choice("link", LinkType.TCP);
        LinkSettings link = new LinkSettings(
                type,
                type == LinkType.SERIAL ? "" : host(form),
                form.integer("port", DEFAULT_PORT, 1, 65_535),
                serialLine(form, type),
                Duration.ofMillis(form.integer("timeout.ms", DEFAULT_TIMEOUT_MILLIS, 50, 60_000)),
                Duration.ofMillis(form.integer("connect.wait.ms", 0, 0, 10_000)));
        return new PlcSettings(
                link,
                form.integer("first.address", 0, 0, 1),
                form.flag("close.between.polls"),
                form.integer("max.registers", Table.MAX_REGISTERS, 2, Table.MAX_REGISTERS),
                Duration.ofMillis(form.integer("request.pause.ms", 0, 0, 5_000)));
    }

    private static String host(Form form) throws InvalidSettingException {
        String host = form.text("host", "");
        if (host.isEmpty()) {
            throw new InvalidSettingException("host", "is empty: enter the PLC's IP address or name");
        }
        boolean ipv6 = host.matches("\\[?\\p{XDigit}*:\\p{XDigit}*:[\\p{XDigit}:.]*(%[\\w.-]+)?]?");
        if (!ipv6 && !host.matches("[\\w.-]+")) {
            throw Form.invalid("host", "an IP address or name alone, without a port", host);
        }
        return host;
    }

    private static LinkSettings.SerialLine serialLine(Form form, LinkType type) throws InvalidSettingException {
        if (type == LinkType.SERIAL && !form.has("serial.port")) {
            throw new InvalidSettingException("serial.port", "is empty: enter a port such as /dev/ttyUSB0");
        }
        return new LinkSettings.SerialLine(
                form.text("serial.port", ""),
                form.integer("serial.baud", DEFAULT_BAUD, 300, 921_600),
                form.choice("serial.parity", LinkSettings.Parity.EVEN),
                form.integer("serial.stop.bits", 1, 1, 2));
    }
}
