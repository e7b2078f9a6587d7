package org.ihp.msfa.health.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.events.SensorAlarm;
import org.ihp.msfa.health.events.SilenceAlarm;
import org.ihp.msfa.health.readings.ReadingLog;

/** A screen with its alarms, wired as a watch wires them. */
final class Screening {
    final Screen screen;
    int doubted;
    int disbelieved;
    boolean believed;

    private final PlantLayout layout;
    private final List<SensorLimits> limits;
    private final EventBook book;
    private final SilenceAlarm silence;
    private final List<SensorAlarm> sensors;

    Screening(PlantLayout layout, List<SensorLimits> limits, List<HealthEvent> events) {
        this.layout = layout;
        this.limits = limits;
        screen = new Screen(layout, limits);
        book = new EventBook(events);
        silence = new SilenceAlarm(book, layout, 30);
        sensors = IntStream.range(0, layout.channels().size())
                .mapToObj(channel -> new SensorAlarm(book, layout, channel))
                .toList();
    }

    /** Learns its limits from these readings, and has just seen them. Units that the layout lacks are dropped. */
    static Screening learntFrom(PlantLayout layout, List<Reading> readings) {
        return new Screening(layout, SensorLimits.learn(List.of(log(layout, readings))), List.of()).recall(readings);
    }

    static ReadingLog log(PlantLayout layout, List<Reading> readings) {
        ReadingLog.Builder log = ReadingLog.builder(layout);
        readings.forEach(reading -> log.add(fitted(layout, reading)));
        return log.build();
    }

    Screening restarted(List<Reading> recent) {
        return new Screening(layout, limits, book.all()).recall(recent);
    }

    Screening feed(List<Reading> readings) {
        for (Reading reading : readings) {
            silence.judge(reading.time());
            if (absorb(reading)) {
                sensors.forEach(sensor -> sensor.judge(reading.time(), screen));
            }
            disbelieved += believed ? 0 : 1;
            doubted += screen.isInDoubt() ? 1 : 0;
        }
        return this;
    }

    List<HealthEvent> events() {
        return book.all();
    }

    List<HealthEvent> sensorEvents() {
        List<HealthEvent> events = new ArrayList<>(events());
        events.removeIf(event -> event.kind() != EventKind.SENSOR);
        return events;
    }

    private Screening recall(List<Reading> readings) {
        readings.forEach(this::absorb);
        return this;
    }

    private boolean absorb(Reading raw) {
        Reading reading = fitted(layout, raw);
        believed = screen.inspect(reading);
        boolean heard = !Double.isNaN(MadeUpCircuit.inlet(reading)) || !Double.isNaN(MadeUpCircuit.outlet(reading));
        silence.observe(reading, heard, screen.continues());
        if (heard) {
            sensors.forEach(sensor -> sensor.observe(reading, screen));
        }
        return heard;
    }

    private static Reading fitted(PlantLayout layout, Reading reading) {
        return layout.units().isEmpty() ? MadeUpCircuit.with(reading) : reading;
    }
}
