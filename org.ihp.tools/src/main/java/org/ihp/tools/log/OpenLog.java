package org.ihp.tools.log;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.ReadingLog;

/** A log that has been understood. It gives its readings in order of time, as often as asked. */
public final class OpenLog implements Iterable<Reading>, AutoCloseable {
    private final ReadingLog log;

    OpenLog(ReadingLog log) {
        this.log = log;
    }

    public PlantLayout layout() {
        return log.layout();
    }

    public Period span() {
        return log.span();
    }

    public Map<String, String> reading() {
        return Map.of();
    }

    public List<String> choices() {
        return List.of();
    }

    public OpenLog within(Period period) {
        return new OpenLog(log.within(period));
    }

    public ReadingLog collect() {
        return log;
    }

    @Override
    public Iterator<Reading> iterator() {
        return IntStream.range(0, log.size()).mapToObj(log::reading).iterator();
    }

    @Override
    public void close() {}
}
