package org.ihp.driver.plc.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A serial port: an RS-485 adapter that switches its own direction, or one whose direction the kernel switches. */
final class SerialWire implements Wire {
    private static final int BITS_PER_CHARACTER = 11;
    private static final Duration SHORTEST_SILENCE = Duration.ofNanos(1_750_000);
    private static final int READ_SLICE_MILLIS = 100;
    private static final int PERMISSION_DENIED = 13;

    static {
        // A JVM loads a native file into one class loader only, and each upgrade of this bundle brings a new loader.
        System.getProperties().putIfAbsent("jSerialComm.library.randomizeNativeName", "true");
    }

    private final LinkSettings.SerialLine line;
    private final Duration timeout;
    private final byte[] buffer = new byte[256];
    private @Nullable SerialPort port;

    SerialWire(LinkSettings settings) {
        this.line = settings.line();
        this.timeout = settings.timeout();
    }

    @Override
    public void open() throws ModbusException {
        if (port != null) {
            return;
        }
        SerialPort fresh = find();
        int stopBits = line.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
        fresh.setComPortParameters(line.baud(), 8, stopBits, parity());
        fresh.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_SLICE_MILLIS, 0);
        // Opening would otherwise switch the kernel's RS-485 mode off, and silence a gateway's built-in port.
        fresh.disableRs485ModeControl();
        if (!fresh.openPort()) {
            int error = fresh.getLastErrorCode();
            throw cannotOpen(
                    error == PERMISSION_DENIED
                            ? "permission denied. Add the user (kurad on a gateway) to the group dialout"
                            : "system error " + error + ". Check that it is a serial port that takes these settings,"
                                    + " and that no other program or driver holds it");
        }
        port = fresh;
    }

    private SerialPort find() throws ModbusException {
        String missing = "there is no such port. Check that the adapter is plugged in; ls /dev/serial/by-id lists them";
        // Given a missing path, the library would open the device of the same name in /dev instead.
        if (line.port().startsWith("/") && !new File(line.port()).exists()) {
            throw cannotOpen(missing);
        }
        try {
            return SerialPort.getCommPort(line.port());
        } catch (SerialPortInvalidPortException e) {
            throw cannotOpen(missing);
        } catch (LinkageError e) {
            throw cannotOpen("the serial library did not load (" + e + "). Check that Java's temporary folder is"
                    + " writable and not mounted noexec, then restart");
        }
    }

    private int parity() {
        return switch (line.parity()) {
            case EVEN -> SerialPort.EVEN_PARITY;
            case ODD -> SerialPort.ODD_PARITY;
            case NONE -> SerialPort.NO_PARITY;
        };
    }

    private ModbusException cannotOpen(String why) {
        return ModbusException.unreachable("cannot open " + line.port() + ": " + why);
    }

    @Override
    public boolean isOpen() {
        return port != null;
    }

    /** Frames are 3.5 characters apart, and at least 1.75 ms (serial line specification, section 2.5.1.1). */
    @Override
    public void settle() throws ModbusException {
        SerialPort open = Objects.requireNonNull(port);
        long silence = Math.max(transferTime(4).toNanos(), SHORTEST_SILENCE.toNanos());
        long giveUp =
                System.nanoTime() + timeout.plus(transferTime(buffer.length)).toNanos();
        long quietSince = System.nanoTime();
        while (System.nanoTime() - quietSince < silence) {
            LockSupport.parkNanos(silence);
            int waiting = checked(open.bytesAvailable());
            if (waiting > 0) {
                checked(open.readBytes(buffer, Math.min(waiting, buffer.length)));
                quietSince = System.nanoTime();
                if (quietSince - giveUp > 0) {
                    throw ModbusException.garbled("the line is never quiet");
                }
            }
        }
    }

    @Override
    public void write(byte[] frame) throws ModbusException {
        if (Objects.requireNonNull(port).writeBytes(frame, frame.length) != frame.length) {
            throw gone();
        }
    }

    @Override
    public int read(long deadline) throws ModbusException {
        SerialPort open = Objects.requireNonNull(port);
        while (deadline - System.nanoTime() > 0) {
            if (checked(open.readBytes(buffer, 1)) == 1) {
                return buffer[0] & 0xFF;
            }
            // An unplugged adapter reads as empty at once; only this call reports it.
            checked(open.bytesAvailable());
        }
        return NOTHING;
    }

    private int checked(int count) throws ModbusException {
        if (count < 0) {
            throw gone();
        }
        return count;
    }

    private ModbusException gone() {
        String message = line.port() + " stopped working. Check that the adapter is plugged in";
        return new ModbusException(ModbusException.Kind.CLOSED, message, null);
    }

    @Override
    public Duration transferTime(int bytes) {
        return Duration.ofSeconds((long) bytes * BITS_PER_CHARACTER).dividedBy(line.baud());
    }

    @Override
    public void close() {
        if (port != null) {
            port.closePort();
            port = null;
        }
    }
}
