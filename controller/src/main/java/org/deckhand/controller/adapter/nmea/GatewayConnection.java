package org.deckhand.controller.adapter.nmea;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.deckhand.protocol.nmea.BusNode;
import org.deckhand.protocol.nmea.CanFrame;
import org.deckhand.protocol.nmea.Receiver;

/**
 * One connection to the gateway. It never waits to write, so a gateway that takes nothing still delivers its readings.
 * Used from one thread.
 */
final class GatewayConnection {
    /** With nothing heard for this long, the other end is taken for a quiet NMEA 2000 bus. */
    private static final long QUIET_BUS_MS = 2000;
    /** TCP alone would not notice for many minutes that a gateway has lost its power. */
    private static final long SILENCE_MS = 30_000;

    private static final int BUFFER_BYTES = 8192;

    private final SocketChannel channel;
    private final Receiver receiver;
    private final Receiver.Counts before;
    private final Optional<BusNode> node;
    private final ByteBuffer in = ByteBuffer.allocate(BUFFER_BYTES);
    private final ByteBuffer out = ByteBuffer.allocate(BUFFER_BYTES);
    private final long openedMs;
    private long heardMs;
    private boolean joined;

    /** @param member makes our node on the bus, given where its frames go; empty if we only listen */
    GatewayConnection(
            SocketChannel channel,
            Receiver receiver,
            Function<Consumer<CanFrame>, Optional<BusNode>> member,
            long nowMs) {
        this.channel = channel;
        this.receiver = receiver;
        receiver.dropPartLine();
        before = receiver.counts();
        node = member.apply(this::queue);
        openedMs = nowMs;
        heardMs = nowMs;
    }

    void listen(long nowMs) throws IOException {
        int count = channel.read(in.clear());
        if (count < 0) {
            throw new IOException("it closed the connection");
        }
        if (count > 0) {
            heardMs = nowMs;
            receiver.accept(
                    in.array(), count, nowMs, frame -> member(nowMs).ifPresent(member -> member.receive(frame, nowMs)));
            flush();
        } else if (nowMs - heardMs > SILENCE_MS) {
            throw new IOException("it has sent nothing for " + SILENCE_MS / 1000 + " s");
        }
    }

    void report(long nowMs) throws IOException {
        member(nowMs).ifPresent(member -> member.report(nowMs));
        flush();
    }

    /** Our node, once the other end is known not to speak NMEA 0183 alone. It claims its address on first use. */
    private Optional<BusNode> member(long nowMs) {
        Receiver.Counts counts = receiver.counts();
        if (counts.frames() == before.frames()
                && (counts.sentences() > before.sentences() || nowMs - openedMs < QUIET_BUS_MS)) {
            return Optional.empty();
        }
        if (!joined) {
            joined = true;
            node.ifPresent(member -> member.claim(nowMs));
        }
        return node;
    }

    /** What does not fit is dropped as a whole line. The next report says it again. */
    private void queue(CanFrame frame) {
        byte[] line = (frame.line() + "\r\n").getBytes(StandardCharsets.US_ASCII);
        if (line.length <= out.remaining()) {
            out.put(line);
        }
    }

    private void flush() throws IOException {
        if (out.position() > 0) {
            channel.write(out.flip());
            out.compact();
        }
    }
}
