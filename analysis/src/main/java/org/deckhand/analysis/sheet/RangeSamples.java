package org.deckhand.analysis.sheet;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deckhand.protocol.Unit;

/** Cases along a range, from which curves and extremes are taken. */
public record RangeSamples<T>(List<T> items) {
    /** Even steps, both ends included. */
    public static RangeSamples<Double> between(double from, double to, int count) {
        return new RangeSamples<>(IntStream.range(0, count)
                .mapToObj(i -> from + (to - from) * i / (count - 1))
                .toList());
    }

    /** A quantity at each case, in the unit that a plot's axis names. */
    public double[] in(Unit unit, ToDoubleFunction<T> si) {
        return items.stream().mapToDouble(si).map(unit::fromSi).toArray();
    }

    public double greatest(ToDoubleFunction<T> quantity) {
        return items.stream().mapToDouble(quantity).max().orElse(Double.NaN);
    }

    public double least(ToDoubleFunction<T> quantity) {
        return items.stream().mapToDouble(quantity).min().orElse(Double.NaN);
    }
}
