package org.deckhand.controller.adapter.nmea;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.deckhand.controller.core.Instrument;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.nmea.Fixes;
import org.deckhand.protocol.nmea.Instruments;

/**
 * Hands readings on when they change, and otherwise just often enough to keep them fresh, because each one goes into the
 * journal. Position, heading and wind are rounded, and go once a second at most. A fix is never repeated, so that the core knows
 * its age. Used from one thread.
 */
final class InstrumentFeed {
    /** A little under a second, so that no fix of a receiver that sends once a second is passed over. */
    private static final long SLOW_MS = 900;

    private final Instruments instruments;
    private final Optional<Instruments.SpeedSource> speed;
    private final ObjDoubleConsumer<Instrument> sink;
    private final long repeatMs;
    private final Map<Instrument, Told> told = new EnumMap<>(Instrument.class);

    private long slowDueMs = Long.MIN_VALUE;
    private long fixDueMs = Long.MIN_VALUE;
    private long fixesTold;
    private boolean located;

    private record Told(double value, long atMs) {}

    InstrumentFeed(
            Instruments instruments,
            Optional<Instruments.SpeedSource> speed,
            long staleMs,
            ObjDoubleConsumer<Instrument> sink) {
        this.instruments = instruments;
        this.speed = speed;
        this.sink = sink;
        repeatMs = staleMs / 3;
    }

    void pass(long nowMs) {
        tell(Instrument.DEPTH_M, instruments.depthM(nowMs), nowMs);
        tell(
                Instrument.SPEED_KN,
                instruments.speedMS(speed.orElse(Instruments.SpeedSource.HIGHER), nowMs) / Units.KNOT,
                nowMs);
        if (speed.isEmpty()) {
            tell(
                    Instrument.GROUND_SPEED_KN,
                    instruments.speedMS(Instruments.SpeedSource.GROUND, nowMs) / Units.KNOT,
                    nowMs);
        }
        if (nowMs >= slowDueMs) {
            slowDueMs = nowMs + SLOW_MS;
            tell(Instrument.HEADING_DEG, Instrument.HEADING_DEG.rounded(instruments.headingDeg(nowMs)), nowMs);
            tell(Instrument.WIND_KN, Instrument.WIND_KN.rounded(instruments.windMS(nowMs) / Units.KNOT), nowMs);
        }
        passFix(instruments.fixes(), nowMs);
    }

    private void passFix(Fixes fixes, long nowMs) {
        if (fixes.count() != fixesTold && nowMs >= fixDueMs) {
            fixDueMs = nowMs + SLOW_MS;
            fixesTold = fixes.count();
            located = true;
            sink.accept(Instrument.LATITUDE_DEG, Instrument.LATITUDE_DEG.rounded(fixes.latitudeDeg()));
            sink.accept(Instrument.LONGITUDE_DEG, Instrument.LONGITUDE_DEG.rounded(fixes.longitudeDeg()));
        } else if (located && !fixes.known(nowMs)) {
            located = false;
            sink.accept(Instrument.LATITUDE_DEG, Double.NaN);
            sink.accept(Instrument.LONGITUDE_DEG, Double.NaN);
        }
    }

    private void tell(Instrument instrument, double value, long nowMs) {
        Told last = told.getOrDefault(instrument, new Told(Double.NaN, nowMs));
        if (Double.compare(value, last.value()) != 0 || (!Double.isNaN(value) && nowMs - last.atMs() >= repeatMs)) {
            told.put(instrument, new Told(value, nowMs));
            sink.accept(instrument, value);
        }
    }
}
