package org.ihp.msfa.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.Watch;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.store.disk.Disk;
import org.ihp.msfa.store.disk.RecordFile;
import org.ihp.msfa.store.history.History;
import org.jspecify.annotations.Nullable;

/** A plant's files, and how the disk has been treating them. Saving never throws: what fails is tried again next time. */
public final class PlantStore {
    private final History history;
    private final ModelShelf shelf;
    private final RecordFile<Ledger> ledger;
    private final RecordFile<Watch.State> watch;
    private @Nullable String writeFailure;

    public PlantStore(Path folder) {
        history = new History(folder.resolve("history"));
        shelf = new ModelShelf(folder.resolve("models"));
        ledger = new RecordFile<>(folder.resolve("ledger"), Ledger.FORMAT);
        watch = new RecordFile<>(folder.resolve("watch"), WatchFormat.FORMAT);
    }

    public History history() {
        return history;
    }

    public ModelShelf shelf() {
        return shelf;
    }

    public Ledger loadLedger() {
        return requireNonNullElse(ledger.load(), Ledger.EMPTY);
    }

    public Watch.State loadWatch() {
        return requireNonNullElse(watch.load(), Watch.State.FRESH);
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
    public void save(Ledger state, Watch.State evidence, int retentionDays, Instant now) {
        writeFailure = null;
        attempt(() -> history.keepAtMost(retentionDays, now));
        attempt(history::flush);
        attempt(() -> {
            shelf.flush();
            ledger.save(state);
            shelf.keepOnly(state.models().stream().map(ModelVersion::number).collect(Collectors.toSet()));
        });
        attempt(() -> watch.save(evidence));
    }

    /** Adds readings to the history at once, and returns how many were new. Thread-safe. */
    public int insert(ReadingLog log) {
        try {
            return history.insert(log);
        } catch (IOException e) {
            throw new RefusedException(
                    "The history could not be written: " + Disk.reason(e) + ". Make room and load it again.", e);
        }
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
