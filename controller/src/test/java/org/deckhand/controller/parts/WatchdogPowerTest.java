package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.controller.core.SharedControls.ESTOP;
import static org.deckhand.controller.parts.WatchdogPower.HEARTBEAT;
import static org.deckhand.controller.parts.WatchdogPower.POWER_ON;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.signal.SignalSpec;
import org.junit.jupiter.api.Test;

class WatchdogPowerTest {
    private final PartHost<WatchdogPower> host = relay(List.of(HEARTBEAT, POWER_ON));

    private static PartHost<WatchdogPower> relay(List<SignalSpec> fitted) {
        return new PartHost<>(
                        fitted,
                        site -> new WatchdogPower(
                                site.context(), new StopAndKeys(site.context(), site.shared(), true), true))
                .each(power -> power.supply(true, false));
    }

    private WatchdogPower power() {
        return host.part();
    }

    @Test
    void theHeartbeatWaitsUntilTheRelayHasBeenSeenOpen() {
        host.set(POWER_ON, true).start().run(0.2);
        assertThat(host.on(HEARTBEAT)).isFalse();
        host.flip(POWER_ON, false);
        assertThat(host.on(HEARTBEAT)).isTrue();
        assertThat(power().on()).isFalse();
        host.flip(POWER_ON, true);
        assertThat(power().on()).isTrue();
    }

    @Test
    void aRelayThatNeverOpensIsStuck() {
        host.set(POWER_ON, true).start().run(0.5);
        assertThat(power().stuck()).isFalse();
        host.run(0.1);
        assertThat(power().stuck()).isTrue();
        assertThat(host.on(HEARTBEAT)).isFalse();
    }

    @Test
    void anEmergencyStopThatHasCutThePowerProvesNothing() {
        host.set(ESTOP, true).start().run(2);
        assertThat(host.on(HEARTBEAT)).isFalse();
        host.flip(ESTOP, false);
        assertThat(host.on(HEARTBEAT)).isTrue();
    }

    @Test
    void anInputThatCannotBeReadProvesNothing() {
        host.set(POWER_ON, true)
                .start()
                .lose(POWER_ON, true)
                .flip(POWER_ON, false)
                .run(2);
        assertThat(host.on(HEARTBEAT)).isFalse();
    }

    @Test
    void powerThatDoesNotComeIsMissing() {
        host.start().run(0.5);
        assertThat(power().missing()).isFalse();
        host.run(0.1);
        assertThat(power().missing()).isTrue();
    }

    @Test
    void powerThatTheEmergencyStopHasCutIsNotMissing() {
        host.start()
                .flip(POWER_ON, true)
                .run(1)
                .set(ESTOP, true)
                .flip(POWER_ON, false)
                .run(2);
        assertThat(power().missing()).isFalse();
    }

    @Test
    void afterAStallTheRelayGetsTimeToPickUpAgain() {
        host.start().flip(POWER_ON, true).run(2);
        power().allowForStall();
        host.flip(POWER_ON, false).run(0.5);
        assertThat(power().missing()).isFalse();
        host.run(0.1);
        assertThat(power().missing()).isTrue();
    }

    @Test
    void withheldPowerStaysOffThroughARestartUntilItIsReleased() {
        host.start().part().withhold();
        host.restart().run(2);
        assertThat(host.on(HEARTBEAT)).isFalse();
        power().release();
        assertThat(host.tick().on(HEARTBEAT)).isTrue();
    }

    @Test
    void withNoInputTheRelayIsTakenOnTrust() {
        WatchdogPower blind = relay(List.of(HEARTBEAT)).start().run(2).part();
        assertThat(blind.on()).isTrue();
        assertThat(blind.missing()).isFalse();
    }
}
