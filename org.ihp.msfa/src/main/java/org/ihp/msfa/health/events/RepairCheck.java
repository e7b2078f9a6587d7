package org.ihp.msfa.health.events;

import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Levels;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.evidence.indicator.Indicators;
import org.ihp.msfa.health.expectation.Estimate;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.jspecify.annotations.Nullable;

/** After a repair, waits until enough running has been seen and then tells the event whether capacity came back. */
public final class RepairCheck {
    private static final String WAITING = "repair-check";

    /** Hours in which the mended unit must have run. */
    private static final int LEAST_HOURS = 3;

    private static final int MOST_HOURS = 24;
    private static final double SURE = 0.06;
    private static final double BACK = 0.9;

    private RepairCheck() {}

    /** Forgets what was seen of the unit, so that it is judged by what it does from now on. */
    public static void begin(HealthEvent event, Situation situation, Instant now) {
        situation.startAfresh(event.unit(), now);
        Counters counters = situation.counters();
        counters.set(Counters.of(WAITING, event.id()), 0);
        Indicators.forgive(situation, event.unit());
    }

    /** The repaired events whose outcome is not known yet. */
    public static List<HealthEvent> waiting(EventBook book, Situation situation) {
        return book.repaired().stream()
                .filter(event -> situation.counters().get(Counters.of(WAITING, event.id()), -1) >= 0)
                .toList();
    }

    /** Call once an hour. */
    public static void follow(EventBook book, Situation situation, Instant now) {
        for (HealthEvent event : waiting(book, situation)) {
            int place = event.unit() == null ? -1 : situation.layout().units().indexOf(event.unit());
            Hour hour = situation.hour();
            boolean ran = place >= 0
                    ? hour.unit(place).running() > 0
                    : hour.running() > 0 || !situation.reference().signs().isKnown();
            String counter = Counters.of(WAITING, event.id());
            double hours = situation.counters().add(counter, ran && hour.readings() > 0 ? 1 : 0);
            String outcome = hours < LEAST_HOURS ? null : outcome(situation, place, hours);
            if (outcome != null) {
                situation.counters().set(counter, Double.NaN);
                book.reportRepair(event, outcome, now);
            }
        }
    }

    private static @Nullable String outcome(Situation situation, int place, double hours) {
        String subject = place < 0 ? "the plant" : situation.layout().units().get(place);
        Tracker tracker = situation.capacity();
        if (tracker == null) {
            return "After the repair " + subject + " runs again. Its capacity cannot be judged from these channels.";
        }
        Levels levels = new Levels(situation, tracker);
        long units = place < 0 ? tracker.all() : 1L << place;
        Estimate level = levels.of(units);
        if (level.deviation() > SURE && hours < MOST_HOURS) {
            return null;
        }
        return "After the repair " + subject + " gives " + levels.inWords(units)
                + " of its normal output: capacity has "
                + (level.value() + level.deviation() >= BACK ? "come back." : "not come back.");
    }
}
