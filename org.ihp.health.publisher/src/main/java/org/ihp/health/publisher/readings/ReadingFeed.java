package org.ihp.health.publisher.readings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.ihp.health.publisher.cloud.CloudLink;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.Messages;
import org.ihp.health.publisher.time.Countdown;
import org.ihp.msfa.api.HistoryPage;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One plant's readings on their way out. A reading that cannot go at once is not kept: its time is noted as owed, and
 * it is later read back from the monitor's history and sent in a batch.
 */
public final class ReadingFeed {
    /** A power cut makes at most this much go out twice. */
    public static final Duration BETWEEN_BOOKMARKS = Duration.ofHours(1);

    /** A batch has about this many numbers, which makes some 250 readings of a heat-pump plant. */
    private static final int BATCH_NUMBERS = 5000;

    private static final int NUMBERS_OF_AN_ASSESSMENT = 13;

    /** Lets owed readings gather when there are more plants than the message rate can serve one by one. */
    private static final Duration BETWEEN_BACKFILLS = Duration.ofMinutes(30);

    private static final Duration AFTER_FAILURE = Duration.ofMinutes(1);

    private record Live(PlantLayout layout, Sample sample, Period covers) {}

    private final String plant;
    private final Deque<Live> live = new ArrayDeque<>();
    private final PeriodSet owed = new PeriodSet();
    private final List<Period> underWay = new ArrayList<>();
    private final Countdown nextBatch = new Countdown(Duration.ZERO);

    /** Every reading before this is sent, live, under way or owed. */
    private @Nullable Instant seenUntil;

    /** Otherwise a gap between two readings is a jump of the clock or a stopped monitor, and hides nothing. */
    private boolean mayHaveMissed;

    public ReadingFeed(String plant) {
        this.plant = plant;
    }

    public void add(PlantLayout layout, Sample sample) {
        // History may round a time, so each reading stands for the whole interval around it.
        Duration half = layout.interval().dividedBy(2);
        Instant from = sample.time().minus(half);
        if (seenUntil != null) {
            Duration gap = Duration.between(seenUntil, from);
            if (gap.abs().compareTo(half) < 0) {
                from = seenUntil;
            } else if (mayHaveMissed) {
                // With the clock set back, all that is known is how old a bookmark can be.
                owed.add(new Period(seenUntil, gap.isNegative() ? seenUntil.plus(BETWEEN_BOOKMARKS) : from));
            }
        }
        mayHaveMissed = false;
        seenUntil = sample.time().plus(half);
        live.add(new Live(layout, sample, new Period(from, seenUntil)));
    }

    /** What lies between the last reading and the next becomes owed when that one comes. */
    public void missedSome() {
        mayHaveMissed = true;
    }

    /** Owes nothing from here on, as when no publisher is chosen for readings. */
    public void forget() {
        live.clear();
        owed.keepLatest(Duration.ZERO);
        seenUntil = null;
    }

    public void advance(Duration step, Duration backfill) {
        owed.keepLatest(backfill);
        nextBatch.advance(step);
    }

    /** Ends a round of sending: only the newest reading waits for the next. */
    public void keepOnlyNewest() {
        while (live.size() > 1) {
            owed.add(live.remove().covers());
        }
    }

    /** The link is back, so there is no reason to let more gather. */
    public void hurry() {
        nextBatch.restart(Duration.ZERO);
    }

    public boolean sendLive(CloudLink link) {
        Live next = link.wantsToSleep() ? null : live.poll();
        if (next == null) {
            return false;
        }
        send(link, Messages.reading(plant, next.layout(), next.sample()), List.of(next.covers()), nextBatch::shortenTo);
        return true;
    }

    public boolean sendBatch(CloudLink link, PlantMonitor monitor) {
        if (owed.isEmpty() || !nextBatch.isOver()) {
            return false;
        }
        // Stays in force if the monitor throws.
        nextBatch.restart(AFTER_FAILURE);
        PlantLayout layout = monitor.status().layout();
        int most = Math.max(
                1,
                BATCH_NUMBERS
                        / (layout.channels().size()
                                + layout.units().size()
                                + layout.optional().size()
                                + NUMBERS_OF_AN_ASSESSMENT));
        while (!owed.isEmpty()) {
            Period all = owed.extent();
            HistoryPage page = monitor.history(all, most);
            Instant next = page.next();
            List<Period> covered = owed.removeBefore(next != null && next.isAfter(all.from()) ? next : all.to());
            List<Sample> samples = page.samples().stream()
                    .filter(sample -> covered.stream().anyMatch(period -> period.contains(sample.time())))
                    .toList();
            if (!samples.isEmpty()) {
                nextBatch.restart(owed.isEmpty() ? BETWEEN_BACKFILLS : Duration.ZERO);
                // Reading a day of history is too much work to repeat at every refusal of a full store.
                send(link, Messages.batch(plant, page.layout(), samples), covered, nextBatch::restart);
                return true;
            }
        }
        return false;
    }

    private void send(CloudLink link, Message message, List<Period> covers, Consumer<Duration> retryAfter) {
        underWay.addAll(covers);
        link.send(message, delivered -> {
            covers.forEach(underWay::remove);
            if (!delivered) {
                covers.forEach(owed::add);
                retryAfter.accept(AFTER_FAILURE);
            }
        });
    }

    /** What would be owed after a restart, or null if no reading has been seen. */
    public @Nullable JsonObject bookmark() {
        if (seenUntil == null) {
            return null;
        }
        PeriodSet unsent = new PeriodSet();
        owed.periods().forEach(unsent::add);
        underWay.forEach(unsent::add);
        live.forEach(waiting -> unsent.add(waiting.covers()));
        JsonArray periods = new JsonArray();
        unsent.periods().forEach(period -> periods.add(period.from() + "/" + period.to()));
        JsonObject bookmark = new JsonObject();
        bookmark.addProperty("seen_until", seenUntil.toString());
        bookmark.add("owed", periods);
        return bookmark;
    }

    public void restore(JsonObject bookmark) {
        for (JsonElement period : bookmark.getAsJsonArray("owed")) {
            String[] ends = period.getAsString().split("/", 2);
            owed.add(new Period(Instant.parse(ends[0]), Instant.parse(ends[1])));
        }
        seenUntil = Instant.parse(bookmark.get("seen_until").getAsString());
        missedSome();
    }
}
