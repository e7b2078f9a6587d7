package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.simulator.Fault;
import org.ihp.tools.simulator.Simulation;
import org.ihp.tools.simulator.site.Site;

/**
 * One simulated site, learnt with default settings and then put to each case, with nobody confirming anything. Models
 * and results are kept, so each is made once. One thread at a time may use it.
 */
final class SiteTrials {
    static final int LEARNING_DAYS = 30;
    static final int EARLY_DAYS = 3;

    private static final LocalDate AUTUMN = LocalDate.of(2025, 10, 1);
    private static final LocalDate SPRING = LocalDate.of(2025, 4, 1);

    /** A Monday in November, when every kind of site runs. */
    private static final LocalDate EARLY_START = LocalDate.of(2025, 11, 3);

    /** Long enough for a unit that leads one week in eight to be called. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(56);

    private record Learning(LocalDate start, int days, Fitting fitting) {}

    private record Case(Trouble trouble, Fitting fitting) {}

    private final Site site;
    private final long seed;
    private final Map<Learning, Optional<PlantModel>> models = new HashMap<>();
    private final Map<Case, Optional<Trial>> results = new HashMap<>();

    SiteTrials(Site site, long seed) {
        this.site = site;
        this.seed = seed;
    }

    Site site() {
        return site;
    }

    /** The unit that fails, from 0. */
    int ailingUnit() {
        return Math.floorMod(seed, site.units());
    }

    String ailingName() {
        return site.unitNames().get(ailingUnit());
    }

    /** The year after learning: an October with an odd seed, an April with an even one. */
    Trial healthyYear(Fitting fitting) {
        Learning learning = new Learning(seed % 2 == 0 ? SPRING : AUTUMN, LEARNING_DAYS, fitting);
        Simulation year = Simulation.of(site, seed, learning.start, LEARNING_DAYS + 365);
        return judge(learning, year, learntAt(learning));
    }

    /** Empty if the trouble is sudden and the PLC never calls for what has failed. */
    Optional<Trial> with(Trouble trouble, Fitting fitting) {
        return results.computeIfAbsent(
                new Case(trouble, fitting),
                key -> troubled(new Learning(AUTUMN, LEARNING_DAYS, fitting), trouble, trouble.begins()));
    }

    /** The 27 healthy days after learning three. */
    Trial earlyHealthy() {
        Learning learning = new Learning(EARLY_START, EARLY_DAYS, Fitting.FULL);
        return judge(learning, Simulation.of(site, seed, EARLY_START, LEARNING_DAYS), learntAt(learning));
    }

    /** A unit dies on the day after those three. */
    Optional<Trial> earlyDeadUnit() {
        Learning learning = new Learning(EARLY_START, EARLY_DAYS, Fitting.FULL);
        return troubled(learning, Trouble.DEAD_UNIT, learntAt(learning).plus(Duration.ofHours(24)));
    }

    private Optional<Trial> troubled(Learning learning, Trouble trouble, Instant begins) {
        Simulation healthy = Simulation.of(site, seed, learning.start, 0);
        Simulation troubled = healthy.with(trouble.fault(ailingUnit()), begins);
        Optional<Instant> due = Optional.of(begins);
        if (trouble.isSudden()) {
            // A plant that has been switched off calls for nothing, so its healthy twin tells when it should have.
            Simulation calling = trouble == Trouble.PLANT_STOPS ? healthy : troubled;
            due = calling.nextCall(trouble.isOfOneUnit() ? ailingUnit() : Fault.ALL, begins, LONGEST_WAIT);
        }
        return due.map(time -> judge(learning, troubled.until(time.plus(trouble.watched())), begins)
                .dueAt(time));
    }

    private Trial judge(Learning learning, Simulation simulation, Instant change) {
        return models.computeIfAbsent(learning, this::learn)
                .map(model -> {
                    ReadingLog log = simulation.log(learning.fitting.roles(site));
                    return Trial.run(model, log.within(new Period(learntAt(learning), simulation.end())), change);
                })
                .orElseGet(() -> Trial.unlearnt(change));
    }

    private Optional<PlantModel> learn(Learning learning) {
        try {
            return Optional.of(Trial.learn(
                    Simulation.of(site, seed, learning.start, learning.days).log(learning.fitting.roles(site))));
        } catch (RefusedException unfit) {
            return Optional.empty();
        }
    }

    private static Instant learntAt(Learning learning) {
        return learning.start
                .plusDays(learning.days)
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant();
    }
}
