package org.deckhand.benchmarks.live;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The load, in a process of its own: 1,000 commands a second, ten watchers, and a lock on the journal's file. */
public final class CommandLoad {
    private static final int SENDERS = 4;
    private static final long SEND_NS = SENDERS * 1_000_000L;
    private static final int WATCHERS = 10;
    private static final List<String> DEVICES = List.of("anchor", "thruster", "shaft");

    private CommandLoad() {}

    /** Takes the HTTP port, the data folder and the number of seconds. */
    public static void main(String[] args) throws Exception {
        int port = Integer.parseInt(args[0]);
        int seconds = Integer.parseInt(args[2]);
        LongAdder pictures = new LongAdder();
        HttpClient http = HttpClient.newHttpClient();
        for (int i = 0; i < WATCHERS; i++) {
            http.newWebSocketBuilder()
                    .buildAsync(URI.create("ws://127.0.0.1:" + port + "/api/stream"), new WebSocket.Listener() {
                        @Override
                        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
                            pictures.add(last ? 1 : 0);
                            socket.request(1);
                            return null;
                        }
                    })
                    .join();
        }
        try (Connection journal = DriverManager.getConnection("jdbc:sqlite:" + Path.of(args[1], "journal.db"));
                Statement sql = journal.createStatement()) {
            sql.execute("BEGIN IMMEDIATE");
            System.out.println("begun");
            long startNs = System.nanoTime();
            Callable<Long> sender = () -> send(port, startNs + seconds * 1_000_000_000L);
            long answered = 0;
            for (Future<Long> each :
                    Executors.newFixedThreadPool(SENDERS).invokeAll(Collections.nCopies(SENDERS, sender))) {
                answered += each.get();
            }
            double tookS = (System.nanoTime() - startNs) / 1e9;
            System.out.println("commands " + answered / tookS);
            System.out.println("pictures " + pictures.sum() / tookS / WATCHERS);
        }
        System.exit(0);
    }

    /** Most commands are harmless. Now and then one sends the gear out or home, so that it is seldom still. */
    private static long send(int port, long endNs) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
            long sent = 0;
            for (long dueNs = System.nanoTime(); System.nanoTime() < endNs; dueNs += SEND_NS, sent++) {
                LockSupport.parkNanos(dueNs - System.nanoTime());
                String move = sent / 10_000 % 2 == 0 ? "\"deploy\",\"override\":true" : "\"retract\"";
                String device = DEVICES.get((int) (sent % DEVICES.size()));
                String rode = device.equals("anchor") && move.contains("deploy") ? ",\"rode_m\":15" : "";
                String body = "{\"action\":" + (sent % 1000 < DEVICES.size() ? move + rode : "\"silence\"") + "}";
                socket.getOutputStream()
                        .write(("POST /api/devices/" + device
                                        + "/command HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                                        + body.length() + "\r\n\r\n" + body)
                                .getBytes(StandardCharsets.UTF_8));
                String line = in.readLine();
                while (line != null && !line.contains("\"accepted\"")) {
                    line = in.readLine();
                }
                if (line == null) {
                    throw new IOException("the controller hung up");
                }
            }
            return sent;
        }
    }
}
