package org.ihp.msfa.service.plant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.ihp.msfa.api.InstallationFinding;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.screen.InstallationCheck;
import org.jspecify.annotations.Nullable;

/** Follows the {@link InstallationCheck}, and remembers the times in which the plant was wrongly set up. */
public final class Miswiring {
    private static final int MOST_PERIODS = 50;

    private final List<Period> periods;
    private InstallationCheck check;
    private Duration interval;

    Miswiring(PlantLayout layout, List<Period> saved) {
        periods = new ArrayList<>(saved);
        check = new InstallationCheck(layout);
        interval = layout.interval();
    }

    /** @param recent readings that were taken with these settings */
    void restart(PlantLayout layout, ReadingLog recent) {
        check = new InstallationCheck(layout);
        interval = layout.interval();
        for (int row = 0; row < recent.size(); row++) {
            check.accept(recent.reading(row));
        }
    }

    void take(Reading reading) {
        check.accept(reading);
        Instant since = check.blockedSince();
        if (since != null && !since.isAfter(reading.time())) {
            note(new Period(since, reading.time().plus(interval)));
        }
    }

    /** What to change, or null if nothing is known to be wrong. */
    @Nullable
    String advice() {
        List<InstallationFinding> findings = check.findings();
        return findings.isEmpty()
                ? null
                : findings.stream().map(InstallationFinding::message).collect(Collectors.joining(" "));
    }

    /** Since when the readings have been of no use, or null if they are. */
    public @Nullable Instant since() {
        return check.blockedSince();
    }

    /** The readings of these are never learnt. */
    public List<Period> periods() {
        return List.copyOf(periods);
    }

    void note(Period period) {
        Period joined = period;
        for (Period known : List.copyOf(periods)) {
            if (known.overlaps(joined)) {
                periods.remove(known);
                joined = new Period(
                        Collections.min(List.of(known.from(), joined.from())),
                        Collections.max(List.of(known.to(), joined.to())));
            }
        }
        periods.add(joined);
        if (periods.size() > MOST_PERIODS) {
            periods.remove(Collections.min(periods, Comparator.comparing(Period::length)));
        }
    }
}
