package org.ihp.tools.replay;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.ihp.msfa.api.Reading;
import org.jspecify.annotations.Nullable;

/** Reads on a thread of its own, a bounded way ahead of the thread that judges. It can be gone through once. */
final class ReadAhead implements Iterable<Reading>, AutoCloseable {
    private static final int BATCH = 1024;
    private static final int BATCHES_AHEAD = 4;

    /** The last one is short, or carries what went wrong. */
    private record Batch(List<Reading> readings, @Nullable Throwable failure) {
        boolean isLast() {
            return readings.size() < BATCH || failure != null;
        }
    }

    private final BlockingQueue<Batch> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private final Thread reader;

    ReadAhead(Iterable<Reading> source) {
        reader = new Thread(() -> read(source), "ihp-read-ahead");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(Iterable<Reading> source) {
        try {
            List<Reading> readings = new ArrayList<>(BATCH);
            Throwable failure = null;
            try {
                for (Reading reading : source) {
                    readings.add(reading);
                    if (readings.size() == BATCH) {
                        batches.put(new Batch(readings, null));
                        readings = new ArrayList<>(BATCH);
                    }
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            batches.put(new Batch(readings, failure));
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Iterator<Reading> iterator() {
        return new Iterator<>() {
            private Batch batch = take();
            private int next;

            @Override
            public boolean hasNext() {
                if (next == batch.readings().size() && !batch.isLast()) {
                    batch = take();
                    next = 0;
                }
                return next < batch.readings().size();
            }

            @Override
            public Reading next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return batch.readings().get(next++);
            }
        };
    }

    private Batch take() {
        try {
            Batch batch = batches.take();
            if (batch.failure() instanceof RuntimeException failure) {
                throw failure;
            }
            if (batch.failure() instanceof Error failure) {
                throw failure;
            }
            return batch;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while reading the log", e);
        }
    }

    /** Returns once the source is no longer in use. */
    @Override
    public void close() {
        reader.interrupt();
        try {
            reader.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
