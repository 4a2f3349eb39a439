package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.device.windlass.WindlassReason;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each rule of an ordinary windlass catches a controller that looks on and does nothing. */
class OrdinaryRulesTest {
    private static final String PROFILE = "guarded-windlass";

    private final BareWindlass plant = new BareWindlass(PROFILE, Physics.of(1));
    private final Device idle = Rig.of(PROFILE).board(DirectBoard::new).start().device("anchor");

    @BeforeEach
    void fitTheIdleController() {
        plant.controller = idle;
        plant.drive("", 0.1);
    }

    private void assertBroken(String start) {
        assertThat(plant.broken()).anyMatch(each -> each.startsWith(start));
    }

    @Test
    void catchesACertainCountThatDoesNotFollowTheChain() {
        plant.set("plant.anchor.clutch_open", true);
        plant.driveUntil("", () -> plant.truth("rode_m") > 0.7, 5);
        assertThat(plant.broken()).isEmpty();
        plant.driveUntil("", () -> plant.truth("rode_m") > 0.8, 5);
        assertBroken("C1 the error");
    }

    @Test
    void allowsForChainThatMovedWhileTheControllerWasAwayAndNoMore() {
        plant.controller = null;
        plant.set("plant.anchor.switch_down", true);
        plant.drive("", 6);
        plant.controller = idle;
        plant.drive("", 1);
        assertThat(plant.broken()).isEmpty();
        plant.drive("", 1);
        assertBroken("C1 the error");
    }

    @Test
    void catchesAnOutputThatPullsAgainstTheBoatsOwnSwitch() {
        plant.drive("down", 0.3);
        plant.set("plant.anchor.switch_up", true);
        plant.drive("down", 0.015);
        assertThat(plant.broken()).isEmpty();
        plant.drive("down", 0.025);
        assertBroken("A1 the time for which an output stays on");
    }

    @Test
    void catchesSilenceAboutACoilThatStaysFed() {
        plant.drive("down", 0.2);
        plant.set("plant.anchor.switch_down", true);
        plant.drive("", 0.6);
        assertThat(plant.broken()).isEmpty();
        plant.drive("", 0.2);
        assertBroken("S3 the time for which a coil stays fed");
    }

    @Test
    void catchesAHandTakenForAWeld() {
        plant.set("plant.anchor.switch_down", true);
        idle.trip(Finding.of(WindlassReason.CHAIN_RUNNING));
        plant.drive("", 0.1);
        assertBroken("V1 the boat's own controls");
    }
}
