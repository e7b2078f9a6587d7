package org.ihp.msfa.health.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PatternShape;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.model.MsfaModel;

/** Names the operating patterns by what the first channel, a heating plant's inlet, does in each. */
final class PatternShapes {
    /** Parts of the steepest pattern's change. */
    private static final double FAST = 0.6;

    private static final double STILL = 0.15;

    /** A change over a whole window, in K, that no one would notice. */
    private static final double UNNOTICED = 0.2;

    /** A change of lift over a window, in K, that shows units starting or stopping. */
    private static final double SWITCHED = 1.5;

    private PatternShapes() {}

    static List<PatternShape> of(PlantModel model) {
        MsfaModel msfa = model.msfa();
        List<List<List<Double>>> trajectories = IntStream.range(0, msfa.patternCount())
                .mapToObj(pattern -> trajectory(msfa, pattern))
                .toList();
        double steepest = trajectories.stream()
                .mapToDouble(each -> Math.abs(change(each.get(0), 0)))
                .max()
                .orElse(0);
        List<String> names =
                trajectories.stream().map(each -> name(model, each, steepest)).toList();
        List<PatternShape> shapes = new ArrayList<>();
        for (int pattern = 0; pattern < names.size(); pattern++) {
            String name = names.get(pattern);
            if (Collections.frequency(names, name) > 1) {
                double level = trajectories.get(pattern).get(0).stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(0);
                name += " around " + (model.layout().heating() ? Words.celsius(level) : Words.decimal(level));
            }
            shapes.add(new PatternShape(
                    pattern + 1, name, msfa.weight(pattern), msfa.slowFeatures(pattern), trajectories.get(pattern)));
        }
        return shapes;
    }

    private static String name(PlantModel model, List<List<Double>> trajectory, double steepest) {
        boolean heating = model.layout().heating();
        List<Double> first = trajectory.get(0);
        double still = Math.max(STILL * steepest, heating ? UNNOTICED : 0);
        double whole = change(first, 0);
        double late = change(first, first.size() / 2);
        double early = whole - late;
        // The inlet answers late: it goes on falling after a start, and rising after a stop.
        double liftChange = heating ? change(trajectory.get(1), 0) - whole : 0;
        if (liftChange > SWITCHED && whole <= still) {
            return "starting to heat";
        }
        if (liftChange < -SWITCHED) {
            return whole > still ? "ending a run" : "just stopped";
        }
        if (heating && early * late < 0 && Math.min(Math.abs(early), Math.abs(late)) > still / 2) {
            return late > 0 ? "starting to heat" : "just stopped";
        }
        if (Math.abs(whole) <= still) {
            return heating ? "holding" : "steady";
        }
        boolean fast = Math.abs(whole) >= FAST * steepest;
        if (whole > 0) {
            return (heating ? "heating" : "rising") + (fast ? " fast" : " slowly");
        }
        if (heating) {
            return fast ? "cooling fast" : "coasting";
        }
        return fast ? "falling fast" : "falling slowly";
    }

    private static double change(List<Double> values, int from) {
        return values.get(values.size() - 1) - values.get(from);
    }

    private static List<List<Double>> trajectory(MsfaModel msfa, int pattern) {
        return Arrays.stream(msfa.trajectory(pattern))
                .map(channel -> Arrays.stream(channel).boxed().toList())
                .toList();
    }
}
