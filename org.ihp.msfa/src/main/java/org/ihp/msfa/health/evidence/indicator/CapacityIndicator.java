package org.ihp.msfa.health.evidence.indicator;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Levels;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Estimate;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/** A unit, or the plant, gives less than a healthy one would in the same conditions. */
final class CapacityIndicator implements Indicator {
    /** The least loss that is worth a visit, in one unit beside the others and in all together. */
    private static final double UNIT_LOSS = 0.12;

    private static final double PLANT_LOSS = 0.035;

    /** A season can take nearly this much in ways that no channel shows, but not within weeks. */
    private static final double SLOW_LOSS = 0.115;

    /** The same where the units draw on the ground, and the outdoor channel shows the air. */
    private static final double SEASON_OF_GROUND = 0.18;

    /** New settings move a real heat pump's efficiency by about this much, and means hide how it was run. */
    private static final double RETUNING = 0.17;

    /** A plant that strays more from day to day also strays more from season to season, by about this much. */
    private static final double PASSING = 0.9;

    /** Without sight of the weather, only a loss of this much within hours is the plant's own. */
    private static final double SUDDEN_LOSS = 0.1;

    /** Where output follows the demand, a unit must give next to nothing. */
    private static final double GROSS_LOSS = 0.5;

    private static final double PLANT_FAULT = 0.25;

    /** By how many standard deviations a loss must pass its least. */
    private static final double SURE = 1.5;

    private static final double SURE_OF_UNIT = 3;

    /** A plant that has been better than it was learnt is held to this part of that. */
    private static final double HELD_TO = 0.7;

    private static final double USUAL_HOURS = 35 * 24;

    /** A change is found with much doubt at first, so it must hold for some hours; a small one for longer. */
    private static final int HOURS_FOR_FAULT = 2;

    private static final int HOURS_FOR_DEGRADATION = 8;
    /** One odd run fills several means, so they must span more than a run. */
    private static final int JUDGED_HOURS_FOR_MEANS = 16;

    /** So much doubt of a unit's level means that it may have failed. */
    private static final double SUSPECT = 0.25;

    private static final double OFF_DUTY_HOURS = 10 * 24;

    private static final String LEVEL = "level";
    private static final String USUAL = "usual-level";
    private static final String ADVICE = " refrigerant, coil and heat exchanger.";

    @Override
    public void measure(Situation now) {
        Tracker tracker = tracker(now);
        if (tracker == null) {
            return;
        }
        now.counters().set(USUAL, now.counters().get(USUAL, 1));
        now.counters()
                .follow(USUAL, Math.min(1.3, tracker.level(tracker.all()).value()), now.hourLength() / USUAL_HOURS);
        for (int unit = -1; unit < now.layout().units().size(); unit++) {
            String name = unit < 0 ? null : now.layout().units().get(unit);
            double level = tracker.level(unit < 0 ? tracker.all() : 1L << unit).value();
            now.note(now.key(LEVEL, name), level);
            String well = now.key("well", name);
            if (level > now.lowest(now.key(LEVEL, name), 1) - 0.04
                    || now.counters().get(well, 0) == 0) {
                now.counters().set(well, now.time());
            }
        }
    }

    @Override
    public List<Finding> judge(Situation now) {
        Tracker tracker = tracker(now);
        if (tracker == null) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        Levels levels = new Levels(now, tracker);
        long ailing = units(now, levels, findings) | Levels.unresponsive(now);
        long rest = tracker.all() & ~ailing;
        boolean alone = now.layout().units().size() == 1;
        if (rest != 0
                && now.hoursUnseen(null) < Finding.DAY
                && !levels.isLoadTooLight()
                && !tracker.origin().followsDemand()) {
            findings.add(plant(now, levels, rest, alone ? now.layout().units().get(0) : null));
        }
        return findings;
    }

    @Override
    public void forgive(Situation now, @Nullable String unit) {
        for (Quantity quantity : Quantity.values()) {
            now.counters().set(now.key(now.key("held", quantity.name()), unit), 0);
        }
        now.counters().set(now.key("well", unit), now.time());
    }

    private static @Nullable Tracker tracker(Situation now) {
        Tracker telling = now.capacity();
        return telling != null ? telling : now.tracker(Quantity.LIFT);
    }

    /** Judges each unit beside the sound ones, which takes the weather out. Returns those that are in doubt. */
    private static long units(Situation now, Levels levels, List<Finding> findings) {
        List<String> names = now.layout().units();
        Tracker tracker = levels.tracker();
        long ailing = 0;
        for (int unit = 0; names.size() > 1 && unit < names.size(); unit++) {
            String name = names.get(unit);
            long own = 1L << unit;
            double accepted = now.lowest(now.key(LEVEL, name), 1);
            Estimate lead = tracker.lead(own, peers(now, tracker, unit));
            double least = tracker.origin().followsDemand()
                    ? GROSS_LOSS
                    : UNIT_LOSS * now.reference().caution();
            double loss = Math.min(
                    accepted - 1 - lead.value(), accepted - tracker.level(own).value() + 0.03);
            double strength =
                    (loss + (loss > least ? levels.comingLoss(own) : 0)) / (least + SURE_OF_UNIT * lead.deviation());
            // Until it is known which unit it is, the loss is the plant's.
            String known = now.key(now.key("ailing", tracker.origin().quantity().name()), name);
            boolean ailed = now.counters().get(known, 0) > 0;
            // Doubt of what has changed now is no sign that it has mended.
            strength =
                    ailed && tracker.isUndecided() && loss > least / 2 ? Math.max(strength, Finding.QUIET) : strength;
            boolean ails = strength >= (ailed ? Finding.QUIET : 1);
            now.counters().set(known, ails ? 1 : Double.NaN);
            ailing |= ails || accepted < 1 - least ? own : 0;
            if (now.hoursUnseen(name) < Finding.DAY / 4.0) {
                findings.add(unit(now, levels, own, name, strength));
            } else if (ails && now.hoursUnseen(name) < OFF_DUTY_HOURS) {
                // Off duty its event stays, with the figures of the report. It is named if the others have just been
                // cleared.
                boolean lately = now.hoursUnseen(name) < 2 * Finding.DAY;
                findings.add(unit(now, levels, own, name, Math.max(Finding.QUIET, lately ? strength : 0)));
            }
        }
        return ailing;
    }

    /** The half of the others that are most surely sound, so that several weak units do not excuse each other. */
    private static long peers(Situation now, Tracker tracker, int unit) {
        List<String> names = now.layout().units();
        List<Integer> others = new ArrayList<>();
        for (int other = 0; other < names.size(); other++) {
            if (other != unit) {
                others.add(other);
            }
        }
        double[] distances = new double[names.size()];
        for (int other : others) {
            Estimate level = tracker.level(1L << other);
            distances[other] = Math.abs(level.value() - 1) + level.deviation();
        }
        others.sort(Comparator.comparingDouble(other -> distances[other]));
        long peers = 0;
        for (int other : others.subList(0, (others.size() + 1) / 2)) {
            peers |= 1L << other;
        }
        return peers;
    }

    private static Finding unit(Situation now, Levels levels, long own, String name, double strength) {
        double level = levels.of(own).value();
        return finding(now, levels, own, name, level <= Levels.FAILED, strength, () -> {
            if (level < 0.15 || levels.tracker().origin().followsDemand()) {
                return name + " gives " + (level < 0.15 ? "almost no heat" : "far less heat than the other units")
                        + " when it is called. Check today that its compressor runs when its pump does, then its"
                        + ADVICE;
            }
            return name + " gives " + levels.inWords(own) + " of its normal output." + outlook(levels, own)
                    + " Check its" + ADVICE;
        });
    }

    private static Finding plant(Situation now, Levels levels, long units, @Nullable String only) {
        Tracker tracker = levels.tracker();
        Estimate level = levels.of(units);
        double least = (tracker.isBlind() ? leastSuddenLoss(now, tracker) : PLANT_LOSS) + PASSING * tracker.passing();
        double loss = (units == tracker.all() ? now.lowest(LEVEL, 1) : 1) - level.value();
        double needed = Math.max(
                least * now.reference().caution() + SURE * level.deviation(), levels.restsOnMeans() ? RETUNING : 0);
        double coming = loss > 0 ? levels.comingLoss(units) : 0;
        double better = now.counters().get(USUAL, 1) - 1;
        double drop = loss + (better < 0 ? better : loss > 0 ? HELD_TO * better : 0);
        double slow = loss > PLANT_LOSS && levels.isSourceUnseen() ? SEASON_OF_GROUND : SLOW_LOSS;
        double strength = Math.max((drop + coming) / needed, (loss + coming) / Math.max(slow, needed));
        if (ThermometerIndicator.explains(now, -loss) || mayBeAilingUnit(tracker, units)) {
            strength = Math.min(strength, Finding.QUIET);
        }
        // Defrosts that follow each other for hours look like a unit that has just failed.
        if (!suspects(now, levels).isEmpty() && !tracker.hasSurelyChanged()) {
            strength = Math.min(strength, 0.99);
        }
        String subject =
                only != null ? only + " gives " : units == tracker.all() ? "The plant gives " : "The other units give ";
        String measure = (only != null || units == tracker.all() ? " of its" : " of their")
                + (tracker.origin().quantity() == Quantity.EFFICIENCY
                        ? " normal heat for the electricity used"
                        : " normal output");
        String advice = only != null || !Double.isNaN(levels.decline(units))
                ? " Check the" + ADVICE
                : " Check that every compressor runs when its pump does, then the" + ADVICE;
        return finding(
                now,
                levels,
                units,
                only,
                loss >= (only == null ? PLANT_FAULT : 1 - Levels.FAILED)
                        || !suspects(now, levels).isEmpty(),
                strength,
                () -> subject
                        + levels.inWords(units)
                        + measure
                        + (tracker.isBlind() ? "." : " in this weather.")
                        + outlook(levels, units)
                        + suspects(now, levels)
                        + advice);
    }

    /** While a change is undecided, a unit that is known to ail is the likelier cause, if it is a suspect at all. */
    private static boolean mayBeAilingUnit(Tracker tracker, long sound) {
        long ailing = tracker.all() & ~sound;
        return ailing != 0
                && tracker.isUndecided()
                && !(tracker.hasSurelyChanged() && tracker.level(ailing).deviation() < SUSPECT / 4);
    }

    /** Without on/off channels, a change of the lead to a smaller unit is a sudden loss too. */
    private static double leastSuddenLoss(Situation now, Tracker tracker) {
        double between =
                now.layout().units().isEmpty() ? tracker.origin().learntNoise().full() : 0;
        return Math.max(SUDDEN_LOSS, Math.min(2 * SUDDEN_LOSS, SURE_OF_UNIT * between));
    }

    private static Finding finding(
            Situation now,
            Levels levels,
            long units,
            @Nullable String name,
            boolean fault,
            double strength,
            Supplier<String> words) {

        String held =
                now.key(now.key("held", levels.tracker().origin().quantity().name()), name);
        boolean rough = levels.restsOnMeans() && units == levels.tracker().all();
        double counted = rough && now.hoursUnseen(null) > 0 ? 0 : 1;
        double hours = now.counters().set(held, strength >= 1 ? now.counters().get(held, 0) + counted : 0);
        int least = rough ? JUDGED_HOURS_FOR_MEANS : fault ? HOURS_FOR_FAULT : HOURS_FOR_DEGRADATION;
        double level = levels.of(units).value();
        double decline = levels.decline(units);
        // A slow loss had begun some days before it showed.
        Instant well = now.counters().time(now.key("well", name), now.time());
        boolean slow = !Double.isNaN(decline) || well.isBefore(now.hoursAgo(1.5 * Finding.DAY));
        Instant began = well.minus(Duration.ofHours(slow ? 72 : 3));
        return new Finding(
                HealthEvent.Cause.CAPACITY,
                name,
                fault ? EventKind.FAULT : EventKind.DEGRADATION,
                hours < least ? Math.min(strength, 0.99) : strength,
                began,
                level / 0.03 + (Double.isNaN(decline) ? 0 : -1),
                Finding.DAY,
                words);
    }

    private static String suspects(Situation now, Levels levels) {
        List<String> names = now.layout().units();
        List<String> likely = IntStream.range(0, names.size())
                .filter(unit -> levels.of(1L << unit).deviation() > SUSPECT)
                .mapToObj(names::get)
                .toList();
        if (likely.size() < 2) {
            return "";
        }
        return (likely.size() == names.size()
                        ? " One unit has probably failed, but all have"
                        : " It is probably " + String.join(" or ", likely) + ", which have")
                + " only run together since. Run each by itself for an hour to find out which.";
    }

    private static String outlook(Levels levels, long units) {
        LocalDate date = levels.failsBy(units);
        if (date == null || !date.isAfter(levels.today())) {
            return "";
        }
        return " It loses " + Words.percent(7 * levels.decline(units)) + " a week, and will have lost 60% by " + date
                + ".";
    }
}
