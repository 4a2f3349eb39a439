package org.deckhand.controller.adapter.mqtt;

/** Something to publish. */
record Message(String topic, String payload, int qos, boolean retained) {
    /** Telemetry and replies: soon worthless, and cheaper without the broker's acknowledgement. */
    static Message passing(String topic, String payload) {
        return new Message(topic, payload, 0, false);
    }

    static Message assured(String topic, String payload) {
        return new Message(topic, payload, 1, false);
    }

    static Message retained(String topic, String payload) {
        return new Message(topic, payload, 1, true);
    }
}
