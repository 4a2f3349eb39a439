package org.deckhand.sim.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Simulation;
import org.junit.jupiter.api.Test;

class PlantWiresTest {
    private final Profile profile = Profile.load("bow-roller");
    private final List<LinkMessage> sent = new ArrayList<>();
    private final PlantWires wires = new PlantWires(new Simulation(profile, Physics.of(1)), sent::add);

    /** How many ticks of a second send anything, each of which wakes the controller. */
    private int sendingTicks() {
        int sending = 0;
        for (int tick = 1; tick <= 100; tick++) {
            sent.clear();
            wires.tick(tick * Core.TICK_US);
            sending += sent.isEmpty() ? 0 : 1;
        }
        return sending;
    }

    @Test
    void aRestingControllerIsSeldomWokenAndTheNextOneStartsAtFullRate() {
        assertThat(sendingTicks()).isEqualTo(100);
        wires.rest(true);
        assertThat(sendingTicks()).isEqualTo(5);
        wires.introduce();
        assertThat(sendingTicks()).isEqualTo(100);
    }

    @Test
    void aPowerCutIsNoOutputThatADeadControllerLeavesOn() {
        wires.put(place("anchor.power_cut"), 3.3);
        assertThat(wires.driven()).isFalse();
        wires.put(place("anchor.up"), 3.3);
        assertThat(wires.driven()).isTrue();
    }

    private String place(String key) {
        return Places.of(profile.wiring().of(profile.signals().find(key).orElseThrow()));
    }
}
