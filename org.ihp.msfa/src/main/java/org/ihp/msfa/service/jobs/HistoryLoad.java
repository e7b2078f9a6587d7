package org.ihp.msfa.service.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.store.history.History;
import org.ihp.msfa.store.history.HistoryCsv;
import org.ihp.msfa.store.transfer.IncomingFile;

/** Adds a converted log to a plant's history: it checks the whole file first, and then stores it a day at a time. */
final class HistoryLoad {
    /** The clock that wrote the log may be a little ahead of the gateway's. */
    private static final Duration CLOCK_SLACK = Duration.ofMinutes(5);

    private static final int BYTES_FOR_A_READING = 32;

    private final Plant plant;
    private final IncomingFile file;
    private final Progress progress;
    private final PlantLayout layout;
    private final Instant now;
    private final List<Reading> day = new ArrayList<>();
    private int added;

    private HistoryLoad(Plant plant, IncomingFile file, Progress progress) {
        this.plant = plant;
        this.file = file;
        this.progress = progress;
        layout = plant.settings().layout();
        now = plant.time().now();
    }

    static Completion run(Plant plant, IncomingFile file, Progress progress) throws IOException {
        HistoryLoad load = new HistoryLoad(plant, file, progress);
        load.check();
        int count;
        try {
            count = load.read(load::gather);
            load.storeDay();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        String message = load.added + " readings were added"
                + (load.added == count ? "." : "; " + (count - load.added) + " were there already.");
        return state -> Completion.done(message);
    }

    private void check() throws IOException {
        Set<LocalDate> days = new HashSet<>();
        long count = read(reading -> {
            if (days.add(History.dayOf(reading.time()))) {
                JobRunner.advance(progress, "checking the file", file.shareRead() / 2);
            }
        });
        int kept = plant.look(state -> state.retention().days());
        int needed = plant.history().daysWith(days, now);
        if (needed > Math.max(kept, plant.history().daysWith(Set.of(), now))) {
            throw new RefusedException(
                    "Nothing was loaded: the history would then cover " + needed + " days, and this plant keeps " + kept
                            + ". Raise retention.days to at least " + needed + ", or load less.");
        }
        int values = layout.channels().size() + layout.optional().size();
        plant.transfers().requireRoom(count * (BYTES_FOR_A_READING + (long) Double.BYTES * values));
    }

    private int read(Consumer<Reading> each) throws IOException {
        try (InputStream raw = file.open()) {
            raw.mark(2);
            boolean gzip = raw.read() == 0x1F && raw.read() == 0x8B;
            raw.reset();
            try (InputStream csv = gzip ? new GZIPInputStream(raw) : raw) {
                return HistoryCsv.read(csv, layout, now.plus(CLOCK_SLACK), each);
            }
        }
    }

    private void gather(Reading reading) {
        if (!day.isEmpty()
                && !History.dayOf(reading.time())
                        .equals(History.dayOf(day.get(0).time()))) {
            storeDay();
        }
        day.add(reading);
    }

    private void storeDay() {
        JobRunner.advance(progress, "storing the readings", (1 + file.shareRead()) / 2);
        try {
            added += plant.history().insert(layout, day);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        day.clear();
    }
}
