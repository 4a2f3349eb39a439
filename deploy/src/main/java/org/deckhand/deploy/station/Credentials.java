package org.deckhand.deploy.station;

import java.nio.file.Path;
import java.util.Map;
import org.deckhand.controller.adapter.mqtt.MqttLink;
import org.deckhand.controller.adapter.web.WebServer;
import org.deckhand.controller.profile.Profile;

/** The passwords and certificates that a profile names. They lie outside it, so reading the profile does not prove them. */
public final class Credentials {
    private Credentials() {}

    /** Refuses what {@code run} would refuse in the same environment, by the same code. It opens no port. */
    public static Profile check(Profile profile, Map<String, String> environment) {
        WebServer.check(profile.web(), Path.of(profile.source()), environment);
        profile.mqtt().broker().ifPresent(broker -> MqttLink.check(profile, broker, environment));
        return profile;
    }
}
