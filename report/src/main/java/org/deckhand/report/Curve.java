package org.deckhand.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One named curve of a plot, thinned to what a page can show. */
final class Curve {
    enum Style {
        LINE,
        POINTS
    }

    private static final int BUCKETS = 800;
    private static final int KEPT_PER_BUCKET = 5;

    private final String name;
    private final Style style;
    private final double[] x;
    private final double[] y;

    Curve(String name, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
        this.name = name;
        this.style = style;
        int[] kept = style == Style.POINTS ? IntStream.range(0, x.length).toArray() : telling(y);
        this.x = Arrays.stream(kept).mapToDouble(i -> x[i]).toArray();
        this.y = Arrays.stream(kept).mapToDouble(i -> y[i]).toArray();
    }

    /** Of each run of samples: the ends, the extremes and one gap. So a spike of one sample still shows. */
    private static int[] telling(double[] y) {
        int run = y.length <= BUCKETS * KEPT_PER_BUCKET ? 1 : y.length / BUCKETS + 1;
        IntStream.Builder kept = IntStream.builder();
        for (int first = 0; first < y.length; first += run) {
            int last = Math.min(y.length, first + run) - 1;
            int lowest = first;
            int highest = first;
            int gap = first;
            for (int i = first; i <= last; i++) {
                gap = Double.isNaN(y[i]) ? i : gap;
                lowest = y[i] < y[lowest] || Double.isNaN(y[lowest]) ? i : lowest;
                highest = y[i] > y[highest] || Double.isNaN(y[highest]) ? i : highest;
            }
            IntStream.of(first, lowest, highest, gap, last).sorted().distinct().forEach(kept);
        }
        int[] all = kept.build().toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || i == all.length - 1 || y[all[i - 1]] != y[all[i]] || y[all[i]] != y[all[i + 1]])
                .map(i -> all[i])
                .toArray();
    }

    String name() {
        return name;
    }

    DoubleStream xs() {
        return Arrays.stream(x);
    }

    DoubleStream ys() {
        return Arrays.stream(y);
    }

    void draw(Svg svg, int ink, Axis across, Axis upward) {
        double[] xPx = xs().map(across::px).toArray();
        double[] yPx = ys().map(upward::px).toArray();
        switch (style) {
            case LINE -> svg.path(xPx, yPx, false, Ink.line(ink));
            case POINTS -> IntStream.range(0, x.length).forEach(i -> Ink.symbol(svg, ink, xPx[i], yPx[i]));
        }
    }

    void drawKey(Svg svg, int ink, double left, double middle) {
        if (style == Style.POINTS) {
            Ink.symbol(svg, ink, left + 18, middle);
        } else {
            svg.line(left, middle, left + 28, middle, Ink.line(ink));
        }
        svg.text(left + 34, middle, "start", "", name);
    }
}
