package org.deckhand.deploy.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deckhand.controller.adapter.mqtt.MqttLink;
import org.deckhand.controller.adapter.nmea.Gateway;
import org.deckhand.controller.adapter.web.WebServer;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.hub.EventLog;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.journal.write.Journal;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.WebSettings;
import org.deckhand.protocol.Endpoint;
import org.deckhand.sim.rig.PacedRig;
import org.jspecify.annotations.Nullable;

/** The journal, the web server, MQTT and the boat's network: all that stands around a hub. */
final class Adapters implements AutoCloseable {
    private final Profile profile;
    private final Connections connections;
    private final Teardown teardown = new Teardown();
    private final WebServer web;
    private final Journal journal;
    private final long serialAtStart;

    /** Takes the folder and the port, so that a mistake in either is told before any pin is claimed. */
    Adapters(Profile profile, Connections connections) {
        this.profile = profile;
        this.connections = connections;
        Integer port = connections.httpPort();
        WebSettings settings = port == null ? profile.web() : profile.web().onPort(port);
        journal = teardown.add(Journal.open(connections.data(), profile));
        serialAtStart = journal.events().lastSerial();
        try {
            web = teardown.add(WebServer.bind(settings, Path.of(profile.source()), System.getenv()));
        } catch (RuntimeException e) {
            teardown.close();
            throw e;
        }
    }

    Stored stored() {
        return journal.stored();
    }

    /** Of the last event before this run's. */
    long serialAtStart() {
        return serialAtStart;
    }

    Recorder recorder() {
        return journal.recorder();
    }

    EventLog events() {
        return journal.events();
    }

    /** @param simulated the plant, if there is one in this process */
    void attach(Hub hub, @Nullable PacedRig simulated) {
        journal.start(hub);
        web.serve(hub, simulated == null ? null : new SimulatedBench(simulated));
        Endpoint nmea = nmea();
        if (nmea != null) {
            teardown.add(Gateway.start(
                    hub,
                    nmea,
                    MachineIdentity.of(Path.of("/"), connections.data()),
                    Version.number(),
                    simulated == null ? hub::read : GatewayFedWorld.around(simulated)));
        }
        // Last, so that the others' counters are among what it announces to Home Assistant.
        BrokerUrl broker = broker();
        if (broker != null) {
            teardown.add(MqttLink.start(hub, broker, System.getenv()));
        }
    }

    private @Nullable BrokerUrl broker() {
        return connections.broker() != null
                ? connections.broker()
                : profile.mqtt().broker().orElse(null);
    }

    @Nullable
    Endpoint nmea() {
        return connections.nmea() != null
                ? connections.nmea()
                : profile.nmea().gateway().orElse(null);
    }

    /** Where people and programs find it, a line each. */
    List<String> addresses() {
        List<String> lines = new ArrayList<>();
        lines.add("Dashboard  " + web.url());
        if (broker() != null) {
            lines.add("MQTT       " + broker() + "  deckhand/" + profile.boat().name() + "/#");
        }
        if (nmea() != null) {
            lines.add("NMEA       " + nmea());
        }
        lines.add("Data       " + connections.data());
        return lines;
    }

    @Override
    public void close() {
        teardown.close();
    }
}
