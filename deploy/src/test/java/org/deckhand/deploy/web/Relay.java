package org.deckhand.deploy.web;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** The network between a client and the controller. It can go silent, as Wi-Fi does, and deliver everything later. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile URI target;
    private volatile CountDownLatch silence = new CountDownLatch(0);

    private volatile @Nullable String silencer;

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    Relay(URI target) throws IOException {
        this.target = target;
        background(listener, () -> {
            while (true) {
                join(listener.accept());
            }
        });
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + listener.getLocalPort());
    }

    void goSilent() {
        silence = new CountDownLatch(1);
    }

    /** Goes silent just before this text would pass. */
    void goSilentAt(String text) {
        silencer = text;
    }

    boolean isSilent() {
        return silence.getCount() > 0;
    }

    /** Delivers what was held up, and waits until the controller has begun to answer a request. */
    void recoverAndAwaitAnswer() {
        silencer = "HTTP/1.1 ";
        recover();
        Site.eventually().until(() -> silencer == null);
    }

    void recover() {
        silence.countDown();
    }

    /** Breaks every connection, and leads new ones to this controller. */
    void switchTo(URI other) throws IOException {
        List<Socket> old = List.copyOf(sockets);
        target = other;
        for (Socket socket : old) {
            socket.close();
        }
    }

    private void join(Socket client) throws IOException {
        Socket server = new Socket(target.getHost(), target.getPort());
        sockets.addAll(List.of(client, server));
        background(server::shutdownOutput, () -> carry(client, server));
        background(client, () -> carry(server, client));
    }

    private void carry(Socket from, Socket to) throws IOException, InterruptedException {
        to.setTcpNoDelay(true);
        byte[] buffer = new byte[16_384];
        for (int count = from.getInputStream().read(buffer);
                count >= 0;
                count = from.getInputStream().read(buffer)) {
            String awaited = silencer;
            if (awaited != null && new String(buffer, 0, count, StandardCharsets.ISO_8859_1).contains(awaited)) {
                silencer = null;
                goSilent();
            }
            silence.await();
            to.getOutputStream().write(buffer, 0, count);
        }
        silence.await();
    }

    private static void background(Closeable closedAfter, Work work) {
        Thread thread = new Thread(
                () -> {
                    try (closedAfter) {
                        work.run();
                    } catch (IOException | InterruptedException e) {
                        // One end has gone, which is how a relay's work ends.
                    }
                },
                "relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        recover();
        switchTo(target);
    }
}
