package org.deckhand.benchmarks.harness;

/** One group of measurements. Each runs in a JVM of its own. */
public interface Benchmark {
    void run(BenchmarkContext shop) throws Exception;
}
