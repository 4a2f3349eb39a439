package org.deckhand.benchmarks.service;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.LongStream;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.BrokerProcess;
import org.deckhand.benchmarks.harness.Child;
import org.deckhand.protocol.Numbers;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Half an hour of cycles in real time, during which the broker goes away again and again. */
public final class Soak implements Benchmark {
    private static final Duration LENGTH = Duration.ofMinutes(Integer.getInteger("minutes", 30));
    private static final long UP_MS = 50_000;
    private static final long DOWN_MS = 20_000;

    /** Not 30 s, or the next command would race the web server's closing of the idle connection. */
    private static final long COOLING_MS = 35_000;

    private final Set<String> heard = ConcurrentHashMap.newKeySet();
    private volatile boolean disturbing = true;

    private record Holdings(double threads, double files, double heapMb, double residentMb) {}

    @Override
    public void run(BenchmarkContext shop) throws Exception {
        BrokerProcess broker = new BrokerProcess(shop);
        Installation boat = new Installation(shop, broker);
        shop.keep(listener(broker));
        Child controller = boat.startController();
        Thread.sleep(2000);

        // One spell of the same work first, so that pools and caches are as full as they will get.
        int restarts = disturb(broker, boat, LENGTH.dividedBy(6));
        Holdings before = holdings(shop, controller);
        restarts += disturb(broker, boat, LENGTH.multipliedBy(5).dividedBy(6));
        Holdings after = holdings(shop, controller);

        long raised = 0;
        long lost = 0;
        for (String device : List.of("anchor", "thruster")) {
            long last = boat.lastEvent(device).path("seq").asLong();
            raised += last;
            lost += LongStream.rangeClosed(1, last)
                    .filter(seq -> !heard.contains(device + seq))
                    .count();
        }
        shop.note("restarts of the broker in " + LENGTH.toMinutes() + " minutes", restarts, "");
        shop.atMost("events lost, of " + raised, lost, "", 0);
        shop.atMost(
                "more threads than the " + Numbers.plain(before.threads) + " after the first sixth",
                after.threads - before.threads,
                "",
                0);
        shop.atMost(
                "more open files and sockets than the " + Numbers.plain(before.files),
                after.files - before.files,
                "",
                0);
        shop.atMost(
                "growth of the live heap, from " + Numbers.fixed(before.heapMb, 1),
                after.heapMb - before.heapMb,
                "MB",
                1);
        shop.note(
                "growth of resident memory, from " + Numbers.fixed(before.residentMb, 0),
                after.residentMb - before.residentMb,
                "MB");
    }

    /** Its session lasts, so the broker keeps for it whatever comes before it has reconnected. */
    private AutoCloseable listener(BrokerProcess broker) throws MqttException {
        MqttClient client = new MqttClient(broker.url(), "soak", new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setCleanSession(false);
        options.setAutomaticReconnect(true);
        options.setMaxReconnectDelay(2000);
        client.connect(options);
        ObjectMapper json = new ObjectMapper();
        client.subscribe(
                "deckhand/demo/+/event",
                1,
                (topic, message) -> heard.add(topic.split("/")[2]
                        + json.readTree(message.getPayload()).path("seq").asLong()));
        return client::disconnectForcibly;
    }

    /** Returns the number of restarts, with the broker up and the gear stowed. */
    private int disturb(BrokerProcess broker, Installation boat, Duration length) throws Exception {
        disturbing = true;
        FutureTask<Integer> restarts = new FutureTask<>(() -> {
            int count = 0;
            for (; disturbing; count++) {
                broker.process().close();
                Thread.sleep(DOWN_MS);
                broker.startAgain();
                Thread.sleep(UP_MS);
            }
            return count;
        });
        new Thread(restarts, "restarts").start();
        long endNs = System.nanoTime() + length.toNanos();
        try {
            while (System.nanoTime() < endNs) {
                boat.cycle();
                Thread.sleep(COOLING_MS);
            }
        } finally {
            disturbing = false;
        }
        return restarts.get();
    }

    private static Holdings holdings(BenchmarkContext shop, Child controller) throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String bytes = shop.start(List.of(jcmd, String.valueOf(controller.pid()), "GC.class_histogram"))
                .await("^Total +\\d+ +(\\d+)");
        Thread.sleep(1000);
        return new Holdings(
                controller.threads(), controller.openFiles(), Long.parseLong(bytes) / 1e6, controller.residentMb());
    }
}
