package org.ihp.msfa.service.plant;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.service.polling.Poll;
import org.jspecify.annotations.Nullable;

/** How well readings have been arriving. */
public final class Reception {
    /** So many polls in a row must fail before it counts as more than a poor link. */
    private static final int MISSED_POLLS = 5;

    private final PlantLayout layout;
    private final Map<String, Integer> spareMisses = new HashMap<>();
    private @Nullable Sample latest;
    private @Nullable Instant lastData;
    private int misses;

    /** @param recent the last of the history */
    Reception(PlantLayout layout, ReadingLog recent) {
        this.layout = layout;
        for (int row = recent.size() - 1; row >= 0 && lastData == null; row--) {
            lastData = isWhole(recent.reading(row)) ? recent.time(row) : null;
        }
    }

    /** Whether every measurement has a value. On/off and optional channels may be lacking. */
    public static boolean isWhole(Reading reading) {
        return !reading.values().contains(Double.NaN);
    }

    /** @param disbelieved a sentence for each optional or on/off channel that the watch is doing without */
    void take(Sample sample, Poll poll, List<String> disbelieved, Problems problems) {
        Reading reading = sample.reading();
        latest = sample;
        problems.set(Topic.DRIVER, poll.driverProblem());
        int lacking = reading.values().indexOf(Double.NaN);
        if (lacking >= 0) {
            misses++;
            problems.set(Topic.DATA, poll.whyLacking(layout.channels().get(lacking)));
            return;
        }
        misses = 0;
        lastData = reading.time();
        problems.set(Topic.DATA, null);
        List<String> lost = lostSpareChannels(reading);
        if (lost.isEmpty()) {
            problems.set(Topic.CHANNEL, disbelieved.isEmpty() ? null : String.join(" ", disbelieved));
            return;
        }
        String goesOn = "The monitor goes on without " + String.join(", ", lost) + ". ";
        // A driver words its failures differently from poll to poll, which is no news.
        if (!requireNonNullElse(problems.get(Topic.CHANNEL), "").startsWith(goesOn)) {
            problems.set(Topic.CHANNEL, goesOn + poll.whyLacking(lost.get(0)));
        }
    }

    /** The last sample since the monitor started. */
    public @Nullable Sample latest() {
        return latest;
    }

    /** When every measurement last had a value. */
    public @Nullable Instant lastData() {
        return lastData;
    }

    /** How many polls in a row have lacked a measurement. */
    public int misses() {
        return misses;
    }

    /** Whether the plant has never been heard in full, or not at all for several polls. */
    public boolean isLost(Instant now) {
        if (latest == null || misses == 0) {
            return false;
        }
        return lastData == null
                || (latest.reading().values().stream().allMatch(value -> value.isNaN())
                        && now.isAfter(lastData.plus(layout.interval().multipliedBy(MISSED_POLLS))));
    }

    private List<String> lostSpareChannels(Reading reading) {
        Map<String, Boolean> heard = new LinkedHashMap<>();
        for (int unit = 0; unit < layout.units().size(); unit++) {
            heard.put(layout.units().get(unit), reading.units().get(unit) != UnitState.UNKNOWN);
        }
        layout.optional()
                .forEach((role, name) -> heard.merge(name, reading.optional().has(role), Boolean::logicalAnd));
        List<String> lost = new ArrayList<>();
        heard.forEach((name, gave) -> {
            // One that has never given a value is wrongly set up, and is named at once.
            int count = gave ? 0 : Math.min(MISSED_POLLS, spareMisses.getOrDefault(name, MISSED_POLLS) + 1);
            spareMisses.put(name, count);
            if (count == MISSED_POLLS) {
                lost.add(name);
            }
        });
        return lost;
    }
}
