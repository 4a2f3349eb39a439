package org.deckhand.report;

import static org.deckhand.report.Markup.escape;

/** SVG shapes in pixels, with y downward. A {@code paint} is attributes written in this package, never a user's text. */
final class Svg {
    static final int WIDTH = 860;

    /** A generous mean width of a letter: there is no font here to measure. */
    static final double LETTER = 6.8;

    private final StringBuilder shapes = new StringBuilder();

    static String stroke(String colour, double width, String dashes) {
        return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + '"'
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + '"');
    }

    static String fill(String colour) {
        return "fill=\"" + colour + '"';
    }

    static String fill(String colour, String outline) {
        return fill(colour) + " stroke=\"" + outline + '"';
    }

    void line(double x1, double y1, double x2, double y2, String paint) {
        path(new double[] {x1, x2}, new double[] {y1, y2}, false, paint);
    }

    /** A point that is not a number leaves a gap. */
    void path(double[] x, double[] y, boolean closed, String paint) {
        shapes.append("<path d=\"");
        boolean penDown = false;
        for (int i = 0; i < x.length; i++) {
            boolean known = Double.isFinite(x[i]) && Double.isFinite(y[i]);
            if (known) {
                shapes.append(penDown ? 'L' : 'M').append(px(x[i])).append(' ').append(px(y[i]));
            }
            penDown = known;
        }
        shapes.append(closed && penDown ? "Z" : "").append("\" " + paint + "/>\n");
    }

    /** Between two opposite corners, with a tooltip if {@code tip} is not empty. */
    void box(double x1, double y1, double x2, double y2, String paint, String tip) {
        shapes.append("<rect" + frame(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)))
                .append(' ' + paint + (tip.isEmpty() ? "/>\n" : "><title>" + escape(tip) + "</title></rect>\n"));
    }

    void circle(double x, double y, double radius, String paint) {
        shapes.append("<circle cx=\"" + px(x) + "\" cy=\"" + px(y) + "\" r=\"" + px(radius) + "\" " + paint + "/>\n");
    }

    /** {@code anchor} is start, middle or end; {@code y} is the middle of the letters. */
    void text(double x, double y, String anchor, String cssClass, String text) {
        shapes.append("<text x=\"" + px(x) + "\" y=\"" + px(y + 4) + "\" text-anchor=\"" + anchor + "\" class=\""
                + cssClass + "\">" + escape(text) + "</text>\n");
    }

    /** Text that reads upward, centred on the point. */
    void upright(double x, double y, String text) {
        shapes.append("<g transform=\"rotate(-90 " + px(x) + ' ' + px(y) + ")\">");
        text(x, y, "middle", "", text);
        shapes.append("</g>");
    }

    /** Cuts off what {@code drawing} puts outside a box. A nested viewport needs no id, so figures cannot clash. */
    void clipped(double left, double top, double width, double height, Runnable drawing) {
        shapes.append("<svg" + frame(left, top, width, height) + " viewBox=\"" + px(left) + ' ' + px(top) + ' '
                + px(width) + ' ' + px(height) + "\">");
        drawing.run();
        shapes.append("</svg>");
    }

    String finish(double height, String description) {
        return "<svg viewBox=\"0 0 " + WIDTH + ' ' + px(height) + "\" role=\"img\" aria-label=\"" + escape(description)
                + "\" stroke-linejoin=\"round\">\n" + shapes + "</svg>";
    }

    private static String frame(double x, double y, double width, double height) {
        return " x=\"" + px(x) + "\" y=\"" + px(y) + "\" width=\"" + px(width) + "\" height=\"" + px(height) + '"';
    }

    private static String px(double value) {
        long tenths = Math.round(Math.max(-1e6, Math.min(1e6, value)) * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
