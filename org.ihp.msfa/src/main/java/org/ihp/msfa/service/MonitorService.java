package org.ihp.msfa.service;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.ConfirmationPreview;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.HistoryPage;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.Parameter;
import org.ihp.msfa.api.PatternShape;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.service.commands.CommandRunner;
import org.ihp.msfa.service.jobs.TrainingInput;
import org.ihp.msfa.service.plant.Plant;
import org.jspecify.annotations.Nullable;

/** A running plant as other bundles see it: questions are answered from its state, and changes become commands. */
class MonitorService implements PlantMonitor {
    private static final int MOST_CLEARED = 200;

    final RunningPlant running;
    private final Plant plant;

    MonitorService(RunningPlant running) {
        this.running = running;
        plant = running.plant();
    }

    @Override
    public String id() {
        return plant.id();
    }

    @Override
    public PlantStatus status() {
        return plant.status();
    }

    @Override
    public List<HealthEvent> events() {
        List<HealthEvent> events =
                new ArrayList<>(plant.look(state -> state.events().all()));
        Collections.reverse(events);
        AtomicInteger cleared = new AtomicInteger();
        events.removeIf(event -> !event.isOpen() && cleared.incrementAndGet() > MOST_CLEARED);
        return events;
    }

    @Override
    public HealthEvent event(String eventId) {
        return plant.look(state -> state.events().get(eventId));
    }

    @Override
    public @Nullable Period historySpan() {
        return plant.history().span(plant.settings().layout());
    }

    @Override
    public HistoryPage history(Period period, int limit) {
        if (limit < 1 || limit > HistoryPage.MAX_SAMPLES) {
            throw new RefusedException(
                    "A page holds from 1 to " + HistoryPage.MAX_SAMPLES + " samples, not " + limit + ".");
        }
        PlantLayout layout = plant.settings().layout();
        List<Sample> samples =
                plant.history().samples(layout, period).limit(limit + 1L).toList();
        return samples.size() > limit
                ? new HistoryPage(
                        layout, samples.subList(0, limit), samples.get(limit).time())
                : new HistoryPage(layout, samples, null);
    }

    @Override
    public List<PatternShape> patterns() {
        return plant.look(state -> Optional.ofNullable(state.model()))
                .map(PlantModel::patterns)
                .orElse(List.of());
    }

    @Override
    public List<HealthReport> health(Period period) {
        return plant.reports().within(period);
    }

    @Override
    public OutputCurve outputCurve() {
        return plant.look(state -> state.watch().outputCurve());
    }

    @Override
    public ConfirmationPreview previewEvent(String eventId) {
        return previewPeriod(plant.look(state -> CommandRunner.confirmablePeriod(state, eventId)));
    }

    @Override
    public ConfirmationPreview previewPeriod(Period period) {
        return TrainingInput.of(plant).preview(period);
    }

    @Override
    public List<Job> jobs() {
        return plant.look(state -> state.jobs().all());
    }

    @Override
    public Job job(String jobId) {
        return plant.look(state -> state.jobs().get(jobId));
    }

    @Override
    public List<ModelVersion> models() {
        return plant.look(state -> state.models().all()).stream()
                .sorted(Comparator.comparingInt(ModelVersion::number).reversed())
                .toList();
    }

    @Override
    public byte[] modelBytes(int version) {
        return plant.look(state -> state.models().bytes(version));
    }

    @Override
    public byte[] backupPiece(String jobId, long offset, int length) {
        Job job = job(jobId);
        if (job.kind() != Job.Kind.BACKUP || job.state() != Job.State.DONE) {
            throw new RefusedException(jobId + " is not a backup that is done.");
        }
        if (offset < 0 || length < 1 || length > Parameter.LENGTH.most()) {
            throw new RefusedException(
                    "A piece starts at 0 or later, and has from 1 to " + Parameter.LENGTH.most() + " bytes.");
        }
        return plant.transfers().backupPiece(job.id(), offset, length);
    }

    @Override
    public <A> A execute(Command<A> command, ChangeRequest request) {
        return running.commands().execute(command, request);
    }

    @Override
    public HealthEvent acknowledge(String eventId, ChangeRequest request) {
        return execute(new Command.Acknowledge(eventId), request);
    }

    @Override
    public HealthEvent shelve(String eventId, Duration duration, ChangeRequest request) {
        return execute(new Command.Shelve(eventId, duration), request);
    }

    @Override
    public HealthEvent markAsFault(String eventId, ChangeRequest request) {
        return execute(new Command.MarkFault(eventId), request);
    }

    @Override
    public Job confirmEvent(String eventId, boolean force, ChangeRequest request) {
        return execute(new Command.ConfirmEvent(eventId, force), request);
    }

    @Override
    public Job confirmPeriod(Period period, boolean force, ChangeRequest request) {
        return execute(new Command.ConfirmPeriod(period, force), request);
    }

    @Override
    public Job retrain(@Nullable Period period, ChangeRequest request) {
        return execute(new Command.Retrain(period), request);
    }

    @Override
    public Job loadHistory(InputStream csv, ChangeRequest request) {
        return execute(new Command.LoadHistory(new Upload.Attached(csv)), request);
    }

    @Override
    public Job cancel(String jobId, ChangeRequest request) {
        return execute(new Command.Cancel(jobId), request);
    }

    @Override
    public ModelVersion rollBack(int version, ChangeRequest request) {
        return execute(new Command.RollBack(version), request);
    }
}
