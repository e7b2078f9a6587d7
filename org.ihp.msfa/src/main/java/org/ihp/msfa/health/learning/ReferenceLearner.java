package org.ihp.msfa.health.learning;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.evidence.indicator.Indicators;
import org.ihp.msfa.health.expectation.Expectation;
import org.ihp.msfa.health.expectation.ExpectationLearner;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.operation.Piece;
import org.ihp.msfa.health.operation.RunSigns;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.report.Gauges;
import org.ihp.msfa.health.report.WorkLog;
import org.ihp.msfa.health.screen.ScreenedLog;

/** Learns a {@link Reference} from healthy readings. */
final class ReferenceLearner {
    /** A measure that was taken less often than this has no norm. */
    private static final int LEAST_HOURS = 12;

    private ReferenceLearner() {}

    static Reference learn(List<ScreenedLog> logs, RunSigns signs, List<Hour> hours) {
        PlantLayout layout = logs.get(0).layout();
        double days = logs.stream().mapToInt(ScreenedLog::believedRows).sum() * Times.hours(layout.interval()) / 24;
        List<Expectation> expectations = ExpectationLearner.learn(layout, signs, pieces(hours));
        Reference bare = new Reference(signs, expectations, Map.of(), days);
        Situation situation = new Situation(layout, bare, expectations, new Counters(Map.of()));
        Map<String, DoubleStream.Builder> values = new TreeMap<>();
        for (Hour hour : hours) {
            situation.recall(hour);
            Indicators.measure(situation);
            WorkLog.measure(situation);
            Gauges.measure(situation);
            collect(situation, values);
        }
        Map<String, Norm> norms = new TreeMap<>();
        values.forEach((name, each) -> {
            double[] all = each.build().toArray();
            if (all.length >= LEAST_HOURS) {
                norms.put(name, Norm.of(all));
            }
        });
        return bare.withNorms(norms);
    }

    static List<Piece> pieces(List<Hour> hours) {
        return hours.stream().flatMap(hour -> hour.pieces().stream()).toList();
    }

    static void collect(Situation situation, Map<String, DoubleStream.Builder> values) {
        situation
                .measures()
                .forEach((name, value) -> values.computeIfAbsent(name, key -> DoubleStream.builder())
                        .add(value));
    }
}
