package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;

import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The windlass has a stop and keys of its own, and the thruster beside it has only the boat's. */
class OwnStopAndKeysTest {
    private final Trial trial = new Trial(
            Rig.of(Profile.parse("boat.yaml", BuiltInProfiles.text("demo").replace("      gypsy: {", """
                  estop: {gpio: 7}
                  emergency: {chip: anchor_pins, pin: 10, active: low}
                  service: {chip: anchor_pins, pin: 11, active: low}
                  gypsy: {\
            """))));

    @Test
    void aKeyOnAChipThatIsLostLeavesTheGearWorking() {
        Trial boat = new Trial(Rig.of(Profile.parse(
                "boat.yaml", BuiltInProfiles.text("platform").replace("    signals:\n      heartbeat", """
                            chips:
                              key_pins: {type: mcp23017, bus: 1, address: 0x20}
                            signals:
                              emergency: {chip: key_pins, pin: 0, active: low}
                              heartbeat\
                        """))));
        boat.inject("bus.1.silent").run(1).set("plant.platform.switch_deploy", true);
        boat.until("platform", "deployed", 20);
        assertThat(boat.events).anyMatch(event -> event.message().contains("emergency chatters or cannot be reached"));
    }

    @ParameterizedTest
    @CsvSource({"anchor, anchor, thruster", "boat, thruster, anchor"})
    void eachStopStopsOnlyItsOwnGear(String owner, String stopped, String spared) {
        trial.send("anchor", "deploy")
                .send("thruster", "deploy")
                .run(4)
                .set("plant." + owner + ".estop", true)
                .run(1);
        assertThat(trial.fault(stopped)).isEqualTo("estop");
        assertThat(trial.on(stopped + ".power_on")).isFalse();
        assertThat(trial.rig.device(spared).busy()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "anchor, service, anchor, thruster",
        "boat, service, thruster, anchor",
        "anchor, emergency, anchor, thruster",
        "boat, emergency, thruster, anchor"
    })
    void eachKeyLocksOutOnlyItsOwnGear(String owner, String key, String locked, String spared) {
        trial.set("plant." + owner + "." + key, true).run(0.3).send(spared, "deploy");
        assertThat(trial.ask(locked, "deploy").reason()).isEqualTo(key + "-key");
    }
}
