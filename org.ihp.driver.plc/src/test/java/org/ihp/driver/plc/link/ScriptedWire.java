package org.ihp.driver.plc.link;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;

/** A wire in memory, on which a deadline passes as soon as there is nothing to read. */
final class ScriptedWire implements Wire {
    static final LinkSettings SETTINGS = new LinkSettings(
            LinkType.SERIAL,
            "plc",
            502,
            new LinkSettings.SerialLine("line", 19_200, LinkSettings.Parity.EVEN, 1),
            Duration.ofSeconds(1),
            Duration.ZERO);

    private final Deque<Byte> arrived = new ArrayDeque<>();
    private final UnaryOperator<byte[]> device;

    /** The device is given each frame that is sent, and gives the bytes that arrive before the deadline. */
    ScriptedWire(UnaryOperator<byte[]> device) {
        this.device = device;
    }

    @Override
    public void write(byte[] frame) {
        for (byte next : device.apply(frame)) {
            arrived.add(next);
        }
    }

    @Override
    public int read(long deadline) {
        return arrived.isEmpty() ? NOTHING : arrived.remove() & 0xFF;
    }

    @Override
    public void settle() {
        arrived.clear();
    }

    @Override
    public void close() {
        arrived.clear();
    }

    @Override
    public void open() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public Duration transferTime(int bytes) {
        return Duration.ZERO;
    }
}
