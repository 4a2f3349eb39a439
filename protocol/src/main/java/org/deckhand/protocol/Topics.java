package org.deckhand.protocol;

import java.util.Optional;

/** One boat's MQTT topics. */
public record Topics(String boat) {
    private static final String COMMAND = "/command";

    public String status() {
        return root() + "status";
    }

    /** Where controllers call the roll. It has the form of a command topic, and no device can be named "status". */
    public String rollCall() {
        return command("status");
    }

    public String state(String device) {
        return root() + device + "/state";
    }

    public String telemetry(String device) {
        return root() + device + "/telemetry";
    }

    public String event(String device) {
        return root() + device + "/event";
    }

    public String command(String device) {
        return root() + device + COMMAND;
    }

    public String reply(String device) {
        return root() + device + "/reply";
    }

    /** The device that a command topic names, whether or not the boat has one; empty for any other topic. */
    public Optional<String> commanded(String topic) {
        int end = topic.length() - COMMAND.length();
        return end >= root().length() && topic.startsWith(root()) && topic.endsWith(COMMAND)
                ? Optional.of(topic.substring(root().length(), end))
                : Optional.empty();
    }

    private String root() {
        return "deckhand/" + boat + "/";
    }
}
