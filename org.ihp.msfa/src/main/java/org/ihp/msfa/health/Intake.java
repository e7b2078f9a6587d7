package org.ihp.msfa.health;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.events.SensorAlarm;
import org.ihp.msfa.health.events.SilenceAlarm;
import org.ihp.msfa.health.indices.Assessor;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.screen.Screen;
import org.ihp.msfa.health.screen.SensorLimits;
import org.jspecify.annotations.Nullable;

/** The path of a reading under one model: screened, scored and tallied. All that it holds comes from recent readings. */
final class Intake {
    private final @Nullable PlantModel model;
    private final @Nullable Assessor assessor;
    private final Screen screen;
    private final Meter meter;
    private final SilenceAlarm silence;
    private final List<SensorAlarm> sensors;
    private boolean believed;
    private boolean stuck;

    Intake(PlantLayout layout, @Nullable PlantModel model, EventBook book, ReadingLog recent) {
        if (model != null) {
            model.requireFit(layout);
        }
        this.model = model;
        assessor = model == null ? null : new Assessor(model.msfa(), layout.interval());
        screen = new Screen(
                layout,
                model == null ? SensorLimits.unlearnt(layout) : model.baseline().sensors());
        meter = new Meter(layout, model == null ? null : model.baseline().curve());
        silence =
                new SilenceAlarm(book, layout, model == null ? 1 : model.msfa().lag() + 1);
        sensors = IntStream.range(0, layout.channels().size())
                .mapToObj(channel -> new SensorAlarm(book, layout, channel))
                .toList();
        for (int row = 0; row < recent.size(); row++) {
            meter.advanceTo(recent.time(row));
            absorb(recent.reading(row));
        }
    }

    @Nullable
    Assessment take(Reading reading) {
        silence.judge(reading.time());
        Assessment assessment = absorb(reading);
        if (isHeard(reading)) {
            sensors.forEach(sensor -> sensor.judge(reading.time(), screen));
        }
        return assessment;
    }

    @Nullable
    PlantModel model() {
        return model;
    }

    void clockWasSet() {
        silence.forgetLastHeard();
    }

    boolean isInDoubt() {
        return screen.isInDoubt();
    }

    Meter meter() {
        return meter;
    }

    /** Whether the last reading passed the screen. */
    boolean believed() {
        return believed;
    }

    private @Nullable Assessment absorb(Reading reading) {
        boolean believedBefore = believed;
        believed = screen.inspect(reading);
        boolean heard = isHeard(reading);
        silence.observe(reading, heard, screen.continues());
        if (heard) {
            sensors.forEach(sensor -> sensor.observe(reading, screen));
        }
        if (screen.stuckReadings() > 0 && !stuck) {
            meter.forget(screen.stuckReadings());
        }
        stuck = screen.stuckReadings() > 0;
        if (!believed || assessor == null) {
            return null;
        }
        boolean continues = believedBefore && screen.continues();
        Assessment assessment = assessor.assess(reading);
        meter.add(reading, continues, assessment);
        return assessment;
    }

    private static boolean isHeard(Reading reading) {
        return Collections.frequency(reading.values(), Double.NaN)
                < reading.values().size();
    }
}
