package org.ihp.tools.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.tools.simulator.physics.Conditions;
import org.ihp.tools.simulator.physics.Machinery;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;

/** A site that runs one reading at a time. Faults may be begun and repaired from another thread. */
public final class SimulatedPlant {
    /** Inlet, outlet and the on/off channels. */
    public static final Set<Role> BASIC_ROLES = Set.of(Role.INLET, Role.OUTLET, Role.UNIT);

    public static final Set<Role> EVERY_ROLE = Set.copyOf(EnumSet.allOf(Role.class));

    /** That of the default site. */
    public static final PlantLayout LAYOUT = layout(Sites.HOSPITAL, BASIC_ROLES);

    /** The time of the first reading, unless another is given. */
    public static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

    private final Machinery machinery;
    private final Conditions now;
    private final PlantLayout layout;
    private final List<FaultSpell> spells = new ArrayList<>();
    private final boolean everyRole;
    private Instant time;

    public SimulatedPlant(long seed) {
        this(seed, START);
    }

    /** The default site, with {@link #LAYOUT}. */
    public SimulatedPlant(long seed, Instant start) {
        this(Sites.HOSPITAL, seed, start, BASIC_ROLES);
    }

    /** @param roles the channels to read; inlet and outlet always are */
    public SimulatedPlant(Site site, long seed, Instant start, Set<Role> roles) {
        machinery = new Machinery(site, seed);
        now = new Conditions(site.units());
        layout = layout(site, roles);
        everyRole = roles.containsAll(EVERY_ROLE);
        time = start;
    }

    /** Each optional channel is named after its role. */
    public static PlantLayout layout(Site site, Set<Role> roles) {
        Map<Role, String> optional = new EnumMap<>(Role.class);
        Role.OPTIONAL.stream().filter(roles::contains).forEach(role -> optional.put(role, role.key()));
        List<String> units = roles.contains(Role.UNIT) ? site.unitNames() : List.of();
        return PlantLayout.ofHeating(
                        "inlet",
                        "outlet",
                        units,
                        Duration.ofMinutes(site.instruments().minutes()))
                .withOptional(optional);
    }

    public PlantLayout layout() {
        return layout;
    }

    /** The time of the next reading. */
    public synchronized Instant time() {
        return time;
    }

    /** Begins a fault with the next reading, on top of the others. One that is already there starts again. */
    public synchronized void begin(Fault fault) {
        spells.removeIf(spell -> spell.fault().equals(fault));
        plan(new FaultSpell(fault, time, Instant.MAX));
    }

    synchronized void plan(FaultSpell spell) {
        spells.add(spell);
    }

    /** Ends every fault. */
    public synchronized void repair() {
        spells.clear();
    }

    /** Runs the plant for one interval and reads it. */
    public Reading step() {
        return step(epochSecond -> {});
    }

    synchronized Reading step(LongConsumer afterEachMinute) {
        Instant from = time;
        time = from.plus(layout.interval());
        for (long second = from.getEpochSecond(); second < time.getEpochSecond(); second += 60) {
            now.reset();
            for (FaultSpell spell : spells) {
                spell.affect(now, second);
            }
            machinery.advance(Math.floorDiv(second, 60), now);
            afterEachMinute.accept(second);
        }
        Reading reading = machinery.sensors().read(from, now);
        return everyRole ? reading : restrict(reading, layout);
    }

    /** Whether the PLC called for a unit in the last minute, or for any with {@link Fault#ALL}. */
    boolean calls(int unit) {
        return IntStream.range(0, now.units())
                .anyMatch(each -> (unit == Fault.ALL || unit == each) && machinery.calls(each));
    }

    Machinery machinery() {
        return machinery;
    }

    /** A reading without the channels that a layout lacks. */
    static Reading restrict(Reading reading, PlantLayout layout) {
        OptionalValues all = reading.optional();
        return new Reading(
                reading.time(),
                reading.values(),
                layout.has(Role.UNIT) ? reading.units() : List.of(),
                new OptionalValues(
                        layout.has(Role.OUTDOOR) ? all.outdoor() : Double.NaN,
                        layout.has(Role.POWER) ? all.power() : Double.NaN,
                        layout.has(Role.FLOW) ? all.flow() : Double.NaN,
                        layout.has(Role.MODE) ? all.mode() : null));
    }
}
