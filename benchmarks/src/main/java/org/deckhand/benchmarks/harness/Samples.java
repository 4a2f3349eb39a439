package org.deckhand.benchmarks.harness;

import java.util.Arrays;

/** Every measurement of one kind. Adding allocates nothing, so the control thread may do it. One thread adds. */
public final class Samples {
    private final double[] values;
    private volatile int count;

    public Samples(int capacity) {
        values = new double[capacity];
    }

    public void add(double value) {
        if (count < values.length) {
            values[count] = value;
            count = count + 1;
        }
    }

    public int count() {
        return count;
    }

    /** By nearest rank: the least value that this share of the samples do not exceed. */
    public double percentile(double percent) {
        double[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(percent * sorted.length / 100) - 1)];
    }

    public double median() {
        return percentile(50);
    }

    public double worst() {
        return percentile(100);
    }
}
