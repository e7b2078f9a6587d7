package org.ihp.msfa.store.transfer;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Parameter;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.store.disk.Disk;

/** A plant's folder for uploads and backups. They are deleted when used, or after a day. Thread-safe. */
public final class Transfers {
    private static final Duration LIFE = Duration.ofDays(1);
    private static final int MOST_UPLOADS = 4;

    /** What a transfer must leave free, so that history and events can still be saved. */
    private static final long RESERVE_BYTES = 20 << 20;

    private static final String UPLOAD = ".upload";
    private static final String INPUT = ".input";
    private static final String BACKUP = ".backup";

    private final Path folder;

    public Transfers(Path folder) {
        this.folder = folder;
    }

    /** Adds what is new of a piece to its upload. */
    public Upload.Receipt receive(Command.SendPiece command) {
        try {
            byte[] piece = command.piece().readNBytes((int) Parameter.LENGTH.most() + 1);
            if (piece.length > Parameter.LENGTH.most() || command.offset() + piece.length > command.size()) {
                throw new RefusedException("A piece must end within the file, and the limit for it is "
                        + (Parameter.LENGTH.most() >> 20) + " MiB.");
            }
            return new Upload.Receipt(command.upload(), command.size(), append(command, piece));
        } catch (IOException e) {
            throw new RefusedException("The piece could not be stored: " + Disk.reason(e) + ".", e);
        }
    }

    /** @throws RefusedException unless all of the upload has arrived */
    public synchronized void requireWhole(Upload.Sent upload) {
        whole(upload);
    }

    /** Hands a whole upload to a job. */
    public synchronized void claim(Upload.Sent upload, String job) {
        try {
            Files.move(whole(upload), folder.resolve(job + INPUT), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new RefusedException("The upload could not be used: " + Disk.reason(e) + ".", e);
        }
    }

    /** The file that a job has claimed. */
    public IncomingFile inputOf(String job) {
        return IncomingFile.stored(folder.resolve(job + INPUT));
    }

    /** A file that is stored as it is read, and deleted when it is closed. */
    public IncomingFile attached(Upload.Attached upload) {
        return IncomingFile.arriving(upload.content(), folder.resolve(UUID.randomUUID() + ".attached"));
    }

    /** Writes a job's backup in place of any earlier one, and returns its size. */
    public long writeBackup(String job, Disk.Content content) throws IOException {
        Path file = folder.resolve(job + BACKUP);
        Disk.replace(file, content);
        for (String name : Disk.names(folder)) {
            if (name.endsWith(BACKUP) && !name.equals(job + BACKUP)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        return Files.size(file);
    }

    public byte[] backupPiece(String job, long offset, int length) {
        Path file = folder.resolve(job + BACKUP);
        if (!Files.exists(file)) {
            throw new NotFoundException("The backup of " + job + " is no longer kept. Make a new one.");
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] piece = new byte[(int) Math.max(0, Math.min(length, in.length() - offset))];
            in.seek(offset);
            in.readFully(piece);
            return piece;
        } catch (IOException e) {
            throw new RefusedException("The backup cannot be read: " + Disk.reason(e) + ".", e);
        }
    }

    /** Deletes the files of jobs that have ended, and what has been left lying. */
    public synchronized void tidy(Set<String> unfinishedJobs) throws IOException {
        for (String name : Disk.names(folder)) {
            boolean spent = name.endsWith(INPUT)
                    ? !unfinishedJobs.contains(name.substring(0, name.length() - INPUT.length()))
                    : Math.abs(System.currentTimeMillis() - changed(name)) > LIFE.toMillis();
            if (spent) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    /** @throws RefusedException unless so many more bytes fit on the disk */
    public void requireRoom(long bytes) throws IOException {
        long free = Files.getFileStore(Files.createDirectories(folder)).getUsableSpace();
        if (bytes + RESERVE_BYTES > free) {
            throw new RefusedException("The gateway has " + (free >> 20) + " MB free, and this needs "
                    + ((bytes + RESERVE_BYTES) >> 20) + " MB. Make room and try again.");
        }
    }

    private synchronized long append(Command.SendPiece command, byte[] piece) throws IOException {
        String name = command.upload() + "." + command.size() + UPLOAD;
        if (!find(command.upload()).orElse(name).equals(name)) {
            throw new RefusedException(
                    "The upload " + command.upload() + " was begun with another size. Take a new name.");
        }
        Path file = folder.resolve(name);
        long received = file.toFile().length();
        if (command.offset() > received) {
            throw new RefusedException(
                    "The upload " + command.upload() + " has " + received + " bytes. Send the next piece from there.");
        }
        if (!Files.exists(file)) {
            dropOldestUploads();
            requireRoom(command.size());
        }
        int known = (int) Math.min(piece.length, received - command.offset());
        if (known > 0) {
            requireSame(file, command.offset(), Arrays.copyOf(piece, known));
        }
        Disk.append(file, Arrays.copyOfRange(piece, known, piece.length));
        return received + piece.length - known;
    }

    private static void requireSame(Path file, long offset, byte[] expected) throws IOException {
        byte[] stored = new byte[expected.length];
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(offset);
            in.readFully(stored);
        }
        if (!Arrays.equals(stored, expected)) {
            throw new RefusedException("This upload was begun with another file. Take a new name.");
        }
    }

    private void dropOldestUploads() throws IOException {
        List<String> newestFirst = Disk.names(folder).stream()
                .filter(name -> name.endsWith(UPLOAD))
                .sorted(Comparator.comparingLong(this::changed).reversed())
                .toList();
        for (int place = MOST_UPLOADS - 1; place < newestFirst.size(); place++) {
            Files.deleteIfExists(folder.resolve(newestFirst.get(place)));
        }
    }

    private Path whole(Upload.Sent upload) {
        String name = find(upload.name())
                .orElseThrow(() ->
                        new NotFoundException("There is no upload " + upload.name() + ". Send its pieces first."));
        Path file = folder.resolve(name);
        long received = file.toFile().length();
        if (!name.equals(upload.name() + "." + received + UPLOAD)) {
            throw new RefusedException(
                    "The upload " + upload.name() + " is not whole: " + received + " bytes have arrived.");
        }
        return file;
    }

    private Optional<String> find(String upload) {
        return Disk.names(folder).stream()
                .filter(name -> name.startsWith(upload + ".") && name.endsWith(UPLOAD))
                .findFirst();
    }

    private long changed(String name) {
        return folder.resolve(name).toFile().lastModified();
    }
}
