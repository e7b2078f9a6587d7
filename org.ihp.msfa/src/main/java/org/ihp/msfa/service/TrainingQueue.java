package org.ihp.msfa.service;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.ihp.msfa.service.polling.Threads;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** One thread for the long work of all plants, so that trainings take turns at the heap and leave the other cores. */
@Component(service = TrainingQueue.class)
public final class TrainingQueue implements Executor {
    private final ExecutorService thread = new ThreadPoolExecutor(
            0,
            1,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Threads.named("ihp-training", Thread.MIN_PRIORITY));

    @Override
    public void execute(Runnable work) {
        thread.execute(work);
    }

    @Deactivate
    void stop() {
        thread.shutdownNow();
    }
}
