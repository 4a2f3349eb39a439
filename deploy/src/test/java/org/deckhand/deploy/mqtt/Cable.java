package org.deckhand.deploy.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;

/** A TCP link to a port on loopback, which a test can unplug or stall. */
final class Cable implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final Queue<Socket> ends = new ConcurrentLinkedQueue<>();
    private final Set<Socket> deafened = ConcurrentHashMap.newKeySet();
    private final int farPort;
    private volatile boolean plugged = true;
    private volatile CompletableFuture<Void> flowing = CompletableFuture.completedFuture(null);

    Cable(int farPort) throws IOException {
        this.farPort = farPort;
        inBackground(this::accept);
    }

    int port() {
        return entrance.getLocalPort();
    }

    String url() {
        return "tcp://127.0.0.1:" + port();
    }

    /** Both ends stay connected, and nothing passes. */
    void stall() {
        flowing = new CompletableFuture<>();
    }

    /** The present connections lose all that the far end sends, and still carry what is sent to it. */
    void deafen() {
        ends.stream().filter(end -> end.getPort() == farPort).forEach(deafened::add);
    }

    /** Whatever was on its way is lost, and new connections are dropped at once. */
    synchronized void unplug() throws IOException {
        plugged = false;
        for (Socket end = ends.poll(); end != null; end = ends.poll()) {
            end.close();
        }
        flowing.complete(null);
    }

    void mend() {
        plugged = true;
        flowing.complete(null);
    }

    private Void accept() throws IOException {
        while (true) {
            join(entrance.accept());
        }
    }

    private synchronized void join(Socket near) throws IOException {
        if (!plugged) {
            near.close();
            return;
        }
        Socket far = new Socket(InetAddress.getLoopbackAddress(), farPort);
        ends.addAll(List.of(near, far));
        inBackground(() -> carry(near, far));
        inBackground(() -> carry(far, near));
    }

    private Void carry(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[8192];
            for (int count; (count = from.getInputStream().read(bytes)) >= 0; ) {
                flowing.join();
                to.getOutputStream().write(bytes, 0, deafened.contains(from) ? 0 : count);
            }
        }
        return null;
    }

    /** The work ends with an exception when its socket is closed. */
    private static void inBackground(Callable<Void> work) {
        Thread thread = new Thread(new FutureTask<>(work), "cable");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        unplug();
    }
}
