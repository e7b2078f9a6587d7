package org.ihp.tools.simulator;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.simulator.physics.Conditions;

/** The faults that have a name on the command line. On a smaller site, the last unit stands in for one it lacks. */
public enum Scenario implements Fault {
    HEALTHY("Nothing changes"),
    MORE_DEMAND("Demand rises by 25%"),
    DEAD_UNIT("Unit 4 stops heating while its pump runs"),
    SHORT_CYCLING("Unit 2's compressor runs 4 minutes and rests 4 while its pump runs"),
    FOULING("Over 28 days unit 4 loses 90% of its output, and units 1 and 3 lose 35%"),
    LOW_FLOW("Over 28 days the flow through units 2 and 5 halves"),
    SENSOR_DRIFT("Over 28 days the outlet sensor comes to read 2 K too high"),
    SET_POINT("Both set-points rise 2.5 K"),
    SET_POINT_THEN_DEAD_UNIT("Both set-points rise 2.5 K, and 10 days later unit 4 stops heating"),
    STUCK_SENSOR("For a day the outlet sensor repeats one value"),
    SPIKES("For a day one reading in 50 is 10 to 30 K off"),
    OPEN_PROBE("For a day the outlet probe is open and reads 3276.7"),
    DROPOUT("For a day the PLC does not answer"),
    NO_START("Unit 4 and its pump do not start when called"),
    WEAK_UNIT("Over 28 days unit 4 loses 60% of its output"),
    ALL_WEAK("Over 28 days all units lose 30% of their output"),
    SLOW_WEAR("Over 150 days all units lose 20% of their output"),
    PLANT_STOPS("The whole plant stops"),
    IMMERSION("No compressor runs, and an immersion heater keeps the water hot"),
    NO_CIRCULATION("The units are called, but no water moves"),
    FROZEN_PLC("Every channel repeats its last value"),
    NO_OUTDOOR("The outdoor probe gives nothing"),
    HUNTING_VALVE("The flow swings up and down every 14 minutes"),
    STICKING_MIXER("A mixer sticks and jumps, sending outlet water back to the inlet"),
    WRONG_STAGING("All units start together, in too narrow a band");

    /** The on/off channel of the unit that dies. */
    public static final String DEAD_UNIT_NAME = "unit4";

    /** How long after the set-points rise the unit dies in {@link #SET_POINT_THEN_DEAD_UNIT}. */
    public static final Duration SECOND_CHANGE = Duration.ofDays(10);

    private static final Duration DECLINE = Duration.ofDays(28);
    private static final Duration SENSOR_FAULT = Duration.ofDays(1);

    private static final Pattern UNIT_NUMBER = Pattern.compile("(?<=[Uu]nit |units |and )\\d\\b");

    private final String description;

    Scenario(String description) {
        this.description = description;
    }

    /** The scenario that {@link #label()} names. */
    public static Scenario named(String label) {
        return Arrays.stream(values())
                .filter(scenario -> scenario.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new RefusedException("There is no scenario '" + label + "'. Choose one of: "
                        + Arrays.stream(values()).map(Scenario::label).collect(Collectors.joining(", "))));
    }

    /** The name on the command line, such as {@code dead-unit}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    /** What happens on a site with a number of units. */
    public String description(int units) {
        return UNIT_NUMBER
                .matcher(description)
                .replaceAll(number -> Integer.toString(Math.min(units, Integer.parseInt(number.group()))));
    }

    @Override
    public void affect(Conditions now, long minutes) {
        boolean sensorFaulty = minutes < SENSOR_FAULT.toMinutes();
        int last = now.units() - 1;
        int fourth = Math.min(3, last);
        switch (this) {
            case HEALTHY -> {}
            case MORE_DEMAND -> Fault.demandGrows(0.25).affect(now, minutes);
            case DEAD_UNIT -> Fault.dies(fourth).affect(now, minutes);
            case SHORT_CYCLING -> Fault.shortCycles(Math.min(1, last)).affect(now, minutes);
            case FOULING -> {
                Fault.loses(fourth, 0.9, DECLINE).affect(now, minutes);
                for (int unit = 0; unit < fourth; unit += 2) {
                    Fault.loses(unit, 0.35, DECLINE).affect(now, minutes);
                }
            }
            case LOW_FLOW -> {
                Fault.losesFlow(Math.min(1, last), 0.5, DECLINE).affect(now, minutes);
                if (last > 1) {
                    Fault.losesFlow(Math.min(4, last), 0.5, DECLINE).affect(now, minutes);
                }
            }
            case SENSOR_DRIFT -> Fault.sensorDrifts(2, DECLINE).affect(now, minutes);
            case SET_POINT -> Fault.setPointMoves(2.5).affect(now, minutes);
            case SET_POINT_THEN_DEAD_UNIT -> {
                SET_POINT.affect(now, minutes);
                if (minutes >= SECOND_CHANGE.toMinutes()) {
                    DEAD_UNIT.affect(now, minutes);
                }
            }
            case STUCK_SENSOR -> now.outletStuck = sensorFaulty;
            case SPIKES -> now.spikes = sensorFaulty;
            case OPEN_PROBE -> now.outletOpen = sensorFaulty;
            case DROPOUT -> now.silent = sensorFaulty;
            case NO_START -> Fault.doesNotStart(fourth).affect(now, minutes);
            case WEAK_UNIT -> Fault.loses(fourth, 0.6, DECLINE).affect(now, minutes);
            case ALL_WEAK -> Fault.loses(ALL, 0.3, DECLINE).affect(now, minutes);
            case SLOW_WEAR -> Fault.loses(ALL, 0.2, Duration.ofDays(150)).affect(now, minutes);
            case PLANT_STOPS -> Fault.plantStops().affect(now, minutes);
            case IMMERSION -> Fault.immersionTakesOver().affect(now, minutes);
            case NO_CIRCULATION -> Fault.circulationStops().affect(now, minutes);
            case FROZEN_PLC -> Fault.plcFreezes().affect(now, minutes);
            case NO_OUTDOOR -> Fault.outdoorProbeFails().affect(now, minutes);
            case HUNTING_VALVE -> Fault.valveHunts().affect(now, minutes);
            case STICKING_MIXER -> Fault.mixerSticks().affect(now, minutes);
            case WRONG_STAGING -> Fault.stagesWrongly().affect(now, minutes);
        }
    }
}
