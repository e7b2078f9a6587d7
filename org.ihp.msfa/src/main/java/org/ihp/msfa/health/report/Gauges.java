package org.ihp.msfa.health.report;

import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.readings.Mean;
import org.jspecify.annotations.Nullable;

/** The last day's lift and heating rate beside what a healthy plant would give, for people to look at. */
public final class Gauges {
    private static final String RATE = "heating-rate";
    private static final double LEAST_BAND = 0.07;

    private Gauges() {}

    /** Call once an hour. Gives none for a day without steady running. */
    public static List<Gauge> measure(Situation now) {
        Tracker tracker = now.tracker(Quantity.LIFT);
        List<Judged> day = now.recent().judged(24, Quantity.LIFT);
        if (tracker == null || day.isEmpty()) {
            return List.of();
        }
        Mean lift = new Mean();
        Mean normal = new Mean();
        Mean rate = new Mean();
        for (Judged each : day) {
            lift.add(each.piece().lift());
            normal.add(
                    each.share() == 0
                            ? Double.NaN
                            : each.piece().lift() / each.share() * (tracker.isBlind() ? each.weather() : 1));
            rate.add(each.piece().rate());
        }
        now.note(RATE, rate.value());
        double expected = normal.count() == 0 ? now.reference().signs().lift() : normal.value();
        double band = Math.max(LEAST_BAND, 3 * tracker.origin().noise().passing());
        List<Gauge> gauges = new ArrayList<>();
        gauges.add(lift(now, null, lift.value(), expected, band));
        for (int unit = 0; unit < now.layout().units().size(); unit++) {
            String name = now.layout().units().get(unit);
            if (now.hoursUnseen(name) < 24) {
                gauges.add(lift(
                        now,
                        name,
                        expected * Math.max(0, tracker.level(1L << unit).value()),
                        expected,
                        2 * band));
            }
        }
        Norm norm = now.norm(RATE);
        if (norm != null && rate.count() > 0) {
            gauges.add(new Gauge(
                    now.time(),
                    Gauge.Quantity.HEATING_RATE,
                    null,
                    rate.value(),
                    norm.usual(),
                    norm.lowest(),
                    norm.highest()));
        }
        return gauges;
    }

    private static Gauge lift(Situation now, @Nullable String unit, double value, double normal, double band) {
        return new Gauge(
                now.time(),
                Gauge.Quantity.LIFT,
                unit,
                value,
                normal,
                Math.max(0, normal * (1 - band)),
                normal * (1 + band));
    }
}
