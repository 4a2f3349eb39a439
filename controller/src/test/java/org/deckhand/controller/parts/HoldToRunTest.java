package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.signal.SignalSpec;
import org.junit.jupiter.api.Test;

class HoldToRunTest {
    private static final SignalSpec BUTTON = SignalSpec.digitalIn("button");

    private final PartHost<HoldToRun> host = new PartHost<>(
                    List.of(BUTTON), site -> new HoldToRun(site.context().input(BUTTON)))
            .each(HoldToRun::update);

    private HoldToRun button() {
        return host.part();
    }

    @Test
    void aPressIsNewForOneEvaluationAndHeldUntilItIsLetGo() {
        host.start().flip(BUTTON, true);
        assertThat(button().pressed()).isTrue();
        host.run(2);
        assertThat(button().pressed()).isFalse();
        assertThat(button().held()).isTrue();
        assertThat(button().heldS()).isCloseTo(2, within(1e-9));
        host.flip(BUTTON, false).run(1);
        assertThat(button().held()).isFalse();
        assertThat(button().heldS()).isZero();
    }

    @Test
    void aSwitchThatIsOnAtTheStartMustBeLetGoFirst() {
        host.set(BUTTON, true).start().run(5);
        assertIgnoredUntilPressedAgain();
    }

    @Test
    void aPressThatWasDisarmedMustBeLetGoFirst() {
        host.start().flip(BUTTON, true);
        button().disarm();
        host.run(1);
        assertIgnoredUntilPressedAgain();
    }

    @Test
    void aPressEndsWhenItsChipIsLostAndDoesNotComeBackWithIt() {
        host.start().flip(BUTTON, true).lose(BUTTON, true);
        assertThat(button().held()).isFalse();
        host.run(1).lose(BUTTON, false).run(1);
        assertIgnoredUntilPressedAgain();
    }

    @Test
    void aSwitchThatChattersAndThenStaysOnIsNotAPress() {
        host.start().rattle(BUTTON, 11).run(1);
        assertIgnoredUntilPressedAgain();
    }

    private void assertIgnoredUntilPressedAgain() {
        assertThat(button().held()).isFalse();
        assertThat(button().ignored()).isTrue();
        host.flip(BUTTON, false);
        assertThat(button().ignored()).isFalse();
        host.flip(BUTTON, true);
        assertThat(button().pressed()).isTrue();
    }
}
