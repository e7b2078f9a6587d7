package org.ihp.msfa.health.indices;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.model.MsfaModel;

/**
 * The levels at which the indices of a healthy plant run. A set of levels is {@value RecentLevels#COUNT} numbers, as
 * {@link RecentLevels} gives them. Every number is finite.
 *
 * @param breadths {@link MsfaModel#breadth} of each pattern; empty if the model was not at hand
 * @param hours of running that the rest was learnt from
 * @param usual the mean levels
 * @param covariance of the levels about those, row by row
 * @param known sets of levels that the healthy plant has shown, one after the other, the longest unseen first
 * @param outdoors the lowest and highest mean outdoor temperature at which it ran; empty if none is known
 */
public record IndexNorms(
        List<Double> breadths,
        double hours,
        List<Double> usual,
        List<Double> covariance,
        List<Double> known,
        List<Double> outdoors) {
    private static final int COUNT = RecentLevels.COUNT;

    /** The level of an index that is above its limit 1% of the time, and above any other as often as it should be. */
    private static final double CALIBRATED_LEVEL = -1.3;

    /** After a confirmation, what was learnt before counts for at most so many hours. */
    private static final double CARRIED_HOURS = 48;

    public IndexNorms {
        breadths = finite(breadths);
        usual = finite(usual);
        covariance = finite(covariance);
        known = finite(known);
        outdoors = finite(outdoors);
        if (!(hours >= 0 && Double.isFinite(hours))
                || usual.size() != COUNT
                || covariance.size() != COUNT * COUNT
                || known.size() % COUNT != 0
                || !(outdoors.isEmpty() || outdoors.size() == 2)) {
            throw new IllegalArgumentException("the norms of the indices are incomplete");
        }
    }

    /** For a model that was stored without norms. They are wide at first, and are learnt while watching. */
    public static IndexNorms presumed() {
        return unlearnt(List.of());
    }

    /** @param running asked once of every believed reading, in order */
    public static IndexNorms learn(List<ScreenedLog> logs, MsfaModel model, Predicate<Reading> running) {
        List<Double> breadths = IntStream.range(0, model.patternCount())
                .mapToObj(model::breadth)
                .toList();
        PlantLayout layout = logs.get(0).layout();
        NormsLearner learner = new NormsLearner(layout, breadths);
        Assessor assessor = new Assessor(model, layout.interval());
        for (ScreenedLog log : logs) {
            log.forEach((reading, continues) -> learner.add(
                    reading.time(),
                    assessor.assess(reading),
                    running.test(reading),
                    reading.optional().outdoor()));
        }
        return learner.norms();
    }

    /** For the model that a confirmation or a refinement made from these readings. */
    public IndexNorms renewed(List<ScreenedLog> confirmed, MsfaModel model, Predicate<Reading> running) {
        IndexNorms own = learn(confirmed, model, running);
        double carried = Math.min(hours, CARRIED_HOURS);
        double share = own.hours / Math.max(1, own.hours + hours);
        List<Double> bothOutdoors =
                Stream.concat(outdoors.stream(), own.outdoors.stream()).sorted().toList();
        return new IndexNorms(
                own.breadths,
                own.hours == 0 ? 0 : own.hours + carried,
                own.usual,
                IntStream.range(0, covariance.size())
                        .mapToObj(at -> (1 - share) * covariance.get(at) + share * own.covariance.get(at))
                        .toList(),
                Stream.concat(known.stream(), own.known.stream())
                        .skip(Math.max(0, known.size() + own.known.size() - COUNT * UsualLevels.MOST_KNOWN))
                        .toList(),
                bothOutdoors.isEmpty()
                        ? List.of()
                        : List.of(bothOutdoors.get(0), bothOutdoors.get(bothOutdoors.size() - 1)));
    }

    static IndexNorms unlearnt(List<Double> breadths) {
        double level = CALIBRATED_LEVEL;
        double broadest = breadths.isEmpty() ? 0 : RecentLevels.BREADTH_WEIGHT * Collections.max(breadths);
        return new IndexNorms(
                breadths,
                0,
                List.of(level, level, level, level, broadest),
                Collections.nCopies(COUNT * COUNT, 0.0),
                List.of(),
                List.of());
    }

    static List<Double> finite(List<Double> numbers) {
        if (!numbers.stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the evidence of the indices holds an impossible number");
        }
        return List.copyOf(numbers);
    }

    static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static List<Double> list(double... numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }
}
