package org.deckhand.deploy.nmea;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.deckhand.protocol.Endpoint;

/** A TCP gateway that says the same lines ten times a second, and keeps what it is told. */
public final class FakeGateway implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(2);
    private final Queue<String> heard = new ConcurrentLinkedQueue<>();
    private volatile List<String> lines = List.of();
    private volatile Socket client = new Socket();

    public FakeGateway() throws IOException {
        threads.submit(this::serve);
        threads.scheduleWithFixedDelay(() -> lines.forEach(this::say), 0, 100, TimeUnit.MILLISECONDS);
    }

    public Endpoint endpoint() {
        return new Endpoint("127.0.0.1", server.getLocalPort());
    }

    /** Each is an NMEA 0183 sentence, or a frame, which is given its time and direction. */
    public void keepSaying(String... next) {
        lines = List.of(next);
    }

    /** Returns whether anybody was there. */
    synchronized boolean say(String line) {
        String whole = line.matches("\\p{XDigit}{8} .*") ? "12:00:00.000 R " + line : line;
        try {
            client.getOutputStream().write((whole + "\r\n").getBytes(StandardCharsets.US_ASCII));
            return true;
        } catch (IOException nobody) {
            return false;
        }
    }

    List<String> heard() {
        return List.copyOf(heard);
    }

    void hangUp() throws IOException {
        client.close();
    }

    private Void serve() throws IOException {
        while (true) {
            client = server.accept();
            try (Socket socket = client) {
                new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                        .lines()
                        .forEach(heard::add);
            } catch (UncheckedIOException hungUp) {
                continue;
            }
        }
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        server.close();
        hangUp();
    }
}
