package org.ihp.msfa.health.events;

import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Levels;
import org.ihp.msfa.health.evidence.RecentHours;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;

/**
 * How well the plant can be seen after an hour, and so what may be said of it when no event is open.
 *
 * @param condition healthy, off, recovering or cannot judge
 */
public record Sight(PlantStatus.Condition condition, String summary) {
    private static final int HOURS = 6;
    private static final double LEAST_JUDGED = 0.5;

    public static Sight cannotJudge(String why) {
        return new Sight(PlantStatus.Condition.CANNOT_JUDGE, "The plant cannot be judged: " + why);
    }

    public static Sight of(Situation now, EventBook book, boolean provisional) {
        for (HealthEvent event : RepairCheck.waiting(book, now)) {
            return new Sight(
                    PlantStatus.Condition.RECOVERING,
                    "Repaired. The monitor is waiting to see " + (event.unit() == null ? "the plant" : event.unit())
                            + " run, and will then say whether capacity came back.");
        }
        if (now.recent().isEmpty() || !(now.covers(1) || now.covers(HOURS))) {
            return cannotJudge(
                    "too few readings have arrived in the last hours. It is judged again after an hour of good readings.");
        }
        Sight sight = now.layout().heating() ? ofHeating(now) : ofProcess(now);
        return provisional
                ? new Sight(
                        sight.condition,
                        sight.summary
                                + " The model is provisional: until more days are learnt, only gross faults are found.")
                : sight;
    }

    private static Sight ofProcess(Situation now) {
        return now.indices().judgedShare() < LEAST_JUDGED
                ? cannotJudge("too few of the last readings came in an unbroken row. Check the link and every channel.")
                : new Sight(
                        PlantStatus.Condition.HEALTHY, "The process runs as it was learnt. There is nothing to do.");
    }

    private static Sight ofHeating(Situation now) {
        if (now.tracker(Quantity.LIFT) == null) {
            return cannotJudge(
                    "it was not seen to heat while it was learnt. Check that inlet and outlet are not swapped, and retrain on a time in which it runs.");
        }
        double idle = now.counters().get(Counters.IDLE, 0);
        if (idle >= HOURS) {
            return now.recent().sum(2, Hour::told) > 0
                    ? cannotJudge("it is called, but has given no heat yet. An event follows if that lasts.")
                    : new Sight(
                            PlantStatus.Condition.OFF,
                            "The plant is not heating, and nothing shows that it should be. It is judged again when it runs.");
        }
        Tracker capacity = now.capacity();
        if (capacity == null) {
            boolean lost = now.tracker(Quantity.EFFICIENCY) != null;
            return new Sight(
                    PlantStatus.Condition.CANNOT_JUDGE,
                    "The plant runs, but its capacity cannot be judged: its output follows the demand, and "
                            + (lost
                                    ? "its power or flow channel gives nothing."
                                    : "there is no power channel to compare it with. Add one.")
                            + " Stops and sudden changes are still watched for.");
        }
        if (now.hoursUnseen(null) > RecentHours.KEPT * now.hourLength() || new Levels(now, capacity).isLoadTooLight()) {
            return cannotJudge(
                    "it has not run steadily for long enough lately. It is judged again after a longer run.");
        }
        return new Sight(PlantStatus.Condition.HEALTHY, "The plant runs as it was learnt. There is nothing to do.");
    }
}
