package org.ihp.tools.log.columns;

import static org.ihp.tools.log.columns.Vocabulary.ACCESSORY;
import static org.ihp.tools.log.columns.Vocabulary.COUNTER;
import static org.ihp.tools.log.columns.Vocabulary.NOT_MEASURED;
import static org.ihp.tools.log.columns.Vocabulary.OTHER_QUANTITY;
import static org.ihp.tools.log.columns.Vocabulary.TEMPERATURE;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ihp.msfa.api.Role;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.MeasuringUnit.Dimension;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Quality;
import org.jspecify.annotations.Nullable;

/** A sensor, and how well its name, unit and first values suit each role. A rank of 0 means not at all. */
final class RoleCandidate {
    /** "In" or "out", which mean the water only as a pair. */
    static final int PAIRED = 30;

    /** "Flow" with nothing to say whether it is a temperature or a rate. */
    static final int BARE_FLOW = 20;

    /** A power that does not say whether it is electric or heat. */
    static final int BARE_POWER = 30;

    /** An on/off column, but in codes that must be explained. */
    static final int CODES = 10;

    /** A unit's speed or load. */
    static final int BY_SPEED = 40;

    /** A unit's own power or current. */
    static final int METERED = 20;

    private static final int OWN_NAME = 100;
    private static final int CLEAR = 60;
    private static final int FAIR = 40;
    private static final double MILDEST_WATER = 22;

    /** In capitals only, since "at" is also a word. */
    static final Pattern SHORT_OUTDOOR = Pattern.compile("(?:(?:T[-_ ]?)?AT|TA(?![ -]?\\p{L}))\\b.*");

    private final String name;
    private final LogSource source;
    private final NameWords words;
    private final FirstValues values;
    private final @Nullable Dimension dimension;
    private final boolean temperature;

    /** Whether the log has several numbered units, so that one's own water is not the plant's. */
    private final boolean bank;

    RoleCandidate(String name, LogSource source, FirstValues values, boolean bank) {
        this.bank = bank;
        this.name = name;
        this.source = source;
        this.values = values;
        words = new NameWords(name);
        String cellUnit = "(" + values.unit() + ")";
        temperature = source.scale() != null || Scale.named(cellUnit) != null || words.has(TEMPERATURE);
        MeasuringUnit unit = source.measuringUnit(temperature || isWater());
        unit = unit == null ? MeasuringUnit.named(cellUnit) : unit;
        dimension = unit == null ? null : unit.quantity();
    }

    /** Those that share the highest rank. */
    static List<RoleCandidate> best(List<RoleCandidate> candidates, Role role) {
        int highest = candidates.stream()
                .mapToInt(candidate -> candidate.rank(role))
                .max()
                .orElse(0);
        List<RoleCandidate> best = candidates.stream()
                .filter(candidate -> highest > 0 && candidate.rank(role) == highest)
                .toList();
        // A list of alarms beside the log has a few rows such as "Return too hot".
        int most =
                best.stream().mapToInt(each -> each.values.rows().size()).max().orElse(0);
        return best.stream()
                .filter(each -> role == Role.UNIT || 20 * each.values.rows().size() >= most)
                .toList();
    }

    /** What a flag takes to choose it. */
    String name() {
        return name;
    }

    LogSource source() {
        return source;
    }

    FirstValues values() {
        return values;
    }

    boolean has(Vocabulary wanted) {
        return words.has(wanted);
    }

    /** Its name without the words for running, which is the same for "HP1 Run" and "HP1 Status". */
    String machine() {
        return words.without(Vocabulary.RUNNING);
    }

    int rank(Role role) {
        boolean ownName = name.equalsIgnoreCase(role.key());
        if (!ownName && (words.has(NOT_MEASURED) || words.has(OTHER_QUANTITY) || words.has(COUNTER))) {
            return 0;
        }
        if (values.isEmpty() && !(ownName && (role == Role.INLET || role == Role.OUTLET))) {
            return 0;
        }
        int rank =
                switch (role) {
                    case INLET -> water(Vocabulary.INLET, Vocabulary.OUTLET, Vocabulary.IN, Vocabulary.OUT);
                    case OUTLET -> water(Vocabulary.OUTLET, Vocabulary.INLET, Vocabulary.OUT, Vocabulary.IN);
                    case OUTDOOR -> outdoor();
                    case POWER -> power();
                    case FLOW -> flow();
                    case MODE -> mode();
                    case UNIT -> unit();
                };
        return rank > 0 && ownName ? OWN_NAME : rank;
    }

    private int water(Vocabulary own, Vocabulary other, Vocabulary ownShort, Vocabulary otherShort) {
        if (!mayBeTemperature()
                || words.has(other)
                || words.has(Vocabulary.OTHER_MEDIUM)
                || words.has(Vocabulary.GROUND_LOOP)) {
            return 0;
        }
        boolean flow = words.has(Vocabulary.FLOW);
        if (words.has(own)
                ? temperature || !flow
                : own == Vocabulary.OUTLET && flow && temperature && !words.has(otherShort)) {
            int nearer = bank && words.has(Vocabulary.NUMBERED) ? -5 : words.has(Vocabulary.HEAT_PUMP) ? 5 : 0;
            return CLEAR + nearer - (words.has(Vocabulary.OTHER_CIRCUIT) ? 15 : 0);
        }
        if (words.has(ownShort) && !words.has(otherShort) && !words.has(Vocabulary.OUTDOOR) && (temperature || !flow)) {
            return PAIRED;
        }
        return own == Vocabulary.OUTLET && flow && !temperature && !words.has(own) ? BARE_FLOW : 0;
    }

    private int outdoor() {
        if (!mayBeTemperature() || words.has(Vocabulary.OUTLET) || words.has(Vocabulary.FLOW)) {
            return 0;
        }
        if (words.has(Vocabulary.GROUND_LOOP)) {
            return words.has(Vocabulary.OUT)
                    ? 0
                    : words.has(Vocabulary.IN) || words.has(Vocabulary.INLET) ? FAIR : FAIR - 10;
        }
        if (!words.has(Vocabulary.OUTDOOR)) {
            // "T out" that is left over once the water has been chosen.
            boolean out = words.without(TEMPERATURE).matches("t?out") && values.median() < MILDEST_WATER;
            return SHORT_OUTDOOR.matcher(name).matches() ? FAIR + 5 : out ? FAIR - 15 : 0;
        }
        boolean air = name.toLowerCase(Locale.ROOT).matches(".*(?:air|luft|lucht|aria).*");
        if (!air && (words.has(Vocabulary.INLET) || words.has(Vocabulary.OTHER_MEDIUM))) {
            return 0;
        }
        return words.has(Vocabulary.SMOOTHED) ? CLEAR - 10 : CLEAR;
    }

    private int power() {
        boolean electric = words.has(Vocabulary.ELECTRIC);
        if (!isPower()
                || words.has(ACCESSORY)
                || words.has(Vocabulary.OTHER_METER)
                || (words.has(Vocabulary.HEAT) && !electric)) {
            return 0;
        }
        return (electric ? CLEAR : BARE_POWER)
                + (name.toLowerCase(Locale.ROOT).matches(".*(?:total|gesamt|tota+l).*") ? 5 : 0);
    }

    private int flow() {
        if (!isNumbers() || words.has(Vocabulary.OTHER_MEDIUM) || words.has(Vocabulary.GROUND_LOOP)) {
            return 0;
        }
        int lower = words.has(Vocabulary.OTHER_CIRCUIT) ? 15 : 0;
        if (dimension != null || temperature || words.has(ACCESSORY)) {
            return dimension == Dimension.FLOW ? CLEAR - lower : 0;
        }
        boolean rate = words.has(Vocabulary.FLOW_RATE)
                && (words.has(Vocabulary.FLOW) || !name.matches("(?i).*(?:(?<!flow)rate|volume)\\b.*"));
        return rate ? CLEAR - lower : words.has(Vocabulary.FLOW) ? BARE_FLOW : 0;
    }

    private int mode() {
        if (dimension != null
                || temperature
                || !values.isCodes()
                || words.has(ACCESSORY)
                || words.has(Vocabulary.OTHER_MODE)) {
            return 0;
        }
        return words.has(Vocabulary.DEFROST) ? FAIR : words.has(Vocabulary.MODE) ? CLEAR : 0;
    }

    private int unit() {
        boolean compressor = words.has(Vocabulary.COMPRESSOR);
        boolean machine = compressor || words.has(Vocabulary.MACHINE);
        boolean bare = words.has(Vocabulary.RUNNING) && name.matches("\\p{L}+|(?i)on.?off") && !Quality.isName(name);
        if (!(machine || bare)
                || temperature
                || isWater()
                || isAnyOf(
                        ACCESSORY,
                        Vocabulary.NOT_RUNNING,
                        Vocabulary.MODE,
                        Vocabulary.DEFROST,
                        Vocabulary.FLOW,
                        Vocabulary.OUTDOOR,
                        Vocabulary.HEAT,
                        Vocabulary.OTHER_CIRCUIT,
                        Vocabulary.OTHER_MODE)) {
            return 0;
        }
        if (dimension == Dimension.SPEED || dimension == Dimension.SHARE || words.has(Vocabulary.SPEED)) {
            return isNumbers() && machine ? BY_SPEED : 0;
        }
        if (dimension == Dimension.CURRENT || isPower()) {
            return machine ? METERED : 0;
        }
        if (dimension != null || !values.isCodes()) {
            return 0;
        }
        if (values.isSwitch() || (compressor && values.hasZero())) {
            return bare && !machine ? FAIR - 10 : CLEAR + (compressor ? 5 : 0);
        }
        return values.isWords() && !words.has(Vocabulary.RUNNING) ? 0 : CODES;
    }

    private boolean isAnyOf(Vocabulary... any) {
        return Stream.of(any).anyMatch(words::has);
    }

    private boolean isWater() {
        return words.has(Vocabulary.INLET) || words.has(Vocabulary.OUTLET);
    }

    private boolean isNumbers() {
        return !values.isWords();
    }

    private boolean isPower() {
        return isNumbers()
                && (dimension == null
                        ? words.has(Vocabulary.POWER)
                                && !temperature
                                && !(values.isSwitch() && values.numbers().anyMatch(value -> value == 1))
                        : dimension == Dimension.POWER);
    }

    private boolean mayBeTemperature() {
        boolean binary =
                values.numbers().findAny().isPresent() && values.numbers().allMatch(value -> value == 0 || value == 1);
        return dimension == null
                && isNumbers()
                && !Quality.isName(name)
                && (temperature || !(binary || isAnyOf(Vocabulary.FLOW_RATE, Vocabulary.POWER, Vocabulary.SPEED)))
                && !words.has(ACCESSORY);
    }
}
