package org.deckhand.controller.adapter.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deckhand.controller.core.Instrument;
import org.deckhand.protocol.nmea.Instruments;
import org.junit.jupiter.api.Test;

class InstrumentFeedTest {

    private final Instruments instruments = new Instruments(5000, 0);
    private final List<Double> latitudes = new ArrayList<>();
    private final InstrumentFeed feed = new InstrumentFeed(instruments, Optional.empty(), 5000, (which, value) -> {
        if (which == Instrument.LATITUDE_DEG) {
            latitudes.add(value);
        }
    });

    @Test
    void aQuickReceiverIsPassedOnOnceASecondAndASilentOneIsNotRepeated() {
        for (long nowMs = 0; nowMs < 20_000; nowMs += 250) {
            if (nowMs <= 3000) {
                instruments.fixes().accept("GP", 50.1234561, 1, nowMs);
            }
            feed.pass(nowMs);
        }
        assertThat(latitudes).containsExactly(50.12346, 50.12346, 50.12346, 50.12346, Double.NaN);
    }
}
