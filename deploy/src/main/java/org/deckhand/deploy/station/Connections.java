package org.deckhand.deploy.station;

import java.nio.file.Path;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.protocol.Endpoint;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about the outside. Null leaves the choice to the profile.
 *
 * @param data the folder of the journal and the stored state
 */
public record Connections(
        Path data,
        @Nullable BrokerUrl broker,
        @Nullable Integer httpPort,
        @Nullable Endpoint nmea) {

    public Connections withBroker(BrokerUrl url) {
        return new Connections(data, url, httpPort, nmea);
    }
}
