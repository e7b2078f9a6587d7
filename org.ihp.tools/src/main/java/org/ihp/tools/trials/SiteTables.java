package org.ihp.tools.trials;

import static org.ihp.tools.trials.Figures.count;
import static org.ihp.tools.trials.Figures.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ihp.msfa.api.HealthReport;

/** The tables of many kinds of site. A site that cannot be learnt misses every target. */
final class SiteTables {
    private final List<SiteTrials> sites;
    private final List<Fitting> fittings;
    private final TrialSheet sheet;

    private record Run(SiteTrials site, Trial trial) {}

    SiteTables(List<SiteTrials> sites, List<Fitting> fittings, TrialSheet sheet) {
        this.sites = sites;
        this.fittings = fittings;
        this.sheet = sheet;
    }

    static boolean isQuietYear(Trial year, Fitting fitting) {
        int allowed = fitting == Fitting.FULL ? 1 : 2;
        return year.wasLearnt()
                && year.alarms().size() <= allowed
                && year.daysInAlarm() <= 7 * allowed
                && year.otherEvents() <= 4;
    }

    /** Found in time and, where there are on/off channels to choose from, with the right unit named. */
    static boolean isFound(SiteTrials site, Trial trial, Trouble trouble, Fitting fitting) {
        double hours = namesUnit(trouble, fitting) && site.site().units() > 1
                ? trial.namedHours(site.ailingName())
                : trouble.hoursToFind(trial);
        return hours <= 24 * trouble.targetDays(fitting);
    }

    void printYear() {
        sheet.header(
                "a healthy year",
                "sites within target",
                "without any alarm",
                "alarms",
                "days in alarm",
                "other events",
                "days without a capacity");
        for (Fitting fitting : fittings) {
            List<Run> runs = each(site -> Optional.of(site.healthyYear(fitting)));
            Predicate<Run> quiet = run -> isQuietYear(run.trial, fitting);
            List<HealthReport> days =
                    runs.stream().flatMap(run -> run.trial.days().stream()).toList();
            sheet.row(
                    fitting.words(),
                    count(runs, quiet),
                    count(
                            runs,
                            run -> run.trial.wasLearnt() && run.trial.alarms().isEmpty()),
                    meanAndMost(runs, trial -> trial.alarms().size()),
                    meanAndMost(runs, Trial::daysInAlarm),
                    meanAndMost(runs, Trial::otherEvents),
                    Figures.percent(
                            days.stream()
                                    .filter(day -> day.plant().capacity() == null)
                                    .count(),
                            days.size()));
            noteMisses(fitting.words(), runs, quiet);
        }
        sheet.endTable();
    }

    void printFaults() {
        faultHeader("loss of capacity");
        fittings.forEach(fitting -> faultRow(Trouble.DEAD_UNIT, fitting));
        fittings.forEach(fitting -> faultRow(Trouble.WEAK_UNIT, fitting));
        faultRow(Trouble.ALL_WEAK, Fitting.FULL);
        faultRow(Trouble.SLOW_WEAR, Fitting.FULL);
        sheet.endTable();
    }

    void printStops() {
        faultHeader("stop");
        for (Trouble trouble : List.of(
                Trouble.NO_START, Trouble.PLANT_STOPS, Trouble.IMMERSION, Trouble.NO_CIRCULATION, Trouble.FROZEN_PLC)) {
            faultRow(trouble, Fitting.FULL);
        }
        sheet.endTable();
    }

    void printCapacity() {
        List<CapacityScore> scores =
                sites.parallelStream().map(CapacityScore::of).toList();
        CapacityScore all = CapacityScore.pooled(scores);
        sheet.header("while a unit loses 60% over 28 days", "target", "result");
        sheet.row("median error of its capacity", "8 points", points(all.ailing(), CapacityScore.Guess::error));
        sheet.row("median error of a sound unit's", "5 points", points(all.sound(), CapacityScore.Guess::error));
        sheet.row(
                "the 90% range holds the truth",
                "80% of days",
                format("%.0f%% for it, ", 100 * CapacityScore.shareHeld(all.ailing()))
                        + format("%.0f%% for sound units", 100 * CapacityScore.shareHeld(all.sound())));
        sheet.row("median width of the range", "30 points", points(all.all(), CapacityScore.Guess::width));
        sheet.row(
                "the date told on day 18 is within 7 days",
                "3 sites in 4",
                count(scores, score -> score.dateError() <= 7));
        sheet.row("a date is given for a sound unit", "2% of days", Figures.percent(all.soundDates(), all.soundDays()));
        sheet.endTable();
    }

    void printEarly() {
        sheet.header("after learning three days", "sites");
        List<Run> healthy = each(site -> Optional.of(site.earlyHealthy()));
        Predicate<Run> quiet =
                run -> run.trial.wasLearnt() && run.trial.alarms().isEmpty();
        sheet.row("no alarm in the next 27 healthy days", count(healthy, quiet));
        noteMisses("healthy", healthy, quiet);
        List<Run> dead = each(SiteTrials::earlyDeadUnit);
        Predicate<Run> found = run -> run.trial.alarmHours() <= 24;
        sheet.row("a dead unit is found within a day of its next call", count(dead, found));
        noteMisses("dead unit", dead, found);
        sheet.endTable();
    }

    private void faultHeader(String what) {
        sheet.header(
                what,
                "channels",
                "target",
                "sites within target",
                "found at all",
                "median time",
                "a sound unit named",
                "an alarm before it");
    }

    private void faultRow(Trouble trouble, Fitting fitting) {
        if (!fittings.contains(fitting)) {
            return;
        }
        List<Run> runs = each(site -> site.with(trouble, fitting));
        Predicate<Run> found = run -> isFound(run.site, run.trial, trouble, fitting);
        int days = trouble.targetDays(fitting);
        sheet.row(
                trouble.words(),
                fitting.words(),
                (trouble.isSudden() ? 24 * days + " h from the next call" : "day " + days)
                        + (namesUnit(trouble, fitting) ? ", named" : ""),
                count(runs, found),
                count(runs, run -> Double.isFinite(trouble.hoursToFind(run.trial))),
                Figures.time(Figures.median(runs.stream().mapToDouble(run -> trouble.hoursToFind(run.trial)))),
                namesUnit(trouble, fitting) ? count(runs, SiteTables::blamesSoundUnit) : "",
                count(
                        runs,
                        run -> run.trial.alarms().size() > run.trial.newAlarms().size()));
        noteMisses(trouble.words() + ", " + fitting.words(), runs, found);
    }

    private static boolean namesUnit(Trouble trouble, Fitting fitting) {
        return trouble.isOfOneUnit() && fitting != Fitting.THERMOMETERS;
    }

    private static boolean blamesSoundUnit(Run run) {
        return run.trial.newAlarms().stream()
                .map(alarm -> alarm.event().unit())
                .anyMatch(unit -> unit != null && !unit.equals(run.site.ailingName()));
    }

    private void noteMisses(String what, List<Run> runs, Predicate<Run> met) {
        runs.stream()
                .filter(met.negate())
                .forEach(run -> sheet.miss(
                        what + ": " + run.site.site().name() + " ("
                                + run.site.site().description() + ")",
                        run.trial));
    }

    private List<Run> each(Function<SiteTrials, Optional<Trial>> trial) {
        return sites.parallelStream()
                .flatMap(site -> trial.apply(site).map(result -> new Run(site, result)).stream())
                .toList();
    }

    private static String meanAndMost(List<Run> runs, ToDoubleFunction<Trial> figure) {
        double[] values = runs.stream().map(Run::trial).mapToDouble(figure).toArray();
        return format("mean %.1f", Arrays.stream(values).average().orElse(Double.NaN))
                + format(", most %.0f", Arrays.stream(values).max().orElse(Double.NaN));
    }

    private static String points(List<CapacityScore.Guess> guesses, ToDoubleFunction<CapacityScore.Guess> share) {
        double median = CapacityScore.medianPoints(guesses, share);
        return Double.isInfinite(median) ? "mostly not told" : format("%.1f points", median);
    }
}
