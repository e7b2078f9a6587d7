package org.ihp.msfa.health;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;

/** Runs a log through a {@link Watch} as a live monitor would have, refining a confirmed model on the way. */
public final class Replay {
    private Replay() {}

    /**
     * @param events each event as it last stood, in the order raised
     * @param model the model at the end; a later version if it was refined
     */
    public record Result(List<HealthEvent> events, PlantModel model) {}

    /**
     * @param each gets every sample, with the revisions of events that it made
     * @throws RefusedException if the model is for other channels or another interval
     */
    public static Result run(PlantModel model, ReadingLog log, BiConsumer<Sample, List<HealthEvent>> each) {
        Watch watch = Watch.start(log.layout(), model);
        Map<String, HealthEvent> events = new LinkedHashMap<>();
        PlantModel current = model;
        for (int row = 0; row < log.size(); row++) {
            Reading reading = log.reading(row);
            Watch.Outcome outcome = watch.accept(reading);
            outcome.events().forEach(event -> events.put(event.id(), event));
            each.accept(
                    new Sample(
                            reading, outcome.assessment(), current.provenance().version(), outcome.gauges()),
                    outcome.events());
            Period more = outcome.refinement();
            if (more != null) {
                current = refined(current, log, more);
                watch.switchModel(
                        current, log.rows(log.firstRowFrom(reading.time().minus(Watch.MEMORY)), row + 1));
            }
        }
        return new Result(List.copyOf(events.values()), current);
    }

    private static PlantModel refined(PlantModel model, ReadingLog log, Period more) {
        try {
            return Confirmer.refine(model, log, more, Progress.NONE);
        } catch (RefusedException unfit) {
            return model;
        }
    }
}
