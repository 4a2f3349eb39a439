package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;

class LocalSwitchesTest {
    private static final SignalSpec OUT = SignalSpec.digitalIn("out");
    private static final SignalSpec HOME = SignalSpec.digitalIn("home");

    private final PartHost<LocalSwitches> host = new PartHost<>(
            List.of(OUT, HOME),
            site -> new LocalSwitches(
                    site.context(),
                    new LocalSwitches.Binding(OUT, "deploy"),
                    new LocalSwitches.Binding(HOME, "retract")));

    private LocalSwitches switches() {
        return host.part();
    }

    @Test
    void eachSwitchAsksForItsOwnAction() {
        host.start().flip(OUT, true);
        assertThat(switches().pressed()).isEqualTo("deploy");
        host.tick();
        assertThat(switches().pressed()).isNull();
        assertThat(switches().held()).isEqualTo("deploy");
        host.flip(OUT, false).flip(HOME, true);
        assertThat(switches().pressed()).isEqualTo("retract");
        assertThat(switches().held()).isEqualTo("retract");
        assertThat(switches().bothHeld()).isFalse();
    }

    @Test
    void bothAtOnceAskForNeither() {
        host.start().flip(OUT, true).run(1).flip(HOME, true);
        assertThat(switches().held()).isNull();
        assertThat(switches().bothHeld()).isTrue();
        assertThat(switches().heldS()).as("the older press").isCloseTo(1.02, within(1e-9));
    }

    @Test
    void disarmingForgetsBothPresses() {
        host.start().flip(OUT, true).flip(HOME, true);
        switches().disarm();
        host.tick();
        assertThat(switches().anyHeld()).isFalse();
    }

    @Test
    void aSwitchThatIsIgnoredForThreeSecondsIsCalledStuckUntilItIsLetGo() {
        host.set(HOME, true).start().run(2.8);
        assertThat(host.told(BoatEvent.Type.WARNING)).isEmpty();
        host.run(0.3);
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly("switch-stuck: home");
        host.flip(HOME, false);
        assertThat(host.told(BoatEvent.Type.CLEARED)).containsExactly("switch-stuck: home");
    }

    @Test
    void aStuckSwitchLeavesTheOtherWorking() {
        host.set(OUT, true).start().run(5).flip(HOME, true);
        assertThat(switches().held()).isEqualTo("retract");
    }

    @Test
    void aPressLastsForAsLongAsItHasWorkAndForTenSecondsMore() {
        host.each(switches -> switches.expire(true)).start().flip(OUT, true).run(60);
        host.each(switches -> switches.expire(false)).run(9.9);
        assertThat(switches().held()).isEqualTo("deploy");
        host.run(0.2);
        assertThat(switches().held()).isNull();
    }
}
