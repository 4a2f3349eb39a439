package org.deckhand.controller.adapter.mqtt;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.deckhand.controller.profile.BrokerUrl;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.logging.LoggerFactory;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * One clean session with the broker, from connecting to its end. It is never reopened, so nothing queued in one
 * session can leak into the next. One thread opens and closes it; any may publish, and none waits in doing so.
 */
final class Connection implements Outlet, AutoCloseable {
    /** The bound on the outbox. A broker that is this far behind is given up, and the next session starts afresh. */
    private static final int MOST_UNSENT = 10_000;

    private static final int SUBSCRIPTION_REFUSED = 0x80;
    private static final long GOODBYE_MS = 1000;
    private final BrokerSocket socket;
    private final Runnable ended;
    private final AtomicInteger unsent = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> end = new AtomicReference<>();
    private volatile @Nullable MqttAsyncClient client;

    /** @param ended runs when the connection is lost or cut */
    Connection(BrokerUrl url, Runnable ended) {
        LoggerFactory.setLogger(SilentLog.class.getName());
        this.socket = new BrokerSocket(url);
        this.ended = ended;
    }

    /**
     * @param will what the broker publishes if the connection ends without a goodbye
     * @param inbox gets each topic and message on Paho's thread, and must not wait
     */
    void open(String clientId, int keepAliveS, Message will, Login login, BiConsumer<String, MqttMessage> inbox)
            throws IOException, MqttException {
        socket.open(login.tls());
        // The address is a formality, since the client is handed its socket.
        MqttAsyncClient paho =
                new MqttAsyncClient("tcp://localhost", TopicEscapes.escape(clientId), new MemoryPersistence()) {
                    @Override
                    protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions unused) {
                        return new NetworkModule[] {socket};
                    }
                };
        paho.setCallback(new Callback(inbox));
        client = paho;
        MqttConnectOptions options = new MqttConnectOptions();
        options.setKeepAliveInterval(keepAliveS);
        options.setWill(
                TopicEscapes.escape(will.topic()),
                will.payload().getBytes(StandardCharsets.UTF_8),
                will.qos(),
                will.retained());
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(true);
        options.setMaxInflight(MOST_UNSENT + 1);
        login.applyTo(options);
        try {
            paho.connect(options).waitForCompletion(BrokerSocket.TIMEOUT_MS);
        } catch (MqttException e) {
            if (BrokerFailure.hungUp(e)) {
                throw BrokerFailure.beforeLogin(login.tls() != null);
            }
            throw e;
        }
    }

    /**
     * Waits for the broker's answer, and tells whether it allowed the subscription. It asks for QoS 0: a clean session
     * is never sent anything twice, so QoS 1 would add only a window, behind which a flood could hold up a stop.
     */
    boolean subscribe(String filter) throws MqttException {
        IMqttToken token = paho().subscribe(TopicEscapes.escape(filter), 0);
        token.waitForCompletion(BrokerSocket.TIMEOUT_MS);
        return token.getGrantedQos()[0] != SUBSCRIPTION_REFUSED;
    }

    /**
     * Has the broker answer something, by leaving a topic that was never subscribed to, which needs no right. The
     * answer passes through both of Paho's threads that a command does, behind all that the broker sent before it.
     */
    void ping(Runnable answered) throws MqttException {
        paho().unsubscribe("deckhand/ping", null, new IMqttActionListener() {
            @Override
            public void onSuccess(IMqttToken token) {
                answered.run();
            }

            @Override
            public void onFailure(IMqttToken token, Throwable cause) {
                cut(cause);
            }
        });
    }

    @Override
    public CompletableFuture<Boolean> publish(Message message) {
        if (message.qos() == 0 && unsent.get() > MOST_UNSENT / 2) {
            // The replies to a flood must not cost the connection on which a stop is coming.
            return NONE.publish(message);
        }
        Delivery delivery = new Delivery();
        if (unsent.incrementAndGet() > MOST_UNSENT) {
            delivery.fail(new IOException("it has left " + MOST_UNSENT + " messages untaken"));
            return delivery.outcome;
        }
        try {
            byte[] payload = message.payload().getBytes(StandardCharsets.UTF_8);
            paho().publish(
                            TopicEscapes.escape(message.topic()),
                            payload,
                            message.qos(),
                            message.retained(),
                            null,
                            delivery);
        } catch (MqttException e) {
            delivery.fail(e);
        }
        return delivery.outcome;
    }

    /** Why it has ended; null while it lasts. */
    @Nullable
    Throwable end() {
        return end.get();
    }

    /** Ends it from any thread, without a goodbye, so that the broker publishes the will. */
    void cut(Throwable why) {
        end.compareAndSet(null, why);
        try {
            socket.stop();
        } catch (IOException e) {
            why.addSuppressed(e);
        }
        ended.run();
    }

    @Override
    public void close() {
        MqttAsyncClient paho = client;
        Throwable why = new IOException("closed");
        try {
            if (paho != null && end() == null && paho.isConnected()) {
                paho.disconnect(0).waitForCompletion(GOODBYE_MS);
            }
        } catch (MqttException e) {
            why = e;
        }
        // Paho's threads end with the socket, and a client that persists to memory holds nothing else.
        cut(why);
    }

    private MqttAsyncClient paho() throws MqttException {
        MqttAsyncClient paho = client;
        if (paho == null) {
            throw new MqttException(MqttException.REASON_CODE_CLIENT_NOT_CONNECTED);
        }
        return paho;
    }

    /** A message that fails ends the session, so that no later one can overtake it. */
    private final class Delivery implements IMqttActionListener {
        private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();

        @Override
        public void onSuccess(IMqttToken token) {
            unsent.decrementAndGet();
            outcome.complete(true);
        }

        @Override
        public void onFailure(IMqttToken token, Throwable cause) {
            fail(cause);
        }

        void fail(Throwable cause) {
            cut(cause);
            outcome.complete(false);
        }
    }

    private final class Callback implements MqttCallback {
        private final BiConsumer<String, MqttMessage> inbox;

        Callback(BiConsumer<String, MqttMessage> inbox) {
            this.inbox = inbox;
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            inbox.accept(TopicEscapes.unescape(topic), message);
        }

        @Override
        public void connectionLost(Throwable cause) {
            cut(cause);
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {
            // Each message has a listener of its own.
        }
    }
}
