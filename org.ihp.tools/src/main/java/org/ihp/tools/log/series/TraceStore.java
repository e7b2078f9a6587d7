package org.ihp.tools.log.series;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Failures;
import org.jspecify.annotations.Nullable;

/** Keeps the packed blocks of a log's traces: the first 16 MB in memory, and the rest in a temporary file. */
public final class TraceStore implements AutoCloseable {
    private static final long USUAL_ROOM = 16 << 20;

    private final List<byte @Nullable []> held = new ArrayList<>();
    private long room;
    private @Nullable FileChannel file;
    private long fileSize;

    /** @param at the place in the file, or in the list of those that are held */
    record Ticket(boolean inFile, long at, int length) {}

    public TraceStore() {
        this(USUAL_ROOM);
    }

    TraceStore(long room) {
        this.room = room;
    }

    Ticket put(byte[] bytes) {
        if (bytes.length <= room) {
            room -= bytes.length;
            held.add(bytes);
            return new Ticket(false, held.size() - 1L, bytes.length);
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("ihp-", ".values"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            Ticket ticket = new Ticket(true, fileSize, bytes.length);
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                fileSize += file.write(rest, fileSize);
            }
            return ticket;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    ByteBuffer get(Ticket ticket) {
        if (!ticket.inFile()) {
            return ByteBuffer.wrap(Objects.requireNonNull(held.get((int) ticket.at()), "the block was freed"));
        }
        ByteBuffer bytes = ByteBuffer.allocate(ticket.length());
        try {
            while (bytes.hasRemaining()) {
                if (Objects.requireNonNull(file).read(bytes, ticket.at() + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return bytes.flip();
    }

    void free(Ticket ticket) {
        if (!ticket.inFile()) {
            held.set((int) ticket.at(), null);
            room += ticket.length();
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static RefusedException failure(IOException cause) {
        return new RefusedException(
                "A long log needs room in " + System.getProperty("java.io.tmpdir") + ": " + Failures.reason(cause)
                        + ". Name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                cause);
    }
}
