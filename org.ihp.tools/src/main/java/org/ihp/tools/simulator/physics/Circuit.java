package org.ihp.tools.simulator.physics;

/** The water that the units work on, and whatever takes its heat away. */
sealed interface Circuit permits Tank, Building, Pool {
    /** kJ/(kg K) */
    double WATER_HEAT = 4.186;

    /** °C of the water that goes to the units. */
    double supply();

    /**
     * @param demand relative to what is usual
     * @param pumped kg/s sent through the units
     * @param returned the temperature at which that water comes back
     * @param heater kW from an immersion heater
     */
    void advance(double seconds, double demand, double pumped, double returned, double heater);
}
