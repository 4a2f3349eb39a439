package org.deckhand.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Curves over two linear axes. Values are plotted as given, and one that is not a number leaves a gap. */
public final class Plot implements Figure {
    private record Band(String label, double from, double to) {}

    private record Limit(String label, double y) {}

    private record Range(double from, double to) {}

    private static final double LEGEND_ROW_PX = 18;

    private final String xTitle;
    private final String yTitle;
    private final List<Curve> series = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();
    private @Nullable Range xRange;
    private @Nullable Range yRange;
    private double heightPx = 240;

    /** Each title names its unit: "Time, s". */
    public Plot(String xTitle, String yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** A series whose name is empty stays out of the legend. Series of the same name are drawn alike. */
    public Plot line(String name, double[] x, double[] y) {
        series.add(new Curve(name, Curve.Style.LINE, x, y));
        return this;
    }

    public Plot points(String name, double[] x, double[] y) {
        series.add(new Curve(name, Curve.Style.POINTS, x, y));
        return this;
    }

    /** Shades a stretch of the x axis. */
    public Plot band(String label, double fromX, double toX) {
        bands.add(new Band(label, fromX, toX));
        return this;
    }

    /** A horizontal line, which the y axis grows to include. */
    public Plot limit(String label, double y) {
        limits.add(new Limit(label, y));
        return this;
    }

    public Plot marker(String label, double x) {
        markers.add(new Marker(label, x, false));
        return this;
    }

    /** A marker that cannot be missed. */
    public Plot failure(String label, double x) {
        markers.add(new Marker(label, x, true));
        return this;
    }

    /** From left to right, so {@code from} may be the greater. */
    public Plot xRange(double from, double to) {
        xRange = new Range(from, to);
        return this;
    }

    public Plot yRange(double low, double high) {
        yRange = new Range(low, high);
        return this;
    }

    /** Of the plotting area, in a figure 860 px wide. */
    public Plot height(double px) {
        heightPx = px;
        return this;
    }

    @Override
    public String svg() {
        Svg svg = new Svg();
        List<String> names = series.stream().map(Curve::name).distinct().toList();
        double top = drawLegend(svg, names) + 10;
        double bottom = top + heightPx;
        Axis across = across();
        Axis upward = upward(bottom, top);
        for (Band band : bands) {
            svg.box(
                    across.clampedPx(band.from),
                    top,
                    across.clampedPx(band.to),
                    bottom,
                    Svg.fill("#c8590a22"),
                    band.label);
        }
        across.drawAcross(svg, top, bottom, xTitle);
        upward.drawUpward(svg, yTitle);
        svg.clipped(Axis.LEFT_PX - 6, top - 3, Axis.RIGHT_PX - Axis.LEFT_PX + 12, heightPx + 6, () -> {
            series.forEach(each -> each.draw(svg, names.indexOf(each.name()), across, upward));
        });
        for (Limit limit : limits) {
            if (upward.holds(limit.y)) {
                double y = upward.px(limit.y);
                svg.line(Axis.LEFT_PX, y, Axis.RIGHT_PX, y, Svg.stroke(Ink.RED, 1.2, "5 3"));
                svg.text(Axis.RIGHT_PX - 4, y + (y < top + 16 ? 10 : -9), "end", "label", limit.label);
            }
        }
        for (Band band : bands) {
            if (across.clampedPx(band.from) != across.clampedPx(band.to)) {
                double middle = (across.clampedPx(band.from) + across.clampedPx(band.to)) / 2;
                svg.text(middle, bottom - 10, "middle", "label", band.label);
            }
        }
        Marker.draw(markers, svg, across, top, bottom);
        return svg.finish(bottom + 42, yTitle + " against " + xTitle);
    }

    /** Returns the height that it took. */
    private double drawLegend(Svg svg, List<String> names) {
        double left = Axis.LEFT_PX;
        double height = 0;
        for (int ink = 0; ink < names.size(); ink++) {
            String name = names.get(ink);
            if (name.isEmpty()) {
                continue;
            }
            double width = 48 + name.length() * Svg.LETTER;
            if (height == 0 || left + width > Svg.WIDTH) {
                left = Axis.LEFT_PX;
                height += LEGEND_ROW_PX;
            }
            Curve first = series.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            first.drawKey(svg, ink, left, height - LEGEND_ROW_PX / 2);
            left += width;
        }
        return height;
    }

    private Axis across() {
        Range range = xRange != null
                ? xRange
                : extent(
                        series.stream().flatMapToDouble(Curve::xs),
                        markers.stream().mapToDouble(Marker::x));
        return Axis.across(range.from, range.to);
    }

    private Axis upward(double bottom, double top) {
        if (yRange != null) {
            return Axis.upward(yRange.from, yRange.to, bottom, top);
        }
        Range range = extent(
                series.stream().flatMapToDouble(Curve::ys), limits.stream().mapToDouble(Limit::y));
        return Axis.upward(range.from, range.to, bottom, top).widenedToTicks();
    }

    private static Range extent(DoubleStream data, DoubleStream lines) {
        DoubleSummaryStatistics all =
                DoubleStream.concat(data, lines).filter(Double::isFinite).summaryStatistics();
        return all.getCount() == 0 ? new Range(0, 1) : new Range(all.getMin(), all.getMax());
    }
}
