package org.deckhand.controller.adapter.nmea;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.deckhand.controller.core.Instrument;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.nmea.Instruments;

/**
 * Hands depth and speed on when they change, and otherwise just often enough to keep them fresh, because each one
 * goes into the journal. Used from one thread.
 */
final class InstrumentFeed {
    private final Instruments instruments;
    private final Optional<Instruments.SpeedSource> speed;
    private final ObjDoubleConsumer<Instrument> sink;
    private final long repeatMs;
    private final Map<Instrument, Told> told = new EnumMap<>(Instrument.class);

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
    }

    private void tell(Instrument instrument, double value, long nowMs) {
        Told last = told.getOrDefault(instrument, new Told(Double.NaN, nowMs));
        if (Double.compare(value, last.value()) != 0 || (!Double.isNaN(value) && nowMs - last.atMs() >= repeatMs)) {
            told.put(instrument, new Told(value, nowMs));
            sink.accept(instrument, value);
        }
    }
}
