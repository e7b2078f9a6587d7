package org.ihp.msfa.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.ihp.msfa.api.Arguments;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.WatchState;
import org.ihp.msfa.store.format.RecordFile;
import org.ihp.msfa.store.format.StoredFormat;
import org.ihp.msfa.store.history.DailyReports;
import org.ihp.msfa.store.history.History;
import org.ihp.msfa.store.model.StoredWatch;
import org.ihp.msfa.store.transfer.BackupFile;

/** What goes into a plant's {@link BackupFile}, and how it comes out again. Uploads and damaged files stay behind. */
public final class PlantBackup {
    private static final String LEDGER = "ledger";
    private static final String WATCH = "watch";
    private static final String MODELS = "models/";
    private static final String HISTORY = "history/";
    private static final String REPORTS = "reports/";

    /**
     * The part of a plant that changes as one.
     *
     * @param models the file of each version that the ledger lists, by its number
     */
    public record Snapshot(Ledger ledger, WatchState watch, Map<Integer, byte[]> models) {}

    /**
     * A backup that has been checked in full.
     *
     * @param days those of its history
     * @param bytes the room that it takes when unpacked
     */
    public record Contents(BackupFile.Origin origin, Snapshot snapshot, Set<LocalDate> days, long bytes) {}

    private final Map<String, byte[]> records = new HashMap<>();
    private final Map<Integer, byte[]> models = new TreeMap<>();
    private final Set<LocalDate> days = new TreeSet<>();
    private long bytes;

    private PlantBackup() {}

    /** @param progress gets the share that is written */
    public static void write(
            OutputStream out,
            BackupFile.Origin origin,
            Snapshot snapshot,
            History history,
            DailyReports reports,
            DoubleConsumer progress)
            throws IOException {
        BackupFile.write(out, origin, parts -> {
            parts.accept(LEDGER, RecordFile.encode(Ledger.FORMAT, snapshot.ledger()));
            parts.accept(WATCH, RecordFile.encode(StoredWatch.FORMAT, snapshot.watch()));
            for (Map.Entry<Integer, byte[]> model : snapshot.models().entrySet()) {
                parts.accept(MODELS + model.getKey(), model.getValue());
            }
            for (YearMonth month : reports.months()) {
                parts.accept(REPORTS + month, reports.file(month));
            }
            int total = history.storedDays().size();
            int done = 0;
            // Looked up one at a time, since the retention may take the oldest meanwhile.
            for (LocalDate day = history.storedDays().higher(LocalDate.MIN);
                    day != null;
                    day = history.storedDays().higher(day)) {
                parts.accept(HISTORY + day, history.file(day));
                progress.accept(Math.min(1, (double) ++done / total));
            }
        });
    }

    /**
     * Changes nothing.
     *
     * @param afterEachPart may throw, to break off
     * @throws RefusedException with the cause, unless every part can be used
     */
    public static Contents inspect(InputStream in, Runnable afterEachPart) throws IOException {
        PlantBackup backup = new PlantBackup();
        BackupFile.Origin origin = BackupFile.read(in, (name, content) -> {
            backup.note(name, content);
            afterEachPart.run();
        });
        Ledger ledger = backup.decode(LEDGER, Ledger.FORMAT);
        for (ModelVersion version : ledger.models()) {
            byte[] file = backup.models.get(version.number());
            if (file == null) {
                throw new RefusedException("The backup lacks model version " + version.number() + ".");
            }
            ModelFile.decode(file);
        }
        return new Contents(
                origin,
                new Snapshot(ledger, backup.decode(WATCH, StoredWatch.FORMAT), backup.models),
                backup.days,
                backup.bytes);
    }

    /** Adds the history and the reports of a backup that has been inspected. Doing it again changes nothing. */
    public static void unpack(InputStream in, History history, DailyReports reports, Runnable afterEachPart)
            throws IOException {
        BackupFile.read(in, (name, content) -> {
            if (name.startsWith(HISTORY)) {
                history.merge(LocalDate.parse(name.substring(HISTORY.length())), content);
            } else if (name.startsWith(REPORTS)) {
                reports.merge(YearMonth.parse(name.substring(REPORTS.length())), content);
            }
            afterEachPart.run();
        });
    }

    private void note(String name, byte[] content) {
        bytes += content.length;
        try {
            if (name.equals(LEDGER) || name.equals(WATCH)) {
                records.put(name, content);
            } else if (name.matches(MODELS + "[1-9]\\d{0,8}")) {
                models.put(Integer.valueOf(name.substring(MODELS.length())), content);
            } else if (name.matches(HISTORY + "\\d{4}-\\d\\d-\\d\\d")) {
                days.add(LocalDate.parse(name.substring(HISTORY.length())));
            } else if (!name.matches(REPORTS + "\\d{4}-(0[1-9]|1[0-2])")) {
                throw new DateTimeException("no such part");
            }
        } catch (DateTimeException e) {
            throw new RefusedException(
                    "The backup is damaged: it has an unknown part, " + Arguments.quote(name) + ".", e);
        }
    }

    private <T> T decode(String name, StoredFormat<T> format) {
        try {
            return RecordFile.decode(format, records.getOrDefault(name, new byte[0]));
        } catch (IOException e) {
            throw new RefusedException("The backup's " + name + " cannot be read: " + e.getMessage() + ".", e);
        }
    }
}
