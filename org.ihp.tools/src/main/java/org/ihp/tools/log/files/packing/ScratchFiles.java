package org.ihp.tools.log.files.packing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ihp.tools.log.request.LogLimits;

/** Temporary files for what cannot be read twice where it is, and the count of a log's bytes against their limit. */
public final class ScratchFiles implements AutoCloseable {
    private final List<Path> files = new ArrayList<>();
    private long bytes;

    /** Refuses once the log is too large. */
    public void count(long more, String name) {
        if (more > LogLimits.MOST_BYTES - bytes) {
            throw LogLimits.tooManyBytes(name);
        }
        bytes += more;
    }

    /** Reads a stream to its end and counts it. */
    public void count(InputStream in, OutputStream out, String name) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            count(read, name);
            out.write(buffer, 0, read);
        }
    }

    /** Takes back a count, since what was counted is now replaced by its content. */
    public void discount(long fewer) {
        bytes -= fewer;
    }

    public Path copy(InputStream in, String name) throws IOException {
        Path file = newFile();
        try (OutputStream out = Files.newOutputStream(file)) {
            count(in, out, name);
        }
        return file;
    }

    /** Its name never comes from the log. */
    public Path newFile() throws IOException {
        Path file = Files.createTempFile("ihp-", ".log");
        file.toFile().deleteOnExit();
        files.add(file);
        return file;
    }

    @Override
    public void close() {
        // One that cannot be deleted now is tried again on exit.
        files.removeIf(file -> file.toFile().delete());
    }
}
