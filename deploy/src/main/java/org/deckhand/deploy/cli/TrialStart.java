package org.deckhand.deploy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.demo.ScratchFolder;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.protocol.Endpoint;
import org.deckhand.sim.link.PlantLink;
import org.deckhand.sim.link.PlantServer;

/**
 * Goes once through the start of {@code run}, on a simulated plant. The build and the package do this under
 * {@code -XX:ArchiveClassesAtExit}, so that later starts find their classes parsed and verified.
 */
public final class TrialStart {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int FIRST_TICKS_MS = 1000;

    private TrialStart() {}

    public static void main(String[] args) {
        PrintWriter nobody = new PrintWriter(Writer.nullWriter());
        Main.execute(nobody, nobody, "run", "--http-port", "0", "");
        LogSetup.quietly(TrialStart::startAndStop);
        LogSetup.flush();
    }

    private static List<String> startAndStop() {
        Profile profile = Profile.load("demo");
        // The broker never answers, but the client's classes are loaded in trying.
        try (ScratchFolder data = ScratchFolder.create();
                ServerSocket broker = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK));
                PlantServer plant = PlantServer.open(profile, new Endpoint(LOOPBACK, 0), null, null, line -> {})) {
            new Thread(plant::run, "plant").start();
            Connections connections = new Connections(
                    data.path(), BrokerUrl.parse("tcp://" + LOOPBACK + ":" + broker.getLocalPort()), 0, null);
            try (PlantLink link =
                            PlantLink.connect(profile, new Endpoint(LOOPBACK, plant.port()), Duration.ofMinutes(1));
                    RunningController station = RunningController.onWires(profile, connections, link)) {
                LockSupport.parkNanos(Duration.ofMillis(FIRST_TICKS_MS).toNanos());
                return station.addresses();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
