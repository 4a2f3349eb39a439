package org.deckhand.report;

/** What a line of a drawing stands for. */
public enum Pen {
    /** A structural member. */
    BAR(Svg.stroke(Ink.NAVY, 4.5, "") + " stroke-linecap=\"round\""),
    /** The same member in another position. */
    GHOST(Svg.stroke("#b4c3cf", 3, "") + " stroke-linecap=\"round\""),
    /** A spring or cylinder. */
    ACTUATOR(Svg.stroke(Ink.ORANGE, 2.5, "")),
    /** A chain or rope. */
    CHAIN(Svg.stroke(Ink.DARK, 2.5, "4 2")),
    /** The path of a moving point. */
    PATH(Svg.stroke("#0a7f62", 1.4, "6 4")),
    /** An edge or a leader. */
    THIN(Svg.stroke(Ink.DARK, 1, "")),
    CENTRE_LINE(Svg.stroke(Ink.SOFT, 0.8, "12 3 2 3")),
    /** A filled shape of metal. */
    STEEL(Svg.fill("#d3dee7", Ink.DARK)),
    /** A filled shape that stands out, such as a bearing. */
    ACCENT(Svg.fill("#f3cfa9", Ink.DARK)),
    /** A bore. */
    HOLLOW(Svg.fill("#fff", Ink.SOFT));

    private final String paint;

    Pen(String paint) {
        this.paint = paint;
    }

    String paint() {
        return paint;
    }
}
