package org.deckhand.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A real broker on a free loopback port, which keeps its sessions through a restart. */
public final class BrokerProcess {
    private final BenchmarkContext shop;
    private final int port;
    private final Path config;
    private Child process;

    public BrokerProcess(BenchmarkContext shop) throws IOException, InterruptedException {
        this.shop = shop;
        port = BenchmarkContext.freePort();
        config = Files.writeString(
                shop.path("mosquitto.conf"), """
listener %d 127.0.0.1
allow_anonymous true
set_tcp_nodelay true
user %s
persistence true
persistence_location %s/
""".formatted(port, System.getProperty("user.name"), shop.path("")));
        process = launch(shop, config);
    }

    private static Child launch(BenchmarkContext shop, Path config) throws InterruptedException {
        String program = Files.exists(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/mosquitto" : "mosquitto";
        Child broker = shop.start(List.of(program, "-c", config.toString()));
        broker.await("running");
        return broker;
    }

    public int port() {
        return port;
    }

    public String url() {
        return "tcp://127.0.0.1:" + port;
    }

    public Child process() {
        return process;
    }

    public void startAgain() throws InterruptedException {
        process = launch(shop, config);
    }
}
