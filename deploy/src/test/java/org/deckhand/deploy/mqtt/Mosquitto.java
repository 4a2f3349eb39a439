package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deckhand.deploy.Cli;
import org.deckhand.testing.OutsideProgram;

/** A real Mosquitto on a free loopback port. It skips the test where none is installed. */
public final class Mosquitto implements AutoCloseable {
    private final Path program = OutsideProgram.require("mosquitto");
    private final Path configuration;
    private final Path log;
    private final int port;
    private Process process;

    /** @param settings must listen on this port, and on loopback alone */
    Mosquitto(Path folder, int port, String settings) throws IOException {
        this.port = port;
        configuration = folder.resolve("mosquitto-" + port + ".conf");
        log = folder.resolve("mosquitto-" + port + ".log");
        // Started by root, it would become a user who cannot read the folder.
        Files.writeString(configuration, "user " + System.getProperty("user.name") + "\n" + settings);
    }

    /** Open to anybody, and not yet started. */
    public static Mosquitto prepare(Path folder) throws IOException {
        int port = Cli.freePort();
        return new Mosquitto(
                folder,
                port,
                "listener " + port + " 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\nmax_queued_messages 0\n");
    }

    public static Mosquitto started(Path folder) throws IOException {
        return prepare(folder).start();
    }

    /** Returns once it listens. After {@link #close}, it comes back on the same port. */
    public Mosquitto start() throws IOException {
        process = new ProcessBuilder(program.toString(), "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Subscriber.patiently().until(() -> !process.isAlive() || log().contains(" running"));
        assertThat(process.isAlive()).as(log()).isTrue();
        return this;
    }

    /** Has it read its settings and its ACL again, with every client left connected. */
    void reload() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -HUP " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    public int port() {
        return port;
    }

    public String url() {
        return "tcp://127.0.0.1:" + port;
    }

    /** What it has said since it last started. */
    public String log() throws IOException {
        return Files.readString(log);
    }

    /** Kills it, as a power cut would. */
    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }
}
