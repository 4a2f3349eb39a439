package org.deckhand.report;

import java.util.ArrayList;
import java.util.List;

/** Lanes of named spans over time, such as each device's states. It lines up with a {@link Plot} of the same range. */
public final class Timeline implements Figure {
    private record Span(String lane, String label, double fromS, double toS, Tone tone) {}

    private static final double LANE_PX = 28;
    private static final double MARKER_ROW_PX = 16;

    private final Axis across;
    private final List<Span> spans = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();

    public Timeline(double fromS, double toS) {
        across = Axis.across(fromS, toS);
    }

    /** A label too long for its span is cut short, and shows whole as a tooltip. */
    public Timeline span(String lane, String label, double fromS, double toS, Tone tone) {
        spans.add(new Span(lane, label, fromS, toS, tone));
        return this;
    }

    public Timeline failure(String label, double atS) {
        markers.add(new Marker(label, atS, true));
        return this;
    }

    @Override
    public String svg() {
        Svg svg = new Svg();
        List<String> lanes = spans.stream().map(Span::lane).distinct().toList();
        double top = 4 + MARKER_ROW_PX * Math.min(3, markers.size());
        double bottom = top + lanes.size() * LANE_PX;
        across.drawAcross(svg, top, bottom, "Time, s");
        for (int lane = 0; lane < lanes.size(); lane++) {
            svg.text(
                    Axis.LEFT_PX - 6,
                    top + (lane + 0.5) * LANE_PX,
                    "end",
                    "",
                    fitted(lanes.get(lane), Axis.LEFT_PX - 10));
        }
        for (Span span : spans) {
            double middle = top + (lanes.indexOf(span.lane) + 0.5) * LANE_PX;
            double left = across.clampedPx(span.fromS);
            double right = Math.max(left + 1, across.clampedPx(span.toS));
            String tip = span.label + ": " + Axis.label(span.fromS) + " to " + Axis.label(span.toS) + " s";
            svg.box(left, middle - 11, right, middle + 11, Svg.fill(shade(span.tone), Ink.SOFT), tip);
            svg.text((left + right) / 2, middle, "middle", "", fitted(span.label, right - left));
        }
        Marker.draw(markers, svg, across, 0, bottom);
        return svg.finish(bottom + 42, "Timeline of " + String.join(", ", lanes));
    }

    private static String fitted(String label, double widthPx) {
        int letters = (int) ((widthPx - 3) / Svg.LETTER);
        if (label.length() <= letters) {
            return label;
        }
        return letters < 3 ? "" : label.substring(0, label.offsetByCodePoints(letters, -1)) + "…";
    }

    private static String shade(Tone tone) {
        return switch (tone) {
            case PLAIN -> "#dde9f3";
            case GOOD -> "#d5ecdc";
            case WARN -> "#fbe9b9";
            case BAD -> "#f6c4c0";
        };
    }
}
