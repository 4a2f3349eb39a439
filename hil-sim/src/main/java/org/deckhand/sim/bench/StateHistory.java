package org.deckhand.sim.bench;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.sim.scenario.Probe;

/** The stretches of time for which a word had each value, or a flag was on, in bounded memory. */
final class StateHistory {
    static final String BLURRED = "changing";
    private static final int MOST_SPANS = 400;

    private final Probe probe;
    private final List<Span> spans = new ArrayList<>();
    private String label = "";
    private double sinceS;
    private double lastS;

    /** One stretch. */
    record Span(String key, String label, double fromS, double toS) {}

    StateHistory(Probe probe) {
        this.probe = probe;
    }

    void sample(double atS) {
        String now = probe.kind() == Probe.Kind.WORD
                ? probe.word().get()
                : probe.number().getAsDouble() > 0 ? "on" : "";
        lastS = atS;
        if (!now.equals(label)) {
            close(spans);
            label = now;
            sinceS = atS;
            if (spans.size() > MOST_SPANS) {
                blur();
            }
        }
    }

    /** The oldest half become one, because it is the end of a run that explains a failure. */
    private void blur() {
        List<Span> oldest = spans.subList(0, MOST_SPANS / 2);
        Span all = new Span(
                probe.key(),
                BLURRED,
                oldest.get(0).fromS(),
                oldest.get(oldest.size() - 1).toS());
        oldest.clear();
        spans.add(0, all);
    }

    private void close(List<Span> into) {
        if (!label.isEmpty()) {
            into.add(new Span(probe.key(), label, sinceS, lastS));
        }
    }

    String key() {
        return probe.key();
    }

    boolean isFlag() {
        return probe.kind() == Probe.Kind.FLAG;
    }

    boolean changed() {
        return sinceS > 0;
    }

    List<Span> spans() {
        List<Span> all = new ArrayList<>(spans);
        close(all);
        return all;
    }
}
