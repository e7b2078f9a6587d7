package org.ihp.tools.simulator.physics;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.IntStream;
import org.ihp.tools.simulator.site.Climate;
import org.ihp.tools.simulator.site.Program.Schedule;
import org.ihp.tools.simulator.site.Site;

/** The calendar, the weather and the use of hot water in the present minute. None depends on what the plant does. */
final class Surroundings {
    static final int DAY = 1440;

    /** The draw in each hour of the day, relative to its mean: washing and kitchens peak morning and evening. */
    private static final double[] HOURLY = {
        0.35, 0.3, 0.3, 0.3, 0.4, 0.8, 1.5, 1.9, 1.8, 1.5, 1.2, 1.2, 1.3, 1.2, 1.0, 0.9, 1.0, 1.3, 1.5, 1.4, 1.1, 0.8,
        0.55, 0.4
    };

    /** 1 at 14:00 and -1 at 02:00. */
    private static final double[] AFTERNOON = IntStream.range(0, DAY)
            .mapToDouble(minute -> StrictMath.cos((minute / 60.0 - 14) * Math.PI / 12))
            .toArray();

    private static final double WEEKEND = 0.9;
    private static final int COLDEST_DAY = 20;

    /** Cloud, wind and humidity are drawn anew this often, in minutes. */
    private static final int SKY_STEP = 10;

    long epochDay = Long.MIN_VALUE;
    int minuteOfDay;

    /** 0 is Monday. */
    int weekday;

    /** Whether the timer lets the plant run. */
    boolean open;

    double air;

    /** The air over the last day or so, which is what a building and its PLC go by. */
    double meanAir;

    double mains;

    /** Undisturbed, some metres down. */
    double ground;

    /** From 0 to 1. */
    double sun;

    /** In standard deviations from the usual, as is {@link #wind}. */
    double humidity;

    double wind;

    /** The draw of hot water, relative to its mean. */
    double draw;

    private final Site site;
    private final Random random;
    private final Drift weather;
    private final Drift showers;
    private final Drift occupancy;
    private final Drift taps;
    private final Drift longSpell;
    private final Drift cloud;
    private final Drift damp;
    private final Drift breeze;
    private int dayOfYear;
    private double summer;
    private double summerBelowGround;
    private double guests;
    private double clearness = 0.5;
    private double lastingSpell;
    private int laundryMinutes;

    Surroundings(Site site, Random random, Random sky) {
        this.site = site;
        this.random = random;
        Climate climate = site.climate();
        weather = new Drift(random, climate.spells(), Duration.ofDays(2));
        showers = new Drift(random, 0.8, Duration.ofHours(2));
        occupancy = new Drift(random, 0.08, Duration.ofDays(1));
        taps = new Drift(random, 0.3, Duration.ofMinutes(12));
        longSpell =
                new Drift(sky, 0.13 * climate.yearlySwing(), Duration.ofDays(15).dividedBy(SKY_STEP));
        cloud = new Drift(sky, 0.35, Duration.ofHours(14).dividedBy(SKY_STEP));
        damp = new Drift(sky, 1, Duration.ofHours(30).dividedBy(SKY_STEP));
        breeze = new Drift(sky, 1, Duration.ofHours(9).dividedBy(SKY_STEP));
        meanAir = Double.NaN;
    }

    void advance(long epochMinute) {
        minuteOfDay = Math.floorMod(epochMinute, DAY);
        boolean first = Double.isNaN(meanAir);
        if (Math.floorDiv(epochMinute, DAY) != epochDay) {
            beginDay(Math.floorDiv(epochMinute, DAY));
        }
        if (first || minuteOfDay % SKY_STEP == 0) {
            lastingSpell = longSpell.next();
            clearness = Math.max(0, Math.min(1, 0.5 + 0.1 * summer + cloud.next()));
            humidity = damp.next();
            wind = breeze.next();
        }
        Climate climate = site.climate();
        double spell = weather.next();
        double swing = climate == Climate.TROPICAL ? 1 : (0.45 + 1.1 * clearness) * (1 + 0.3 * summer);
        double usual = climate.mean() + climate.yearlySwing() * summer + lastingSpell;
        air = usual + climate.dailySwing() * swing * AFTERNOON[minuteOfDay] + spell + showers.next();
        meanAir = first ? usual + spell : meanAir + (air - meanAir) / DAY;
        mains = climate == Climate.TROPICAL
                ? 27 + 0.4 * spell
                : ground + 0.2 * climate.yearlySwing() * summerBelowGround;
        sun = clearness * Math.max(0, AFTERNOON[(minuteOfDay + 120) % DAY] * (0.7 + 0.05 * summer) + 0.25 * summer);
        Schedule schedule = site.program().schedule();
        open = schedule.allows(dayOfYear, weekday, minuteOfDay);
        double hour = minuteOfDay / 60.0;
        double wanted = profile(hour) * (weekday >= 5 ? WEEKEND : 1) * Math.exp(occupancy.next() + taps.next());
        double present = open ? 1 : schedule == Schedule.NIGHTS_OFF ? 0.4 : 0.02;
        draw = (wanted + laundry(hour)) * guests * present;
    }

    private void beginDay(long day) {
        epochDay = day;
        LocalDate date = LocalDate.ofEpochDay(day);
        dayOfYear = date.getDayOfYear();
        weekday = date.getDayOfWeek().getValue() - 1;
        summer = site.climate() == Climate.TROPICAL ? 0 : -yearly(COLDEST_DAY);
        summerBelowGround = -yearly(COLDEST_DAY + 40);
        ground = site.climate().mean() + 1.5 + 0.25 * site.climate().yearlySwing() * summerBelowGround;
        guests = 1 + site.demand().seasonalUse() * yearly(site.demand().busiestDay());
    }

    private double yearly(int peakDay) {
        return StrictMath.cos((dayOfYear - peakDay) * 2 * Math.PI / 365.25);
    }

    private static double profile(double hour) {
        int whole = (int) hour;
        return HOURLY[whole] + (hour - whole) * (HOURLY[(whole + 1) % HOURLY.length] - HOURLY[whole]);
    }

    /** A few large draws of 5 to 20 minutes in each working day. */
    private double laundry(double hour) {
        if (laundryMinutes > 0) {
            laundryMinutes--;
            return 1;
        }
        if (hour >= 7 && hour < 19 && random.nextInt(180) == 0) {
            laundryMinutes = 5 + random.nextInt(16);
        }
        return 0;
    }
}
