package org.deckhand.report;

import java.util.List;

/** A labelled vertical line at one moment or place. */
record Marker(String label, double x, boolean failure) {
    /** Labels take turns over three rows, so that close markers stay readable. */
    static void draw(List<Marker> markers, Svg svg, Axis across, double top, double bottom) {
        int row = 0;
        for (Marker marker : markers) {
            if (across.holds(marker.x)) {
                marker.draw(svg, across.px(marker.x), top, bottom, top + 9 + 15 * (row++ % 3));
            }
        }
    }

    private void draw(Svg svg, double px, double top, double bottom, double labelY) {
        svg.line(px, top, px, bottom, failure ? Svg.stroke(Ink.RED, 2, "") : Svg.stroke(Ink.DARK, 1, "3 3"));
        boolean fitsRight = px + label.length() * Svg.LETTER < Axis.RIGHT_PX || px < Svg.WIDTH / 2.0;
        svg.text(
                px + (fitsRight ? 5 : -5),
                labelY,
                fitsRight ? "start" : "end",
                failure ? "label alarm" : "label",
                label);
    }
}
