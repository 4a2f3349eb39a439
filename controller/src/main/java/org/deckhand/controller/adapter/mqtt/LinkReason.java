package org.deckhand.controller.adapter.mqtt;

import org.deckhand.controller.core.Reason;

/** What can be wrong with a broker that is there. */
enum LinkReason implements Reason {
    COMMANDS_UNHEARD(
            "the MQTT broker passes no commands to the controller, not even stop. Check that its ACL lets the controller read them, and write {subject}."),
    COMMANDS_UNPROVEN(
            "nothing shows that the MQTT broker passes commands to the controller. Check that its ACL lets the controller read them, and write {subject}."),
    NAME_SHARED(
            "another controller on the MQTT broker has the boat name {subject}. Their states are mixed, and both obey a command that has no date. Give each a name of its own."),
    CLIENT_ID_TAKEN(
            "another client of the MQTT broker has the id {subject}, as a second controller with this boat's name would. This one has taken another id. Give each a boat name or client_id of its own.");

    private final String code = Reason.codeOf(name());
    private final String template;

    LinkReason(String template) {
        this.template = template;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String template() {
        return template;
    }
}
