package org.deckhand.deploy.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.deploy.station.Connections;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Endpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code demo} and {@code run} share. */
final class ConnectionOptions {
    @Option(names = "--broker", paramLabel = "URL", description = "The MQTT broker, such as tcp://localhost:1883.")
    @Nullable
    String broker;

    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "The dashboard's port (default 8080; 0 takes a free one).")
    @Nullable
    Integer httpPort;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder for the journal and the stored state.")
    @Nullable
    Path data;

    @Option(
            names = "--nmea",
            paramLabel = "HOST:PORT",
            description = "A TCP gateway to the boat's NMEA 2000 or 0183 network.")
    @Nullable
    String nmea;

    Connections connections(Supplier<Path> defaultData) {
        if (httpPort != null && (httpPort < 0 || httpPort > 65535)) {
            throw new BadInput("--http-port must be from 0 to 65535, not " + httpPort + ".");
        }
        BrokerUrl url = broker == null ? null : BrokerUrl.parse(broker);
        Endpoint gateway = nmea == null ? null : Endpoint.parse(nmea);
        return new Connections(data == null ? defaultData.get() : data, url, httpPort, gateway);
    }
}
