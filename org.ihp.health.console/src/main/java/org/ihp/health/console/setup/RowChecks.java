package org.ihp.health.console.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.InstantCheck;
import org.ihp.msfa.api.Role;

/**
 * What the form doubts beyond {@link InstantCheck}. A person is there to overrule it, so it may ask about values that a
 * running monitor has to accept.
 */
final class RowChecks {
    /** Outdoor air or a ground loop, in °C. */
    private static final double COLDEST_OUTDOORS = -50;

    private static final double WARMEST_OUTDOORS = 60;

    /** A meter at rest reads a little below zero, in kW or l/min. */
    private static final double LEAST_METERED = -0.1;

    /** Heated water, in °F. Few heat pumps reach such figures in °C. */
    private static final double LUKEWARM_F = 90;

    private static final double BOILING_F = 212;

    /**
     * @param field the form's field to change, as the driver names it
     * @param message a sentence for the installer
     */
    record Doubt(String field, String message) {}

    private final List<ChannelChoice> rows;
    private final Map<Integer, Double> numbers;
    private final Map<Integer, Map<String, Object>> registers;

    /**
     * @param numbers what each row read, by its place in {@code rows}
     * @param registers the driver's settings of each row likewise; none if an asset is read
     */
    RowChecks(List<ChannelChoice> rows, Map<Integer, Double> numbers, Map<Integer, Map<String, Object>> registers) {
        this.rows = rows;
        this.numbers = numbers;
        this.registers = registers;
    }

    List<Doubt> doubtsAbout(int at) {
        Role role = rows.get(at).role();
        double value = numbers.getOrDefault(at, Double.NaN);
        List<Doubt> doubts = new ArrayList<>();
        // The monitor's own check has words for two thermometers that read the same.
        if (!isWater(role)) {
            IntStream.range(0, at)
                    .filter(earlier -> collide(earlier, at))
                    .findFirst()
                    .ifPresent(earlier -> doubts.add(new Doubt(
                            RegisterFields.ADDRESS,
                            "This is the same register as " + title(rows.get(earlier)) + ". Check the address.")));
        }
        if (isWater(role) && waterLooksFahrenheit()) {
            doubts.add(new Doubt("degrees", "This looks like °F. If the PLC shows °F, set Degrees to F."));
        }
        if (role == Role.OUTDOOR && (value <= COLDEST_OUTDOORS || value > WARMEST_OUTDOORS)) {
            doubts.add(new Doubt(
                    "scale",
                    "No outdoor air has this temperature. Check the scale, then the address and the degrees."));
        }
        if ((role == Role.POWER || role == Role.FLOW) && value < LEAST_METERED) {
            doubts.add(new Doubt(
                    "data.type", "The " + role.key() + " cannot be negative. Check the type, then the address."));
        }
        return doubts;
    }

    /** A chiller's tenths, such as 120 and 100, fall from inlet to outlet. */
    private boolean waterLooksFahrenheit() {
        double inlet = numberOf(Role.INLET);
        double outlet = numberOf(Role.OUTLET);
        return inlet >= LUKEWARM_F && outlet >= inlet && outlet <= BOILING_F;
    }

    private double numberOf(Role role) {
        return IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).role() == role)
                .mapToDouble(at -> numbers.getOrDefault(at, Double.NaN))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** One status code may give both a unit's state and the mode, and a register's bits or bytes may be shared out. */
    private boolean collide(int one, int other) {
        Map<String, Object> first = registers.get(one);
        Map<String, Object> second = registers.get(other);
        if (first == null || second == null) {
            return false;
        }
        List<Role> roles = List.of(rows.get(one).role(), rows.get(other).role());
        return !roles.containsAll(List.of(Role.UNIT, Role.MODE))
                && Stream.of("unit.id", "table", RegisterFields.ADDRESS)
                        .allMatch(field -> Objects.equals(first.get(field), second.get(field)))
                && (partOf(first).isEmpty()
                        || partOf(second).isEmpty()
                        || partOf(first).equals(partOf(second)));
    }

    /** The bit or the byte that is read; empty for all of the register. */
    private static String partOf(Map<String, Object> register) {
        String type = String.valueOf(register.get("data.type"));
        return Objects.toString(register.get("bit"), type.endsWith("-byte") ? type : "");
    }

    private static boolean isWater(Role role) {
        return role == Role.INLET || role == Role.OUTLET;
    }

    private static String title(ChannelChoice row) {
        return row.role() == Role.UNIT
                ? "that of the unit \"" + row.name() + "\""
                : "that of the " + row.role().key() + " channel";
    }
}
