package org.ihp.driver.plc;

import org.ihp.driver.plc.link.Table;
import org.ihp.driver.plc.read.PlcSettings;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The settings form. Kura does not enforce it on remote changes, so the values are read by {@link PlcSettings}. */
@ObjectClassDefinition(
        id = ModbusDriver.PID,
        name = "IHP Modbus driver",
        description = "Reads one PLC, or one RS-485 line, over Modbus. It cannot write.")
@interface DriverForm {
    @AttributeDefinition(
            name = "Link",
            description = "How the PLC is reached. RTU over TCP is for a serial device server that passes bytes on"
                    + " unchanged. Kura's Modbus add-on must be installed separately, and speaks Modbus TCP.",
            options = {
                @Option(label = "Modbus TCP", value = "tcp"),
                @Option(label = "RTU over TCP", value = "rtu-over-tcp"),
                @Option(label = "Serial RTU (RS-485)", value = "serial"),
                @Option(label = "Kura's Modbus add-on", value = "kura-modbus")
            })
    String link() default "tcp";

    @AttributeDefinition(
            name = "Host",
            description = "The IP address or name of the PLC or device server. Not used on a serial link.",
            required = false)
    String host();

    @AttributeDefinition(name = "Port", description = "Its TCP port, usually 502.", min = "1", max = "65535")
    int port() default PlcSettings.DEFAULT_PORT;

    @AttributeDefinition(
            name = "Serial port",
            description = "For a serial link: the adapter, such as /dev/ttyUSB0. A name under /dev/serial/by-id stays"
                    + " the same when the adapter is plugged in again.",
            required = false)
    String serial_port();

    @AttributeDefinition(
            name = "Baud rate",
            description = "For a serial link: the speed set on the PLC, often 9600 or 19200.",
            min = "300",
            max = "921600")
    int serial_baud() default PlcSettings.DEFAULT_BAUD;

    @AttributeDefinition(
            name = "Parity",
            description = "For a serial link: as set on the PLC. 8E1 means even, 8N1 and 8N2 mean none.",
            options = {
                @Option(label = "even", value = "even"),
                @Option(label = "odd", value = "odd"),
                @Option(label = "none", value = "none")
            })
    String serial_parity() default "even";

    @AttributeDefinition(
            name = "Stop bits",
            description = "For a serial link: 1 or 2, as set on the PLC.",
            min = "1",
            max = "2")
    int serial_stop_bits() default 1;

    @AttributeDefinition(
            name = "Timeout (ms)",
            description = "How long to wait for a connection, and for each reply. Raise it for a slow device.",
            min = "50",
            max = "60000")
    int timeout_ms() default PlcSettings.DEFAULT_TIMEOUT_MILLIS;

    @AttributeDefinition(
            name = "First address",
            description = "0 or 1: the number that the PLC's manual gives its first register. If every value seems to"
                    + " come from the next register, the manual counts from 1.",
            min = "0",
            max = "1")
    int first_address() default 0;

    @AttributeDefinition(
            name = "Close between polls",
            description = "Hang up after each poll. Choose this when the PLC takes one connection only and another"
                    + " system needs it too.")
    boolean close_between_polls() default false;

    @AttributeDefinition(
            name = "Registers per request",
            description = "Neighbouring channels are read together, up to this many registers. Lower it only if the"
                    + " PLC's manual gives a smaller limit.",
            min = "2",
            max = "125")
    int max_registers() default Table.MAX_REGISTERS;

    @AttributeDefinition(
            name = "Pause between requests (ms)",
            description = "The least time from a reply to the next request, for a device that misses fast requests.",
            min = "0",
            max = "5000")
    int request_pause_ms() default 0;

    @AttributeDefinition(
            name = "Wait after connecting (ms)",
            description = "For a device that ignores requests in the first moments of a connection. Try 1500.",
            min = "0",
            max = "10000")
    int connect_wait_ms() default 0;
}
