package org.deckhand.analysis.linkage;

import java.util.List;
import java.util.function.BiConsumer;
import org.deckhand.mechanics.linkage.LinkPoint;
import org.deckhand.mechanics.linkage.Pose;
import org.deckhand.mechanics.linkage.Vec;
import org.deckhand.report.Drawing;
import org.deckhand.report.Pen;

/** A linkage at both ends of its travel, with the paths of its traced points between. */
public final class LinkageDrawing {
    private static final int PATH_POINTS = 91;
    private static final double LABEL_PX = 13;

    private LinkageDrawing() {}

    public static String caption(Mechanism mechanism) {
        return "The linkage to scale: " + mechanism.start() + " in dark lines, " + mechanism.end()
                + " in pale ones, and paths dashed.";
    }

    /** {@code fittings} adds a device's own parts in the starting pose, over the bars and under the pins. */
    public static Drawing of(Mechanism mechanism, BiConsumer<Drawing, Pose> fittings) {
        Drawing drawing = new Drawing(caption(mechanism));
        Pose start = mechanism.travel().start();
        Pose end = mechanism.travel().end();
        Vec pivot = start.rocker().originM();
        List<Pose> poses = mechanism.travel().poses(PATH_POINTS);
        drawing.line(Pen.CENTRE_LINE, Vec.ZERO, pivot);
        bars(drawing, Pen.GHOST, end, mechanism);
        drawing.line(Pen.PATH, poses.stream().map(Pose::c).toList());
        for (Mechanism.Traced traced : mechanism.traced()) {
            drawing.line(
                    Pen.PATH,
                    poses.stream().map(pose -> pose.position(traced.point())).toList());
        }
        bars(drawing, Pen.BAR, start, mechanism);
        fittings.accept(drawing, start);

        drawing.pivot(Vec.ZERO).label("A", Vec.ZERO, 14, -12).pivot(pivot).label("D", pivot, 14, -12);
        Vec middle = start.b().plus(start.c()).plus(pivot).times(0.25);
        pin(drawing, "B", start.b(), middle);
        pin(drawing, "C", start.c(), middle);
        pin(drawing, "B′", end.b(), middle);
        pin(drawing, "C′", end.c(), middle);
        for (Mechanism.Traced traced : mechanism.traced()) {
            pin(drawing, traced.name(), start.position(traced.point()), middle);
            drawing.joint(end.position(traced.point()));
        }
        return drawing;
    }

    private static void bars(Drawing drawing, Pen pen, Pose pose, Mechanism mechanism) {
        drawing.line(pen, Vec.ZERO, pose.b(), pose.c(), pose.rocker().originM());
        for (Mechanism.Traced traced : mechanism.traced()) {
            LinkPoint point = traced.point();
            Pose.Bar bar = pose.bar(point.link());
            Pen stay = pen == Pen.BAR ? Pen.THIN : Pen.CENTRE_LINE;
            drawing.line(
                    stay, bar.originM(), pose.position(point), bar.originM().plus(bar.spanM()));
        }
    }

    /** The label stands on the side away from the linkage's middle, where the bars are not. */
    private static void pin(Drawing drawing, String name, Vec at, Vec middle) {
        Vec outward = Vec.polar(LABEL_PX, at.minus(middle).angleRad());
        drawing.joint(at).label(name, at, outward.x(), outward.z());
    }
}
