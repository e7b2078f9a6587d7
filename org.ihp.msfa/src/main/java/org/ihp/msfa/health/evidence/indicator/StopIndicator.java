package org.ihp.msfa.health.evidence.indicator;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.RecentHours;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/**
 * The units give no heat although they should. A timer, a holiday and a summer also stop a plant, so there must be a
 * sign that this is none of them: a call for heat, water that something else keeps hot, or a stop unlike any before.
 */
final class StopIndicator implements Indicator {
    static final String IDLE = Counters.IDLE;
    static final String WATER = "water";

    /** What has been seen of the present stop: nothing odd, something odd, or a call for heat. */
    private static final String STOP = "stop-was-odd";

    private static final int ORDINARY = 0;
    private static final int ODD = 1;
    private static final int CALLED_IN_VAIN = 2;

    private static final String WARMED = "warmed";
    private static final String CALLED = "called";
    private static final String DAILY_WATER = "daily-water";

    /** Water above this, in °C, is being kept hot; a room does not get so warm. */
    private static final double HOT = 39;

    /** Standing water above this, in °C, may only have taken a mild day's temperature. */
    private static final double ROOM = 17;

    private static final double SHORT_REST = 4;
    /** A unit that has been on for less may not have warmed up. */
    private static final double FAIR_TRY_HOURS = 0.3;

    private static final double MOST_OF_DAY = 18;
    /** A plant that runs more than this share of the time is not at the end of its season. */
    private static final double HARD_AT_WORK = 0.7;

    private static final double UNBROKEN_HOURS = 5 * 24;
    private static final double MILD = 12;
    private static final double COLD = 7;

    /** How far below the coldest familiar water, in K, is cold. */
    private static final double COLD_MARGIN = 4;

    /** What became familiar fades over this many hours of running, so that a summer off excuses no winter's stop. */
    private static final double FAMILIAR_HOURS = 15 * 24;

    /** By then anyone who did not mean it has noticed, so a stop without a call for heat is taken as meant. */
    private static final double MEANT_HOURS = 6 * 24;

    @Override
    public void measure(Situation now) {
        Hour hour = now.hour();
        Counters counters = now.counters();
        if (hour.readings() == 0) {
            return;
        }
        if (hour.delivered()) {
            grownFamiliar(now);
            counters.set(IDLE, 0);
            counters.set("water-at-stop", hour.inlet());
            counters.set("busy-at-stop", counters.get(Counters.BUSY, 0));
            counters.set("coldest-in-stop", hour.water());
            counters.set(STOP, ORDINARY);
            counters.set(WARMED, 0);
            now.note(DAILY_WATER, Statistics.quantile(now.recent().values(0, Finding.DAY, Hour::water), 0.9));
            counters.follow(DAILY_WATER, now.value(DAILY_WATER), now.hourLength() / UNBROKEN_HOURS);
        } else {
            counters.add(IDLE, now.hourLength());
            counters.set("coldest-in-stop", Math.min(hour.water(), counters.get("coldest-in-stop", hour.water())));
            counters.set(WARMED, isWarmedAgain(now) ? counters.get(WARMED, 0) + now.hourLength() : 0);
        }
        now.note(WARMED, counters.get(WARMED, 0));
        now.note(IDLE, counters.get(IDLE, 0));
        now.note(WATER, hour.water());
        now.note(CALLED, now.hoursOf(now.recent().sum(idleSpan(now), Hour::told)));
    }

    @Override
    public List<Finding> judge(Situation now) {
        double idle = now.value(IDLE);
        Counters counters = now.counters();
        boolean called = isCalled(now);
        boolean keptHot = idle > 0 && (isKeptHot(now, idle) || now.value(WARMED) >= 6 + 1.5 * now.highest(WARMED, 0));
        double before = counters.get(STOP, ORDINARY);
        boolean odd = before != ORDINARY || called || keptHot || (idle > 0 && isUnlikeAnyRest(now, idle));

        boolean pumping = now.hour().flow() > now.reference().signs().flow() / 4 && isHotAllYear(now);
        // A weekend without a call for heat does not undo the weekdays with one.
        boolean inVain = called || before == CALLED_IN_VAIN;
        boolean sure = inVain || keptHot || pumping;
        counters.set(STOP, inVain ? CALLED_IN_VAIN : odd ? ODD : ORDINARY);
        if (odd && !sure && idle > MEANT_HOURS) {
            counters.set("is-switched-off-at-times", 1);
            odd = false;
        }
        boolean fault = sure || counters.get("is-switched-off-at-times", 0) == 0;
        List<String> units = now.layout().units();
        return List.of(new Finding(
                        HealthEvent.Cause.STOPPED,
                        units.size() == 1 ? units.get(0) : null,
                        fault ? EventKind.FAULT : EventKind.NEW_PATTERN,
                        odd ? 1 : 0,
                        now.hoursAgo(idle),
                        Math.log1p(idle) / Math.log(3),
                        idle > MEANT_HOURS ? 1 : Finding.DAY,
                        () -> words(now, idle, called, keptHot))
                .indirectIf(!pumping && !inVain));
    }

    @Override
    public void forgive(Situation now, @Nullable String unit) {
        for (String counter : List.of(STOP, IDLE, WARMED)) {
            now.counters().set(counter, 0);
        }
    }

    /** Pipes that cooled in the night are hot again. In hourly means a short run of the units looks the same. */
    private static boolean isWarmedAgain(Situation now) {
        double water = now.hour().water();
        return water > now.counters().get("coldest-in-stop", water) + 10
                && water > (now.hour().outdoor() < MILD && now.counters().get(IDLE, 0) < MEANT_HOURS ? HOT - 8 : HOT)
                && now.hour().readings() > 2
                && !now.reference().signs().cools();
    }

    /** A rest that raised nothing is one more that this plant is known to take. */
    private static void grownFamiliar(Situation now) {
        Counters counters = now.counters();
        boolean ordinary = counters.get(STOP, ORDINARY) == ORDINARY;
        counters.set(
                "unbroken",
                counters.get(IDLE, 0) > SHORT_REST
                                && counters.get("coldest-in-stop", 0) < counters.get("water-at-stop", 0) - 3
                        ? 0
                        : counters.get("unbroken", 0) + counters.get(IDLE, 0) + now.hourLength());
        double fading = now.hourLength() / FAMILIAR_HOURS;
        double idle = counters.follow("familiar-idle", 0, fading);
        double water = counters.follow("familiar-water", now.hour().water(), fading);
        if (ordinary) {
            counters.set("familiar-idle", Math.min(MEANT_HOURS, Math.max(idle, counters.get(IDLE, 0))));
            counters.set("familiar-water", Math.min(water, counters.get("coldest-in-stop", water)));
        }
    }

    private static double longestRest(Situation now) {
        return Math.max(now.highest(IDLE, MEANT_HOURS), now.counters().get("familiar-idle", 0));
    }

    private static int idleSpan(Situation now) {
        double hours = now.layout().units().isEmpty() ? 6 : Finding.DAY;
        return (int) Math.min(hours, now.counters().get(IDLE, 0) / now.hourLength());
    }

    /** One dead unit among several is that unit's event, until another is called in vain too. */
    private static boolean isCalled(Situation now) {
        int units = now.layout().units().size();
        long tried = IntStream.range(0, units)
                .filter(unit -> now.hoursOf(now.recent()
                                .sum(idleSpan(now), hour -> hour.unit(unit).running()))
                        >= FAIR_TRY_HOURS)
                .count();
        double least = units == 0 ? Math.max(4, 4 * now.hourLength()) : Math.max(1.5, 3 * now.hoursOf(1));
        return tried >= Math.min(2, units) && now.value(CALLED) >= least + 1.5 * now.highest(CALLED, 0);
    }

    /** Hot water that nobody heats cools, if only slowly. */
    private static boolean isKeptHot(Situation now, double idle) {
        RecentHours recent = now.recent();
        int half = (int) Math.min(RecentHours.KEPT / 2, idle / now.hourLength() / 2);
        if (idle < Math.max(8, 1.5 * Math.min(Finding.DAY, longestRest(now)))
                || half < 2
                || now.reference().signs().cools()) {
            return false;
        }
        double later = Statistics.quantile(recent.values(0, half, Hour::water), 1);
        double earlier = Statistics.quantile(recent.values(half, 2 * half - 1, Hour::water), 0.5);
        return now.counters().get("coldest-in-stop", 0) > HOT - 4 && later > HOT && later >= earlier;
    }

    private static boolean isUnlikeAnyRest(Situation now, double idle) {
        double water = now.value(WATER);
        double outdoor = now.recent().mean(Finding.DAY, Hour::outdoor);
        boolean hot = isHotAllYear(now);
        double atStop = now.counters().get("water-at-stop", water);
        // Pipes indoors get no colder than the room, whatever the season.
        boolean wasNeeded = water < atStop - 12
                && (Double.isNaN(outdoor)
                        ? now.counters().get("busy-at-stop", 0) > HARD_AT_WORK && atStop > HOT - 3
                        : outdoor < COLD);
        boolean seasonOver = !hot && !wasNeeded && (outdoor >= MILD || (water >= ROOM && !(outdoor < COLD)));
        if (seasonOver || now.reference().signs().cools()) {
            return false;
        }
        double caution = now.reference().caution();
        double coldest = Math.min(now.lowest(WATER, 0), now.counters().get("familiar-water", HOT));
        double rest = longestRest(now);
        // Water that is being used cools within hours; in a holiday it takes days.
        boolean drained = idle >= Math.max(6, 3 + Math.min(12, rest))
                && (hot || water < ROOM)
                && idle <= Finding.DAY
                && water < coldest - COLD_MARGIN * caution
                && water < atStop - 10;
        boolean overdue =
                rest <= 8 && idle >= (2 * rest + 6) * caution && water < atStop - 10 && (hot || outdoor < COLD);
        // Whatever it did in another season, it has had no night off for days.
        boolean sudden = now.counters().get("unbroken", 0) > UNBROKEN_HOURS
                && idle >= 2 * SHORT_REST
                && (water < Math.min(ROOM - 1, atStop - 8) || (wasNeeded && idle >= MOST_OF_DAY));
        // Three days may have held no weekend.
        return (drained || overdue || sudden) && (now.reference().days() >= 7 || rest <= 6);
    }

    /** As a hot-water plant does, and a heating circuit does not. */
    private static boolean isHotAllYear(Situation now) {
        Norm daily = now.norm(DAILY_WATER);
        if (daily == null) {
            return now.lowest(WATER, 0) > HOT - 4;
        }
        // A month of steady weather hides a heating curve, which then shows as the days grow warmer.
        double lately = now.counters().get(DAILY_WATER, daily.usual());
        return daily.usual() > HOT + 4 && daily.deviation() < 2 && lately > Math.min(HOT + 4, daily.usual() - 2);
    }

    private static String words(Situation now, double idle, boolean called, boolean keptHot) {
        String span = Words.span(Duration.ofMinutes(Math.round(60 * idle)));
        String water = Words.celsius(now.value(WATER));
        List<String> units = now.layout().units();
        String none =
                units.size() == 1 ? units.get(0) + " has given no heat for " : "The units have given no heat for ";
        if (keptHot) {
            return none + span + ", yet the water stays at " + water + ". An immersion heater or a boiler has probably "
                    + "taken over, at a far higher cost. Check the units' supply, lock-outs and pumps.";
        }
        if (called) {
            return none + span + ", although heat is called for. The water is at " + water
                    + ". Check the compressors, their lock-outs and the pumps today.";
        }
        return none + span + ", and the water has fallen to " + water + ". Unless the plant was switched off on "
                + "purpose, check its power supply, the controller and the pumps today.";
    }
}
