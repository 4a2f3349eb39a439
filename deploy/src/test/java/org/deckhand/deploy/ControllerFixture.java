package org.deckhand.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.rig.Readings;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.safety.Violation;

/** A whole controller on the simulated plant, with its adapters. Closing it fails the test if a rule was broken. */
public record ControllerFixture(RunningController station) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** With the dashboard on a free port, and no broker. */
    public static ControllerFixture start(String profile, Path data, double speed) {
        return start(Profile.load(profile), new Connections(data, null, 0, null), speed);
    }

    public static ControllerFixture start(Profile profile, Connections connections, double speed) {
        return new ControllerFixture(RunningController.onSimulation(profile, connections, speed));
    }

    public String url() {
        return String.join(" ", station.addresses()).replaceFirst(".*(http://\\S+).*", "$1");
    }

    public Hub hub() {
        return station.hub();
    }

    public DeviceView view(String device) {
        return hub().view().find(device).orElseThrow();
    }

    public <T> T call(Function<Rig, T> work) {
        return station.simulated().call(work);
    }

    public Reply command(String device, String payload) {
        return call(rig -> rig.command(device, payload));
    }

    public void set(String key, double value) {
        call(rig -> {
            rig.simulation().catalogue().set(key, value);
            return true;
        });
    }

    public void inject(String fault) {
        call(rig -> {
            rig.simulation().catalogue().inject(fault);
            return true;
        });
    }

    /** Any number that a scenario can read. */
    public double value(String key) {
        return call(rig -> Catalogue.named(Readings.of(rig), key, "key").value());
    }

    public void awaitState(String device, String state) {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(view(device).state()).isEqualTo(state));
    }

    @Override
    public void close() {
        try (station) {
            List<Violation> broken = call(rig -> rig.simulation().referee().violations());
            assertThat(broken).isEmpty();
        }
    }
}
