package org.deckhand.report;

import java.util.List;

/** The figures' colours. Series differ in dash and symbol too, for grey prints and colour-blind readers. */
final class Ink {
    static final String DARK = "#17232e";
    static final String SOFT = "#7b8893";
    static final String NAVY = "#14568c";
    static final String ORANGE = "#c8590a";
    static final String RED = "#b3261e";
    static final String GRID = Svg.stroke("#e3e8ec", 1, "");
    static final String AXIS = Svg.stroke(SOFT, 1, "");

    private static final List<String> COLOURS = List.of(NAVY, ORANGE, "#0a7f62", "#9a4a8f", DARK, "#8a7400", "#2a94c9");
    private static final List<String> DASHES =
            List.of("", "8 4", "2 3", "10 3 2 3", "4 3", "14 4", "7 3 2 3 2 3", "2 6");

    private Ink() {}

    static String line(int series) {
        return Svg.stroke(colour(series), 1.8, DASHES.get(series % DASHES.size()));
    }

    /** A triangle, diamond, pentagon or hexagon. */
    static void symbol(Svg svg, int series, double x, double y) {
        int corners = 3 + series % 4;
        double[] xs = new double[corners];
        double[] ys = new double[corners];
        for (int i = 0; i < corners; i++) {
            xs[i] = x + 6 * Math.sin(2 * Math.PI * i / corners);
            ys[i] = y - 6 * Math.cos(2 * Math.PI * i / corners);
        }
        svg.path(xs, ys, true, Svg.fill(colour(series), "#fff"));
    }

    private static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }
}
