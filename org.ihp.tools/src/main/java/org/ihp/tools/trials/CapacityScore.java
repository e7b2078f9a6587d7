package org.ihp.tools.trials;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.UnitHealth;
import org.jspecify.annotations.Nullable;

/**
 * How close the daily figures came to the truth while one unit lost 60% over 28 days. Shares are from 0 to 1.
 *
 * @param soundDays the sound units' days from the end of learning, with {@code soundDates} of them giving a date
 * @param dateError days by which the date told on day 18 was off; infinite if none was told
 */
record CapacityScore(List<Guess> ailing, List<Guess> sound, int soundDays, int soundDates, double dateError) {
    private static final int DAY_OF_TELLING = 18;

    /** One unit on one day of the decline. */
    record Guess(UnitHealth.@Nullable Capacity told, double truth) {
        /** Infinite where nothing was told, so that silence cannot lower a median. */
        double error() {
            return told == null ? Double.POSITIVE_INFINITY : Math.abs(told.share() - truth);
        }

        double width() {
            return told == null ? Double.POSITIVE_INFINITY : told.high() - told.low();
        }

        boolean holdsTruth() {
            return told != null && told.low() <= truth && truth <= told.high();
        }
    }

    static CapacityScore of(SiteTrials site) {
        Trouble trouble = Trouble.WEAK_UNIT;
        LocalDate first = LocalDate.ofInstant(trouble.begins(), ZoneOffset.UTC);
        long length = trouble.watched().toDays();
        List<Guess> ailing = new ArrayList<>();
        List<Guess> sound = new ArrayList<>();
        int soundDays = 0;
        int soundDates = 0;
        double dateError = Double.POSITIVE_INFINITY;
        for (HealthReport report :
                site.with(trouble, Fitting.FULL).orElseThrow().days()) {
            long day = ChronoUnit.DAYS.between(first, report.date()) + 1;
            for (UnitHealth unit : report.units()) {
                boolean fails = unit.unit().equals(site.ailingName());
                UnitHealth.Outlook outlook = unit.outlook();
                if (day >= 1 && day <= length) {
                    (fails ? ailing : sound).add(new Guess(unit.capacity(), fails ? 1 - 0.6 * day / length : 1));
                }
                if (!fails) {
                    soundDays++;
                    soundDates += outlook == null ? 0 : 1;
                } else if (day == DAY_OF_TELLING && outlook != null) {
                    dateError = Math.abs(ChronoUnit.DAYS.between(first.plusDays(length), outlook.failsBy()));
                }
            }
        }
        return new CapacityScore(ailing, sound, soundDays, soundDates, dateError);
    }

    /** The days of several sites together. Its date error is their median. */
    static CapacityScore pooled(List<CapacityScore> sites) {
        return new CapacityScore(
                sites.stream().flatMap(site -> site.ailing.stream()).toList(),
                sites.stream().flatMap(site -> site.sound.stream()).toList(),
                sites.stream().mapToInt(CapacityScore::soundDays).sum(),
                sites.stream().mapToInt(CapacityScore::soundDates).sum(),
                Figures.median(sites.stream().mapToDouble(CapacityScore::dateError)));
    }

    List<Guess> all() {
        return Stream.concat(ailing.stream(), sound.stream()).toList();
    }

    static double medianPoints(List<Guess> guesses, ToDoubleFunction<Guess> share) {
        return 100 * Figures.median(guesses.stream().mapToDouble(share));
    }

    static double shareHeld(List<Guess> guesses) {
        return (double) guesses.stream().filter(Guess::holdsTruth).count() / guesses.size();
    }
}
