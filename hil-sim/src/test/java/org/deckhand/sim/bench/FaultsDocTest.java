package org.deckhand.sim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.safety.Waiver;
import org.deckhand.testing.GeneratedDoc;
import org.junit.jupiter.api.Test;

/** Writes docs/faults.md from the fault catalogue and the waivers that the simulator uses. */
class FaultsDocTest {
    private static final String DOC = "docs/faults.md";

    /** The page is written by hand up to this line. */
    private static final String GENERATED = "<!-- FaultsDocTest writes the rest of this page. -->\n";

    private final StringBuilder page = new StringBuilder();

    @Test
    void theManualShowsEveryFaultAndWaiver() throws IOException {
        String written = Files.readString(GeneratedDoc.ROOT.resolve(DOC));
        page.append(written, 0, written.indexOf(GENERATED) + GENERATED.length());
        waivers();
        tolerances();
        rideThroughs();
        page.append("""

    ## Faults

    `inject: NAME` starts a fault, and `clear: NAME` ends it. A name begins with the device's own, as in
    `anchor.arm-jammed` or `thruster.pin_a_out.stuck-on`. `deckhand bench --faults PROFILE` lists every name of a profile.
    On a [main shaft](shaft-line.md#main-shaft), no fault of a wire, chip, bus or the controller latches anything.
    """);
        Set<Fault.Kind> left = new LinkedHashSet<>();
        BuiltInProfiles.byKind()
                .values()
                .forEach(profile -> left.addAll(FaultList.kinds(profile).keySet()));
        for (String type : BuiltInProfiles.byKind().keySet()) {
            String prefix = "<" + type + ">.";
            List<Fault.Kind> own = left.stream()
                    .filter(kind -> kind.pattern().startsWith(prefix))
                    .toList();
            faults("`" + type + "`", own, prefix);
            own.forEach(left::remove);
        }
        faults("Wires, chips, instruments and the controller", left, "");
        GeneratedDoc.check(DOC, page.toString());
    }

    /** A bound that depends on the machine differs between profiles, so a row that its kind's first profile lacks names its own. */
    private void waivers() {
        Map<Waiver, List<String>> profiles = new LinkedHashMap<>();
        Map<String, Profile> boats = new LinkedHashMap<>();
        BuiltInProfiles.NAMES.forEach(name -> boats.put(name, Profile.load(name)));
        String plainer = Profile.load("thruster").text().replaceAll(" (power_cut|lever_active): .*", "");
        boats.put("thruster` without `power_cut` or `lever_active", Profile.parse("plainer", plainer));
        for (String name : boats.keySet()) {
            Rig.of(boats.get(name)).board(DirectBoard::new).start().simulation().referee().waivers().stream()
                    .map(FaultsDocTest::forEachBearing)
                    .distinct()
                    .forEach(waiver -> profiles.computeIfAbsent(waiver, each -> new ArrayList<>())
                            .add(name));
        }
        header(
                "rule",
                "with the fault",
                "the check",
                "what still holds",
                "why no controller could do better",
                "what covers it on board");
        profiles.keySet().stream().sorted(Comparator.comparing(Waiver::rule)).forEach(waiver -> {
            assertThat(page + "| any |").contains("| " + waiver.rule() + " |");
            List<String> of = profiles.get(waiver);
            row(
                    waiver.rule()
                            + (BuiltInProfiles.byKind().values().stream().anyMatch(first -> of.contains(first.source()))
                                    ? ""
                                    : " (`" + String.join("`, `", of) + "`)"),
                    "`" + String.join("`, `", waiver.faults()) + "`"
                            + (waiver.others().isEmpty()
                                    ? ""
                                    : ", together with one of `" + String.join("`, `", waiver.others()) + "`"),
                    waiver.check(),
                    waiver.bound(),
                    waiver.why(),
                    waiver.hardware());
        });
    }

    /** Each bearing has the same waivers, so the manual gives them once. */
    private static Waiver forEachBearing(Waiver waiver) {
        UnaryOperator<String> general =
                text -> waiver.rule().equals("L2") ? text.replaceAll("\\b\\w+_c\\b", "<bearing>_c") : text;
        return new Waiver(
                waiver.rule(),
                general.apply(waiver.check()).replace("<bearing>_c", "that bearing"),
                waiver.faults().stream().map(general).toList(),
                waiver.others(),
                waiver.limit(),
                waiver.alarmS(),
                waiver.codes(),
                waiver.bound(),
                waiver.why(),
                waiver.hardware());
    }

    private void tolerances() {
        page.append("""

## Tolerances

Real gear differs from its profile. Within these ranges every rule and goal is owed in full, and rough campaigns draw from them.
A scenario sets one as `plant.<device>.<key>`. Besides these, `spread_percent` varies every friction, stiffness, delay, flow and
motor constant, and campaigns set it to 20.
""");
        header("on", "key", "what it is", "from", "to");
        BuiltInProfiles.byKind()
                .forEach((type, profile) -> new Simulation(profile, Physics.of(1))
                        .catalogue()
                        .tolerances()
                        .forEach(each -> row(
                                "`" + type + "`",
                                "`" + each.key() + "`",
                                each.what(),
                                Numbers.plain(each.setting().ratedLeast()),
                                Numbers.plain(each.setting().ratedMost()))));
    }

    private void rideThroughs() {
        Map<String, Map<String, Double>> byType = new LinkedHashMap<>();
        for (String name : BuiltInProfiles.NAMES) {
            Rig rig = Rig.of(name).board(DirectBoard::new).start();
            for (Boat.Gear gear : rig.simulation().profile().boat().gear()) {
                rig.device(gear.name())
                        .rideThroughs()
                        .forEach((what, seconds) -> byType.computeIfAbsent(what, each -> new LinkedHashMap<>())
                                .merge(gear.spec().type(), seconds, Math::max));
            }
        }
        page.append(
                "\n## What is ridden through\n\nThe longest time for which the controller lets each thing pass, on the built-in profiles.\n");
        header("what", "at most", "on");
        byType.forEach((what, types) -> row(
                what,
                Numbers.plain(Collections.max(types.values())) + " s",
                "`" + String.join("`, `", types.keySet()) + "`"));
    }

    private void faults(String title, Collection<Fault.Kind> kinds, String prefix) {
        page.append("\n### " + title + "\n");
        header("fault", "what happens", "the controller's response");
        kinds.forEach(kind -> row("`" + kind.pattern().substring(prefix.length()) + "`", kind.what(), kind.response()));
    }

    private void header(String... cells) {
        page.append('\n');
        row(cells);
        page.append("| --- ".repeat(cells.length)).append("|\n");
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
