package org.deckhand.sim.link;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Endpoint;
import org.deckhand.protocol.link.BadLine;
import org.deckhand.protocol.link.LinkDecoder;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.protocol.link.Verb;
import org.jspecify.annotations.Nullable;

/** The plant's socket, for one controller at a time. No call waits, so no controller can hold up the plant. */
final class PlantPort implements AutoCloseable {
    /** A frozen controller keeps its place this long. */
    private static final long SILENCE_US = 2_000_000;

    /** More in one step would be a flood, and waits for the next. */
    private static final int READ_BYTES = 65_536;

    private final ServerSocketChannel server;
    private final ByteBuffer received = ByteBuffer.allocate(READ_BYTES);
    private final StringBuilder unsent = new StringBuilder();
    private LinkDecoder decoder = new LinkDecoder();
    private @Nullable SocketChannel client;
    private boolean linked;
    private long heardUs;
    private long sentUs;

    /** The plant behind the port. */
    interface Tenant extends LinkDecoder.Listener {
        void linked(String from);

        /** @param wasLinked false for a caller that never greeted */
        void dropped(String why, boolean wasLinked);
    }

    PlantPort(Endpoint address) {
        InetSocketAddress local = new InetSocketAddress(address.host(), address.port());
        if (local.isUnresolved()) {
            throw new BadInput("cannot listen on " + address + ": there is no such host.");
        }
        try {
            server = open(local);
        } catch (IOException e) {
            throw new BadInput(
                    "cannot listen on " + address + ": "
                            + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT)
                            + ". Give --listen a free port on one of this machine's addresses.",
                    e);
        }
    }

    private static ServerSocketChannel open(InetSocketAddress local) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        try {
            channel.configureBlocking(false);
            return channel.bind(local);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    int port() {
        return server.socket().getLocalPort();
    }

    boolean isLinked() {
        return linked;
    }

    /** When the controller last sent anything. */
    long heardUs() {
        return heardUs;
    }

    /** Dropped unless a controller is linked. */
    void send(LinkMessage message) {
        if (linked) {
            message.appendTo(unsent);
        }
    }

    void receive(long nowUs, Tenant tenant) {
        SocketChannel from = client;
        if (from == null) {
            return;
        }
        try {
            int length = from.read(received.clear());
            if (length < 0) {
                throw new EOFException("it closed the link");
            }
            heardUs = length > 0 && linked ? nowUs : heardUs;
            decoder.feed(received.array(), length, message -> {
                if (linked) {
                    tenant.hear(message);
                } else {
                    linked = true;
                    tenant.linked(from.socket().getInetAddress().getHostAddress());
                }
            });
            if (nowUs - heardUs > SILENCE_US) {
                throw new SocketTimeoutException("it fell silent");
            }
        } catch (IOException e) {
            drop(e, tenant);
        }
    }

    /** @param quietUs after this long with nothing to send, it says that it is alive */
    void flush(long nowUs, long quietUs, Tenant tenant) {
        SocketChannel to = client;
        if (unsent.isEmpty() && nowUs - sentUs >= quietUs) {
            send(LinkMessage.of(Verb.ALIVE));
        }
        if (to != null && !unsent.isEmpty()) {
            sentUs = nowUs;
            try {
                write(to, unsent);
            } catch (IOException e) {
                drop(e, tenant);
            }
            unsent.setLength(0);
        }
    }

    /** Greets a caller, or turns it away if there is a controller already. */
    void answer(long nowUs) {
        SocketChannel caller = null;
        try {
            caller = server.accept();
            if (caller != null) {
                StringBuilder lines = new StringBuilder();
                LinkMessage.GREETING.appendTo(lines);
                if (client != null) {
                    LinkMessage.of(Verb.BUSY).appendTo(lines);
                }
                caller.configureBlocking(false);
                write(caller.setOption(StandardSocketOptions.TCP_NODELAY, true), lines);
                if (client == null) {
                    client = caller;
                    decoder = new LinkDecoder();
                    heardUs = nowUs;
                    return;
                }
            }
        } catch (IOException gone) {
            // A caller that hangs up at once concerns nobody.
        }
        hangUp(caller);
    }

    private static void write(SocketChannel to, StringBuilder lines) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(lines.toString().getBytes(StandardCharsets.UTF_8));
        to.write(bytes);
        if (bytes.hasRemaining()) {
            throw new IOException("it has stopped reading");
        }
    }

    private void drop(IOException cause, Tenant tenant) {
        boolean wasLinked = linked;
        hangUp(client);
        client = null;
        linked = false;
        unsent.setLength(0);
        if (wasLinked || cause instanceof BadLine) {
            tenant.dropped(String.valueOf(cause.getMessage()), wasLinked);
        }
    }

    private static void hangUp(@Nullable Closeable channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException alreadyBroken) {
            // There is nothing left to save.
        }
    }

    @Override
    public void close() {
        hangUp(client);
        hangUp(server);
    }
}
