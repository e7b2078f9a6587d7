package org.ihp.msfa.store.disk;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writing that a power cut cannot leave half done. */
public final class Disk {
    private Disk() {}

    /** The file is either as it was or whole and new. */
    public static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            write(draft, content, StandardOpenOption.TRUNCATE_EXISTING);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        syncFolderOf(file);
    }

    /** A power cut may leave any first part of the content. */
    public static void append(Path file, byte[] content) throws IOException {
        boolean existed = Files.exists(file);
        write(file, content, StandardOpenOption.APPEND);
        if (!existed) {
            syncFolderOf(file);
        }
    }

    /** Java's own message is often nothing but the path. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "the file is missing";
        }
        return failure instanceof FileSystemException known && known.getReason() != null
                ? known.getReason()
                : String.valueOf(failure.getMessage());
    }

    private static void write(Path file, byte[] content, StandardOpenOption how) throws IOException {
        Files.createDirectories(folderOf(file));
        // Unlike a channel, a stream is not closed under its user when the thread is interrupted.
        try (FileOutputStream out = new FileOutputStream(file.toFile(), how == StandardOpenOption.APPEND)) {
            out.write(content);
            out.getFD().sync();
        }
    }

    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(folderOf(file))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Some file systems cannot sync a folder; the content itself is on disk.
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }
}
