package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.ModelFile;
import org.ihp.msfa.store.PlantFolder;
import org.ihp.msfa.store.PlantStore;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a gateway's process at random points. {@code -Dihp.kills=200} is the long form. */
class KillTest {
    private static final int KILLS = Integer.getInteger("ihp.kills", 6);
    private static final List<String> MOMENTS = List.of("TRAIN-RUNNING", "asking", "CONFIRM-RUNNING", "event");
    private static final int MOST_KILLS_A_LIFE = 16;

    private final Random random = new Random(1);
    private final Map<String, Integer> killsBy = new TreeMap<>();
    private int kills;

    @Test
    void nothingPromisedIsLostOrHalfApplied(@TempDir Path folder) throws Exception {
        int lives = 0;
        while (kills < KILLS) {
            new Life(folder.resolve("life" + lives), ++lives).live();
        }

        System.out.println(kills + " kills in " + lives + " lives, during: " + killsBy);
        assertThat(killsBy).containsKeys("TRAIN", "CONFIRM");
    }

    /** One plant's story, and all that its gateway has said in it. */
    private final class Life {
        private final Path home;
        private final int seed;
        private final Map<String, Integer> events = new TreeMap<>();
        private final Map<String, Integer> delivered = new TreeMap<>();
        private final List<String> alarms = new ArrayList<>();
        private final Set<String> alarmsDelivered = new TreeSet<>();
        private final Set<String> jobs = new TreeSet<>();
        private final Set<String> met = new TreeSet<>();
        private final Map<String, Integer> eventsAtBoot = new TreeMap<>();
        private final Set<String> jobsAtBoot = new TreeSet<>();
        private Instant time = SimulatedPlant.START;
        private int model;
        private boolean ended;

        Life(Path home, int seed) {
            this.home = home;
            this.seed = seed;
        }

        void live() throws Exception {
            for (int run = 0; !ended; run++) {
                runOnce(kills < KILLS && run < MOST_KILLS_A_LIFE);
                checkDisk();
                time = time.plus(Duration.ofMinutes(10));
            }
            Ledger ledger = store().loadLedger();
            assertThat(ledger.models())
                    .filteredOn(version -> version.provenance().origin() != Provenance.Origin.REFINED
                            && !version.provenance().provisional())
                    .extracting(version -> version.provenance().origin())
                    .containsExactly(Provenance.Origin.TRAINED, Provenance.Origin.CONFIRMED);
            assertThat(ledger.events()).anyMatch(event -> "unit4".equals(event.unit()));
            assertThat(delivered)
                    .isEqualTo(
                            ledger.events().stream().collect(Collectors.toMap(HealthEvent::id, HealthEvent::revision)));
            checkAlarms(ledger.events());
        }

        /** People are paged on a raise or an escalation, so the last revision alone is not enough. */
        private void checkAlarms(List<HealthEvent> stored) {
            // A kill between saving and telling leaves a step that only the ledger knows of.
            stored.forEach(event ->
                    event.steps().forEach(step -> alarms.add(event.id() + " " + Fields.key(step.action()))));
            alarms.removeIf(alarm -> !alarm.matches(".* (raised|escalated)"));
            assertThat(alarms).isNotEmpty();
            assertThat(alarmsDelivered).containsAll(alarms);
        }

        private void runOnce(boolean kill) throws Exception {
            eventsAtBoot.clear();
            jobsAtBoot.clear();
            Process process = Rig.process(KilledGateway.class, 128, home.toString(), "" + seed, time.toString())
                    .redirectError(
                            Redirect.appendTo(home.resolveSibling("errors").toFile()))
                    .start();
            // The short form keeps its few kills for the moments that matter most.
            int linesLeft = KILLS < MOST_KILLS_A_LIFE ? 3000 : random.nextInt(1500);
            boolean killed = false;
            try (BufferedReader out = process.inputReader()) {
                for (String line = out.readLine(); line != null; line = out.readLine()) {
                    String[] words = line.split(" ");
                    hear(words);
                    boolean moment = MOMENTS.contains(words[0])
                            && (met.add(words[0]) || (KILLS > MOST_KILLS_A_LIFE && random.nextInt(3) == 0));
                    if (kill && !killed && (moment || --linesLeft < 0)) {
                        LockSupport.parkNanos(
                                (long) (Math.pow(random.nextDouble(), 3) * (KILLS < MOST_KILLS_A_LIFE ? 2e7 : 1e9)));
                        // Unlike the Process, its handle leaves the pipe open, and what is in it counts as promised.
                        killed = process.toHandle().destroyForcibly();
                    }
                }
            } finally {
                process.destroyForcibly().waitFor();
            }
            assertThat(killed || ended)
                    .as(Files.readString(home.resolveSibling("errors")))
                    .isTrue();
            if (!ended) {
                kills++;
                killsBy.merge(
                        store().loadLedger().orders().stream()
                                .map(Ledger.Order::job)
                                .filter(job -> !job.isFinished())
                                .map(job -> job.kind().name())
                                .findFirst()
                                .orElse("polling"),
                        1,
                        Integer::sum);
            }
        }

        private void hear(String[] words) {
            switch (words[0]) {
                case "time" -> time = Instant.parse(words[1]);
                case "event" -> {
                    events.merge(words[1], Integer.valueOf(words[2]), Math::max);
                    alarms.add(words[1] + " " + words[3]);
                }
                case "delivered" -> {
                    delivered.merge(words[1], Integer.valueOf(words[2]), Math::max);
                    alarmsDelivered.add(words[1] + " " + words[3]);
                }
                case "has-event" -> eventsAtBoot.put(words[1], Integer.valueOf(words[2]));
                case "has-job" -> jobsAtBoot.add(words[1]);
                case "booted" -> {
                    events.forEach((id, revision) ->
                            assertThat(eventsAtBoot.get(id)).as(id).isGreaterThanOrEqualTo(revision));
                    assertThat(jobsAtBoot).containsAll(jobs);
                    assertThat(Integer.parseInt(words[1])).as("model version").isGreaterThanOrEqualTo(model);
                    assertThat(words[2]).as("problems").isEqualTo("0");
                }
                case "ended" -> ended = true;
                case "asking" -> {}
                default -> {
                    jobs.add(words[1]);
                    model = Math.max(model, Integer.parseInt(words[2]));
                }
            }
        }

        /** A model, the job that made it and the event that it explains are all there or all absent. */
        private void checkDisk() {
            PlantStore store = store();
            Ledger ledger = store.loadLedger();
            assertThat(store.damage()).isNull();
            ledger.models()
                    .forEach(version -> assertThat(
                                    ModelFile.decode(store.shelf().bytes(version.number()))
                                            .provenance())
                            .isEqualTo(version.provenance()));
            assertThat(ledger.orders().stream()
                            .map(order -> order.job().modelVersion())
                            .filter(Objects::nonNull))
                    .containsExactlyElementsOf(
                            ledger.models().stream().map(ModelVersion::number).toList());
            boolean learnt = ledger.models().stream()
                    .anyMatch(version -> !version.provenance().confirmed().isEmpty());
            assertThat(ledger.events().stream().anyMatch(event -> event.verdict() == HealthEvent.Verdict.CONFIRMED))
                    .isEqualTo(learnt);
        }

        private PlantStore store() {
            return new PlantStore(PlantFolder.of(Gateway.dataDirectory(home), Rig.PLANT));
        }
    }
}
