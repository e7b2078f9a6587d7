package org.ihp.msfa.health.evidence;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.expectation.Expectation;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.indices.IndexVerdict;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.operation.Piece;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/** All that an indicator has to go by at the end of an hour. Not thread-safe. */
public final class Situation {
    private static final IndexVerdict NO_VERDICT = new IndexVerdict(EventKind.NEW_PATTERN, 0, 0, 0, "");

    /** The quantities that can show capacity, the most telling first. */
    private static final List<Quantity> TELLING = List.of(Quantity.HEAT, Quantity.LIFT, Quantity.EFFICIENCY);

    /** A quantity whose channels have given nothing for this many hours of running gives way to the next. */
    private static final int STALE_HOURS = 6;

    private static final double BUSY_HOURS = 84;

    private final PlantLayout layout;
    private final Reference reference;
    private final Counters counters;
    private final Map<Quantity, Tracker> trackers = new EnumMap<>(Quantity.class);
    private final RecentHours recent = new RecentHours();
    private final Map<String, Double> measures = new HashMap<>();
    private final Map<String, Map<String, String>> keys = new HashMap<>();
    private final double hourLength;
    private IndexVerdict indices = NO_VERDICT;
    private Instant time = Instant.EPOCH;

    /** @param expectations as the trackers last stood */
    public Situation(PlantLayout layout, Reference reference, List<Expectation> expectations, Counters counters) {
        this.layout = layout;
        this.reference = reference;
        this.counters = counters;
        hourLength = Times.hours(Hour.length(layout));
        for (Expectation each : expectations) {
            trackers.put(each.quantity(), new Tracker(each.forUnits(layout.units())));
        }
    }

    /** Goes on to the next hour, and learns from its pieces. */
    public void advance(Hour hour, @Nullable IndexVerdict verdict) {
        enter(hour, true);
        indices = verdict == null ? NO_VERDICT : verdict;
    }

    /** Takes an hour that the expectations already know. */
    public void recall(Hour hour) {
        enter(hour, false);
    }

    /** Says that a unit, or all, has been worked on: what was seen of it before counts no more. */
    public void startAfresh(@Nullable String unit, Instant now) {
        trackers.values()
                .forEach(tracker ->
                        tracker.doubt(unit == null ? -1 : layout.units().indexOf(unit)));
        counters.set("worked-on", now);
        recent.clear();
    }

    /** Says that a thermometer has stuck, perhaps some hours before it was doubted. */
    public void disbelieveRecent() {
        trackers.values().forEach(Tracker::dropSuspects);
        recent.clear();
    }

    public List<Expectation> expectations() {
        return trackers.values().stream().map(Tracker::snapshot).toList();
    }

    public PlantLayout layout() {
        return layout;
    }

    public Reference reference() {
        return reference;
    }

    public Counters counters() {
        return counters;
    }

    /** {@link Counters#of}, without making the same names again each hour. */
    public String key(String name, @Nullable String unit) {
        if (unit == null) {
            return name;
        }
        Map<String, String> ofName = keys.computeIfAbsent(name, each -> new HashMap<>());
        String key = ofName.get(unit);
        if (key == null) {
            key = Counters.of(name, unit);
            ofName.put(unit, key);
        }
        return key;
    }

    public RecentHours recent() {
        return recent;
    }

    /** The hour that has just ended. */
    public Hour hour() {
        return recent.hour(0);
    }

    public Instant time() {
        return time;
    }

    /** In hours: 1, or one interval where that is longer. */
    public double hourLength() {
        return hourLength;
    }

    public Instant hoursAgo(double hours) {
        return time.minusSeconds(Math.round(3600 * hours));
    }

    /** So many readings as a time, in hours. */
    public double hoursOf(double readings) {
        return readings * Times.hours(layout.interval());
    }

    /** Whether believed readings fill most of the last so many hours. */
    public boolean covers(int hours) {
        return hoursOf(recent.sum(hours, Hour::readings)) >= 0.65 * hours * hourLength;
    }

    public IndexVerdict indices() {
        return indices;
    }

    public @Nullable Tracker tracker(Quantity quantity) {
        return trackers.get(quantity);
    }

    /** The tracker that shows capacity now; null if output follows the demand, or nothing was learnt. */
    public @Nullable Tracker capacity() {
        for (Quantity quantity : TELLING) {
            Tracker tracker = trackers.get(quantity);
            if (tracker != null && !tracker.origin().followsDemand() && isFed(quantity)) {
                return tracker;
            }
        }
        return null;
    }

    /** Whether a quantity's channels answer while the plant runs. */
    public boolean isFed(Quantity quantity) {
        return counters.get(key("unfed", quantity.name()), 0) < STALE_HOURS;
    }

    /** For how many hours a unit, or with null the plant, has not been judged; infinite if it never was. */
    public double hoursUnseen(@Nullable String unit) {
        return counters.get(key("unseen", unit), Double.POSITIVE_INFINITY);
    }

    /** Notes this hour's value of a measure. NaN stands for too little to tell. */
    public void note(String measure, double value) {
        if (Double.isFinite(value)) {
            measures.put(measure, value);
        }
    }

    /** NaN if it was not noted this hour. */
    public double value(String measure) {
        return measures.getOrDefault(measure, Double.NaN);
    }

    /** All that was noted this hour. */
    public Map<String, Double> measures() {
        return measures;
    }

    public @Nullable Norm norm(String measure) {
        return reference.norms().get(measure);
    }

    /** The highest that a measure was while the plant was learnt; {@code otherwise} if it was not learnt. */
    public double highest(String measure, double otherwise) {
        Norm norm = norm(measure);
        return norm == null ? otherwise : norm.highest();
    }

    public double lowest(String measure, double otherwise) {
        Norm norm = norm(measure);
        return norm == null ? otherwise : norm.lowest();
    }

    private void enter(Hour hour, boolean learn) {
        long passed = recent.isEmpty() ? 1 : Math.round(Times.hours(Duration.between(time, hour.end())) / hourLength);
        time = hour.end();
        measures.clear();
        long workedOn = counters.time("worked-on", Instant.EPOCH).toEpochMilli();
        Map<Quantity, List<Judged>> judged = new EnumMap<>(Quantity.class);
        trackers.forEach((quantity, tracker) -> {
            List<Judged> own = new ArrayList<>();
            for (Piece piece : hour.pieces()) {
                // A piece that holds the work itself, unless the clock has been set back since.
                boolean before = piece.millis() <= workedOn && workedOn - piece.millis() < 86_400_000;
                Judged one = before ? null : learn ? tracker.take(piece) : tracker.compare(piece);
                if (one != null) {
                    own.add(one);
                }
            }
            judged.put(quantity, own);
        });
        recent.add(hour, judged, Math.max(0, passed - 1));
        if (learn) {
            followSight(hour, judged, Math.max(1, passed) * hourLength);
        }
    }

    private void followSight(Hour hour, Map<Quantity, List<Judged>> judged, double hours) {
        trackers.forEach((quantity, tracker) -> {
            String unfed = key("unfed", quantity.name());
            if (!hour.pieces().isEmpty()) {
                boolean fed = hour.pieces().stream()
                        .anyMatch(
                                piece -> !Double.isNaN(tracker.origin().frame().measure(piece)));
                counters.set(unfed, fed ? 0 : counters.get(unfed, 0) + 1);
            }
        });
        long seen = 0;
        boolean any = false;
        for (List<Judged> pieces : judged.values()) {
            for (Judged each : pieces) {
                seen |= each.piece().units();
                any = true;
            }
        }
        if (hour.readings() > 0) {
            counters.follow(Counters.BUSY, (double) hour.running() / hour.readings(), hourLength / BUSY_HOURS);
        }
        counters.set("unseen", any ? 0 : hoursUnseen(null) + hours);
        for (int unit = 0; unit < layout.units().size(); unit++) {
            String name = layout.units().get(unit);
            counters.set(key("unseen", name), (seen >> unit & 1) == 1 ? 0 : hoursUnseen(name) + hours);
        }
    }
}
