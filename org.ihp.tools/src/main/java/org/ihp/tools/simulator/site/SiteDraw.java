package org.ihp.tools.simulator.site;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.ihp.tools.simulator.site.Demand.Use;
import org.ihp.tools.simulator.site.Machines.Curve;
import org.ihp.tools.simulator.site.Machines.Pumps;
import org.ihp.tools.simulator.site.Program.Lead;
import org.ihp.tools.simulator.site.Program.Schedule;

/** Draws a site's traits, in combinations that an installer would build. */
final class SiteDraw {
    private final Random random;

    SiteDraw(long seed) {
        // Random's first values are nearly the same for neighbouring seeds.
        random = new Random(new SplittableRandom(~seed).nextLong());
    }

    Site site(String name) {
        Use use = List.of(Use.values()).get(weighted(38, 10, 25, 15, 9, 3));
        Climate climate = climate(use);
        Machines machines = machines(use, climate);
        return new Site(name, climate, machines, demand(use), program(use, machines), instruments());
    }

    private Climate climate(Use use) {
        int drawn =
                switch (use) {
                    case HOT_WATER -> weighted(1, 2, 3, 3, 2);
                    case COOLING -> weighted(1, 1);
                    case HEATING_AND_COOLING -> weighted(0, 1, 0, 1);
                    default -> weighted(0, 1, 4, 3, 2);
                };
        return List.of(Climate.values()).get(drawn);
    }

    private Machines machines(Use use, Climate climate) {
        boolean home = use == Use.HEATING_AND_HOT_WATER;
        int count = home ? 1 : 1 + weighted(2, 5, 5, 4, 2, 2, 1, 1);
        boolean ground = climate != Climate.TROPICAL && chance(use == Use.POOL ? 0.5 : 0.17);
        boolean inverter = chance(use == Use.HOT_WATER || use == Use.POOL ? 0.12 : 0.5);
        Pumps pumps = List.of(Pumps.values()).get(weighted(12, 4, home ? 0 : 2, inverter ? 4 : 0));
        Curve curve = ground
                ? new Curve(5, between(0.022, 0.032), 0, between(0.003, 0.008), 0.1, 0.004)
                : new Curve(
                        climate == Climate.TROPICAL ? 28 : 7,
                        between(0.015, 0.027),
                        between(-0.00025, 0.00015),
                        between(0.003, 0.009),
                        0.12,
                        between(0.01, 0.03));
        return new Machines(
                count,
                ground,
                inverter,
                pumps,
                home ? between(5, 14) : between(15, 80),
                between(4, 8),
                between(0.04, 0.16),
                between(60, 200),
                weighted(2, 2, 1),
                curve);
    }

    private Demand demand(Use use) {
        double litres =
                switch (use) {
                    case HOT_WATER -> between(28, 65);
                    case POOL -> between(900, 2500);
                    default -> between(14, 35);
                };
        return new Demand(
                use, between(0.55, 0.95), litres, chance(0.4) ? between(0.15, 0.45) : 0, chance(0.6) ? 205 : 30);
    }

    private Program program(Use use, Machines machines) {
        double setPoint =
                switch (use) {
                    case HOT_WATER -> between(44, 51);
                    case POOL -> between(27, 30);
                    default -> between(34, 48);
                };
        boolean tank = use == Use.HOT_WATER || use == Use.HEATING_AND_HOT_WATER;
        boolean lived = use == Use.POOL || use == Use.HEATING_AND_HOT_WATER;
        return new Program(
                setPoint,
                use == Use.POOL ? between(0.4, 1) : between(3.5, 7),
                machines.count() >= 4 && chance(0.5) ? 2 : 1,
                10 + 5 * random.nextInt(4),
                List.of(Lead.values()).get(weighted(2, 1, 1)),
                List.of(Schedule.values()).get(lived ? weighted(3, 1) : weighted(11, 3, 3, 3)),
                tank && chance(0.45));
    }

    private Instruments instruments() {
        int minutes = new int[] {1, 2, 5, 10, 15, 60}[weighted(8, 2, 5, 2, 2, 2)];
        boolean means = minutes == 60 || (minutes >= 10 && chance(0.3));
        double step = new double[] {0.01, 0.1, 0.25, 0.5, 1}[means ? weighted(1, 1) : weighted(2, 11, 2, 3, 2)];
        return new Instruments(
                minutes,
                means,
                step,
                between(0.02, 0.08),
                between(-0.3, 0.3),
                chance(0.55) ? between(30, 200) : 0,
                20 * random.nextInt(5),
                chance(0.5) ? between(1, 6) : between(0, 1),
                chance(0.4));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private int weighted(int... weights) {
        int ticket = random.nextInt(Arrays.stream(weights).sum());
        int index = 0;
        while (ticket >= weights[index]) {
            ticket -= weights[index++];
        }
        return index;
    }
}
