package org.ihp.tools.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.junit.jupiter.api.Test;

/** The tables' arithmetic must not flatter the monitor. */
class TrialTest {
    @Test
    void overlappingAlarmsAreCountedOnceAndAnOpenOneToTheEnd() {
        assertThat(trial(alarm(1, 5, null), alarm(2, 3, null), alarm(4, 6, null), alarm(28, null, null))
                        .daysInAlarm())
                .isEqualTo(7);
    }

    @Test
    void anAlarmFromBeforeTheChangeDoesNotFindIt() {
        assertThat(trial(alarm(9, null, "unit1")).alarmHours()).isInfinite();
        assertThat(trial(alarm(9, null, "unit1")).namedHours("unit1")).isInfinite();
    }

    @Test
    void timesCountFromTheNextCallAndOnlyTheRightUnitIsANaming() {
        Trial trial = trial(alarm(13, null, "unit2"), alarm(14, null, "unit1")).dueAt(day(12));

        assertThat(trial.alarmHours()).isEqualTo(24);
        assertThat(trial.namedHours("unit1")).isEqualTo(48);
    }

    @Test
    void aSiteThatCannotBeLearntIsNotQuiet() {
        assertThat(SiteTables.isQuietYear(Trial.unlearnt(day(10)), Fitting.FULL))
                .isFalse();
    }

    private static Trial trial(Trial.Alarm... alarms) {
        List<HealthEvent> events = Stream.of(alarms).map(Trial.Alarm::event).toList();
        return new Trial(day(10), day(10), day(30), events, List.of(alarms), List.of(), 0);
    }

    private static Trial.Alarm alarm(int from, Integer to, String unit) {
        HealthEvent event = new HealthEvent(
                "e" + from,
                1,
                EventKind.FAULT,
                day(from),
                day(from),
                to == null ? null : day(to),
                unit,
                null,
                "",
                false,
                null,
                HealthEvent.Verdict.NONE,
                List.of());
        return new Trial.Alarm(day(from), event, unit == null ? null : day(from));
    }

    private static Instant day(int number) {
        return Instant.EPOCH.plus(Duration.ofDays(number));
    }
}
