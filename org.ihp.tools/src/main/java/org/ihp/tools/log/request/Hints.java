package org.ihp.tools.log.request;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.cells.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What settles a file that does not say it itself. A model stores this map, so a key must keep its meaning.
 *
 * @param values by the flag's name without its dashes; under {@link #FOUND}, what reading a log showed
 */
public record Hints(Map<String, String> values) {
    public static final Hints NONE = new Hints(Map.of());

    public static final String ZONE = "zone";
    public static final String DATE_ORDER = "date-order";
    public static final String DECIMAL = "decimal";
    public static final String DEGREES = "degrees";
    public static final String DIVIDE = "divide";
    public static final String ENCODING = "encoding";
    public static final String TIME = "time";
    public static final String SHEET = "sheet";
    public static final String MISSING = "missing";
    public static final String HOLD = "hold";
    public static final String ON = "on";
    public static final String OFF = "off";
    public static final String POWER_UNIT = "power-unit";
    public static final String FLOW_UNIT = "flow-unit";

    /** Before the name of a condition's column. */
    public static final String WHERE = "where.";

    public static final String FOUND = "found.";

    public Hints {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** These, and the others' for every matter on which these say nothing. */
    public Hints or(Hints others) {
        Map<String, String> both = new HashMap<>(others.values);
        both.keySet().removeIf(key -> key.startsWith(WHERE) && !where().isEmpty());
        both.putAll(values);
        return new Hints(both);
    }

    public Hints with(String key, String value) {
        return new Hints(Map.of(key, value)).or(this);
    }

    /** Without these flags, and without what was found in their place. */
    public Hints without(String... keys) {
        Map<String, String> rest = new HashMap<>(values);
        for (String key : keys) {
            rest.remove(key);
            rest.remove(FOUND + key);
        }
        return new Hints(rest);
    }

    /** The flag's value, or else what was found in its place. */
    public @Nullable String text(String key) {
        return values.getOrDefault(key, values.get(FOUND + key));
    }

    public boolean isFlagged(String key) {
        return values.containsKey(key);
    }

    public List<String> list(String key) {
        String text = text(key);
        return text == null || text.isBlank() ? List.of() : List.of(text.split(",", -1));
    }

    /** NaN if there is none. */
    public double number(String key) {
        String text = text(key);
        return text != null && Numbers.isPlain(text) ? Double.parseDouble(text) : Double.NaN;
    }

    public <E extends Enum<E>> @Nullable E choice(String key, Class<E> type) {
        return EnumSet.allOf(type).stream()
                .filter(constant -> constant.name().equalsIgnoreCase(text(key)))
                .findFirst()
                .orElse(null);
    }

    public @Nullable ZoneId zone() {
        String zone = text(ZONE);
        try {
            return zone == null ? null : ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new RefusedException(
                    "--zone " + Text.printable(String.valueOf(zone))
                            + " is not a time zone. Give one such as Europe/Vienna, UTC or +01:00.",
                    e);
        }
    }

    public double divisor() {
        return number(DIVIDE) >= 1 ? number(DIVIDE) : 1;
    }

    /** The text that a row must have, by the name of its column. */
    public Map<String, String> where() {
        Map<String, String> conditions = new TreeMap<>();
        values.forEach((key, text) -> {
            if (key.startsWith(WHERE)) {
                conditions.put(key.substring(WHERE.length()), text);
            }
        });
        return conditions;
    }

    /** The flags that would read a log in the same way, whether they were typed or found. */
    public String asFlagsWithFindings() {
        Map<String, String> all = new HashMap<>(values);
        for (String key : List.of(DATE_ORDER, DECIMAL, DEGREES, HOLD, OFF, POWER_UNIT, FLOW_UNIT)) {
            all.compute(key, (same, typed) -> text(key));
        }
        return new Hints(all).asFlags();
    }

    /** As they were typed. */
    public String asFlags() {
        return values.entrySet().stream()
                .filter(entry -> !entry.getKey().startsWith(FOUND))
                .map(entry -> entry.getKey().startsWith(WHERE)
                        ? "--where " + entry.getKey().substring(WHERE.length()) + "=" + entry.getValue()
                        : "--" + entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(" "));
    }
}
