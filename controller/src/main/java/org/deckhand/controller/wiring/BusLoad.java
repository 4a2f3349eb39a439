package org.deckhand.controller.wiring;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.deckhand.controller.config.Node;

/**
 * How busy a bus and its converters are with every channel at its full rate, from the clock periods of each transfer.
 *
 * @param share of the bus's time
 * @param converters the share of its own time that each converter is converting or being read
 */
public record BusLoad(Bus bus, double share, Map<Chip, Double> converters) {

    /** The rest is for Linux's own time between transfers, and for retries. */
    private static final double MOST = 0.8;

    public static BusLoad of(Wiring wiring, Bus bus) {
        double clockHz = 1000.0 * bus.khz();

        double clocks = 0;
        Map<Chip, Double> converters = new LinkedHashMap<>();
        for (Chip chip : wiring.chipsOn(bus)) {
            double hz = readingsPerS(wiring, chip);
            ChipType.Traffic traffic = chip.type().traffic();
            clocks += traffic.clocksPerS() + hz * traffic.clocksPerReading();
            if (hz > 0) {
                converters.put(chip, hz * (traffic.conversionMicros() / 1e6 + traffic.clocksPerReading() / clockHz));
            }
        }
        return new BusLoad(bus, clocks / clockHz, Collections.unmodifiableMap(converters));
    }

    private static double readingsPerS(Wiring wiring, Chip chip) {
        return wiring.wires().stream()
                .mapToDouble(
                        wire -> wire instanceof Wire.AnalogIn in && in.chip().equals(chip) ? in.rateHz() : 0)
                .sum();
    }

    /** Refuses rates that cannot be kept, at the entry of a chip that has them. */
    void require(Function<Chip, Node> entry, Chip any) {
        String faster = bus.khz() < 400
                ? ", or run the bus faster, with buses: [{bus: " + bus.number() + ", clock_khz: 400}]"
                : "";
        if (share > MOST) {
            throw entry.apply(any)
                    .error("is on I2C bus " + bus.number() + ", which cannot carry its rates: at "
                            + bus.khz() + " kHz they need " + overrun(share)
                            + " Lower some rate_hz, move a chip to another bus"
                            + faster + ".");
        }
        converters.forEach((chip, busy) -> {
            if (busy > MOST) {
                throw entry.apply(chip)
                        .error("cannot convert its channels at their rates: they need " + overrun(busy)
                                + " Lower some rate_hz, move a channel to another chip" + faster + ".");
            }
        });
    }

    private static String overrun(double share) {
        return (int) Math.ceil(100 * share) + " % of its time, and the limit is " + Math.round(100 * MOST) + " %.";
    }
}
