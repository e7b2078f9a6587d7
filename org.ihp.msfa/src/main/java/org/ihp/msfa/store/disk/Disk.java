package org.ihp.msfa.store.disk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;

/** Writing that a power cut cannot leave half done. */
public final class Disk {
    private Disk() {}

    /** Content that is too large to hold. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The file is either as it was or whole and new. */
    public static void replace(Path file, byte[] content) throws IOException {
        replace(file, out -> out.write(content));
    }

    /** The content must leave the stream open. */
    public static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            write(draft, content, StandardOpenOption.TRUNCATE_EXISTING);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        syncFolderOf(file);
    }

    /** The names in a folder; none if it is missing. */
    public static List<String> names(Path folder) {
        return List.of(requireNonNullElse(folder.toFile().list(), new String[0]));
    }

    /** A power cut may leave any first part of the content. */
    public static void append(Path file, byte[] content) throws IOException {
        boolean existed = Files.exists(file);
        write(file, out -> out.write(content), StandardOpenOption.APPEND);
        if (!existed) {
            syncFolderOf(file);
        }
    }

    /** Puts content in front of a file that only grows. What the two begin with alike is not doubled. */
    public static void prepend(Path file, byte[] content) throws IOException {
        byte[] present = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        int differ = Arrays.mismatch(content, present);
        if (differ >= 0 && differ < content.length) {
            replace(file, out -> {
                out.write(content);
                out.write(present, 0, differ == present.length ? 0 : present.length);
            });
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

    private static void write(Path file, Content content, StandardOpenOption how) throws IOException {
        Files.createDirectories(folderOf(file));
        // Unlike a channel, a stream is not closed under its user when the thread is interrupted.
        try (FileOutputStream out = new FileOutputStream(file.toFile(), how == StandardOpenOption.APPEND)) {
            content.writeTo(out);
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
