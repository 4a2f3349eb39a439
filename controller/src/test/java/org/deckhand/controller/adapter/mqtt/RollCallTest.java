package org.deckhand.controller.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import org.deckhand.controller.adapter.mqtt.RollCall.Hearing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RollCallTest {
    private static final int TOO_LONG = RollCall.PATIENCE + 1;

    private final RollCall roll = new RollCall("0000000a");

    @BeforeEach
    void connect() {
        roll.connected();
    }

    private Hearing rounds(int count, boolean pingAnswered, boolean callComesBack) {
        for (int i = 0; i < count; i++) {
            String call = roll.call();
            if (callComesBack) {
                assertThat(roll.hear(call)).isEmpty();
            }
            if (pingAnswered) {
                roll.pingAnswered();
            }
        }
        return roll.hearing();
    }

    @Test
    void aConnectionIsNotGoodBeforeItAnswersNorOnceItHasCeasedTo() {
        assertThat(rounds(1, false, false)).isEqualTo(Hearing.UNKNOWN);
        assertThat(rounds(10, true, true)).isEqualTo(Hearing.GOOD);
        assertThat(rounds(RollCall.PATIENCE, false, false)).isEqualTo(Hearing.GOOD);
        assertThat(rounds(1, false, false)).isEqualTo(Hearing.SILENT);
    }

    @Test
    void aCallThatOnceCameBackMustDoSoOnEveryConnection() {
        rounds(1, true, true);
        assertThat(rounds(TOO_LONG, true, false)).isEqualTo(Hearing.LOST);
        roll.connected();
        assertThat(rounds(1, true, false)).isEqualTo(Hearing.UNKNOWN);
        assertThat(rounds(TOO_LONG, true, false)).isEqualTo(Hearing.BARRED);
        assertThat(rounds(1, true, true)).isEqualTo(Hearing.GOOD);
    }

    @Test
    void whereTheCallIsForbiddenOneCommandIsProofEnough() {
        assertThat(rounds(1, true, false)).isEqualTo(Hearing.GOOD);
        assertThat(rounds(TOO_LONG, true, false)).isEqualTo(Hearing.UNPROVEN);
        roll.commandHeard();
        assertThat(rounds(100, true, false)).isEqualTo(Hearing.GOOD);
    }

    @Test
    void aRefusedSubscriptionIsKnownAtOnce() {
        roll.subscriptionRefused();
        assertThat(rounds(1, true, false)).isEqualTo(Hearing.BARRED);
    }

    @Test
    void aFloodThatDelaysTheAnswersIsNoSilence() {
        rounds(1, true, true);
        for (int i = 0; i < 2 * TOO_LONG; i++) {
            roll.commandHeard();
            assertThat(rounds(1, false, false)).isEqualTo(Hearing.GOOD);
        }
    }

    @Test
    void answersAnotherControllersCallAndForgetsItWhenItIsGone() {
        assertThat(roll.twinPresent()).isFalse();
        assertThat(roll.hear("call-0000000b")).contains("here-0000000a");
        assertThat(roll.hear("here-0000000b")).isEmpty();
        rounds(RollCall.PATIENCE, true, true);
        assertThat(roll.twinPresent()).isTrue();
        rounds(1, true, true);
        assertThat(roll.twinPresent()).isFalse();
    }
}
