package org.deckhand.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;

/** A linear scale from values to pixels, with ticks at 1, 2 or 5 times a power of ten. */
record Axis(double low, double high, double step, double lowPx, double highPx) {
    /** Every figure over time shares these margins, so that figures one above another line up. */
    static final double LEFT_PX = 116;

    static final double RIGHT_PX = Svg.WIDTH - 22;

    private static final double ACROSS_TICKS = 10;
    private static final double PX_PER_UPWARD_TICK = 36;
    private static final double ROUNDING = 1e-9;

    /** From left to right, over exactly this range, which may run backwards. */
    static Axis across(double from, double to) {
        Axis axis = over(Math.min(from, to), Math.max(from, to), ACROSS_TICKS, LEFT_PX, RIGHT_PX);
        return from > to ? new Axis(axis.low, axis.high, axis.step, RIGHT_PX, LEFT_PX) : axis;
    }

    static Axis upward(double low, double high, double bottomPx, double topPx) {
        return over(low, high, Math.max(2, (bottomPx - topPx) / PX_PER_UPWARD_TICK), bottomPx, topPx);
    }

    /** The least round number that is not below {@code size}. */
    static double round(double size) {
        double decade = Math.pow(10, Math.floor(Math.log10(size)));
        double leading = size / decade - ROUNDING;
        return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }

    static String label(double value) {
        BigDecimal exact = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        return (Math.abs(exact.scale()) > 7 ? exact.toString() : exact.toPlainString()).replace('-', '−');
    }

    private static Axis over(double low, double high, double ticks, double lowPx, double highPx) {
        if (!Double.isFinite(high - low)) {
            return over(0, 1, ticks, lowPx, highPx);
        }
        boolean flat = high - low <= Math.max(Math.abs(high) * ROUNDING, 1e-15);
        double pad = flat ? Math.max(1, Math.abs(high) / 10) : 0;
        return new Axis(low - pad, high + pad, round((high - low + 2 * pad) / ticks), lowPx, highPx);
    }

    Axis widenedToTicks() {
        double from = Math.floor(low / step + ROUNDING) * step;
        return new Axis(from, Math.ceil(high / step - ROUNDING) * step, step, lowPx, highPx);
    }

    double px(double value) {
        return lowPx + (value - low) / (high - low) * (highPx - lowPx);
    }

    boolean holds(double value) {
        return value >= low - step * ROUNDING && value <= high + step * ROUNDING;
    }

    double clampedPx(double value) {
        return px(Math.max(low, Math.min(high, value)));
    }

    List<Double> ticks() {
        return LongStream.rangeClosed(
                        (long) Math.ceil(low / step - ROUNDING), (long) Math.floor(high / step + ROUNDING))
                .mapToObj(n -> n * step)
                .toList();
    }

    /** Draws this as the horizontal axis, with its grid. It takes 42 px below {@code bottom}. */
    void drawAcross(Svg svg, double top, double bottom, String title) {
        for (double tick : ticks()) {
            svg.line(px(tick), top, px(tick), bottom + 4, Ink.GRID);
            svg.text(px(tick), bottom + 13, "middle", "tick", label(tick));
        }
        svg.line(LEFT_PX, bottom, RIGHT_PX, bottom, Ink.AXIS);
        svg.text((LEFT_PX + RIGHT_PX) / 2, bottom + 31, "middle", "", title);
    }

    void drawUpward(Svg svg, String title) {
        for (double tick : ticks()) {
            svg.line(LEFT_PX - 4, px(tick), RIGHT_PX, px(tick), tick == 0 ? Ink.AXIS : Ink.GRID);
            svg.text(LEFT_PX - 8, px(tick), "end", "tick", label(tick));
        }
        svg.upright(LEFT_PX - 68, (lowPx + highPx) / 2, title);
    }
}
