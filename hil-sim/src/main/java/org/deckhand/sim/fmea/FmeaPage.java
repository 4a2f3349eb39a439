package org.deckhand.sim.fmea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.protocol.Numbers;
import org.deckhand.report.Cell;
import org.deckhand.report.Page;
import org.deckhand.report.Tone;

/** The report as a page. It opens with what an owner must act on, and ends with every trial. */
final class FmeaPage {
    private final FmeaResults results;
    private final Page page;

    private FmeaPage(FmeaResults results) {
        this.results = results;
        FmeaResults.Origin origin = results.origin();
        page = new Page(
                "Failure analysis of " + origin.boat(),
                ("Deckhand " + origin.version() + ", profile " + origin.profileHash() + ", on the simulator "
                                + origin.caveat())
                        .strip());
    }

    static String html(FmeaResults results) {
        return new FmeaPage(results).write();
    }

    private String write() {
        if (!results.incompleteness().isEmpty()) {
            page.callout(Tone.WARN, results.incompleteness());
        }
        page.callout(results.passed() ? Tone.PLAIN : Tone.BAD, results.verdict());
        page.table(
                "",
                List.of(),
                Stream.of(Effect.values())
                        .map(effect -> List.of(
                                Cell.text(effect.heading()).linkedTo(effect.name()),
                                Cell.number(String.valueOf(effect.in(results).size()))))
                        .toList());
        trials(
                "failed",
                "Failed trials",
                "A safety rule was broken with no waiver, or the sound gear could not do its work.",
                results.rows().stream().filter(row -> !row.passed()).toList());
        for (Effect effect : Effect.values()) {
            effect(effect);
        }
        waivers();
        trials(
                "pairs",
                "Pairs that do more than either fault alone",
                "The first fault was there from the start. Each pair was tried once, and fmea.csv has them all.",
                worsePairs());
        method();
        results.subjects().forEach(this::everyTrial);
        return page.html();
    }

    /** Faults that the same hardware would close stand together, under it. */
    private void effect(Effect effect) {
        page.heading(effect.name(), effect.heading());
        Map<String, List<Effect.Case>> byHardware = new LinkedHashMap<>();
        effect.in(results)
                .forEach(each -> byHardware
                        .computeIfAbsent(each.fault().hardware(), hardware -> new ArrayList<>())
                        .add(each));
        page.paragraph(byHardware.isEmpty() ? "None was found." : effect.explanation());
        List<List<Cell>> rows = new ArrayList<>();
        byHardware.forEach((hardware, cases) -> {
            rows.add(List.of(Cell.text("To close: " + hardware)));
            for (Effect.Case each : cases) {
                FmeaRow worst = each.worst();
                rows.add(List.of(
                        Cell.text(nameOf(worst)).linkedToFile(FmeaFiles.SCENARIOS + "/" + worst.scenario()),
                        effect == Effect.MOVES ? Cell.text(worst.moved()) : service(worst),
                        Cell.text(
                                each.times() == each.tried()
                                        ? "all"
                                        : each.times() + " of " + each.tried() + ", such as " + worst.situation()),
                        noticed(worst)));
            }
        });
        if (!rows.isEmpty()) {
            page.table(
                    "",
                    List.of(
                            "Fault",
                            effect == Effect.MOVES ? "Moves at most" : "At worst, the gear works",
                            "In which situations",
                            "Noticed"),
                    rows);
        }
    }

    /** A fault of the boat's is tried on each device. */
    private String nameOf(FmeaRow row) {
        boolean plain = results.subjects().size() == 1 || row.fault().startsWith(row.device() + ".");
        return plain ? row.fault() : row.fault() + " on " + row.device();
    }

    private void waivers() {
        Map<String, Long> uses = results.rows().stream()
                .flatMap(row -> row.waivers().stream())
                .collect(Collectors.groupingBy(title -> title, Collectors.counting()));
        if (!uses.isEmpty()) {
            page.heading("waivers", "Waivers used")
                    .paragraph(
                            "No software can keep these rules through these faults. Each trial was held to the bound instead.")
                    .table(
                            "",
                            List.of("Waiver", "Trials", "What still holds", "To close"),
                            results.waivers().stream()
                                    .filter(waiver -> uses.containsKey(waiver.title()))
                                    .sorted(Comparator.comparing(FmeaResults.WaiverNote::title))
                                    .map(waiver -> List.of(
                                            Cell.text(waiver.title()),
                                            Cell.number(String.valueOf(uses.get(waiver.title()))),
                                            Cell.text(waiver.bound()),
                                            Cell.text(waiver.hardware())))
                                    .toList());
        }
    }

    private List<FmeaRow> worsePairs() {
        Set<FmeaRow> worse = new TreeSet<>(Comparator.comparingLong(FmeaRow::number));
        for (Effect effect : List.of(Effect.MOVES, Effect.TAKES)) {
            Set<String> alone = effect.in(results).stream()
                    .map(each -> each.worst().device() + each.fault().name())
                    .collect(Collectors.toSet());
            results.rows().stream()
                    .filter(row -> row.isPair() && effect.shows(row))
                    .filter(row -> Pattern.compile(FmeaRow.AND, Pattern.LITERAL)
                            .splitAsStream(row.fault())
                            .noneMatch(fault -> alone.contains(row.device() + fault)))
                    .forEach(worse::add);
        }
        return List.copyOf(worse);
    }

    private void trials(String anchor, String heading, String explanation, List<FmeaRow> rows) {
        if (!rows.isEmpty()) {
            page.heading(anchor, heading).paragraph(explanation);
            trialTable(rows, row -> nameOf(row) + ", " + row.situation());
        }
    }

    private void method() {
        page.heading("method", "What was tried")
                .paragraph(
                        "Each fault struck in the middle of each situation below, in calm water and 15 kn of wind. The crew finished the"
                                + " work in hand and stood by. Then they tried to do the gear's work by command and at the switches, then after a"
                                + " reset, and last with the emergency key. Each link is a scenario that \"deckhand bench\" plays again.")
                .paragraph(
                        "This is a simulation of the profile, and no test of the boat. It knows only the faults of its catalogue: not"
                                + " fire, flooding, a part that breaks, wiring that differs from the profile, or one cause that fails several wires.");
        for (FmeaResults.Subject subject : results.subjects()) {
            page.paragraph(subject.device() + " had " + subject.faults().size() + " faults in "
                    + subject.situations().size() + " situations: " + String.join("; ", subject.situations()) + ".");
            if (!subject.missedSteps().isEmpty()) {
                page.paragraph("Nothing was tried in these steps of " + subject.device()
                        + ", which sound gear passes at once or not at all: " + String.join("; ", subject.missedSteps())
                        + ".");
            }
        }
    }

    private void everyTrial(FmeaResults.Subject subject) {
        page.heading("device-" + subject.device(), "Every trial of " + subject.device());
        Map<String, List<FmeaRow>> byFault = results.rows().stream()
                .filter(row -> row.device().equals(subject.device()))
                .collect(Collectors.groupingBy(FmeaRow::fault));
        for (FmeaResults.FaultNote fault : subject.faults()) {
            List<FmeaRow> rows = byFault.get(fault.name());
            if (rows != null) {
                page.folded(fault.name(), false, () -> {
                    page.paragraph(fault.what());
                    trialTable(rows, FmeaRow::situation);
                });
            }
        }
    }

    private void trialTable(List<FmeaRow> rows, Function<FmeaRow, String> title) {
        page.table(
                "",
                List.of("Trial", "Noticed", "Moves", "The gear works", "Rules"),
                rows.stream()
                        .map(row -> List.of(
                                Cell.text(title.apply(row)).linkedToFile(FmeaFiles.SCENARIOS + "/" + row.scenario()),
                                noticed(row),
                                Cell.text(row.moved()).toned(Tone.WARN),
                                service(row),
                                rules(row)))
                        .toList());
    }

    private static Cell noticed(FmeaRow row) {
        Double seconds = row.noticedS();
        return seconds == null
                ? Cell.text("never").toned(Tone.WARN)
                : Cell.text(row.code() + " in " + Numbers.fixed(seconds, seconds < 10 ? 1 : 0) + "\u00A0s");
    }

    private static Cell service(FmeaRow row) {
        Usability service = row.service();
        return service == null
                ? Cell.text("")
                : Cell.text(service.words()).toned(service.works() ? Tone.PLAIN : Tone.WARN);
    }

    private static Cell rules(FmeaRow row) {
        if (!row.passed()) {
            return Cell.text(row.failure()).toned(Tone.BAD);
        }
        return Cell.text(
                row.waivers().isEmpty()
                        ? "kept"
                        : row.waivers().stream()
                                .map(title -> title.replaceFirst(" .*", ""))
                                .distinct()
                                .collect(Collectors.joining(", ", "waived: ", "")));
    }
}
