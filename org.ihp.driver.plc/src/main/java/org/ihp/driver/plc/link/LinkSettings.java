package org.ihp.driver.plc.link;

import java.time.Duration;

/**
 * Where the PLC is. {@code host} and {@code port} count on a network, {@code line} on a serial link.
 *
 * @param connectWait how long a new connection is left alone before its first request
 */
public record LinkSettings(
        LinkType type, String host, int port, SerialLine line, Duration timeout, Duration connectWait) {
    /** A serial port and its settings. RTU always has eight data bits. */
    public record SerialLine(String port, int baud, Parity parity, int stopBits) {}

    /** The parity bit of a serial line. */
    public enum Parity {
        EVEN,
        ODD,
        NONE
    }

    String endpoint() {
        return host + ":" + port;
    }
}
