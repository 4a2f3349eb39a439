package org.deckhand.controller.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.controller.core.SharedControls.EMERGENCY;
import static org.deckhand.controller.core.SharedControls.ESTOP;
import static org.deckhand.controller.core.SharedControls.SERVICE;

import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.device.ControlAuthority.Holder;
import org.deckhand.controller.parts.LocalSwitches;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.signal.SignalSpec;
import org.junit.jupiter.api.Test;

class ControlAuthorityTest {
    private static final SignalSpec OUT = SignalSpec.digitalIn("out");
    private static final SignalSpec HOME = SignalSpec.digitalIn("home");

    private record Controls(ControlAuthority authority, LocalSwitches switches) {}

    private boolean keyTakesControl = true;
    private boolean faulted;
    private boolean asleep;
    private Holder holder = Holder.NOBODY;
    private final PartHost<Controls> host = new PartHost<>(List.of(OUT, HOME), this::build)
            .each(controls -> holder = controls.authority().decide(faulted, asleep));

    private Controls build(PartHost.Site site) {
        StopAndKeys keys = new StopAndKeys(site.context(), site.shared(), true);
        LocalSwitches switches = new LocalSwitches(
                site.context(), new LocalSwitches.Binding(OUT, "deploy"), new LocalSwitches.Binding(HOME, "retract"));
        return new Controls(
                new ControlAuthority(site.context(), keys, switches, List.of("deploy"), keyTakesControl), switches);
    }

    private ControlAuthority authority() {
        return host.part().authority();
    }

    private boolean pressCounts() {
        return host.part().switches().anyHeld();
    }

    @Test
    void eachHolderTakesControlFromTheOneBelow() {
        host.start();
        assertThat(holder).isEqualTo(Holder.REMOTE);
        host.flip(OUT, true);
        assertThat(holder).isEqualTo(Holder.HAND);
        faulted = true;
        host.tick();
        assertThat(holder).isEqualTo(Holder.FAULT);
        host.flip(EMERGENCY, true);
        assertThat(holder).isEqualTo(Holder.EMERGENCY_KEY);
        host.set(ESTOP, true);
        assertThat(holder).isEqualTo(Holder.NOBODY);
    }

    @Test
    void asleepNeitherAHandNorAKeyThatWasLeftOnHasControl() {
        asleep = true;
        host.start().flip(EMERGENCY, true).flip(OUT, true).run(0.2);
        assertThat(holder).isEqualTo(Holder.ASLEEP);
        asleep = false;
        host.tick();
        assertThat(pressCounts()).isFalse();
    }

    @Test
    void onGearThatTheKeyDoesNotRunAFaultStillHolds() {
        keyTakesControl = false;
        faulted = true;
        host.start().flip(EMERGENCY, true);
        assertThat(holder).isEqualTo(Holder.FAULT);
    }

    @Test
    void aPressDoesNotOutlastTheEmergencyStop() {
        host.start().flip(OUT, true).set(ESTOP, true).run(1).flip(ESTOP, false).run(1);
        assertThat(holder).isEqualTo(Holder.REMOTE);
    }

    @Test
    void anOldPressDoesNotCarryOverToTheKey() {
        host.start().flip(OUT, true).run(0.2).flip(EMERGENCY, true);
        assertThat(pressCounts()).isFalse();
    }

    @Test
    void aPressMadeWithTheKeyCountsUntilTheKeyIsTurnedBack() {
        host.start().set(OUT, true).flip(EMERGENCY, true);
        assertThat(pressCounts()).isTrue();
        host.flip(EMERGENCY, false);
        assertThat(pressCounts()).isFalse();
    }

    @Test
    void eitherKeyLocksOutCommandsButNotAHand() {
        host.start();
        assertThat(authority().lockedOutBy()).isNull();
        host.flip(EMERGENCY, true);
        assertLockedOutBy(CommonReason.EMERGENCY_KEY);
        host.flip(EMERGENCY, false).flip(SERVICE, true);
        assertLockedOutBy(CommonReason.SERVICE_KEY);
    }

    private void assertLockedOutBy(Reason reason) {
        Interlock key = Objects.requireNonNull(authority().lockedOutBy());
        assertThat(key.reason()).isEqualTo(reason);
        assertThat(key.refuses()).containsExactly("deploy");
        assertThat(key.blocks(true, false)).as("with override").isTrue();
        assertThat(key.blocks(false, true)).as("by hand").isFalse();
    }

    @Test
    void aRefusedCommandIsToldTheGravestCause() {
        Finding fault = Finding.of(CommonReason.POWER_LOST);
        host.start();
        assertThat(authority().refuseRemote("deploy", null)).isNull();
        host.flip(HOME, true);
        assertThat(authority().refuseRemote("deploy", null)).isEqualTo(Finding.of(CommonReason.LOCAL_CONTROL));
        assertThat(authority().refuseRemote("deploy", fault))
                .isEqualTo(Finding.of(CommonReason.FAULT_LATCHED, "power-lost"));
        host.set(ESTOP, true);
        assertThat(authority().refuseRemote("deploy", fault)).isEqualTo(Finding.of(CommonReason.ESTOP));
    }

    @Test
    void afterAStallOfOverASecondCommandsAreStaleForHalfASecond() {
        host.start().run(2);
        authority().stalled(0.9);
        assertThat(authority().refuseRemote("deploy", null)).isNull();
        authority().stalled(1.1);
        host.run(0.45);
        assertThat(authority().refuseRemote("deploy", null)).isEqualTo(Finding.of(CommonReason.STALE_COMMAND));
        host.run(0.1);
        assertThat(authority().refuseRemote("deploy", null)).isNull();
    }
}
