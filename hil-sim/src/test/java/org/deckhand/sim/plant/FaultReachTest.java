package org.deckhand.sim.plant;

import static org.assertj.core.api.Assertions.assertThat;

import org.deckhand.controller.profile.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultReachTest {
    @ParameterizedTest
    @CsvSource({
        "demo, anchor, anchor.up.welded, true",
        "demo, anchor, thruster.lost-supply, false",
        "demo, anchor, chip.shaft_pins.reset, false",
        "demo, shaft, chip.shaft_pins.reset, true",
        "demo, anchor, boat.estop.stuck-off, true",
        "demo, thruster, controller.kill, true",
        "main-shaft, shaft, boat.estop.stuck-on, false",
        "hatch, hatch, bus.1.silent, true",
        "hatch, hatch, bus.3.silent, false"
    })
    void aFaultCountsOnlyWhereItCanReach(String name, String device, String fault, boolean reaches) {
        Profile profile = Profile.load(name);
        assertThat(new FaultReach(profile, profile.boat().find(device).orElseThrow()).test(fault))
                .isEqualTo(reaches);
    }
}
