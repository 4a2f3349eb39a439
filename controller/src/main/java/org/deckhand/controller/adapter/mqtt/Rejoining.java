package org.deckhand.controller.adapter.mqtt;

import java.time.Duration;

/**
 * Chooses how to connect again. MQTT 3.1.1 gives no reason when a broker hangs up, so the reason is found by trying. A
 * broker that twice drops a new connection has most likely given its id to another client, and a spare id is tried. If
 * it drops that twice as well, it may be one that punishes a forbidden topic so, and the roll call is left out. Used
 * from one thread.
 */
final class Rejoining {
    /** A connection that has lasted this long was not thrown out by a rival's retry, or for its first messages. */
    static final Duration SETTLED = Duration.ofSeconds(3);

    private static final int TRIES = 2;

    private final String usualId;
    private final String spareId;
    private boolean spare;
    private boolean calling = true;
    private int drops;
    private boolean hurry = true;

    Rejoining(String usualId, String spareId) {
        this.usualId = usualId;
        this.spareId = spareId;
    }

    String usualId() {
        return usualId;
    }

    String clientId() {
        return spare ? spareId : usualId;
    }

    boolean onSpareId() {
        return spare;
    }

    boolean callsTheRoll() {
        return calling;
    }

    /**
     * The broker has hung up on a connection that it had accepted. Returns whether to try again without a pause, since
     * a stop that is sent meanwhile is lost. That ends when every remedy has been tried.
     *
     * @param callAllowed the roll call has come back at some time, so it is not the cause
     */
    boolean dropped(Duration lasted, boolean callAllowed) {
        if (lasted.compareTo(SETTLED) >= 0) {
            drops = 0;
            hurry = true;
        } else if (++drops == TRIES) {
            drops = 0;
            if (spare) {
                calling = callAllowed || !calling;
                hurry &= !calling;
            }
            spare = !spare;
        }
        return hurry;
    }

    /**
     * No connection could be made, so the drops before it were no rival's doing.
     *
     * @param refused the broker refused the login, and may know the controller only by its usual id
     */
    void failed(boolean refused) {
        spare &= !refused;
        drops = 0;
    }
}
