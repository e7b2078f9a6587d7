package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.events.EventBook;
import org.junit.jupiter.api.Test;

class EventBookTest {
    private static final Instant NOON = Instant.parse("2025-03-01T12:00:00Z");

    private final EventBook book = new EventBook(List.of());

    @Test
    void eventsOfOneMinuteHaveDifferentIds() {
        assertThat(raise(EventKind.SENSOR)).isNotEqualTo(raise(EventKind.SENSOR));
    }

    @Test
    void doingTheSameAgainChangesNothing() {
        String id = raise(EventKind.FAULT);
        book.takeChanges();
        for (int repeat = 0; repeat < 2; repeat++) {
            book.acknowledge(id, NOON, "technician", "");
            book.shelve(id, NOON.plusSeconds(60), NOON, "technician", "");
            book.markAsFault(id, NOON, "technician", "");
        }
        assertThat(book.takeChanges()).extracting(HealthEvent::revision).containsExactly(2, 3, 4);
    }

    @Test
    void shelvingEndsByItself() {
        String id = raise(EventKind.DEGRADATION);
        book.shelve(id, NOON.plusSeconds(60), NOON, "technician", "part ordered");
        book.endShelving(NOON.plusSeconds(59));
        assertThat(book.find(id).orElseThrow().shelvedUntil()).isNotNull();
        book.endShelving(NOON.plusSeconds(60));
        assertThat(book.find(id).orElseThrow().latestStep().action()).isEqualTo(HealthEvent.Action.UNSHELVED);
    }

    @Test
    void confirmingClearsNewPatternsButNotLostCapacity() {
        raise(EventKind.NEW_PATTERN);
        raise(EventKind.FAULT);
        Instant later = NOON.plus(Duration.ofDays(2));
        book.markConfirmed(new Period(NOON, later), false, later, "technician", "");
        assertThat(book.all()).extracting(HealthEvent::isOpen).containsExactly(false, true);
    }

    @Test
    void aRealFaultOutlivesOtherClearedEventsAndKeepsItsPeriod() {
        String fault = raise(EventKind.FAULT);
        book.clear(book.markAsFault(fault, NOON, "technician", ""), NOON.plusSeconds(600), "");
        for (int count = 0; count < EventBook.MOST_EVENTS; count++) {
            book.clear(book.find(raise(EventKind.SENSOR)).orElseThrow(), NOON, "");
        }
        assertThat(book.all()).hasSize(EventBook.MOST_EVENTS);
        assertThat(book.realFaults(NOON.plus(Duration.ofDays(9))))
                .containsExactly(new Period(NOON, NOON.plusSeconds(600)));
    }

    @Test
    void anUnknownEventIsRefusedByName() {
        assertThatThrownBy(() -> book.acknowledge("absent", NOON, "", ""))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("absent");
    }

    private String raise(EventKind kind) {
        book.raise(kind, NOON, NOON, null, null, "summary");
        return book.all().get(book.all().size() - 1).id();
    }
}
