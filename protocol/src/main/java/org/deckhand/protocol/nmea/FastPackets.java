package org.deckhand.protocol.nmea;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Puts the frames of one PGN's fast packets together, each sender's apart. A frame begins with a counter: three bits that
 * number the packet, and five that number the frame. The first frame then has the length and six bytes, and the others seven
 * bytes. A packet with a frame missing, cut or out of turn is dropped whole.
 */
final class FastPackets {

    private static final int FRAME_NUMBER = 0x1F;

    /** By bus address, so there are at most 256. */
    private final Map<Integer, Partial> partials = new HashMap<>();

    private static final class Partial {
        final byte[] payload;
        int filled;
        int nextCounter;

        Partial(int length, int counter) {
            payload = new byte[length];
            nextCounter = counter;
        }
    }

    /** Returns the payload, if this frame completes one. */
    Optional<byte[]> add(CanFrame frame) {
        int counter = (int) frame.bits(0, 8);
        boolean first = (counter & FRAME_NUMBER) == 0;
        Partial begun = partials.remove(frame.source());
        Partial partial = first ? new Partial((int) frame.bits(8, 8), counter) : begun;
        if (partial == null || partial.nextCounter != counter) {
            return Optional.empty();
        }
        for (int at = first ? 2 : 1; at < frame.length() && partial.filled < partial.payload.length; at++) {
            partial.payload[partial.filled++] = (byte) frame.bits(8 * at, 8);
        }
        if (partial.filled == partial.payload.length) {
            return Optional.of(partial.payload);
        }
        if (frame.length() == 8) {
            partial.nextCounter++;
            partials.put(frame.source(), partial);
        }
        return Optional.empty();
    }
}
