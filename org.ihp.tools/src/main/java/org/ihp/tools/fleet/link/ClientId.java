package org.ihp.tools.fleet.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An MQTT client id for one run. Kapua keeps a row for every id that it has seen, so a user on a computer has the same
 * one each time. A broker drops a client whose id another takes, so runs at the same time get the next numbers.
 */
final class ClientId implements AutoCloseable {
    private static final int MOST_AT_ONCE = 1000;

    /** Never closed, since that would release the locks of every run in this process. */
    private static @Nullable FileChannel locks;

    private final String text;
    private final @Nullable FileLock lock;

    private ClientId(String text, @Nullable FileLock lock) {
        this.text = text;
        this.lock = lock;
    }

    static ClientId of(String given) {
        return new ClientId(given, null);
    }

    /** Random only if no lock can be had. */
    static synchronized ClientId claim() {
        String stem = "ihp-"
                + UUID.nameUUIDFromBytes((System.getProperty("user.name") + "@" + host()).getBytes(UTF_8))
                        .toString()
                        .substring(24);
        try {
            if (locks == null || !locks.isOpen()) {
                locks = FileChannel.open(
                        Path.of(System.getProperty("java.io.tmpdir"), stem + ".lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
            }
            for (int number = 1; number <= MOST_AT_ONCE; number++) {
                FileLock lock = tryLock(locks, number);
                if (lock != null) {
                    return new ClientId(stem + "-" + number, lock);
                }
            }
            throw new IOException("every number is taken");
        } catch (IOException e) {
            return of("ihp-" + UUID.randomUUID().toString().substring(24));
        }
    }

    String text() {
        return text;
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.release();
            }
        } catch (IOException e) {
            // It ends with the process.
        }
    }

    private static @Nullable FileLock tryLock(FileChannel file, int position) throws IOException {
        try {
            return file.tryLock(position, 1, false);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        }
    }

    /** A computer that cannot look up its own name still gives it, in the exception. */
    private static String host() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return String.valueOf(e.getMessage()).split(":", -1)[0];
        }
    }
}
