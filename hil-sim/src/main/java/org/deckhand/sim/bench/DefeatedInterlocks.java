package org.deckhand.sim.bench;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/** Names the interlocks and other defences that a run against the simulated plant is to go without, to prove that the bench notices. */
public final class DefeatedInterlocks {
    private DefeatedInterlocks() {}

    /** The titles of every interlock of these profiles that gives one of these codes. An unknown code is refused. */
    public static Set<String> titles(Collection<Profile> profiles, List<String> codes) {
        Map<String, Set<String>> byCode = new TreeMap<>();
        Stream.of(Defence.values()).forEach(each -> byCode.put(each.code(), new TreeSet<>(Set.of(each.code()))));
        Set<String> seen = new HashSet<>();
        for (Profile profile : profiles) {
            if (seen.add(profile.source())) {
                Rig rig = Rig.of(profile).board(DirectBoard::new).start();
                profile.boat().gear().stream()
                        .flatMap(gear -> rig.device(gear.name()).interlocks().stream())
                        .forEach(each -> byCode.computeIfAbsent(each.reason().code(), code -> new TreeSet<>())
                                .add(each.title()));
            }
        }
        return codes.stream()
                .flatMap(code -> Catalogue.named(byCode, code, "interlock with the code").stream())
                .collect(Collectors.toSet());
    }

    /** What a result must say of itself, so that it is never taken for the real controller's. Empty with none left out. */
    public static String caveat(Set<String> titles) {
        return titles.isEmpty()
                ? ""
                : titles.stream().sorted().collect(Collectors.joining("\", \"", "without the interlocks \"", "\""));
    }
}
