package org.deckhand.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.linkage.Vec;

/** A side view to scale, in metres with z up. It fits itself to the page and carries a scale bar. */
public final class Drawing implements Figure {
    private static final double SIDE_MARGIN_PX = 60;
    private static final double MARGIN_PX = 40;
    private static final double GREATEST_HEIGHT_PX = 440;
    private static final String PIN = Svg.fill("#fff", Ink.DARK) + " stroke-width=\"1.5\"";

    private final String description;
    private final List<Consumer<View>> shapes = new ArrayList<>();
    private final List<Consumer<View>> labels = new ArrayList<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics zs = new DoubleSummaryStatistics();
    private double stretch = 1;

    /** The description is for readers who cannot see the drawing. */
    public Drawing(String description) {
        this.description = description;
    }

    /** Draws heights this many times too large, and says so: for long, thin things. */
    public Drawing stretched(double times) {
        stretch = times;
        return this;
    }

    public Drawing line(Pen pen, Vec... points) {
        return line(pen, List.of(points));
    }

    public Drawing line(Pen pen, List<Vec> points) {
        return add(points, view -> view.path(points, false, pen));
    }

    public Drawing polygon(Pen pen, List<Vec> corners) {
        return add(corners, view -> view.path(corners, true, pen));
    }

    public Drawing box(Pen pen, Vec corner, Vec opposite) {
        return polygon(
                pen, List.of(corner, new Vec(opposite.x(), corner.z()), opposite, new Vec(corner.x(), opposite.z())));
    }

    public Drawing circle(Pen pen, Vec centre, double radiusM) {
        Vec reach = new Vec(radiusM, radiusM);
        return add(
                List.of(centre.minus(reach), centre.plus(reach)),
                view -> view.svg.circle(view.x(centre), view.y(centre), radiusM * view.pxPerM, pen.paint()));
    }

    /** A pin that moves. */
    public Drawing joint(Vec at) {
        return add(List.of(at), view -> view.svg.circle(view.x(at), view.y(at), 4, PIN));
    }

    /** A pin or support fixed in the boat. */
    public Drawing pivot(Vec at) {
        add(List.of(at), view -> {
            double x = view.x(at);
            double y = view.y(at);
            view.svg.path(new double[] {x, x + 9, x - 9}, new double[] {y, y + 15, y + 15}, true, Pen.STEEL.paint());
            for (int hatch = -9; hatch <= 9; hatch += 6) {
                view.svg.line(x + hatch, y + 15, x + hatch - 4, y + 20, Pen.THIN.paint());
            }
        });
        return joint(at);
    }

    /** Text beside a point, set off by some pixels to the right and upward. */
    public Drawing label(String text, Vec at, double rightPx, double upPx) {
        String anchor = rightPx > 0 ? "start" : rightPx < 0 ? "end" : "middle";
        include(at);
        labels.add(view -> view.svg.text(view.x(at) + rightPx, view.y(at) - upPx, anchor, "label", text));
        return this;
    }

    @Override
    public String svg() {
        double widthM = Math.max(Units.MM, xs.getMax() - xs.getMin());
        double heightM = Math.max(Units.MM, zs.getMax() - zs.getMin()) * stretch;
        double pxPerM = Math.min((Svg.WIDTH - 2 * SIDE_MARGIN_PX) / widthM, GREATEST_HEIGHT_PX / heightM);
        View view = new View(new Svg(), pxPerM, (xs.getMin() + xs.getMax()) / 2, zs.getMax(), stretch);
        shapes.forEach(shape -> shape.accept(view));
        labels.forEach(label -> label.accept(view));

        double barY = heightM * pxPerM + 2 * MARGIN_PX + 4;
        double barM = Axis.round(60 / pxPerM);
        double end = SIDE_MARGIN_PX + barM * pxPerM;
        view.svg.path(
                new double[] {SIDE_MARGIN_PX, SIDE_MARGIN_PX, end, end},
                new double[] {barY - 5, barY, barY, barY - 5},
                false,
                Pen.THIN.paint());
        String heights = stretch == 1 ? "" : ", heights × " + Axis.label(stretch);
        view.svg.text(end + 8, barY - 3, "start", "tick", Axis.label(barM / Units.MM) + " mm" + heights);
        view.svg.text(Svg.WIDTH - SIDE_MARGIN_PX, barY - 3, "end", "tick", "forward →");
        return view.svg.finish(barY + 8, description);
    }

    private Drawing add(List<Vec> extent, Consumer<View> shape) {
        extent.forEach(this::include);
        shapes.add(shape);
        return this;
    }

    private void include(Vec point) {
        if (Double.isFinite(point.length())) {
            xs.accept(point.x());
            zs.accept(point.z());
        }
    }

    private record View(Svg svg, double pxPerM, double middleX, double topZ, double stretch) {
        double x(Vec point) {
            return Svg.WIDTH / 2.0 + (point.x() - middleX) * pxPerM;
        }

        double y(Vec point) {
            return MARGIN_PX + (topZ - point.z()) * pxPerM * stretch;
        }

        void path(List<Vec> points, boolean closed, Pen pen) {
            svg.path(
                    points.stream().mapToDouble(this::x).toArray(),
                    points.stream().mapToDouble(this::y).toArray(),
                    closed,
                    pen.paint());
        }
    }
}
