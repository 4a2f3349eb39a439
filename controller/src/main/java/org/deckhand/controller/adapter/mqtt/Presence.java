package org.deckhand.controller.adapter.mqtt;

import java.io.IOException;
import java.net.SocketTimeoutException;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.hub.Hub;
import org.deckhand.protocol.Topics;

/**
 * Tells what the roll call has found: the status topic says {@code online} only while commands can arrive, and the
 * boat's warnings say what is wrong. Used from one thread.
 */
final class Presence {
    static final String ONLINE = "online";
    static final String OFFLINE = "offline";

    private final Hub hub;
    private final Topics topics;
    private final RollCall roll;
    private final States states;
    private String said = "";
    private boolean hadTwin;
    private boolean rivalGone;

    Presence(Hub hub, Topics topics, RollCall roll, States states) {
        this.hub = hub;
        this.topics = topics;
        this.roll = roll;
        this.states = states;
    }

    void connected() {
        said = "";
    }

    /** @throws IOException if the connection is deaf, and must be given up */
    void tell(Outlet outlet) throws IOException {
        boolean twin = roll.twinPresent();
        if (twin != hadTwin) {
            // The other controller has written over the retained messages, and says "offline" when it goes.
            said = "";
            states.publishTo(outlet);
            rivalGone = !twin;
            hadTwin = twin;
        }
        warn(LinkReason.NAME_SHARED, topics.boat(), twin);
        RollCall.Hearing hearing = roll.hearing();
        switch (hearing) {
            case SILENT -> throw new SocketTimeoutException();
            case LOST -> throw new IOException("it has stopped passing commands on");
            case UNKNOWN -> {}
            default -> {
                warn(LinkReason.COMMANDS_UNHEARD, topics.rollCall(), hearing == RollCall.Hearing.BARRED);
                warn(LinkReason.COMMANDS_UNPROVEN, topics.rollCall(), hearing == RollCall.Hearing.UNPROVEN);
                say(outlet, hearing == RollCall.Hearing.BARRED ? OFFLINE : ONLINE);
            }
        }
    }

    /** Call once a connection has lasted. If only the spare id makes it last, the usual one is somebody else's. */
    void tellOfId(Rejoining rejoining) {
        warn(LinkReason.CLIENT_ID_TAKEN, rejoining.usualId(), rejoining.onSpareId() && !hadTwin && !rivalGone);
    }

    private void say(Outlet outlet, String status) {
        if (!status.equals(said)) {
            said = status;
            outlet.publish(Message.retained(topics.status(), status));
        }
    }

    private void warn(LinkReason reason, String subject, boolean stands) {
        if (stands) {
            hub.warn(Finding.of(reason, subject));
        } else {
            hub.clear(reason);
        }
    }
}
