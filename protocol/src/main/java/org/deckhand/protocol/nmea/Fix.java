package org.deckhand.protocol.nmea;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * One receiver's word on where its antenna is, in degrees north and east.
 *
 * @param receiver the bus address or the talker, whatever the kind of message
 * @param latitudeDeg NaN if the fix is void
 * @param vouched the message has a field that would say if the fix were void. PGN 129025 has none
 */
record Fix(String receiver, double latitudeDeg, double longitudeDeg, boolean vouched) {

    // PGN 129029's fields, by their first bytes.
    private static final int LATITUDE = 7;
    private static final int LONGITUDE = 15;
    private static final int METHOD = 31;

    /** Methods 1 to 5 are fixes by satellite. The others are none, dead reckoning, a typed position and a simulator. */
    private static final int LAST_TRUE_METHOD = 5;

    /** From PGN 129025. */
    static Fix rapid(CanFrame frame) {
        return new Fix(String.valueOf(frame.source()), frame.signed(0, 32, 1e-7), frame.signed(32, 32, 1e-7), false);
    }

    /** From the whole payload of PGN 129029. Its codes for "not available" are far outside the globe. */
    static Fix full(int source, byte[] payload) {
        String receiver = String.valueOf(source);
        if (payload.length <= METHOD) {
            return new Fix(receiver, Double.NaN, Double.NaN, true);
        }
        ByteBuffer fields = ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN);
        int method = (payload[METHOD] >> 4) & 0xF;
        return new Fix(
                receiver,
                method >= 1 && method <= LAST_TRUE_METHOD ? fields.getLong(LATITUDE) * 1e-16 : Double.NaN,
                fields.getLong(LONGITUDE) * 1e-16,
                true);
    }
}
