package org.ihp.msfa.health.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.Mean;
import org.jspecify.annotations.Nullable;

/** The last two days' hours, with their pieces as they were judged. */
public final class RecentHours {
    public static final int KEPT = 48;

    private record Entry(Hour hour, Map<Quantity, List<Judged>> judged) {}

    private final List<Entry> newestFirst = new ArrayList<>();
    private @Nullable List<Judged> dayOfLift;

    /** @param skipped how many hours without any reading came before it */
    void add(Hour hour, Map<Quantity, List<Judged>> judged, long skipped) {
        keepFirst((int) Math.max(0, KEPT - 1 - skipped));
        dayOfLift = null;
        newestFirst.add(0, new Entry(hour, judged));
    }

    void clear() {
        newestFirst.clear();
        dayOfLift = null;
    }

    public boolean isEmpty() {
        return newestFirst.isEmpty();
    }

    public int size() {
        return newestFirst.size();
    }

    /** @param age 0 for the one that has just ended */
    public Hour hour(int age) {
        return newestFirst.get(age).hour();
    }

    public double sum(int hours, ToDoubleFunction<Hour> measure) {
        double sum = 0;
        for (int age = Math.min(hours, size()) - 1; age >= 0; age--) {
            double value = measure.applyAsDouble(hour(age));
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum;
    }

    /** NaN if no hour has the measure. */
    public double mean(int hours, ToDoubleFunction<Hour> measure) {
        Mean mean = new Mean();
        for (int age = Math.min(hours, size()) - 1; age >= 0; age--) {
            mean.add(measure.applyAsDouble(hour(age)));
        }
        return mean.value();
    }

    /** The measure of each hour that has it, from an age up to, and without, another. */
    public double[] values(int from, int to, ToDoubleFunction<Hour> measure) {
        double[] values = new double[KEPT];
        int count = 0;
        for (int age = from; age < Math.min(to, size()); age++) {
            values[count] = measure.applyAsDouble(hour(age));
            count += Double.isNaN(values[count]) ? 0 : 1;
        }
        return Arrays.copyOf(values, count);
    }

    /** Oldest first. */
    public List<Judged> judged(int hours, Quantity quantity) {
        if (hours == Finding.DAY && quantity == Quantity.LIFT) {
            // Several indicators ask for this one each hour.
            if (dayOfLift == null) {
                dayOfLift = gather(hours, quantity);
            }
            return dayOfLift;
        }
        return gather(hours, quantity);
    }

    private List<Judged> gather(int hours, Quantity quantity) {
        List<Judged> all = new ArrayList<>();
        for (int age = Math.min(hours, size()) - 1; age >= 0; age--) {
            all.addAll(newestFirst.get(age).judged().getOrDefault(quantity, List.of()));
        }
        return all;
    }

    private void keepFirst(int count) {
        if (newestFirst.size() > count) {
            newestFirst.subList(count, newestFirst.size()).clear();
        }
    }
}
