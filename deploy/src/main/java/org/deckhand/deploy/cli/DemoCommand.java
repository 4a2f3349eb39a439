package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.broker.EmbeddedBroker;
import org.deckhand.deploy.demo.Demo;
import org.deckhand.deploy.demo.ScratchFolder;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.deploy.station.Version;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code deckhand demo}. */
@Command(
        name = "demo",
        description = {
            "Run the controller, a simulated plant, a broker and the dashboard in one process.",
            "It deploys and retracts everything once, narrating, and stays up. Without --data it keeps nothing."
        })
final class DemoCommand implements Callable<Integer> {
    private static final int MQTT_PORT = 1883;
    private static final double SLOWEST = 0.1;
    private static final double FASTEST = 1000;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ConnectionOptions options;

    @Option(names = "--once", description = "Exit after the cycle.")
    private boolean once;

    @Option(names = "--idle", description = "Skip the cycle, and wait for commands.")
    private boolean idle;

    @Option(names = "--speed", paramLabel = "N", description = "Run at N times real time (default 1).")
    private double speed = 1;

    @Option(
            names = "--mqtt-port",
            paramLabel = "N",
            description = "The embedded broker's port (default 1883; 0 takes a free one).")
    private @Nullable Integer mqttPort;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "Simulate this boat instead of the built-in demo.")
    private String profileName = "demo";

    @Override
    public Integer call() throws InterruptedException {
        checkOptions();
        Profile profile = Profile.load(profileName).requireWired();
        PrintWriter out = spec.commandLine().getOut();
        try (Lifetime lifetime = new Lifetime()) {
            Connections connections = connect(lifetime);
            RunningController station =
                    lifetime.open(() -> RunningController.onSimulation(profile, connections, speed));
            out.println("Deckhand " + Version.number() + " on a simulated plant, at " + Numbers.plain(speed)
                    + " times real time");
            station.addresses().forEach(line -> out.println("  " + line));
            out.println();
            Demo demo = new Demo(station, out);
            boolean sound = idle || demo.script();
            if (once || station.ended().isDone()) {
                return sound ? 0 : 1;
            }
            out.println("Ready for commands. Try the dashboard, or: deckhand send "
                    + profile.boat().gear().get(0).name() + " deploy. Ctrl-C ends it.");
            demo.stay();
            return 0;
        }
    }

    private Connections connect(Lifetime lifetime) {
        Connections given =
                options.connections(() -> lifetime.open(ScratchFolder::create).path());
        if (given.broker() != null) {
            return given;
        }
        EmbeddedBroker broker = lifetime.open(() -> EmbeddedBroker.start(mqttPort == null ? MQTT_PORT : mqttPort));
        return given.withBroker(BrokerUrl.parse(broker.url()));
    }

    private void checkOptions() {
        if (!(speed >= SLOWEST && speed <= FASTEST)) {
            throw new BadInput(
                    "--speed must be from " + Numbers.plain(SLOWEST) + " to " + Numbers.plain(FASTEST) + ".");
        }
        if (once && idle) {
            throw new BadInput("--once exits after the cycle, and --idle skips the cycle. Give one or the other.");
        }
        if (mqttPort != null && options.broker != null) {
            throw new BadInput(
                    "--mqtt-port is for the embedded broker, which --broker replaces. Give one or the other.");
        }
    }
}
