package org.deckhand.sim.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.scenario.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Plays every shipped scenario, and proves that the library fails when any one interlock is taken out. */
class LibraryTest {
    private static final Path FOLDER = Path.of(System.getProperty("deckhand.root"), "scenarios");
    private static final List<Played> PLAYED = new ArrayList<>();

    /** An interlock of one kind of device. */
    private record Guard(String type, String title, String code) {
        static Guard of(Boat.Gear gear, Interlock interlock) {
            return new Guard(
                    family(gear.spec().type()),
                    interlock.title(),
                    interlock.reason().code());
        }
    }

    /**
     * @param failed the interlocks that did not hold at some tick
     * @param said the codes that each kind of device gave, as "type code"
     */
    private record Played(Outcome outcome, Set<Guard> failed, Set<String> said, Set<String> injected) {
        boolean heard(Guard guard) {
            return said.contains(guard.type + " " + guard.code);
        }
    }

    /** An ordinary windlass and a bow roller are one class, so a scenario of either answers for what they share. */
    private static String family(String typeOrFault) {
        return typeOrFault.replaceFirst("^(<?)windlass\\b", "$1bow-roller");
    }

    @BeforeAll
    static void playTheLibrary() {
        List<Scenario> scenarios = Bench.read(List.of(FOLDER));
        new OrderedWorkers(Integer.getInteger("deckhand.threads", 2))
                .work(scenarios.size(), i -> play(scenarios.get((int) i)), PLAYED::add);
    }

    private static Played play(Scenario scenario) {
        TestBed bed = new TestBed(scenario.setup(), Set.of());
        List<Boat.Gear> gear = scenario.setup().profile().boat().gear();
        Set<Guard> failed = new HashSet<>();
        Set<String> said = new HashSet<>();
        Set<Interlock> seen = new HashSet<>();
        Outcome outcome = Bench.play(scenario, bed, player -> {
            for (Boat.Gear each : gear) {
                for (Interlock interlock : bed.rig().device(each.name()).interlocks()) {
                    if (!interlock.holds() && seen.add(interlock)) {
                        failed.add(Guard.of(each, interlock));
                    }
                }
            }
        });
        for (Boat.Gear each : gear) {
            outcome.log().stream()
                    .filter(entry -> entry.text().startsWith(each.name() + ": "))
                    .forEach(entry -> said.add(family(each.spec().type()) + " " + entry.code()));
        }
        Set<String> injected = bed.rig().simulation().catalogue().faults().values().stream()
                .filter(fault -> fault.injections() > 0)
                .map(fault -> family(fault.kind().pattern()))
                .collect(Collectors.toSet());
        return new Played(outcome, failed, said, injected);
    }

    @TestFactory
    Stream<DynamicTest> everyScenarioPasses() {
        return PLAYED.stream()
                .map(Played::outcome)
                .map(outcome -> dynamicTest(
                        FOLDER.relativize(Path.of(outcome.scenario().file())).toString(),
                        () -> assertThat(outcome.message()).isEmpty()));
    }

    @Test
    void everyKindOfFaultHasAScenario() {
        Set<String> missing = new TreeSet<>();
        for (Profile profile : BuiltInProfiles.byKind().values()) {
            FaultList.kinds(profile).forEach((kind, names) -> {
                if (!names.isEmpty()) {
                    missing.add(family(kind.pattern()));
                }
            });
        }
        PLAYED.forEach(played -> missing.removeAll(played.injected));
        assertThat(missing).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> someScenarioFailsWithoutEachInterlock() {
        return BuiltInProfiles.NAMES.stream()
                .map(Profile::load)
                .flatMap(LibraryTest::guards)
                .distinct()
                .map(guard -> dynamicTest(
                        guard.type + ": " + guard.title,
                        () -> assertThat(isCaught(guard))
                                .withFailMessage("no scenario fails without the %s's \"%s\"", guard.type, guard.title)
                                .isTrue()));
    }

    private static Stream<Guard> guards(Profile profile) {
        Rig rig = Rig.of(profile).board(DirectBoard::new).start();
        return profile.boat().gear().stream()
                .flatMap(gear -> rig.device(gear.name()).interlocks().stream().map(each -> Guard.of(gear, each)));
    }

    /** Only a scenario that passed and met the interlock can miss it. Those in which it spoke are the likeliest. */
    private static boolean isCaught(Guard guard) {
        return PLAYED.stream()
                .filter(played -> played.outcome.passed() && (played.heard(guard) || played.failed.contains(guard)))
                .sorted(Comparator.<Played, Boolean>comparing(played -> !played.heard(guard))
                        .thenComparing(played -> !played.failed.contains(guard))
                        .thenComparing(played -> played.outcome.seconds()))
                .anyMatch(played -> !Bench.play(played.outcome.scenario(), Set.of(guard.title))
                        .passed());
    }
}
