package org.ihp.driver.plc.link;

import org.jspecify.annotations.Nullable;

/** A read that gave no value. The message says what happened and what to check. */
public final class ModbusException extends Exception {
    private static final long serialVersionUID = 1L;

    /** What went wrong, as far as it decides what to do next. */
    public enum Kind {
        /** The link cannot be opened. */
        UNREACHABLE,
        /** The link was open and broke. */
        CLOSED,
        /** The unit did not answer in time. */
        SILENT,
        /** What arrived is not the reply to this request. */
        GARBLED,
        /** The unit refused these addresses, and may accept some of them alone. */
        RANGE_REFUSED,
        /** The unit refused for a reason that has nothing to do with the addresses. */
        REFUSED
    }

    private final Kind kind;

    ModbusException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public static ModbusException unreachable(String message) {
        return new ModbusException(Kind.UNREACHABLE, message, null);
    }

    static ModbusException closed(@Nullable Throwable cause) {
        return new ModbusException(
                Kind.CLOSED,
                "the connection closed before the reply was complete. Check the link type, and whether the PLC takes"
                        + " only one connection and another program holds it",
                cause);
    }

    static ModbusException silent(int unit, LinkSettings settings) {
        String checks = settings.type() == LinkType.SERIAL
                ? "the unit id, baud rate, parity and stop bits, and that A and B are not swapped"
                : "the unit id, and whether the device speaks Modbus TCP or RTU over TCP";
        String message =
                "unit %d gave no complete reply within %d ms. Check %s; a slow device needs a longer timeout, a wait after connecting or a pause between requests"
                        .formatted(unit, settings.timeout().toMillis(), checks);
        return new ModbusException(Kind.SILENT, message, null);
    }

    static ModbusException garbled(String why) {
        return new ModbusException(
                Kind.GARBLED,
                "the reply was discarded because " + why + ". Check the link type, the line's settings and"
                        + " termination, and that no second master or second device with this unit id is on it",
                null);
    }

    /** An exception reply, by the codes in section 7 of the application protocol. */
    static ModbusException refused(int code) {
        String meaning =
                switch (code) {
                    case 1 ->
                        "illegal function): it does not have this table, or this address in it. Check the address,"
                                + " then try the other table: holding or input, coil or discrete";
                    case 2 ->
                        "illegal data address). Check the address, the table, and whether the manual counts from"
                                + " 1; a manual's 40001 is holding register 0, and its 30001 is input register 0";
                    case 3 -> "illegal data value): it does not accept a read of this length. Check the data type";
                    case 4 -> "device failure). Check the device and the sensor behind this address";
                    case 5, 6 -> "busy). If that lasts, check what else is polling or programming it";
                    case 10 -> "gateway path unavailable). Check the unit id, and the Modbus gateway's routing";
                    case 11 ->
                        "gateway target did not respond). Check the unit id, and the power, wiring and line"
                                + " settings of the device behind the Modbus gateway";
                    default -> "not a standard answer to a read). Look it up in the device's manual";
                };
        // Some devices answer a hole in their map with 1, although the specification asks for 2.
        Kind kind = code >= 1 && code <= 4 ? Kind.RANGE_REFUSED : Kind.REFUSED;
        return new ModbusException(kind, "the device answered with exception " + code + " (" + meaning, null);
    }
}
