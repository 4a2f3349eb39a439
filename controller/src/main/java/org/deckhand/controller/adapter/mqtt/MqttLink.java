package org.deckhand.controller.adapter.mqtt;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.hub.Origin;
import org.deckhand.controller.hub.Outage;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.MqttSettings;
import org.deckhand.controller.profile.Profile;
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
 * Keeps the controller on a broker, whenever there is one. One thread connects, calls the roll and relays events, and another paces
 * telemetry. Commands, replies and states pass straight through on the threads that bring them.
 */
public final class MqttLink implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MqttLink.class);
    /** A reply under such a name would be refused by the broker, or would deafen every listener that uses Paho. */
    private static final Pattern UNFIT_FOR_A_REPLY = Pattern.compile("[+#\\p{Cc}\\p{Cn}\\x{FDD0}-\\x{FFFF}]");

    private static final int ROUNDS_A_KEEP_ALIVE = 3;
    private static final long RETRY_MS = 1000;
    /** A restarted broker's subscribers are reconnecting too. The events of the outage wait this long for them. */
    private static final long BACKLOG_WAIT_NS = Duration.ofSeconds(2).toNanos();

    private static final long FAREWELL_MS = 2000;

    private final Hub hub;
    private final BrokerUrl url;
    private final MqttSettings settings;
    private final Login login;
    private final Outage outage;
    private final Topics topics;
    private final States states;
    private final Telemetry telemetry;
    private final RollCall roll;
    private final Presence presence;
    private final Rejoining rejoining;
    private final Optional<HomeAssistant> homeAssistant;
    private final Consumer<BoatEvent> listener = this::hear;
    private final Semaphore work = new Semaphore(0);
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread = daemon(this::keepConnected, "mqtt");
    private final ScheduledExecutorService pacer =
            Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "mqtt-telemetry"));
    private volatile Outlet outlet = Outlet.NONE;
    private volatile @Nullable Connection attempt;
    /** The token of the last telemetry tick. Only the pacer uses it. */
    private long paced;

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
        states = new States(topics, hub.dates()::token);
        String number = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
        String clientId = settings.clientId().orElse("deckhand-" + topics.boat());
        roll = new RollCall(number);
        presence = new Presence(hub, topics, roll, states);
        rejoining = new Rejoining(clientId, clientId + "-" + number);
        telemetry = new Telemetry(topics, settings.signalKTopic(), hub.profile().units(), hub::telemetryDropped);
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
            boolean atOnce;
            do {
                atOnce = connectOnce();
            } while (!closing.await(atOnce ? 0 : RETRY_MS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Serves one connection to its end, and returns whether the next should follow without a pause. */
    private boolean connectOnce() throws InterruptedException {
        Connection connection = new Connection(url, work::release);
        attempt = connection;
        OptionalLong openedNs = OptionalLong.empty();
        try {
            roll.connected();
            presence.connected();
            connection.open(
                    rejoining.clientId(),
                    settings.keepAliveS(),
                    Message.retained(topics.status(), Presence.OFFLINE),
                    login,
                    (topic, message) -> receive(connection, topic, message));
            openedNs = OptionalLong.of(System.nanoTime());
            serve(connection, openedNs.getAsLong());
            return false;
        } catch (IOException | MqttException | RuntimeException e) {
            // With no goodbye, the broker says "offline" for us.
            connection.cut(e);
            if (closing.getCount() > 0) {
                outage.failed(BrokerFailure.describe(e));
            }
            if (openedNs.isEmpty()) {
                rejoining.failed(BrokerFailure.refusedLogin(e));
                return false;
            }
            return (BrokerFailure.dropped(e) || BrokerFailure.dropped(connection.end()))
                    && rejoining.dropped(
                            Duration.ofNanos(System.nanoTime() - openedNs.getAsLong()), roll.everHeardItself());
        } finally {
            connection.close();
            outlet = Outlet.NONE;
            states.publishTo(Outlet.NONE);
        }
    }

    private void serve(Connection connection, long openedNs) throws IOException, MqttException, InterruptedException {
        boolean wasAway = outage.lasts();
        join(connection);
        EventRelay events = new EventRelay(hub.events(), topics, connection, work::release);
        long roundDueNs = System.nanoTime();
        long eventsDueNs = roundDueNs + (wasAway && !events.caughtUp() ? BACKLOG_WAIT_NS : 0);
        while (connection.end() == null) {
            long nowNs = System.nanoTime();
            boolean leaving = closing.getCount() == 0;
            if (nowNs - roundDueNs >= 0) {
                roundDueNs = nowNs + TimeUnit.SECONDS.toNanos(settings.keepAliveS()) / ROUNDS_A_KEEP_ALIVE;
                callTheRoll(connection);
            }
            presence.tell(connection);
            if (nowNs - openedNs > Rejoining.SETTLED.toNanos()) {
                presence.tellOfId(rejoining);
            }
            boolean relaying = leaving || nowNs - eventsDueNs >= 0;
            if (relaying) {
                events.pump();
            }
            if (leaving && events.caughtUp()) {
                connection
                        .publish(Message.retained(topics.status(), Presence.OFFLINE))
                        .completeOnTimeout(false, FAREWELL_MS, TimeUnit.MILLISECONDS)
                        .join();
                return;
            }
            long waitNs = Math.min(roundDueNs - nowNs, relaying ? Long.MAX_VALUE : eventsDueNs - nowNs);
            if (work.tryAcquire(waitNs, TimeUnit.NANOSECONDS)) {
                work.drainPermits();
            }
        }
        throw new IOException(connection.end());
    }

    /** {@code online} follows the first round, so that whoever hears it has the present states and can command at once. */
    private void join(Connection connection) throws MqttException {
        if (!connection.subscribe(topics.command("+"))) {
            roll.subscriptionRefused();
        }
        states.publishTo(connection);
        outlet = connection;
        outage.ended();
        if (homeAssistant.isPresent()) {
            connection.subscribe(homeAssistant.get().filter());
            homeAssistant.get().announce(connection);
        }
    }

    private void callTheRoll(Connection connection) throws MqttException {
        String call = roll.call();
        if (rejoining.callsTheRoll()) {
            connection.publish(Message.passing(topics.rollCall(), call));
        }
        connection.ping(() -> {
            roll.pingAnswered();
            work.release();
        });
    }

    private void receive(Connection connection, String topic, MqttMessage message) {
        Optional<String> device = topics.commanded(topic);
        String word = topic.equals(topics.rollCall()) ? new String(message.getPayload(), StandardCharsets.UTF_8) : "";
        if (RollCall.isWord(word)) {
            roll.hear(word).ifPresent(answer -> connection.publish(Message.passing(topic, answer)));
            work.release();
        } else if (device.isPresent()) {
            roll.commandHeard();
            if (hub.profile().boat().find(device.get()).isPresent()
                    || !UNFIT_FOR_A_REPLY.matcher(device.get()).find()) {
                command(connection, device.get(), message);
            }
        } else if (message.isRetained()) {
            homeAssistant.ifPresent(discovery -> discovery.withdrawIfStale(topic, connection));
        }
    }

    private void command(Connection connection, String device, MqttMessage message) {
        hub.submit(device, message.getPayload(), message.isRetained() ? Origin.RETAINED : Origin.REMOTE)
                .thenAccept(reply -> connection.publish(
                        Message.passing(topics.reply(device), Payloads.json(Payloads.reply(reply)))));
    }

    private void hear(BoatEvent event) {
        states.follow(event);
        work.release();
    }

    private void pace() {
        try {
            long previous = paced;
            paced = hub.dates().token();
            if (hub.dates().outdated(previous)) {
                telemetry.hurry();
            }
            if (!hub.resting() || !telemetry.skipTick(outlet)) {
                telemetry.tick(everything(hub.view()), paced, hub.now(), outlet);
            }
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

    /** Reads the secrets and certificates, and refuses what a start would. It connects to nothing. */
    public static void check(Profile profile, BrokerUrl url, Map<String, String> environment) {
        new Login(url, profile.mqtt(), Path.of(profile.source()), environment).applyTo(new MqttConnectOptions());
    }
}
