package org.ihp.msfa.store.transfer;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.ihp.msfa.api.Parameter;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * An upload that can be read more than once. One that is still arriving is stored during its first reading, so that
 * whoever reads it can refuse it early.
 */
public final class IncomingFile implements AutoCloseable {
    private final Path file;
    private final boolean temporary;
    private @Nullable InputStream arriving;
    private boolean opened;
    private long size;
    private long position;

    private IncomingFile(@Nullable InputStream arriving, Path file) {
        this.arriving = arriving;
        this.file = file;
        temporary = arriving != null;
        size = file.toFile().length();
    }

    static IncomingFile stored(Path file) {
        return new IncomingFile(null, file);
    }

    static IncomingFile arriving(InputStream content, Path file) {
        return new IncomingFile(content, file);
    }

    /** From its first byte. Close one stream before opening the next. */
    public InputStream open() throws IOException {
        boolean first = !opened;
        opened = true;
        position = 0;
        InputStream source = arriving;
        return new BufferedInputStream(
                source != null && first ? storing(source) : counting(new FileInputStream(path().toFile())));
    }

    /** The whole file on disk. */
    public Path path() throws IOException {
        InputStream source = arriving;
        if (source != null) {
            try (InputStream rest = storing(source)) {
                rest.transferTo(OutputStream.nullOutputStream());
            }
            arriving = null;
        }
        return file;
    }

    /** How far the open stream has come, from 0 to 1. */
    public double shareRead() {
        return size == 0 ? 0 : Math.min(1, (double) position / size);
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(file);
        }
    }

    private InputStream counting(InputStream source) {
        return new Copying(source, OutputStream.nullOutputStream(), source, count -> position += count);
    }

    private InputStream storing(InputStream source) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        OutputStream copy = new FileOutputStream(file.toFile(), true);
        return new Copying(source, copy, copy, count -> {
            size += count;
            if (size > Parameter.SIZE.most()) {
                throw new RefusedException(
                        "The file is larger than the limit of " + (Parameter.SIZE.most() >> 20) + " MB.");
            }
        });
    }

    private static final class Copying extends InputStream {
        private final InputStream source;
        private final OutputStream copy;
        private final Closeable owned;
        private final LongConsumer counter;

        Copying(InputStream source, OutputStream copy, Closeable owned, LongConsumer counter) {
            this.source = source;
            this.copy = copy;
            this.owned = owned;
            this.counter = counter;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = source.read(bytes, offset, length);
            if (count > 0) {
                counter.accept(count);
                copy.write(bytes, offset, count);
            }
            return count;
        }

        @Override
        public int available() throws IOException {
            return source.available();
        }

        @Override
        public void close() throws IOException {
            owned.close();
        }
    }
}
