package org.ihp.msfa.service.polling;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.TargetSettings;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plant's channels from its own asset and from any others. The others are read on threads of their own and are
 * waited for only briefly, so one that hangs costs its own channels and nothing else.
 */
public final class PlantAssets {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Poll SILENCE = Poll.failed("It does not answer in time. Check its link.");

    private final AssetSource source;
    private final Executor threads = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            Threads.named("ihp-asset", Thread.NORM_PRIORITY));

    /** Reads that did not answer in time, by asset. */
    private final Map<String, LateRead> late = new ConcurrentHashMap<>();

    private record LateRead(CompletableFuture<Poll> answer, boolean recent) {}

    public PlantAssets(AssetSource source) {
        this.source = source;
    }

    /** @param filter finds the plant's own asset */
    public Poll read(String filter, PlantLayout layout) {
        Map<String, List<String>> others = ChannelName.allOf(layout).stream()
                .collect(Collectors.groupingBy(
                        ChannelName::asset,
                        TreeMap::new,
                        Collectors.mapping(ChannelName::channel, Collectors.toList())));
        List<String> own = others.remove("");
        if (others.isEmpty() && own != null) {
            return source.read(filter, own);
        }
        Map<String, LateRead> before = Map.copyOf(late);
        late.clear();
        Map<String, CompletableFuture<Poll>> answers = new HashMap<>();
        others.forEach((asset, channels) -> {
            LateRead earlier = before.get(asset);
            if (earlier != null && !earlier.answer().isDone()) {
                late.put(asset, new LateRead(earlier.answer(), false));
            } else {
                answers.put(
                        asset,
                        CompletableFuture.supplyAsync(
                                () -> source.read(TargetSettings.filterOf(asset), channels), threads));
            }
        });
        Poll all = own == null ? Poll.of(Map.of()) : source.read(filter, own);
        long deadline = System.nanoTime()
                + Math.min(PATIENCE.toNanos(), layout.interval().toNanos() / 4);
        for (Map.Entry<String, List<String>> other : others.entrySet()) {
            String asset = other.getKey();
            CompletableFuture<Poll> answer = answers.get(asset);
            Poll poll = answer == null ? SILENCE : await(asset, answer, before.get(asset), deadline);
            all = joined(all, asset, other.getValue(), poll);
        }
        return all;
    }

    private Poll await(String asset, CompletableFuture<Poll> answer, @Nullable LateRead earlier, long deadline) {
        try {
            return answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            late.put(asset, new LateRead(answer, true));
            // A device that is only slow gives its values one interval late.
            return earlier != null && earlier.recent() && !earlier.answer().isCompletedExceptionally()
                    ? earlier.answer().join()
                    : SILENCE;
        } catch (ExecutionException e) {
            return Poll.failed("It could not be read: " + e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return SILENCE;
        }
    }

    private static Poll joined(Poll all, String asset, List<String> channels, Poll other) {
        Map<String, Object> values = new HashMap<>(all.values());
        Map<String, String> troubles = new HashMap<>(all.troubles());
        for (String channel : channels) {
            String name = new ChannelName(asset, channel).whole();
            Object value = other.values().get(channel);
            if (value == null) {
                troubles.put(name, "Asset \"" + asset + "\": " + other.whyLacking(channel));
            } else {
                values.put(name, value);
            }
        }
        return new Poll(values, troubles, all.driverProblem() == null ? other.driverProblem() : all.driverProblem());
    }
}
