package org.ihp.msfa.health.evidence.indicator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Situation;
import org.jspecify.annotations.Nullable;

/** Every indicator, and how they are run. A new one is one class and one line here. */
public final class Indicators {
    private static final List<Indicator> PHYSICAL = List.of(
            new WeatherIndicator(),
            new StopIndicator(),
            new ThermometerIndicator(),
            new NoResponseIndicator(),
            new CapacityIndicator(),
            new UnevenRunsIndicator(),
            new SlumpIndicator(),
            new FlowIndicator(),
            new CyclingIndicator(),
            new StandstillIndicator(),
            new SetPointIndicator());

    private static final Indicator BEHAVIOUR = new BehaviourIndicator();

    private Indicators() {}

    /** Takes the measures of an hour. */
    public static void measure(Situation now) {
        if (now.reference().signs().isKnown()) {
            PHYSICAL.forEach(indicator -> indicator.measure(now));
        }
    }

    /** What lift and the other physical measures say. Call {@link #measure} first. */
    public static List<Finding> physical(Situation now) {
        List<Finding> findings = new ArrayList<>();
        if (now.reference().signs().isKnown() && now.hour().readings() > 0) {
            PHYSICAL.forEach(indicator -> findings.addAll(indicator.judge(now)));
        }
        return findings;
    }

    /** A unit, or with null the plant, has been repaired. */
    public static void forgive(Situation now, @Nullable String unit) {
        PHYSICAL.forEach(indicator -> indicator.forgive(now, unit));
    }

    /** What the four indices say. */
    public static List<Finding> statistical(Situation now) {
        return BEHAVIOUR.judge(now);
    }

    /** Whether a person's confirmation may make a measure's new values normal without being forced. */
    public static boolean isHarmless(String measure) {
        return Set.of(SetPointIndicator.PEAK, WeatherIndicator.UNSEEN, StopIndicator.IDLE, StopIndicator.WATER)
                .contains(measure);
    }
}
