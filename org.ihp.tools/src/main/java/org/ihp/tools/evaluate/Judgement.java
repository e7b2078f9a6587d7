package org.ihp.tools.evaluate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;

/** What a model says of a log, sample by sample, exactly as in {@code ihp replay}. */
final class Judgement {
    final Samples samples;
    final int[] patterns;

    /** Without those about sensors and missing data. */
    final List<HealthEvent> events;

    private final Map<Index, BitSet> exceedances = new EnumMap<>(Index.class);
    private int row;
    private int scored;

    Judgement(PlantModel model, ReadingLog log) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder likeliest = IntStream.builder();
        Replay.Result result = Replay.run(model, log, (sample, revisions) -> {
            Assessment assessment = sample.assessment();
            if (assessment != null) {
                rows.add(row);
                likeliest.add(assessment.pattern());
                note(assessment);
            }
            row++;
        });
        samples = new Samples(log, rows.build().toArray(), model.msfa().lag());
        patterns = likeliest.build().toArray();
        events = result.events().stream()
                .filter(event -> event.kind().isHealth())
                .toList();
    }

    List<Performance> performance(String method, Instant healthyTo) {
        List<Performance> all = new ArrayList<>();
        int healthy = samples.countBefore(healthyTo);
        exceedances.forEach(
                (index, above) -> all.add(Performance.of(method, index.key(), samples, healthy, above::get)));
        return all;
    }

    private void note(Assessment assessment) {
        for (Index index : Index.values()) {
            exceedances.computeIfAbsent(index, each -> new BitSet()).set(scored, assessment.exceeds(index));
        }
        scored++;
    }
}
