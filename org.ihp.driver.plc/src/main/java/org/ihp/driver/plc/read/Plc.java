package org.ihp.driver.plc.read;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import org.ihp.driver.plc.link.Link;
import org.ihp.driver.plc.link.LinkSettings;
import org.ihp.driver.plc.link.Links;
import org.ihp.driver.plc.link.ModbusException;
import org.jspecify.annotations.Nullable;

/** The one connection to a PLC, which any number of threads share in turn. It opens when it is needed. */
public final class Plc implements AutoCloseable {
    private record Connection(LinkSettings settings, Link link) {}

    private final Links links = new Links();
    private final Pacing pacing = new Pacing();
    private final ReentrantLock turn = new ReentrantLock(true);
    private final AtomicBoolean hangUp = new AtomicBoolean();
    private @Nullable Connection connection;
    private volatile boolean closed;

    /** An outcome for each of the plan's points. Throws only if the link cannot be opened. */
    public Map<Point, Outcome> read(ReadPlan plan) throws ModbusException {
        turn.lock();
        try {
            return new ReadCycle(link(plan.settings()), pacing, plan.settings()).read(plan.blocks());
        } finally {
            endTurn(plan.settings());
        }
    }

    public void connect(PlcSettings settings) throws ModbusException {
        turn.lock();
        try {
            pacing.open(link(settings), settings);
        } finally {
            endTurn(settings);
        }
    }

    private Link link(PlcSettings settings) throws ModbusException {
        if (closed) {
            throw ModbusException.unreachable("the driver has been stopped");
        }
        if (connection == null || !connection.settings().equals(settings.link())) {
            drop();
            connection = new Connection(settings.link(), links.create(settings.link()));
        }
        return connection.link();
    }

    private void endTurn(PlcSettings settings) {
        if (settings.closeBetweenPolls()) {
            drop();
        }
        turn.unlock();
        hangUpIfAsked();
    }

    /** Closes the connection now, or as soon as the read under way ends. Never waits for a slow PLC. */
    public void disconnect() {
        hangUp.set(true);
        hangUpIfAsked();
    }

    private void hangUpIfAsked() {
        if (hangUp.get() && turn.tryLock()) {
            try {
                hangUp.set(false);
                drop();
            } finally {
                turn.unlock();
            }
        }
    }

    private void drop() {
        if (connection != null) {
            connection.link().close();
            connection = null;
        }
    }

    /** Disconnects for good. */
    @Override
    public void close() {
        closed = true;
        disconnect();
    }
}
