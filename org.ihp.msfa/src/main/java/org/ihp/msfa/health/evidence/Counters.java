package org.ihp.msfa.health.evidence;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The named numbers that are carried from hour to hour, and through a restart. */
public final class Counters {
    /** Hours since the units last gave heat. */
    public static final String IDLE = "idle";

    /** The share of the last days in which the plant ran. */
    public static final String BUSY = "busy";

    /** What a weak unit costs a plant without on/off channels, where the level cannot show it. */
    public static final String UNEVEN_LOSS = "uneven-loss";

    /** Set for a unit that does nothing when it is called by itself, whatever its level says. */
    public static final String NO_RESPONSE = "no-response";

    /** The outdoor temperature: as a measure, over the last days, and the extremes that were met. */
    public static final String OUTDOOR = "outdoor";

    public static final String OUTDOOR_LATELY = "outdoor-lately";
    public static final String COLDEST = "coldest-outdoor";
    public static final String WARMEST = "warmest-outdoor";

    private final Map<String, Double> values;

    public Counters(Map<String, Double> saved) {
        values = new HashMap<>(saved);
    }

    /** The name of a number that each unit has. */
    public static String of(String name, @Nullable String unit) {
        return unit == null ? name : name + ":" + unit;
    }

    public double get(String name, double otherwise) {
        Double value = values.get(name);
        return value == null ? otherwise : value;
    }

    /** NaN forgets it. */
    public double set(String name, double value) {
        if (Double.isFinite(value)) {
            values.put(name, value);
        } else {
            values.remove(name);
        }
        return value;
    }

    public double add(String name, double amount) {
        return set(name, get(name, 0) + amount);
    }

    /** Moves a mean towards a value; the first value sets it, and NaN leaves it alone. */
    public double follow(String name, double value, double weight) {
        double before = get(name, value);
        return Double.isNaN(value) ? before : set(name, before + Math.min(1, weight) * (value - before));
    }

    public Instant time(String name, Instant otherwise) {
        return Instant.ofEpochSecond((long) get(name, (double) otherwise.getEpochSecond()));
    }

    public void set(String name, Instant time) {
        set(name, (double) time.getEpochSecond());
    }

    public Map<String, Double> saved() {
        return Collections.unmodifiableMap(new TreeMap<>(values));
    }
}
