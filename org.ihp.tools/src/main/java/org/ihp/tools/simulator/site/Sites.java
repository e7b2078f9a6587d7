package org.ihp.tools.simulator.site;

import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.simulator.site.Demand.Use;
import org.ihp.tools.simulator.site.Machines.Curve;
import org.ihp.tools.simulator.site.Machines.Pumps;
import org.ihp.tools.simulator.site.Program.Lead;
import org.ihp.tools.simulator.site.Program.Schedule;

/** The sites that have a name, and those that a seed draws. */
public final class Sites {
    /** The paper's plant: five units on one tank in a tropical hospital. */
    public static final Site HOSPITAL = new Site(
            "hospital",
            Climate.TROPICAL,
            new Machines(
                    5,
                    false,
                    false,
                    Pumps.PER_UNIT,
                    52.1,
                    4.978499761,
                    0.06,
                    90,
                    0,
                    new Curve(28, 0.015, 0, 0.006, 0, 0)),
            new Demand(Use.HOT_WATER, 0.3867351445, 12_000 / 260.5, 0, 0),
            new Program(49, 6, 2, 15, Lead.EACH_RUN, Schedule.ALWAYS, false),
            new Instruments(1, false, 0.1, 0.03, 0, 0, 0, 0, false));

    public static final Site COARSE_HOSPITAL = new Site(
            "coarse-hospital",
            HOSPITAL.climate(),
            HOSPITAL.machines(),
            HOSPITAL.demand(),
            HOSPITAL.program(),
            HOSPITAL.instruments().reading(5, false, 0.5));

    public static final Site NORTHERN_HOSPITAL = new Site(
            "northern-hospital",
            Climate.NORTHERN,
            new Machines(5, false, false, Pumps.PER_UNIT, 52, 5, 0.08, 110, 0, air(0.021, -0.00008)),
            new Demand(Use.HOT_WATER, 0.75, 46, 0, 0),
            HOSPITAL.program(),
            new Instruments(1, false, 0.1, 0.03, 0.1, 0, 20, 2, false));

    public static final Site HOTEL = new Site(
            "hotel",
            Climate.MEDITERRANEAN,
            new Machines(3, false, false, Pumps.PER_UNIT, 30, 5.5, 0.1, 120, 1, air(0.023, -0.0002)),
            new Demand(Use.HOT_WATER, 0.8, 50, 0.4, 210),
            new Program(48, 5, 1, 15, Lead.WEEKLY, Schedule.ALWAYS, true),
            new Instruments(1, false, 0.1, 0.04, -0.15, 0, 40, 4, false));

    public static final Site SCHOOL = new Site(
            "school",
            Climate.MARITIME,
            new Machines(2, false, false, Pumps.SHARED, 40, 6, 0.1, 150, 1, air(0.02, 0.0001)),
            new Demand(Use.HOT_WATER, 0.7, 35, 0, 0),
            new Program(47, 6, 1, 20, Lead.DAILY, Schedule.SCHOOL_TERMS, false),
            new Instruments(2, false, 0.1, 0.05, 0.2, 70, 40, 1, true));

    public static final Site POOL = new Site(
            "pool",
            Climate.CONTINENTAL,
            new Machines(
                    3, true, false, Pumps.PER_UNIT, 45, 4.5, 0.08, 80, 0, new Curve(5, 0.028, 0, 0.005, 0.1, 0.004)),
            new Demand(Use.POOL, 0.8, 1500, 0, 0),
            new Program(28, 0.6, 1, 30, Lead.EACH_RUN, Schedule.ALWAYS, false),
            new Instruments(1, false, 0.1, 0.03, 0, 0, 20, 0, false));

    public static final Site FLATS = new Site(
            "flats",
            Climate.CONTINENTAL,
            new Machines(4, false, true, Pumps.PER_UNIT, 35, 6, 0.08, 150, 1, air(0.02, -0.0001)),
            new Demand(Use.SPACE_HEATING, 0.85, 20, 0, 0),
            new Program(45, 5, 1, 20, Lead.DAILY, Schedule.ALWAYS, false),
            new Instruments(1, false, 0.1, 0.04, 0.1, 120, 40, 2, false));

    public static final Site HOME = new Site(
            "home",
            Climate.MARITIME,
            new Machines(1, false, true, Pumps.PER_UNIT, 7, 6, 0.06, 150, 1, air(0.022, -0.0002)),
            new Demand(Use.HEATING_AND_HOT_WATER, 0.8, 18, 0.1, 15),
            new Program(38, 5, 1, 20, Lead.EACH_RUN, Schedule.ALWAYS, true),
            new Instruments(60, true, 0.01, 0.03, 0.1, 150, 20, 3, true));

    public static final Site OFFICE = new Site(
            "office",
            Climate.MEDITERRANEAN,
            new Machines(4, false, false, Pumps.SHARED, 60, 5, 0.1, 100, 1, air(0.019, 0)),
            new Demand(Use.HEATING_AND_COOLING, 0.75, 22, 0, 0),
            new Program(42, 4, 1, 10, Lead.EACH_RUN, Schedule.WEEKDAYS, false),
            new Instruments(5, false, 0.1, 0.05, -0.1, 120, 60, 3, true));

    public static final List<Site> NAMED =
            List.of(HOSPITAL, COARSE_HOSPITAL, NORTHERN_HOSPITAL, HOTEL, SCHOOL, POOL, FLATS, HOME, OFFICE);

    private static final String RANDOM = "random";

    private Sites() {}

    /** A site with traits drawn from the seed. */
    public static Site random(long seed) {
        return new SiteDraw(seed).site(RANDOM + "-" + seed);
    }

    /** What {@link #named} accepts. */
    public static List<String> names() {
        return Stream.concat(NAMED.stream().map(Site::name), Stream.of(RANDOM)).toList();
    }

    /** @param seed draws the site if the name is {@code random} */
    public static Site named(String name, long seed) {
        return name.equals(RANDOM)
                ? random(seed)
                : NAMED.stream()
                        .filter(site -> site.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new RefusedException(
                                "There is no site '" + name + "'. Choose one of: " + String.join(", ", names())));
    }

    private static Curve air(double perKelvin, double bend) {
        return new Curve(7, perKelvin, bend, 0.006, 0.1, 0.02);
    }
}
