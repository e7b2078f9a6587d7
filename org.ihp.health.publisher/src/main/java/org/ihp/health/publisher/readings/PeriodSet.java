package org.ihp.health.publisher.readings;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ihp.msfa.api.Period;

/** A set of times, held as a few periods. When it would need more, it grows to include its narrowest gap. */
final class PeriodSet {
    static final int MOST = 32;

    private final List<Period> periods = new ArrayList<>();

    /** Oldest first; no two touch. */
    List<Period> periods() {
        return List.copyOf(periods);
    }

    boolean isEmpty() {
        return periods.isEmpty();
    }

    void add(Period period) {
        if (period.length().isZero()) {
            return;
        }
        periods.add(period);
        periods.sort(Comparator.comparing(Period::from));
        for (int i = periods.size() - 1; i > 0; i--) {
            while (i < periods.size() && gapBefore(i).compareTo(Duration.ZERO) <= 0) {
                joinToPrevious(i);
            }
        }
        if (periods.size() > MOST) {
            int narrowest = 1;
            for (int i = 2; i < periods.size(); i++) {
                narrowest = gapBefore(i).compareTo(gapBefore(narrowest)) < 0 ? i : narrowest;
            }
            joinToPrevious(narrowest);
        }
    }

    /** From the first time to the last. There must be one. */
    Period extent() {
        return new Period(periods.get(0).from(), periods.get(periods.size() - 1).to());
    }

    /** Returns what it has removed. */
    List<Period> removeBefore(Instant time) {
        List<Period> removed = new ArrayList<>();
        while (!periods.isEmpty() && periods.get(0).from().isBefore(time)) {
            Period first = periods.remove(0);
            if (first.to().isAfter(time)) {
                periods.add(0, new Period(time, first.to()));
            }
            removed.add(first.to().isAfter(time) ? new Period(first.from(), time) : first);
        }
        return removed;
    }

    /** Drops the oldest times beyond a total length. Gaps do not count, so a jump of the clock drops nothing. */
    void keepLatest(Duration total) {
        Duration left = total;
        for (int i = periods.size() - 1; i >= 0; i--) {
            Period period = periods.get(i);
            if (period.length().compareTo(left) > 0) {
                removeBefore(period.to().minus(left));
                return;
            }
            left = left.minus(period.length());
        }
    }

    private Duration gapBefore(int index) {
        return Duration.between(periods.get(index - 1).to(), periods.get(index).from());
    }

    private void joinToPrevious(int index) {
        Period later = periods.remove(index);
        Period earlier = periods.get(index - 1);
        periods.set(
                index - 1, new Period(earlier.from(), later.to().isAfter(earlier.to()) ? later.to() : earlier.to()));
    }
}
