package org.deckhand.sim.fmea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The three things that an owner must know a fault can do. */
enum Effect {
    MOVES(
            "Faults that move the gear",
            "The gear moved with nobody asking. The row shows the greatest movement.",
            row -> row.movedSteps() > 0,
            Comparator.comparingDouble(FmeaRow::movedSteps)),
    TAKES(
            "Faults that take the gear from the crew",
            "Neither commands nor the switches could do its work, even after a reset.",
            row -> row.service() != null && !row.service().works(),
            Comparator.comparing(row -> Objects.requireNonNull(row.service()))),
    HIDES(
            "Faults that are never noticed",
            "No fault, warning or refusal came, though the crew went on to work the gear in every way. Each lies in wait for a second fault.",
            row -> row.noticedS() == null && row.service() != null,
            Comparator.comparing(row -> Objects.requireNonNull(row.service())));

    private final String heading;
    private final String explanation;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<FmeaRow> shows;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Comparator<FmeaRow> severity;

    /**
     * One fault that has this effect.
     *
     * @param worst the trial in which it was greatest
     * @param times the situations in which it had it
     * @param tried those in which it was tried
     */
    record Case(FmeaResults.FaultNote fault, FmeaRow worst, int times, int tried) {}

    Effect(String heading, String explanation, Predicate<FmeaRow> shows, Comparator<FmeaRow> severity) {
        this.heading = heading;
        this.explanation = explanation;
        this.shows = shows;
        this.severity = severity;
    }

    String heading() {
        return heading;
    }

    String explanation() {
        return explanation;
    }

    boolean shows(FmeaRow row) {
        return shows.test(row);
    }

    /** The single faults that have it, device by device, the worst first. */
    List<Case> in(FmeaResults results) {
        List<Case> all = new ArrayList<>();
        for (FmeaResults.Subject subject : results.subjects()) {
            Map<String, List<FmeaRow>> byFault = results.rows().stream()
                    .filter(row -> row.device().equals(subject.device()))
                    .collect(Collectors.groupingBy(FmeaRow::fault));
            List<Case> cases = new ArrayList<>();
            for (FmeaResults.FaultNote fault : subject.faults()) {
                List<FmeaRow> tried = byFault.getOrDefault(fault.name(), List.of());
                List<FmeaRow> showing = tried.stream().filter(shows).toList();
                if (!showing.isEmpty() && !(this == HIDES && fault.passing())) {
                    cases.add(new Case(fault, Collections.max(showing, severity), showing.size(), tried.size()));
                }
            }
            cases.sort(Comparator.comparing(Case::worst, severity)
                    .thenComparingInt(Case::times)
                    .reversed());
            all.addAll(cases);
        }
        return all;
    }
}
