package org.ihp.driver.plc.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihp.driver.plc.link.Link;
import org.ihp.driver.plc.link.ModbusException;
import org.ihp.driver.plc.link.ReadRequest;

/** One pass over a list of blocks, in which whatever fails takes as little as possible with it. */
final class ReadCycle {
    /** After so many timeouts in a row a unit is taken to be off, lest it hold up the others for minutes. */
    private static final int PATIENCE = 3;

    private record Silence(int count, String reason) {}

    private final Link link;
    private final Pacing pacing;
    private final PlcSettings settings;
    private final Map<Point, Outcome> outcomes = new HashMap<>();
    private final Map<Integer, Silence> silences = new HashMap<>();
    private boolean first = true;

    ReadCycle(Link link, Pacing pacing, PlcSettings settings) {
        this.pacing = pacing;
        this.link = link;
        this.settings = settings;
    }

    /** Throws only if the link cannot be opened. */
    Map<Point, Outcome> read(List<Block> blocks) throws ModbusException {
        for (Block block : blocks) {
            read(block);
        }
        return outcomes;
    }

    private void read(Block block) throws ModbusException {
        ReadRequest request = block.request();
        Silence silence = silences.getOrDefault(request.unit(), new Silence(0, ""));
        if (silence.count() >= PATIENCE) {
            fail(block, silence.reason());
            return;
        }
        silences.remove(request.unit());
        try {
            int[] entries = exchange(request);
            block.points().forEach(point -> outcomes.put(point, point.decode(entries, request.address())));
        } catch (ModbusException e) {
            String reason = String.valueOf(e.getMessage());
            fail(block, reason);
            switch (e.kind()) {
                case UNREACHABLE -> throw e;
                case SILENT -> silences.put(request.unit(), new Silence(silence.count() + 1, reason));
                case RANGE_REFUSED -> read(block.halves());
                case CLOSED, GARBLED, REFUSED -> {}
            }
        }
    }

    private void fail(Block block, String reason) {
        block.points().forEach(point -> outcomes.put(point, point.failure(reason)));
    }

    /** A connection may have died while idle: closed by the PLC, or forgotten by a firewall, which gives no sign. */
    private int[] exchange(ReadRequest request) throws ModbusException {
        boolean reused = link.isOpen();
        boolean wasIdle = first;
        try {
            return send(request);
        } catch (ModbusException e) {
            boolean forgotten = e.kind() == ModbusException.Kind.SILENT && wasIdle && !link.isOpen();
            if (reused && (e.kind() == ModbusException.Kind.CLOSED || forgotten)) {
                return send(request);
            }
            throw e;
        }
    }

    private int[] send(ReadRequest request) throws ModbusException {
        first = false;
        return pacing.read(link, request, settings);
    }
}
