package org.deckhand.controller.adapter.mqtt;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.hub.Origin;
import org.deckhand.controller.hub.Outage;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.MqttSettings;
import org.deckhand.controller.view.BoatView;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Topics;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the controller on a broker, whenever there is one. One thread connects and relays events, and another paces
 * telemetry. Commands, replies and states pass straight through on the threads that bring them.
 */
public final class MqttLink implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MqttLink.class);
    private static final String ONLINE = "online";
    private static final String OFFLINE = "offline";
    private static final long RETRY_MS = 1000;
    /** A restarted broker's subscribers are reconnecting too. The events of the outage wait this long for them. */
    private static final long BACKLOG_WAIT_MS = 2000;

    private static final long FAREWELL_MS = 2000;

    private final Hub hub;
    private final BrokerUrl url;
    private final MqttSettings settings;
    private final Login login;
    private final Outage outage;
    private final Topics topics;
    private final States states;
    private final Telemetry telemetry;
    private final Optional<HomeAssistant> homeAssistant;
    private final Consumer<BoatEvent> listener = this::hear;
    private final Semaphore work = new Semaphore(0);
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread = daemon(this::keepConnected, "mqtt");
    private final ScheduledExecutorService pacer =
            Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "mqtt-telemetry"));
    private volatile Outlet outlet = Outlet.NONE;
    private volatile @Nullable Connection attempt;

    private MqttLink(Hub hub, BrokerUrl url, Map<String, String> environment) {
        this.hub = hub;
        this.url = url;
        settings = hub.profile().mqtt();
        login = new Login(url, settings, Path.of(hub.profile().source()), environment);
        outage = new Outage(
                hub,
                LOG,
                "broker-away",
                "the MQTT broker at " + url,
                "Local control goes on, and events are kept for it.");
        topics = new Topics(hub.profile().boat().name());
        states = new States(topics);
        telemetry = new Telemetry(topics, settings.signalKTopic(), hub::telemetryDropped);
        homeAssistant = settings.discoveryPrefix()
                .map(prefix -> new HomeAssistant(prefix, hub.profile(), everything(hub.view())));
    }

    /**
     * Returns at once, whether or not the broker is there.
     *
     * @param environment the process's, where secrets may be
     * @throws org.deckhand.protocol.BadInput if a password, certificate or key cannot be read
     */
    public static MqttLink start(Hub hub, BrokerUrl url, Map<String, String> environment) {
        MqttLink link = new MqttLink(hub, url, environment);
        hub.subscribe(link.listener);
        hub.view().devices().forEach(device -> link.states.begin(device, hub.now()));
        link.thread.start();
        link.pacer.scheduleAtFixedRate(link::pace, 0, 1000 / Telemetry.TICKS_A_SECOND, TimeUnit.MILLISECONDS);
        return link;
    }

    /** Commands are being taken, and the states are on their way. */
    public boolean isConnected() {
        return !outlet.equals(Outlet.NONE);
    }

    /** Delivers the last events and says {@code offline}, within a few seconds even if the broker has stalled. */
    @Override
    public void close() {
        pacer.shutdownNow();
        closing.countDown();
        work.release();
        try {
            if (isConnected()) {
                thread.join(FAREWELL_MS);
            }
            Connection connection = attempt;
            if (connection != null) {
                connection.cut(new IOException("the controller is stopping"));
            }
            thread.join(FAREWELL_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        hub.unsubscribe(listener);
    }

    private void keepConnected() {
        try {
            do {
                try (Connection connection = new Connection(url, work::release)) {
                    attempt = connection;
                    serve(connection);
                } catch (IOException | MqttException | RuntimeException e) {
                    if (closing.getCount() > 0) {
                        outage.failed(BrokerFailure.describe(e));
                    }
                } finally {
                    outlet = Outlet.NONE;
                    states.publishTo(Outlet.NONE);
                }
            } while (!closing.await(RETRY_MS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve(Connection connection) throws IOException, MqttException, InterruptedException {
        boolean wasAway = outage.lasts();
        join(connection);
        EventRelay events = new EventRelay(hub.events(), topics, connection, work::release);
        if (wasAway && !events.caughtUp()) {
            closing.await(BACKLOG_WAIT_MS, TimeUnit.MILLISECONDS);
        }
        while (connection.end() == null) {
            events.pump();
            if (closing.getCount() == 0 && events.caughtUp()) {
                connection
                        .publish(Message.retained(topics.status(), OFFLINE))
                        .completeOnTimeout(false, FAREWELL_MS, TimeUnit.MILLISECONDS)
                        .join();
                return;
            }
            work.acquire();
            work.drainPermits();
        }
        throw new IOException(connection.end());
    }

    /** Says {@code online} last, so that whoever hears it has the present states and can command at once. */
    private void join(Connection connection) throws IOException, MqttException {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setKeepAliveInterval(settings.keepAliveS());
        options.setWill(topics.status(), OFFLINE.getBytes(StandardCharsets.UTF_8), 1, true);
        connection.open(
                settings.clientId().orElse("deckhand-" + topics.boat()),
                options,
                login,
                (topic, message) -> receive(connection, topic, message));
        if (!connection.subscribe(topics.command("+"))) {
            LOG.warn("The MQTT broker does not let the controller read commands, not even stop. Check its ACL.");
        }
        states.publishTo(connection);
        connection.publish(Message.retained(topics.status(), ONLINE));
        outlet = connection;
        outage.ended();
        if (homeAssistant.isPresent()) {
            connection.subscribe(homeAssistant.get().filter());
            homeAssistant.get().announce(connection);
        }
    }

    private void receive(Connection connection, String topic, MqttMessage message) {
        Optional<String> device = topics.commanded(topic);
        if (device.isPresent()) {
            hub.submit(device.get(), message.getPayload(), message.isRetained() ? Origin.RETAINED : Origin.REMOTE)
                    .thenAccept(reply -> connection.publish(
                            Message.passing(topics.reply(device.get()), Payloads.json(Payloads.reply(reply)))));
        } else if (message.isRetained()) {
            homeAssistant.ifPresent(discovery -> discovery.withdrawIfStale(topic, connection));
        }
    }

    private void hear(BoatEvent event) {
        states.follow(event);
        work.release();
    }

    private void pace() {
        try {
            telemetry.tick(everything(hub.view()), hub.now(), outlet);
        } catch (RuntimeException e) {
            // Thrown on, it would end the schedule for good.
            hub.telemetryDropped();
            LOG.debug("Telemetry could not be published.", e);
        }
    }

    private static List<DeviceView> everything(BoatView view) {
        return Stream.concat(view.devices().stream(), Stream.of(view.boat())).toList();
    }

    private static Thread daemon(Runnable task, String name) {
        Thread daemon = new Thread(task, name);
        daemon.setDaemon(true);
        return daemon;
    }
}
