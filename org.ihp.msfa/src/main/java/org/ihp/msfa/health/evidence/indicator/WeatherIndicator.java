package org.ihp.msfa.health.evidence.indicator;

import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.readings.Words;

/** Without an outdoor thermometer, a slow loss in all units alike is weather or wear, and nothing tells which. */
final class WeatherIndicator implements Indicator {
    static final String UNSEEN = "unseen-weather";

    private static final double WORTH_SAYING = 0.15;
    private static final double HOURS = 5 * 24;

    @Override
    public void measure(Situation now) {
        double outdoor = now.hour().outdoor();
        Counters counters = now.counters();
        now.note(Counters.OUTDOOR, outdoor);
        counters.follow(Counters.OUTDOOR_LATELY, outdoor, now.hourLength() / HOURS);
        if (!Double.isNaN(outdoor)) {
            counters.set(Counters.COLDEST, Math.min(outdoor, counters.get(Counters.COLDEST, outdoor)));
            counters.set(Counters.WARMEST, Math.max(outdoor, counters.get(Counters.WARMEST, outdoor)));
        }
        Tracker tracker = now.capacity();
        if (tracker != null && !tracker.origin().frame().hasOutdoor() && now.hoursUnseen(null) < Finding.DAY) {
            now.note(UNSEEN, now.counters().follow(UNSEEN, tracker.unseenWeather(), now.hourLength() / HOURS));
        }
    }

    @Override
    public List<Finding> judge(Situation now) {
        double share = now.value(UNSEEN);
        if (Double.isNaN(share)) {
            return List.of();
        }
        // It is said once for a season, so it must have gone well before it is over.
        double lost = (now.lowest(UNSEEN, 1) - share)
                / (WORTH_SAYING * now.reference().caution());
        double strength = lost >= 1 ? lost : Math.sqrt(Math.max(0, lost));
        return List.of(new Finding(
                HealthEvent.Cause.WEATHER_OR_WEAR,
                null,
                EventKind.NEW_PATTERN,
                strength,
                now.hoursAgo(HOURS),
                share / 0.1,
                14 * Finding.DAY,
                () -> "Weather or wear: the plant's output has slowly fallen to " + Words.percent(share)
                        + " of what was learnt, in all units alike. Colder weather does that, and so does fouling. "
                        + advice(now)));
    }

    private static String advice(Situation now) {
        return (now.layout().has(Role.OUTDOOR)
                        ? "The outdoor channel would tell them apart, but it gave too little while the plant was learnt: retrain. Until then"
                        : "An outdoor thermometer would tell them apart. Until one is added")
                + ", check the coils if the weather is no colder than it was.";
    }
}
