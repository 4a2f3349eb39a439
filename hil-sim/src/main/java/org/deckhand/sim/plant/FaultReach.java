package org.deckhand.sim.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;

/** Which faults can affect one device. The others excuse nothing that it does. */
public final class FaultReach implements Predicate<String> {
    private final List<String> reaching = new ArrayList<>();
    private final List<String> apart = new ArrayList<>(List.of("bus.", "chip."));

    public FaultReach(Profile profile, Boat.Gear gear) {
        reaching.add(gear.name() + ".");
        profile.boat().gear().forEach(other -> apart.add(other.name() + "."));
        boolean onDeck = gear.spec().onDeck();
        if (!onDeck) {
            apart.add(Boat.NAME + ".");
        }
        for (Signal signal : profile.signals().all()) {
            boolean own = signal.owner().equals(gear.name());
            if (own) {
                // A stop or a key of its own takes the place of the boat's.
                apart.add(Boat.NAME + "." + signal.name() + ".");
            }
            if (own || onDeck && signal.owner().equals(Boat.NAME)) {
                profile.wiring().of(signal).on().ifPresent(chip -> {
                    reaching.add("bus." + chip.bus() + ".");
                    reaching.add("chip." + chip.name() + ".");
                });
            }
        }
    }

    @Override
    public boolean test(String fault) {
        return reaching.stream().anyMatch(fault::startsWith) || apart.stream().noneMatch(fault::startsWith);
    }
}
