package org.deckhand.sim.bench;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.deckhand.sim.scenario.Probe;

/** One number's history in fixed memory. Each bucket keeps its lowest and highest sample, so no spike is lost. */
final class NumberHistory {
    private static final int BUCKETS = 256;

    private final Probe probe;
    private final Bucket[] buckets = new Bucket[BUCKETS];
    private long samplesPerBucket = 1;
    private long samples;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** What a plot needs of a track, with no tie to the run. */
    record Curve(String key, double[] seconds, double[] values) {}

    private static final class Bucket {
        double low = Double.NaN;
        double lowS;
        double high = Double.NaN;
        double highS;

        void take(double atS, double value) {
            if (value < low || Double.isNaN(low)) {
                low = value;
                lowS = atS;
            }
            if (value >= high || Double.isNaN(high)) {
                high = value;
                highS = atS;
            }
        }
    }

    NumberHistory(Probe probe) {
        this.probe = probe;
    }

    void sample(double atS) {
        if (samples == samplesPerBucket * BUCKETS) {
            halve();
        }
        int index = (int) (samples++ / samplesPerBucket);
        if (buckets[index] == null) {
            buckets[index] = new Bucket();
        }
        double value = probe.number().getAsDouble();
        buckets[index].take(atS, value);
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
    }

    private void halve() {
        for (int i = 0; i < BUCKETS / 2; i++) {
            Bucket later = buckets[2 * i + 1];
            buckets[i] = buckets[2 * i];
            buckets[i].take(later.lowS, later.low);
            buckets[i].take(later.highS, later.high);
        }
        Arrays.fill(buckets, BUCKETS / 2, BUCKETS, null);
        samplesPerBucket *= 2;
    }

    String key() {
        return probe.key();
    }

    /** It changed by more than a sensor's noise or a rounding would explain. */
    boolean moved() {
        return highest - lowest > Math.max(0.02, 0.02 * Math.abs(highest));
    }

    Curve curve() {
        DoubleStream.Builder seconds = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < BUCKETS && buckets[i] != null; i++) {
            Bucket bucket = buckets[i];
            boolean rising = bucket.lowS <= bucket.highS;
            seconds.add(Math.min(bucket.lowS, bucket.highS)).add(Math.max(bucket.lowS, bucket.highS));
            values.add(rising ? bucket.low : bucket.high).add(rising ? bucket.high : bucket.low);
        }
        return new Curve(key(), seconds.build().toArray(), values.build().toArray());
    }
}
