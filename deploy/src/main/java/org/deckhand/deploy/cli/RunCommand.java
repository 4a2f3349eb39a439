package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.deckhand.controller.io.RaspberryPi;
import org.deckhand.controller.journal.store.DataFolder;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.deploy.station.Version;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Endpoint;
import org.deckhand.sim.link.PlantLink;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand run}. */
@Command(
        name = "run",
        description = {
            "Run the controller on the Pi's pins. It never falls back to a simulation.",
            "Without --data it keeps its journal in ~/.local/state/deckhand/<boat>, or <boat>.plant."
        })
final class RunCommand implements Callable<Integer> {
    private static final Logger LOG = LoggerFactory.getLogger(RunCommand.class);

    /** The plant may be starting at the same moment. */
    private static final Duration PLANT_PATIENCE = Duration.ofSeconds(10);

    @Spec
    private CommandSpec spec;

    @Mixin
    private ConnectionOptions options;

    @Parameters(paramLabel = "PROFILE", description = "A profile's file, or a built-in name.")
    private String profileName;

    @Option(
            names = "--plant",
            paramLabel = "HOST:PORT",
            description = "Drive the plant that \"deckhand plant\" runs there, and no pin.")
    private @Nullable String plant;

    @Override
    public Integer call() {
        Profile profile = Profile.load(profileName).requireWired();
        DefaultFolders folders = new DefaultFolders(Path.of(System.getProperty("user.home")), plant != null);
        Connections connections =
                options.connections(() -> folders.of(profile.boat().name()));
        Endpoint far = plant == null ? null : Endpoint.parse(plant);
        PrintWriter out = spec.commandLine().getOut();
        try (Lifetime lifetime = new Lifetime()) {
            PlantLink link = far == null ? null : lifetime.open(() -> PlantLink.connect(profile, far, PLANT_PATIENCE));
            Io.Source wires = link == null ? RaspberryPi.io(profile.signals(), profile.wiring()) : link;
            // A bench that is given its own folder has nothing to do with any other.
            boolean apart = plant != null && options.data != null;
            DataFolder.takeOver(connections.data(), apart ? List.of() : folders.besides(connections.data()));
            RunningController station = lifetime.open(() -> RunningController.onWires(profile, connections, wires));
            if (link != null) {
                link.attach(
                        station.hub(),
                        connections.nmea() == null && profile.nmea().gateway().isEmpty());
            }
            station.follow(RunCommand::log);
            out.println("Deckhand " + Version.number() + " is ready, on the boat "
                    + profile.boat().name());
            station.addresses().forEach(line -> out.println("  " + line));
            station.ended().join();
            return 0;
        } catch (CompletionException e) {
            LOG.error("the control loop failed, and every output was switched off", e.getCause());
            return 1;
        }
    }

    private static void log(BoatEvent event) {
        boolean trouble = event.type() == BoatEvent.Type.FAULT || event.type() == BoatEvent.Type.WARNING;
        LOG.atLevel(trouble ? Level.WARN : Level.INFO).log(event.message());
    }
}
