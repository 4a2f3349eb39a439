package org.deckhand.controller.adapter.mqtt;

import java.io.IOException;
import java.io.InputStream;

/**
 * Cuts the tail off any MQTT packet past a size. Paho allocates whatever length a packet states, up to 256 MB, so one
 * huge retained command would otherwise exhaust the heap at every start. Cut short, it is still far too large to be
 * taken for a command, and gets its refusal.
 *
 * <p>A read may time out at any point and be tried again, as Paho does every second.
 */
final class PacketLimit extends InputStream {
    /** Room for the longest topic that MQTT allows, and as much payload again. */
    static final int LONGEST = 1 << 17;

    private static final int MORE = 0x80;

    private final InputStream in;
    /** The packet's type, then its length, seven bits a byte from the lowest up. */
    private final byte[] header = new byte[5];

    private int headerHeard;
    private int headerLength;
    private int headerGiven;
    private int toPass;
    private int toDiscard;

    PacketLimit(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (headerGiven == headerLength && toPass == 0 && !(discardTail() && readHeader())) {
            return -1;
        }
        if (headerGiven < headerLength) {
            into[offset] = header[headerGiven++];
            return 1;
        }
        int count = in.read(into, offset, Math.min(length, toPass));
        toPass -= Math.max(count, 0);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean discardTail() throws IOException {
        if (toDiscard > 0) {
            byte[] bin = new byte[8192];
            while (toDiscard > 0) {
                int count = in.read(bin, 0, Math.min(bin.length, toDiscard));
                if (count < 0) {
                    return false;
                }
                toDiscard -= count;
            }
        }
        return true;
    }

    private boolean readHeader() throws IOException {
        while (headerHeard < 2 || (header[headerHeard - 1] & MORE) != 0) {
            if (headerHeard == header.length) {
                throw new IOException("the other end does not speak MQTT");
            }
            int next = in.read();
            if (next < 0) {
                return false;
            }
            header[headerHeard++] = (byte) next;
        }
        int stated = 0;
        for (int i = headerHeard - 1; i > 0; i--) {
            stated = stated << 7 | (header[i] & 0x7F);
        }
        toPass = Math.min(stated, LONGEST);
        toDiscard = stated - toPass;
        headerLength = 1;
        int rest = toPass;
        do {
            header[headerLength++] = (byte) ((rest & 0x7F) | (rest > 0x7F ? MORE : 0));
            rest >>= 7;
        } while (rest > 0);
        headerHeard = 0;
        headerGiven = 0;
        return true;
    }
}
