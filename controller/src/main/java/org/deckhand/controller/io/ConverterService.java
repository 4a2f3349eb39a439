package org.deckhand.controller.io;

import com.pi4j.io.i2c.I2C;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.deckhand.controller.chips.Ads1115;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.jspecify.annotations.Nullable;

/** An ADS1115, which converts whichever of its channels has waited longest. The bus is free while it does. */
final class ConverterService extends ChipService {
    /** A sensor rests when it has been steady this long, and its device has driven nothing. */
    private static final long CALM_US = 2_000_000;

    private static final long RESTING_PERIOD_US = 50_000;
    private static final long NOT_READY_RETRY_US = 200;
    private static final long OVERDUE_US = 5_000;

    private final Ads1115 driver;
    private final Channel[] channels;
    private @Nullable Channel converting;
    private long readyUs;

    private static final class Channel {
        final Line line;
        final Wire.AnalogIn wire;
        final Activity device;
        final long periodUs;
        boolean read;
        long slotUs;
        long stirredUs;

        Channel(Line line, Wire.AnalogIn wire, Activity device) {
            this.line = line;
            this.wire = wire;
            this.device = device;
            this.periodUs = Math.round(1e6 / wire.rateHz());
        }

        boolean resting(long nowUs) {
            if (device.driving() || !read) {
                stirredUs = nowUs;
            }
            return nowUs - stirredUs > CALM_US;
        }

        long dueUs(long nowUs) {
            long everyUs = resting(nowUs) ? Math.max(periodUs, RESTING_PERIOD_US) : periodUs;
            return read ? slotUs + everyUs : Long.MIN_VALUE;
        }

        /** Keeps to the rate over time, but never catches up in a burst. */
        void takeSlot(long nowUs) {
            slotUs = Math.max(dueUs(nowUs), nowUs - periodUs / 2);
        }

        void take(double volts, long nowUs) {
            line.volts = volts;
            double value = wire.scale().value(volts);
            if (!read || wire.leavesDeadband(line.value, value)) {
                line.value = value;
                stirredUs = nowUs;
            }
            read = true;
        }
    }

    ConverterService(
            Chip chip,
            List<Line> lines,
            Wiring wiring,
            I2C device,
            LongSupplier micros,
            Function<Signal, Activity> activity) {
        super(chip, lines, micros);
        driver = new Ads1115(device);
        channels = lines.stream()
                .map(line -> new Channel(line, (Wire.AnalogIn) wiring.of(line.signal), activity.apply(line.signal)))
                .toArray(Channel[]::new);
    }

    @Override
    void configure() {
        converting = null;
        for (Channel channel : channels) {
            channel.read = false;
        }
        start(channels[0], micros.getAsLong());
    }

    @Override
    long poll(long nowUs) {
        Channel channel = converting;
        if (channel != null) {
            if (nowUs < readyUs) {
                return readyUs;
            }
            Ads1115.Progress progress = driver.collect();
            if (progress == Ads1115.Progress.BUSY && nowUs - readyUs < OVERDUE_US) {
                return nowUs + NOT_READY_RETRY_US;
            }
            if (progress != Ads1115.Progress.DONE) {
                // Every conversion sets the chip up anew, so a reset costs no more than this reading.
                failed();
                return nowUs + Ads1115.CONVERSION_MICROS;
            }
            succeeded();
            converting = null;
            channel.take(driver.volts(), nowUs);
        }
        return startNext(nowUs);
    }

    private long startNext(long nowUs) {
        Channel next = channels[0];
        long dueUs = Long.MAX_VALUE;
        boolean allResting = true;
        for (Channel channel : channels) {
            allResting &= channel.resting(nowUs);
            if (channel.dueUs(nowUs) < dueUs) {
                dueUs = channel.dueUs(nowUs);
                next = channel;
            }
        }
        if (dueUs <= nowUs) {
            start(next, nowUs);
            dueUs = readyUs;
        }
        return allResting ? nextRound(dueUs - 1) : dueUs;
    }

    private void start(Channel channel, long nowUs) {
        driver.start(channel.wire.channel(), channel.wire.scale().highestVolts());
        readyUs = micros.getAsLong() + Ads1115.CONVERSION_MICROS;
        channel.takeSlot(nowUs);
        converting = channel;
    }

    @Override
    boolean ready() {
        for (Channel channel : channels) {
            if (!channel.read) {
                return false;
            }
        }
        return true;
    }

    @Override
    void abandon() {
        Channel channel = converting;
        if (channel != null) {
            channel.slotUs -= Math.max(channel.periodUs, RESTING_PERIOD_US);
        }
        converting = null;
    }

    @Override
    boolean reschedulesWhenRung() {
        return true;
    }
}
