package org.deckhand.sim.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.protocol.Numbers;
import org.deckhand.report.Cell;
import org.deckhand.report.Page;
import org.deckhand.report.Plot;
import org.deckhand.report.Timeline;
import org.deckhand.report.Tone;
import org.deckhand.sim.scenario.Failure;
import org.deckhand.sim.scenario.ScenarioStep;
import org.deckhand.sim.scenario.TraceFile;

/** The HTML report of a bench run: a table of verdicts, then each scenario's story, failures first. */
final class BenchReport {
    private static final double PLOT_HEIGHT_PX = 130;
    private static final int MOST_STEPS_LISTED = 200;

    /**
     * One scenario's part of the report.
     *
     * @param trace the name of its CSV file
     * @param stepsS when each step that was reached began
     */
    record Chapter(Outcome outcome, String trace, List<Double> stepsS, Recording.Story story) {}

    private final Page page;

    private BenchReport(Page page) {
        this.page = page;
    }

    static String html(List<Chapter> chapters, String caveat) {
        BenchTotals tally =
                BenchTotals.of(chapters.stream().map(Chapter::outcome).toList());
        Page page = new Page("Bench report", "The controller against the simulated plant, in virtual time");
        page.callout(tally.failed() == 0 ? Tone.GOOD : Tone.BAD, tally.verdict());
        if (!caveat.isEmpty()) {
            page.callout(Tone.WARN, "This run was made " + caveat + ".");
        }
        List<Chapter> ordered = chapters.stream()
                .sorted(Comparator.comparing(chapter -> chapter.outcome.passed()))
                .toList();
        page.table(
                "",
                List.of("Result", "Scenario", "File", "Seconds", "Waivers"),
                ordered.stream().map(BenchReport::row).toList());
        if (!tally.waivers().isEmpty()) {
            page.table(
                    "Waivers used",
                    List.of("Rule and fault", "Scenarios"),
                    tally.waivers().entrySet().stream()
                            .map(use -> List.of(
                                    Cell.text(use.getKey()),
                                    Cell.number(use.getValue().toString())))
                            .toList());
        }
        ordered.forEach(new BenchReport(page)::tell);
        return page.html();
    }

    private static List<Cell> row(Chapter chapter) {
        Outcome outcome = chapter.outcome;
        return List.of(
                outcome.passed()
                        ? Cell.text("pass").toned(Tone.GOOD)
                        : Cell.text("FAIL").toned(Tone.BAD),
                Cell.text(outcome.scenario().name()).linkedTo(chapter.trace),
                Cell.text(outcome.scenario().file()),
                Cell.number(Numbers.fixed(outcome.seconds(), 2)),
                Cell.number(String.valueOf(outcome.waivers().size())));
    }

    private void tell(Chapter chapter) {
        Outcome outcome = chapter.outcome;
        page.heading(chapter.trace, outcome.scenario().name());
        if (!outcome.passed()) {
            page.callout(Tone.BAD, outcome.message());
        }
        page.paragraph("Profile " + outcome.scenario().setup().profile().source() + ", seed "
                + outcome.scenario().setup().seed() + ". The trace is " + chapter.trace + ". After each "
                + TraceFile.STAGE_MB + " MB it keeps only a tenth of its rows."
                + (outcome.waivers().isEmpty() ? "" : " Waived: " + String.join("; ", outcome.waivers()) + "."));
        page.figure(
                "States. The last is drawn on past the end of the run, at " + Numbers.fixed(outcome.seconds(), 2)
                        + " s",
                timeline(outcome, chapter.story.states(), true));
        page.folded("Plots", !outcome.passed(), () -> {
            chapter.story
                    .switches()
                    .forEach((device, spans) ->
                            page.figure("Switches and outputs of " + device, timeline(outcome, spans, false)));
            chapter.story.plots().forEach(curves -> plot(outcome, curves));
        });
        page.folded("Steps", !outcome.passed(), () -> steps(chapter));
        page.folded(
                "Events",
                !outcome.passed(),
                () -> page.table(
                        "",
                        List.of("Time, s", "Code", "Event"),
                        outcome.log().stream()
                                .map(entry -> List.of(
                                        Cell.number(Numbers.fixed(entry.atS(), 2)),
                                        Cell.text(entry.code()),
                                        Cell.text(entry.text())))
                                .toList()));
    }

    /** A little past the end, so that a failure's mark and the state that ended the run can be seen. */
    private static double endS(Outcome outcome) {
        return Math.max(0.1, outcome.seconds() * 1.1);
    }

    private static Timeline timeline(Outcome outcome, List<StateHistory.Span> spans, boolean states) {
        Timeline timeline = new Timeline(0, endS(outcome));
        Map<String, StateHistory.Span> last = new HashMap<>();
        spans.forEach(span -> last.put(span.key(), span));
        for (StateHistory.Span span : spans) {
            String lane = states
                    ? Recording.owner(span.key())
                    : span.key().substring(span.key().indexOf('.') + 1);
            double toS = states && span.equals(last.get(span.key())) ? endS(outcome) : span.toS();
            timeline.span(lane, span.label(), span.fromS(), toS, tone(span.label()));
        }
        Failure failure = outcome.failure();
        return failure == null ? timeline : timeline.failure(label(failure), failure.atS());
    }

    private static Tone tone(String state) {
        return switch (state) {
            case Device.FAULT -> Tone.BAD;
            case Device.UNKNOWN, DrivenDevice.STOPPED, StateHistory.BLURRED -> Tone.WARN;
            case DrivenDevice.STOWED, DrivenDevice.DEPLOYED -> Tone.GOOD;
            default -> Tone.PLAIN;
        };
    }

    private void plot(Outcome outcome, List<NumberHistory.Curve> curves) {
        String quantity = Recording.quantity(curves.get(0).key());
        Plot plot = new Plot("Time, s", quantity.substring(quantity.indexOf('.') + 1))
                .xRange(0, endS(outcome))
                .height(PLOT_HEIGHT_PX);
        curves.forEach(curve -> plot.line(curve.key(), curve.seconds(), curve.values()));
        Failure failure = outcome.failure();
        page.figure(quantity, failure == null ? plot : plot.failure(label(failure), failure.atS()));
    }

    private static String label(Failure failure) {
        return "step " + (failure.step() + 1) + " failed at " + Numbers.fixed(failure.atS(), 2) + " s";
    }

    private void steps(Chapter chapter) {
        List<ScenarioStep> steps = chapter.outcome.scenario().steps();
        int reached = chapter.stepsS.size();
        int first = Math.max(0, reached - MOST_STEPS_LISTED);
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = first; i < reached; i++) {
            boolean failed = i == reached - 1 && !chapter.outcome.passed();
            rows.add(List.of(
                    Cell.number(String.valueOf(i + 1)),
                    Cell.number(Numbers.fixed(chapter.stepsS.get(i), 2)),
                    Cell.text(steps.get(i).yaml()),
                    failed ? Cell.text("FAIL").toned(Tone.BAD) : Cell.text("")));
        }
        page.table(first > 0 ? "The last steps" : "", List.of("Step", "Began, s", "Does", ""), rows);
    }
}
