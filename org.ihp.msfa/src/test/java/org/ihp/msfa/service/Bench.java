package org.ihp.msfa.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.TimeSource;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.health.SmallPlant;
import org.ihp.msfa.service.commands.ModelPackage;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.polling.AssetSource;
import org.ihp.msfa.service.polling.Poll;
import org.ihp.msfa.store.ModelFile;

/** A monitor on a {@link SmallPlant}, with the clock and the training queue in the test's hands. */
final class Bench implements TimeSource {
    static final ChangeRequest REQUEST = new ChangeRequest("ops", "a reason");
    static final String ID = "plant1";

    final SmallPlant site = new SmallPlant(7);
    final Map<String, Object> settings = new HashMap<>(Map.of(
            "Asset.target",
            "asset",
            "unit.channels",
            "east,middle,west",
            "training.days",
            4.0,
            "validation.days",
            2.0,
            "lag",
            8,
            "patterns",
            3));
    final Deque<Runnable> queue = new ArrayDeque<>();
    final List<HealthEvent> told = new ArrayList<>();
    final Path folder;
    RunningPlant running;
    PlantMonitor monitor;
    /** What the plant's own asset gives beside the small plant's readings, and how any other asset answers. */
    final Map<String, Object> moreChannels = new HashMap<>();

    AssetSource otherAsset = (filter, channels) -> Poll.failed("No asset matches " + filter + ".");
    Runnable eachMinute = () -> {};
    String driverProblem;
    boolean answering = true;
    Duration clockError = Duration.ZERO;

    Reading reading = site.next();
    private Runnable nextPoll;

    Bench(Path folder) {
        this.folder = folder;
    }

    /** Starts from what is on disk, so without a stop before it this is a power cut. */
    Bench boot() {
        queue.clear();
        running = new RunningPlant(
                new Plant(ID, this, folder),
                queue::add,
                (filter, channels) -> filter.endsWith("=asset)") ? poll() : otherAsset.read(filter, channels));
        running.plant().addListener(new PlantListener() {
            @Override
            public void eventChanged(String plant, HealthEvent event) {
                told.add(event);
            }
        });
        monitor = new MonitorService(running);
        running.configure(settings);
        return this;
    }

    /** Boots with the small plant's model as version 1. */
    Bench monitoring() {
        boot().running.offer(offer("first 1.0.0", ModelFile.encode(SmallPlant.model())));
        return this;
    }

    void restart() {
        running.stop();
        boot();
    }

    void set(String key, Object value) {
        settings.put(key, value);
        running.configure(settings);
    }

    void pass(Duration time) {
        for (long minute = 0; minute < time.toMinutes(); minute++) {
            reading = site.next();
            eachMinute.run();
            nextPoll.run();
        }
    }

    void days(int days) {
        pass(Duration.ofDays(days));
    }

    /** Lets the monitor do its jobs at each day's end. */
    void workingDays(int days) {
        for (int day = 0; day < days; day++) {
            days(1);
            work();
        }
    }

    Condition condition() {
        return monitor.status().condition();
    }

    void work() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    HealthEvent raiseSetPoint() {
        site.setPointShift = 2.5;
        days(3);
        return onlyOpenEvent();
    }

    HealthEvent loseUnit() {
        site.capacity[1] = 0;
        days(2);
        return monitor.status().openEvents().stream()
                .filter(event -> "middle".equals(event.unit()))
                .findFirst()
                .orElseThrow();
    }

    HealthEvent onlyOpenEvent() {
        assertThat(monitor.status().openEvents()).hasSize(1);
        return monitor.status().openEvents().get(0);
    }

    Integer version() {
        return monitor.status().modelVersion();
    }

    String problem(PlantStatus.Topic topic) {
        return monitor.status().problems().stream()
                .filter(problem -> problem.topic() == topic)
                .map(PlantStatus.Problem::message)
                .findFirst()
                .orElse(null);
    }

    List<Sample> history() {
        return running.plant()
                .history()
                .samples(monitor.status().layout(), new Period(Instant.EPOCH, now().plusSeconds(1)))
                .toList();
    }

    Job load(String csv) {
        return monitor.loadHistory(new ByteArrayInputStream(csv.getBytes(UTF_8)), REQUEST);
    }

    /** Sends a file in three pieces. */
    Upload.Sent send(String name, byte[] file) {
        int length = file.length / 3 + 1;
        for (int offset = 0; offset < file.length; offset += length) {
            monitor.execute(
                    new Command.SendPiece(name, file.length, offset, new ByteArrayInputStream(file, offset, length)),
                    REQUEST);
        }
        return new Upload.Sent(name);
    }

    /** Orders a job, and gives it as it ended. */
    Job finish(Command<Job> command) {
        Job job = monitor.execute(command, REQUEST);
        work();
        return monitor.job(job.id());
    }

    static ModelPackage offer(String name, byte[] model) {
        return new ModelPackage(name, null, () -> model);
    }

    @Override
    public Instant now() {
        return reading.time().plus(clockError);
    }

    @Override
    public TimeSource.Timer schedule(Duration delay, Runnable task) {
        nextPoll = task;
        return () -> nextPoll = () -> {};
    }

    private Poll poll() {
        if (!answering) {
            return Poll.failed("The PLC does not answer.");
        }
        Map<String, Object> values = new HashMap<>(Map.of(
                "inlet", reading.values().get(0), "outlet", reading.values().get(1)));
        for (int unit = 0; unit < reading.units().size(); unit++) {
            values.put(SmallPlant.LAYOUT.units().get(unit), reading.units().get(unit) == UnitState.ON);
        }
        values.putAll(moreChannels);
        return new Poll(values, Map.of(), driverProblem);
    }
}
