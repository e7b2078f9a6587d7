package org.ihp.tools.simulator.site;

/**
 * What a site's PLC is told to do.
 *
 * @param setPoint °C of inlet water: the tank's or pool's, or that of the radiators on the coldest day
 * @param band K between starting and stopping
 * @param firstStage how many units start together
 * @param stageMinutes how long the PLC waits before it adds a unit
 * @param disinfection whether the tank is heated to 62 °C once a week, the last part by an immersion heater
 */
public record Program(
        double setPoint,
        double band,
        int firstStage,
        int stageMinutes,
        Lead lead,
        Schedule schedule,
        boolean disinfection) {

    /** When the first place in the starting order passes to the next unit. */
    public enum Lead {
        EACH_RUN,
        DAILY,
        WEEKLY
    }

    /** When the plant may run. */
    public enum Schedule {
        ALWAYS,
        NIGHTS_OFF,
        WEEKDAYS,
        /** Weekdays, without the school holidays and the summer. */
        SCHOOL_TERMS;

        /** @param weekday 0 is Monday */
        public boolean allows(int dayOfYear, int weekday, int minuteOfDay) {
            boolean working = weekday < 5 && minuteOfDay >= 5 * 60 && minuteOfDay < 18 * 60;
            return switch (this) {
                case ALWAYS -> true;
                case NIGHTS_OFF -> minuteOfDay >= 5 * 60 && minuteOfDay < 22 * 60 + 30;
                case WEEKDAYS -> working;
                case SCHOOL_TERMS -> working && !holiday(dayOfYear);
            };
        }

        private static boolean holiday(int day) {
            return day <= 4
                    || (day >= 48 && day <= 54)
                    || (day >= 97 && day <= 110)
                    || (day >= 191 && day <= 243)
                    || (day >= 299 && day <= 305)
                    || day >= 355;
        }
    }
}
