package org.deckhand.controller.adapter.nmea;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToLongFunction;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.hub.Outage;
import org.deckhand.controller.profile.GatewaySettings;
import org.deckhand.protocol.Endpoint;
import org.deckhand.protocol.nmea.BusNode;
import org.deckhand.protocol.nmea.CanFrame;
import org.deckhand.protocol.nmea.Instruments;
import org.deckhand.protocol.nmea.Product;
import org.deckhand.protocol.nmea.Receiver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the controller on the boat's network through a TCP gateway, whenever there is one. It has one thread. */
public final class Gateway implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);
    private static final long PERIOD_MS = 250;
    private static final long RETRY_MS = 1000;
    private static final int CONNECT_MS = 3000;

    private final Hub hub;
    private final Endpoint endpoint;
    private final GatewaySettings settings;
    private final Product product;
    private final Receiver receiver;
    private final InstrumentFeed feed;
    private final Outage outage;
    private final Thread thread = new Thread(this::keepConnected, "nmea");
    private volatile Receiver.Counts counts;

    private Gateway(Hub hub, Endpoint endpoint, int identity, String version, ObjDoubleConsumer<Instrument> sink) {
        this.hub = hub;
        this.endpoint = endpoint;
        settings = hub.profile().nmea();
        Boat boat = hub.profile().boat();
        product = new Product(identity, version, boat.name());
        long staleMs = Math.round(boat.staleS() * 1000);
        Instruments instruments = new Instruments(staleMs, settings.transducerDepthM());
        receiver = new Receiver(instruments);
        feed = new InstrumentFeed(instruments, settings.speed(), staleMs, sink);
        counts = receiver.counts();
        outage = new Outage(
                hub,
                LOG,
                "gateway-away",
                "the NMEA gateway at " + endpoint,
                "Depth, speed and position are unknown until it is back.");
    }

    /**
     * Returns at once, whether or not the gateway is there.
     *
     * @param identity tells this controller from others on the bus, in its NAME
     * @param sink gets each reading, and NaN once it is stale; it must not wait
     */
    public static Gateway start(
            Hub hub, Endpoint endpoint, int identity, String version, ObjDoubleConsumer<Instrument> sink) {
        Gateway gateway = new Gateway(hub, endpoint, identity, version, sink);
        gateway.publish("nmea_lines", counts -> counts.frames() + counts.sentences());
        gateway.publish("nmea_bad_checksums", Receiver.Counts::badChecksums);
        gateway.publish("nmea_junk", Receiver.Counts::junk);
        gateway.thread.setDaemon(true);
        gateway.thread.start();
        return gateway;
    }

    private void publish(String name, ToLongFunction<Receiver.Counts> count) {
        hub.count(name, () -> (double) count.applyAsLong(counts));
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join(CONNECT_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepConnected() {
        try {
            while (true) {
                try (SocketChannel channel = SocketChannel.open();
                        Selector selector = Selector.open()) {
                    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
                    channel.socket().connect(new InetSocketAddress(endpoint.host(), endpoint.port()), CONNECT_MS);
                    channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
                    converse(channel, selector);
                } catch (IOException | RuntimeException e) {
                    if (!thread.isInterrupted()) {
                        outage.failed(Outage.describe(e));
                    }
                }
                for (long waitedMs = 0; waitedMs < RETRY_MS; waitedMs += PERIOD_MS) {
                    feed.pass(nowMs());
                    Thread.sleep(PERIOD_MS);
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void converse(SocketChannel channel, Selector selector) throws IOException {
        GatewayConnection connection = new GatewayConnection(channel, receiver, this::member, nowMs());
        long dueMs = nowMs();
        while (!thread.isInterrupted()) {
            selector.select(ready -> {}, Math.max(1, dueMs - nowMs()));
            long nowMs = nowMs();
            connection.listen(nowMs);
            // A port that accepts and then says nothing is not yet a gateway.
            if (!receiver.counts().equals(counts)) {
                counts = receiver.counts();
                outage.ended();
            }
            if (nowMs >= dueMs) {
                dueMs = nowMs + PERIOD_MS;
                feed.pass(nowMs);
                connection.report(nowMs);
            }
        }
    }

    private Optional<BusNode> member(Consumer<CanFrame> bus) {
        return settings.transmit()
                ? Optional.of(new BusNode(
                        product,
                        settings.address(),
                        () -> GearReports.of(hub.profile().boat(), hub.view()),
                        bus))
                : Optional.empty();
    }

    private static long nowMs() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
