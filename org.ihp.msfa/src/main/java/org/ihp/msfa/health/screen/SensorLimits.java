package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/**
 * What one thermometer does while it works.
 *
 * @param largestStep a change between two readings past this, in K, is suspect
 * @param longestFlat a reading that holds still for longer than this is suspect; null where that is usual
 */
public record SensorLimits(double largestStep, @Nullable Duration longestFlat) {
    /** No water circuit is outside these, in °C; open and shorted probes read far beyond them. */
    static final double COLDEST = -50;

    static final double HOTTEST = 250;

    private static final SensorLimits UNLEARNT = new SensorLimits(40, Duration.ofHours(12));

    private static final double LEAST_STEP = 6;
    private static final double STEP_MARGIN = 2.5;
    private static final double BLIP_MARGIN = 1.5;
    private static final int FLAT_MARGIN = 3;
    private static final Duration LEAST_FLAT = Duration.ofHours(1);
    private static final Duration FLAT_ALL_DAY = Duration.ofHours(20);

    public SensorLimits {
        if (!(largestStep > 0)) {
            throw new IllegalArgumentException("a sensor's largest step is " + largestStep);
        }
    }

    public static boolean inRange(double value) {
        return value >= COLDEST && value <= HOTTEST;
    }

    /** {@link Integer#MAX_VALUE} where holding still is usual. */
    int longestFlatReadings(Duration interval) {
        return longestFlat == null ? Integer.MAX_VALUE : Times.samples(longestFlat, interval);
    }

    /** Loose limits for a plant that has not been learnt yet. Only a heating plant has any. */
    public static List<SensorLimits> unlearnt(PlantLayout layout) {
        return layout.heating() ? List.of(UNLEARNT, UNLEARNT) : List.of();
    }

    public static List<SensorLimits> learn(List<ReadingLog> logs) {
        return logs.get(0).layout().heating()
                ? List.of(learn(logs, PlantLayout.INLET), learn(logs, PlantLayout.OUTLET))
                : List.of();
    }

    /** Goes by the usual day and not the worst, since the log may itself hold spikes and stuck days. */
    private static SensorLimits learn(List<ReadingLog> logs, int channel) {
        Duration interval = logs.get(0).layout().interval();
        int rowsPerDay = Times.samples(Duration.ofDays(1), interval);
        DoubleStream.Builder steps = DoubleStream.builder();
        DoubleStream.Builder blips = DoubleStream.builder();
        DoubleStream.Builder flats = DoubleStream.builder();
        for (ReadingLog log : logs) {
            for (int from = 0; from < log.size(); from += rowsPerDay) {
                ReadingLog day = log.rows(from, Math.min(log.size(), from + rowsPerDay));
                steps.add(largestLastingStep(day, channel));
                blips.add(largestStep(day, channel));
                flats.add(longestFlatShare(day, channel));
            }
        }
        double step = Math.max(
                LEAST_STEP, STEP_MARGIN * Statistics.quantile(steps.build().toArray(), 0.9));
        // What comes and goes on most days is the plant's, such as the hot water that a start pushes out.
        step = Math.max(step, BLIP_MARGIN * Statistics.median(blips.build().toArray()));
        Duration flat = Duration.ofSeconds((long) (Duration.ofDays(1).toSeconds()
                * Statistics.quantile(flats.build().toArray(), 0.8)));
        if (flat.compareTo(FLAT_ALL_DAY) > 0) {
            return new SensorLimits(step, null);
        }
        Duration least = Times.longer(LEAST_FLAT, interval.multipliedBy(12));
        return new SensorLimits(step, Times.longer(least, flat.multipliedBy(FLAT_MARGIN)));
    }

    private static double largestStep(ReadingLog day, int channel) {
        double largest = 0;
        for (int row = 1; row < day.size(); row++) {
            double before = day.value(row - 1, channel);
            double after = day.value(row, channel);
            if (inRange(before) && inRange(after)) {
                largest = Math.max(largest, Math.abs(after - before));
            }
        }
        return largest;
    }

    /** A step lasts when the readings on both sides of it stay on their side; a spike's two steps do not. */
    private static double largestLastingStep(ReadingLog day, int channel) {
        int reach = JumpCheck.LONGEST_SPIKE;
        double largest = 0;
        for (int row = reach + 1; row + reach < day.size(); row++) {
            double before = day.value(row - 1, channel);
            double after = day.value(row, channel);
            if (Math.abs(after - before) > largest && inRange(before) && inRange(after)) {
                double lasting = Math.abs(after - before);
                for (int away = 1; away <= reach; away++) {
                    lasting = Math.min(lasting, Math.abs(day.value(row + away, channel) - before));
                    lasting = Math.min(lasting, Math.abs(after - day.value(row - 1 - away, channel)));
                }
                if (lasting > largest
                        && Times.follows(
                                day.time(row - 1), day.time(row), day.layout().interval())) {
                    largest = lasting;
                }
            }
        }
        return largest;
    }

    private static double longestFlatShare(ReadingLog day, int channel) {
        int longest = 0;
        int run = 0;
        for (int row = 1; row < day.size(); row++) {
            run = day.value(row, channel) == day.value(row - 1, channel) ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return (double) longest / day.size();
    }
}
