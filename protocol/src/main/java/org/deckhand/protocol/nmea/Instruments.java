package org.deckhand.protocol.nmea;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.deckhand.protocol.nmea.Reading.Quantity;

/**
 * Depth, speed, heading, wind and position from every sender on the network. Each sender is followed apart, so one that says "not available"
 * never displaces another's reading. A result is NaN when nobody has a fresh one. Used from one thread.
 */
public final class Instruments {
    private static final int MOST_SENDERS = 32;

    /** The variation is sent seldom, and hardly changes in a day's sail. */
    private static final long VARIATION_MS = 3_600_000;

    private final Fixes fixes = new Fixes();

    /** When each receiver last said that it had no fix. */
    private final Map<String, Long> voidMs = new HashMap<>();

    private final Map<Quantity, Map<String, Track>> tracks = new EnumMap<>(Quantity.class);
    private final long staleMs;
    private final double transducerDepthM;

    /** @param transducerDepthM added to soundings that do not say how far below the surface they were taken */
    public Instruments(long staleMs, double transducerDepthM) {
        this.staleMs = staleMs;
        this.transducerDepthM = transducerDepthM;
    }

    void accept(Reading reading, long nowMs) {
        Map<String, Track> senders = fresh(reading.quantity(), nowMs);
        if (!Double.isNaN(reading.value())
                && (senders.size() < MOST_SENDERS || senders.containsKey(reading.sender()))) {
            senders.computeIfAbsent(reading.sender(), sender -> new Track()).add(reading.value(), nowMs);
        }
    }

    /** A receiver that says its fix is void may go on repeating its last position, in a message that cannot say so. */
    void accept(Fix fix, long nowMs) {
        voidMs.values().removeIf(saidMs -> nowMs - saidMs > staleMs);
        if (fix.vouched() && Fixes.isPlace(fix.latitudeDeg(), fix.longitudeDeg())) {
            voidMs.remove(fix.receiver());
        } else if (fix.vouched() && (voidMs.size() < MOST_SENDERS || voidMs.containsKey(fix.receiver()))) {
            voidMs.put(fix.receiver(), nowMs);
        }
        if (!voidMs.containsKey(fix.receiver())) {
            fixes.accept(fix.receiver(), fix.latitudeDeg(), fix.longitudeDeg(), nowMs);
        }
    }

    public Fixes fixes() {
        return fixes;
    }

    /** From true north, 0 to 360. A true heading comes first. A magnetic one counts only while somebody gives the variation. */
    public double headingDeg(long nowMs) {
        double variation = values(Quantity.VARIATION, nowMs).findFirst().orElse(Double.NaN);
        double degrees = Math.toDegrees(DoubleStream.concat(
                        values(Quantity.TRUE_HEADING, nowMs),
                        values(Quantity.MAGNETIC_HEADING, nowMs).map(heading -> heading + variation))
                .findFirst()
                .orElse(Double.NaN));
        return degrees - 360 * Math.floor(degrees / 360);
    }

    /** The highest of any sender. */
    public double windMS(long nowMs) {
        return values(Quantity.WIND_SPEED, nowMs).max().orElse(Double.NaN);
    }

    /** Below the surface. It stays with the sounder heard longest, so that two of them do not take turns. */
    public double depthM(long nowMs) {
        return DoubleStream.concat(
                        values(Quantity.DEPTH_BELOW_SURFACE, nowMs),
                        values(Quantity.DEPTH_BELOW_TRANSDUCER, nowMs).map(depth -> depth + transducerDepthM))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The highest of any sender, in the given kind: too much speed is the danger, and a fouled log reads low. */
    public double speedMS(SpeedSource source, long nowMs) {
        OptionalDouble water = values(Quantity.SPEED_THROUGH_WATER, nowMs).max();
        OptionalDouble ground = values(Quantity.SPEED_OVER_GROUND, nowMs).max();
        return switch (source) {
            case WATER -> water.orElse(ground.orElse(Double.NaN));
            case GROUND -> ground.orElse(water.orElse(Double.NaN));
            case HIGHER ->
                DoubleStream.concat(water.stream(), ground.stream()).max().orElse(Double.NaN);
        };
    }

    private DoubleStream values(Quantity quantity, long nowMs) {
        return fresh(quantity, nowMs).values().stream()
                .mapToDouble(Track::value)
                .filter(Double::isFinite);
    }

    private Map<String, Track> fresh(Quantity quantity, long nowMs) {
        Map<String, Track> senders = tracks.computeIfAbsent(quantity, none -> new LinkedHashMap<>());
        long lastsMs = quantity == Quantity.VARIATION ? VARIATION_MS : staleMs;
        senders.values().removeIf(track -> nowMs - track.heardMs() > lastsMs);
        return senders;
    }

    /** Which speed stands for the boat's while both are known. Either stands in for the other. */
    public enum SpeedSource {
        HIGHER,
        WATER,
        GROUND
    }
}
