package org.deckhand.controller.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RejoiningTest {
    private final Rejoining rejoining = new Rejoining("usual", "spare");

    /** Whether it would still try again at once. */
    private boolean dropAtOnce(int times, boolean callAllowed) {
        boolean hurry = false;
        for (int i = 0; i < times; i++) {
            hurry = rejoining.dropped(Duration.ZERO, callAllowed);
        }
        return hurry;
    }

    @Test
    void keepsItsIdThroughRestartsOfTheBroker() {
        for (int i = 0; i < 3; i++) {
            rejoining.dropped(Rejoining.SETTLED, true);
            dropAtOnce(1, true);
            rejoining.failed(false);
            dropAtOnce(1, true);
        }
        assertThat(rejoining.clientId()).isEqualTo("usual");
    }

    @Test
    void givesWayToARivalUnlessTheBrokerRefusesTheSpareId() {
        assertThat(dropAtOnce(2, true)).isTrue();
        rejoining.failed(false);
        assertThat(rejoining.clientId()).isEqualTo("spare");
        rejoining.failed(true);
        assertThat(rejoining.clientId()).isEqualTo("usual");
    }

    @Test
    void leavesOutTheRollCallForABrokerThatHangsUpOnIt() {
        assertThat(dropAtOnce(4, false)).isTrue();
        assertThat(rejoining.callsTheRoll()).isFalse();
        assertThat(rejoining.clientId()).isEqualTo("usual");
    }

    @Test
    void stopsHurryingWhenNothingHelps() {
        assertThat(dropAtOnce(8, false)).isFalse();
        assertThat(dropAtOnce(4, false)).isFalse();
    }
}
