package org.deckhand.protocol.nmea;

import org.jspecify.annotations.Nullable;

/**
 * The boat's position, from one receiver at a time. Two antennas are metres apart and err differently, so mixing their fixes
 * would make a still boat jump about. It stays with the first receiver that has a fix, until that one has had none for 5 s.
 * Then it stays with the next. Used from one thread.
 */
public final class Fixes {

    private static final long GIVE_UP_MS = 5000;

    private @Nullable String followed;
    private double latitudeDeg = Double.NaN;
    private double longitudeDeg = Double.NaN;
    private long heardMs;
    private long count;

    /**
     * Takes a fix, in degrees north and east. One that is NaN or off the globe is void. So is 0°, 0°, which receivers send
     * before they have found themselves.
     */
    public void accept(String receiver, double northDeg, double eastDeg, long nowMs) {
        if (isPlace(northDeg, eastDeg) && (receiver.equals(followed) || !known(nowMs))) {
            followed = receiver;
            latitudeDeg = northDeg;
            longitudeDeg = eastDeg;
            heardMs = nowMs;
            count++;
        }
    }

    static boolean isPlace(double northDeg, double eastDeg) {
        return Math.abs(northDeg) <= 90 && Math.abs(eastDeg) <= 180 && (northDeg != 0 || eastDeg != 0);
    }

    /** The last fix is no more than 5 s old. */
    public boolean known(long nowMs) {
        return followed != null && nowMs - heardMs <= GIVE_UP_MS;
    }

    /** Rises with each fix that is taken, so that a new one can be told from the last at the same place. */
    public long count() {
        return count;
    }

    /** Of the last fix, however old; NaN before the first. */
    public double latitudeDeg() {
        return latitudeDeg;
    }

    public double longitudeDeg() {
        return longitudeDeg;
    }
}
