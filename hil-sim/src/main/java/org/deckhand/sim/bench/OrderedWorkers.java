package org.deckhand.sim.bench;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Does numbered jobs on several threads, and hands their results over in order, holding only a few at a time. */
public record OrderedWorkers(int threads) {
    private static final int JOBS_AHEAD_PER_THREAD = 32;

    /** {@code results} is called on this thread. */
    public <T> void work(long jobs, LongFunction<T> job, Consumer<T> results) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Queue<CompletableFuture<T>> pending = new ArrayDeque<>();
        try {
            long next = 0;
            while (next < jobs || !pending.isEmpty()) {
                while (next < jobs && pending.size() < threads * JOBS_AHEAD_PER_THREAD) {
                    long number = next++;
                    pending.add(CompletableFuture.supplyAsync(() -> job.apply(number), pool));
                }
                results.accept(pending.remove().join());
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
