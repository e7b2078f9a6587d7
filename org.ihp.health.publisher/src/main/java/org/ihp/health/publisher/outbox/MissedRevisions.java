package org.ihp.health.publisher.outbox;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the revisions of an event that nobody heard, from the steps that its latest revision lists. Only the raise,
 * the escalations and the closing are rebuilt, since the latest revision holds the result of all other steps. They
 * carry the latest wording and shelving.
 */
final class MissedRevisions {
    private static final Set<HealthEvent.Action> CLOSING =
            Set.of(HealthEvent.Action.CLEARED, HealthEvent.Action.CONFIRMED, HealthEvent.Action.REPAIRED);

    private final HealthEvent latest;
    private final List<HealthEvent.Step> steps;

    private MissedRevisions(HealthEvent latest) {
        this.latest = latest;
        steps = latest.steps();
    }

    /**
     * What is to be told, oldest first, ending with the latest revision itself.
     *
     * @param heard the last revision that was heard, or 0
     * @param heardKind the kind that it had, if known
     */
    static List<HealthEvent> upTo(HealthEvent latest, int heard, @Nullable EventKind heardKind) {
        List<HealthEvent> revisions = new MissedRevisions(latest).after(heard, heardKind);
        revisions.add(latest);
        return revisions;
    }

    /** Whether this is the revision that closed its event. */
    static boolean closes(HealthEvent revision) {
        return new MissedRevisions(revision).closingStep() == revision.steps().size() - 1;
    }

    private List<HealthEvent> after(int heard, @Nullable EventKind heardKind) {
        List<HealthEvent> missed = new ArrayList<>();
        EventKind told = heardKind;
        if (heard == 0 && latest.revision() > 1) {
            told = kindAfter(0);
            missed.add(rebuilt(1, told, monitorStep(latest.raised(), HealthEvent.Action.RAISED), false));
        }
        // A long event keeps only its first and latest steps, so its escalation may show in nothing but its kind.
        int lastDropped = revisionOf(1) - 1;
        if (isWorse(latest.kind(), told) && escalationsAfter(0).isEmpty() && steps.size() > 1 && lastDropped > heard) {
            missed.add(rebuilt(
                    lastDropped, latest.kind(), monitorStep(steps.get(1).time(), HealthEvent.Action.ESCALATED), false));
        }
        int closing = closingStep();
        for (int i = 1; i < steps.size() - 1; i++) {
            boolean escalates = steps.get(i).action() == HealthEvent.Action.ESCALATED
                    && (heardKind == null || isWorse(kindAfter(i), heardKind));
            if (revisionOf(i) > heard && (escalates || i == closing)) {
                missed.add(rebuilt(revisionOf(i), kindAfter(i), steps.get(i), i == closing));
            }
        }
        return missed;
    }

    private static boolean isWorse(EventKind kind, @Nullable EventKind than) {
        return than != null && kind.compareTo(than) > 0;
    }

    private int revisionOf(int step) {
        return latest.revision() - (steps.size() - 1 - step);
    }

    /** -1 while the event is open. */
    private int closingStep() {
        return IntStream.range(0, latest.isOpen() ? 0 : steps.size())
                .filter(i -> CLOSING.contains(steps.get(i).action()))
                .findFirst()
                .orElse(-1);
    }

    private List<HealthEvent.Step> escalationsAfter(int step) {
        return steps.stream()
                .skip(step + 1L)
                .filter(later -> later.action() == HealthEvent.Action.ESCALATED)
                .toList();
    }

    /** The next escalation notes what the kind was before it. If it does not, each is taken to have risen by one. */
    private EventKind kindAfter(int step) {
        List<HealthEvent.Step> later = escalationsAfter(step);
        EventKind[] kinds = EventKind.values();
        return Stream.of(kinds)
                .filter(kind -> !later.isEmpty() && later.get(0).note().startsWith("was " + kind.key()))
                .findFirst()
                .orElse(kinds[Math.max(0, Arrays.asList(kinds).indexOf(latest.kind()) - later.size())]);
    }

    private static HealthEvent.Step monitorStep(Instant time, HealthEvent.Action action) {
        return new HealthEvent.Step(time, action, "", "");
    }

    private HealthEvent rebuilt(int revision, EventKind kind, HealthEvent.Step step, boolean closing) {
        boolean decided = closing && step.action() != HealthEvent.Action.CLEARED;
        return new HealthEvent(
                latest.id(),
                revision,
                kind,
                latest.began(),
                latest.raised(),
                closing ? latest.cleared() : null,
                latest.unit(),
                latest.channel(),
                latest.summary(),
                closing && latest.acknowledged(),
                latest.shelvedUntil(),
                decided ? latest.verdict() : HealthEvent.Verdict.NONE,
                List.of(step),
                latest.cause(),
                false);
    }
}
