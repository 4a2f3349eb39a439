package org.deckhand.controller.profile;

import java.util.Optional;
import org.deckhand.controller.config.Node;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Endpoint;
import org.deckhand.protocol.nmea.BusNode;
import org.deckhand.protocol.nmea.Instruments.SpeedSource;

/**
 * The profile's {@code nmea} section.
 *
 * @param speed the one speed that every device is judged by; empty leaves each to its own
 * @param transducerDepthM below the surface, for a sounder that does not say so itself
 * @param transmit whether to join an NMEA 2000 bus and report the gear there
 * @param address the bus address that is claimed first
 */
public record GatewaySettings(
        Optional<Endpoint> gateway,
        Optional<SpeedSource> speed,
        double transducerDepthM,
        boolean transmit,
        int address) {
    public static GatewaySettings read(Node section) {
        return new GatewaySettings(
                section.find("gateway").map(GatewaySettings::endpoint),
                section.find("speed").map(node -> node.choice(SpeedSource.class)),
                section.get("transducer_depth_m", 0).between(0, 20).si(),
                section.get("transmit", true).bool(),
                section.get("address", 80).integer(0, BusNode.HIGHEST_ADDRESS));
    }

    private static Endpoint endpoint(Node node) {
        String text = node.text();
        try {
            return Endpoint.parse(text);
        } catch (BadInput e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }
}
