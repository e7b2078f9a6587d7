package org.ihp.tools.simulator.physics;

/** Rooms with radiators or fan coils behind a buffer. Thermostatic valves close as the rooms become comfortable. */
final class Building implements Circuit {
    static final double COMFORT = 21;

    /** How long the rooms take to follow the weather, in seconds. */
    private static final double INERTIA = 45 * 3600;

    /** K by which people and machines keep the rooms above the air outside. */
    private static final double FREE_HEAT = 3;

    private final Surroundings outside;
    private final double litres;
    private final double walls;
    private final double emitters;
    private final double coolingGain;
    private boolean cooling;
    private double water;
    private double rooms = COMFORT;

    /**
     * @param walls kW/K between the rooms and the air
     * @param emitters kW/K between the water and the rooms
     * @param coolingGain kW of sun, people and machines that cooling must carry away on a bright working day
     */
    Building(Surroundings outside, double litres, double walls, double emitters, double coolingGain, double water) {
        this.outside = outside;
        this.litres = litres;
        this.walls = walls;
        this.emitters = emitters;
        this.coolingGain = coolingGain;
        this.water = water;
    }

    void cool(boolean wanted) {
        cooling = wanted;
    }

    @Override
    public double supply() {
        return water;
    }

    @Override
    public void advance(double seconds, double demand, double pumped, double returned, double heater) {
        double wanted = cooling ? rooms - (COMFORT + 1) : COMFORT + 1.5 - rooms;
        double valves = outside.open ? Math.max(0.1, Math.min(1, wanted / 2)) : 0.05;
        double given = emitters * (cooling ? 1.5 : 1) * valves * (water - rooms);
        double gains = walls * (FREE_HEAT + 7 * outside.sun);
        if (cooling && outside.open) {
            gains += coolingGain * demand * (0.4 + 0.6 * outside.sun);
        }
        double lost = walls * demand * (1 + 0.07 * outside.wind) * (rooms - outside.air);
        rooms += seconds * (given + gains - lost) / (walls * INERTIA);
        water += seconds * (pumped * (returned - water) + (heater - given) / WATER_HEAT) / litres;
    }
}
