package org.deckhand.analysis.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.linkage.Vec;
import org.deckhand.mechanics.shaft.Disc;
import org.deckhand.mechanics.shaft.Flange;
import org.deckhand.mechanics.shaft.Section;
import org.deckhand.mechanics.shaft.ShaftLine;
import org.deckhand.mechanics.shaft.Support;
import org.deckhand.report.Drawing;
import org.deckhand.report.Pen;

/** The side view of a line. */
final class LineDrawing {
    /** Beyond this many names they would overprint, and the tables give them. */
    private static final int MOST_LABELS = 14;

    private LineDrawing() {}

    static Drawing of(ShaftDesign design) {
        ShaftLine line = design.line();
        double thickestM =
                line.sections().stream().mapToDouble(Section::outerM).max().orElseThrow();
        double stretch = Math.max(1, Math.floor(line.lengthM() / thickestM / 30));
        Drawing drawing = new Drawing("The shaft line with its supports, masses and flanges").stretched(stretch);
        for (Disc disc : line.discs()) {
            // As large as a solid disc of that inertia, within what leaves the shaft itself readable.
            double solidM = disc.massKg() > 0 ? Math.sqrt(2 * disc.polarKgM2() / disc.massKg()) : 0;
            double radius = Math.max(0.7 * thickestM, Math.min(2 * thickestM, solidM));
            double half = line.lengthM() / 120;
            drawing.box(Pen.STEEL, new Vec(disc.atM() - half, -radius), new Vec(disc.atM() + half, radius));
            if (line.discs().size() <= MOST_LABELS) {
                drawing.label(disc.name(), new Vec(disc.atM(), radius), 0, 10);
            }
        }
        supports(design, drawing, thickestM);
        drawing.polygon(Pen.STEEL, outline(line, Section::outerM));
        if (line.sections().stream().anyMatch(section -> section.innerM() > 0)) {
            drawing.polygon(Pen.HOLLOW, outline(line, Section::innerM));
        }
        for (Flange flange : design.alignment().flanges()) {
            drawing.line(
                    Pen.BAR,
                    new Vec(flange.atM(), -flange.diameterM() / 2),
                    new Vec(flange.atM(), flange.diameterM() / 2));
        }
        return drawing.line(Pen.CENTRE_LINE, new Vec(0, 0), new Vec(line.lengthM(), 0));
    }

    private static void supports(ShaftDesign design, Drawing drawing, double thickestM) {
        ShaftLine line = design.line();
        for (int i = 0; i < line.supports().size(); i++) {
            Support support = line.supports().get(i);
            double radius = line.sectionAt(support.atM()).outerM() / 2 + thickestM / 6;
            design.bearings()
                    .get(i)
                    .lengthM()
                    .ifPresent(length -> drawing.box(
                            Pen.ACCENT,
                            new Vec(support.atM() - length / 2, -radius),
                            new Vec(support.atM() + length / 2, radius)));
            boolean housed = design.bearings().get(i).lengthM().isPresent();
            drawing.pivot(new Vec(support.atM(), housed ? -radius : thickestM / 6 - radius));
            if (line.supports().size() <= MOST_LABELS) {
                drawing.label(support.name(), new Vec(support.atM(), -thickestM), 0, -24 - 14 * (i % 2));
            }
        }
    }

    /** Forward along the top and back along the bottom, with a corner only where the diameter changes. */
    private static List<Vec> outline(ShaftLine line, ToDoubleFunction<Section> diameter) {
        List<Vec> corners = new ArrayList<>();
        double atM = 0;
        for (Section section : line.sections()) {
            double radius = diameter.applyAsDouble(section) / 2;
            if (corners.isEmpty() || corners.get(corners.size() - 1).z() != radius) {
                corners.add(new Vec(atM, radius));
            } else {
                corners.remove(corners.size() - 1);
            }
            atM += section.lengthM();
            corners.add(new Vec(atM, radius));
        }
        for (int i = corners.size() - 1; i >= 0; i--) {
            corners.add(new Vec(corners.get(i).x(), -corners.get(i).z()));
        }
        return corners;
    }
}
