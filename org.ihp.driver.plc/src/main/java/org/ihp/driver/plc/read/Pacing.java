package org.ihp.driver.plc.read;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.ihp.driver.plc.link.Link;
import org.ihp.driver.plc.link.ModbusException;
import org.ihp.driver.plc.link.ReadRequest;

/** Gives a slow device its rests. It outlives polls and connections, since two assets may poll back to back. */
final class Pacing {
    private long lastExchange = System.nanoTime() - Duration.ofHours(1).toNanos();

    void open(Link link, PlcSettings settings) throws ModbusException {
        if (!link.isOpen()) {
            link.open();
            sleep(settings.link().connectWait().toNanos());
        }
    }

    int[] read(Link link, ReadRequest request, PlcSettings settings) throws ModbusException {
        open(link, settings);
        sleep(settings.requestPause().toNanos() - (System.nanoTime() - lastExchange));
        try {
            return link.read(request);
        } finally {
            lastExchange = System.nanoTime();
        }
    }

    private static void sleep(long nanos) throws ModbusException {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ModbusException.unreachable("the read was interrupted");
        }
    }
}
