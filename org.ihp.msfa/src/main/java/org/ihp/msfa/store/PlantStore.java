package org.ihp.msfa.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.health.WatchState;
import org.ihp.msfa.store.disk.Disk;
import org.ihp.msfa.store.format.RecordFile;
import org.ihp.msfa.store.history.DailyReports;
import org.ihp.msfa.store.history.History;
import org.ihp.msfa.store.model.StoredWatch;
import org.ihp.msfa.store.transfer.Transfers;
import org.jspecify.annotations.Nullable;

/** A plant's files, and how the disk has been treating them. Saving never throws: what fails is tried again next time. */
public final class PlantStore {
    private final History history;
    private final DailyReports reports;
    private final Transfers transfers;
    private final ModelShelf shelf;
    private final RecordFile<Ledger> ledger;
    private final RecordFile<WatchState> watch;
    private @Nullable String writeFailure;

    public PlantStore(Path folder) {
        history = new History(folder.resolve("history"));
        reports = new DailyReports(folder.resolve("reports"));
        transfers = new Transfers(folder.resolve("transfers"));
        shelf = new ModelShelf(folder.resolve("models"));
        ledger = new RecordFile<>(folder.resolve("ledger"), Ledger.FORMAT);
        watch = new RecordFile<>(folder.resolve("watch"), StoredWatch.FORMAT);
    }

    public History history() {
        return history;
    }

    public DailyReports reports() {
        return reports;
    }

    public Transfers transfers() {
        return transfers;
    }

    public ModelShelf shelf() {
        return shelf;
    }

    public Ledger loadLedger() {
        return requireNonNullElse(ledger.load(), Ledger.EMPTY);
    }

    public WatchState loadWatch() {
        return requireNonNullElse(watch.load(), WatchState.FRESH);
    }

    /** Why the ledger is not the latest one, or null. */
    public @Nullable String damage() {
        return ledger.damage();
    }

    /** Why the last save failed, or null. */
    public @Nullable String writeFailure() {
        return writeFailure;
    }

    /** Models go before the ledger that lists them, and old files go first, since they may make the room. */
    public void save(Ledger state, WatchState evidence, Instant now) {
        writeFailure = null;
        attempt(() -> transfers.tidy(state.orders().stream()
                .map(Ledger.Order::job)
                .filter(job -> !job.isFinished())
                .map(Job::id)
                .collect(Collectors.toSet())));
        attempt(() -> {
            history.keepAtMost(state.keptDays(), now);
            NavigableSet<LocalDate> days = history.storedDays();
            if (days.size() >= state.keptDays()) {
                reports.keepFrom(days.first());
            }
        });
        attempt(history::flush);
        attempt(() -> reports.flushBefore(History.dayOf(now)));
        attempt(() -> {
            shelf.flush();
            ledger.save(state);
            shelf.keepOnly(state.models().stream().map(ModelVersion::number).collect(Collectors.toSet()));
        });
        attempt(() -> watch.save(evidence));
    }

    /** Writes today's report too, which {@link #save} leaves until the day is over. */
    public void saveToday() {
        attempt(() -> reports.flushBefore(LocalDate.MAX));
    }

    private interface Write {
        void run() throws IOException;
    }

    private void attempt(Write write) {
        try {
            write.run();
        } catch (IOException e) {
            writeFailure = Disk.reason(e);
        }
    }
}
