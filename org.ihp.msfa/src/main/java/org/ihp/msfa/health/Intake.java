package org.ihp.msfa.health;

import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.events.SensorAlarm;
import org.ihp.msfa.health.events.SilenceAlarm;
import org.ihp.msfa.health.indices.Assessor;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.operation.OperationMeter;
import org.ihp.msfa.health.operation.RunSigns;
import org.ihp.msfa.health.screen.Screen;
import org.ihp.msfa.health.screen.SensorLimits;
import org.jspecify.annotations.Nullable;

/** The path of a reading under one model: screened, scored and metered. All that it holds comes from recent readings. */
final class Intake {
    private final @Nullable Assessor assessor;
    private final Screen screen;
    private final OperationMeter meter;
    private final SilenceAlarm silence;
    private final SensorAlarm[] sensors;
    private boolean believed;
    private boolean running;

    Intake(PlantLayout layout, @Nullable PlantModel model, Judges judges, EventBook book) {
        assessor = model == null || judges == Judges.LIFT ? null : new Assessor(model.msfa(), layout.interval());
        screen = new Screen(
                layout,
                model == null ? SensorLimits.unlearnt(layout) : model.baseline().sensors());
        meter = new OperationMeter(
                layout,
                model == null ? RunSigns.NONE : model.baseline().reference().signs());
        silence =
                new SilenceAlarm(book, layout, model == null ? 1 : model.msfa().lag() + 1);
        sensors = new SensorAlarm[layout.channels().size()];
        Arrays.setAll(sensors, channel -> new SensorAlarm(book, layout, channel));
    }

    /** Takes a live reading, which may raise or clear a sensor or no-data event. */
    @Nullable
    Assessment take(Reading reading) {
        silence.judge(reading.time());
        Assessment assessment = absorb(reading);
        if (isHeard(reading)) {
            for (SensorAlarm sensor : sensors) {
                sensor.judge(reading.time(), screen);
            }
        }
        return assessment;
    }

    /** Takes a reading that raises nothing. */
    @Nullable
    Assessment absorb(Reading reading) {
        believed = screen.inspect(reading);
        boolean heard = isHeard(reading);
        silence.observe(reading, heard, screen.continues());
        for (int channel = 0; heard && channel < sensors.length; channel++) {
            sensors[channel].observe(reading, screen);
        }
        if (!believed) {
            return null;
        }
        OptionalValues cleaned = screen.optional();
        running = meter.add(
                cleaned.equals(reading.optional())
                        ? reading
                        : new Reading(reading.time(), reading.values(), reading.units(), cleaned));
        return assessor == null ? null : assessor.assess(reading);
    }

    void clockWasSet() {
        silence.forgetLastHeard();
    }

    Screen screen() {
        return screen;
    }

    OperationMeter meter() {
        return meter;
    }

    /** Whether the last reading passed the screen. */
    boolean believed() {
        return believed;
    }

    /** Whether the plant was running at the last believed reading. */
    boolean running() {
        return running;
    }

    private static boolean isHeard(Reading reading) {
        List<Double> values = reading.values();
        for (int channel = 0; channel < values.size(); channel++) {
            if (!values.get(channel).isNaN()) {
                return true;
            }
        }
        return false;
    }
}
