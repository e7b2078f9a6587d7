package org.ihp.tools.simulator.physics;

/** What the PLC has the units do. */
enum Task {
    OFF("off"),
    HOT_WATER("hot water"),
    HEATING("heating"),
    COOLING("cooling"),
    DISINFECTION("disinfection");

    private final String mode;

    Task(String mode) {
        this.mode = mode;
    }

    /** The word in the mode channel. */
    String mode() {
        return mode;
    }
}
