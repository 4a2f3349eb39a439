package org.deckhand.controller.sequence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deckhand.controller.boat.BoatReason;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Numbers;
import org.deckhand.testing.GeneratedDoc;
import org.junit.jupiter.api.Test;

/** Writes docs/sequences.md from the steps and interlocks that the controller runs. */
class SequencesDocTest {
    private final StringBuilder page = new StringBuilder();

    @Test
    void theManualShowsWhatRuns() throws IOException {
        line("# Sequences and interlocks");
        line("");
        line(
                "This page is made from the steps and interlocks that the controller runs, with the limits of the built-in profiles.");
        line(
                "A remote or automatic sequence sounds the horn first. It begins at whichever step the sensors call for, and passes");
        line(
                "through steps that are already done. `stop` ends it at any point. Each code has one of the four\n[responses](at-sea.md#the-four-responses).");
        for (Profile profile : BuiltInProfiles.showingEachKind()) {
            Boat boat = profile.boat();
            Boat.Gear gear = boat.gear().get(0);
            Device device = new Core(boat, Stored.NOTHING, Recorder.NONE, Recorder.NONE, Set.of()).device(gear.name());
            boolean mainShaft = gear.spec() instanceof ShaftSpec shaft && shaft.main();
            heading("## `" + gear.spec().type() + "`" + (mainShaft ? " as a main shaft" : ""));
            if (mainShaft) {
                line("A latched fault energises `trip`, and each needs [two witnesses](shaft-line.md#main-shaft).");
            }
            line("States: " + list(gear.spec().states(), state -> "`" + state + "`", ", ") + ".");
            if (device instanceof DrivenDevice<?> driven) {
                diagram(driven.steps());
                steps(driven.steps());
            }
            interlocks(
                    device.interlocks(),
                    mainShaft ? "drops `healthy`, and asks for `slowdown`" : "stops, and says why");
            heading("### Codes");
            codes(gear.spec().reasons());
        }
        heading("## Codes of every device");
        codes(List.of(CommonReason.values()));
        heading("## Alarms of the whole boat");
        codes(List.of(BoatReason.values()));
        GeneratedDoc.check("docs/sequences.md", page.toString());
    }

    private void diagram(List<? extends Step<?>> steps) {
        line("");
        line("```mermaid");
        line("stateDiagram-v2");
        for (Step<?> step : steps) {
            step.exits().stream()
                    .map(exit -> exit.next() == null ? "[*]" : name(exit.next()))
                    .distinct()
                    .forEach(next -> line("    " + name(step.phase()) + " --> " + next));
            if (step.limit() != null && step.limit().retry() != null) {
                line("    " + name(step.phase()) + " --> " + name(step.limit().retry()) + ": time-out");
            }
        }
        line("```");
    }

    private void steps(List<? extends Step<?>> steps) {
        heading("### Steps");
        header("step", "state", "does", "only while", "until", "within");
        for (Step<?> step : steps) {
            List<String> does = new ArrayList<>();
            step.outputs().forEach(output -> does.add("`" + output.name() + "`"));
            step.work().forEach(work -> does.add(work.title()));
            row(
                    "**" + name(step.phase()) + "**: " + step.phase().title(),
                    "`" + step.phase().state() + "`",
                    String.join(", ", does),
                    list(step.guards(), Interlock::title, "; "),
                    list(
                            step.exits(),
                            exit -> exit.when().title() + " → " + (exit.next() == null ? "done" : name(exit.next())),
                            "; "),
                    limit(step.limit()));
        }
    }

    private static String limit(Step.Limit<?> limit) {
        if (limit == null) {
            return "";
        }
        return limit.title() + (limit.tries() > 1 ? ", " + limit.tries() + " tries" : "")
                + (!limit.fault().meaning().latching() ? ", else stops with `" : ", else `")
                + limit.fault().code() + "`";
    }

    private void interlocks(List<Interlock> interlocks, String withoutLatching) {
        heading("### Interlocks");
        header("must hold", "code", "refuses", "when it fails");
        for (Interlock interlock : interlocks) {
            String response = interlock.isAlways()
                    ? "latches a fault at any time"
                    : interlock.reason().meaning().latching()
                            ? "latches a fault in a step that it guards"
                            : withoutLatching;
            row(
                    interlock.title(),
                    "`" + interlock.reason().code() + "`",
                    list(interlock.refuses(), action -> "`" + action + "`", ", "),
                    response
                            + (interlock.rideS() > 0 ? ", after " + Numbers.plain(interlock.rideS()) + " s" : "")
                            + (interlock.isOverridable() ? "; `override` lifts it" : "")
                            + (interlock.isRemoteOnly() ? "; it does not hold back a hand" : "")
                            + (interlock.cutsPower() ? "; cuts the power" : ""));
        }
    }

    private void codes(List<Reason> reasons) {
        header("code", "response", "message");
        for (Reason reason : reasons) {
            row(
                    "`" + reason.code() + "`",
                    response(reason.meaning()),
                    reason.template()
                            .replaceAll("\\{(seen|limit)(:\\d)?}", "*n*")
                            .replace("{subject}", "*name*"));
        }
    }

    private static String response(Meaning meaning) {
        return meaning.response().title()
                + (meaning.allowed().isEmpty()
                        ? ""
                        : ", latched until a reset or " + list(meaning.allowed(), action -> "`" + action + "`", ", "))
                + (meaning.handMayTry() ? "; a new press lifts it" : "")
                + (meaning.cutsPower() ? "; cuts the power" : "")
                + (meaning.weld() ? "; one more try" : "");
    }

    private static String name(Object phase) {
        return phase.toString().toLowerCase(Locale.ROOT);
    }

    private static <T> String list(List<T> items, Function<T, String> words, String separator) {
        return items.stream().map(words).collect(Collectors.joining(separator));
    }

    private void heading(String text) {
        line("\n" + text + "\n");
    }

    private void header(String... cells) {
        row(cells);
        line("| --- ".repeat(cells.length) + "|");
    }

    private void row(String... cells) {
        line("| " + String.join(" | ", cells) + " |");
    }

    private void line(String text) {
        page.append(text).append('\n');
    }
}
