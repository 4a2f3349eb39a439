package org.deckhand.controller.chips;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.core.Rest;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.signal.SignalKind;
import org.deckhand.controller.wiring.ChipType;
import org.deckhand.controller.wiring.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Texas Instruments' four-channel converter, used single-ended, one shot at a time, at 860 samples a second.
 * It converts whichever of its channels has waited longest. The bus is free while it does.
 */
final class Ads1115 extends ChipService {
    /** One period of 860 Hz from an oscillator 10 % slow, and the wake-up from power-down. */
    private static final long CONVERSION_MICROS = 1320;

    private static final int READING_CLOCKS = Transfers.clocks(3) + Transfers.clocks(1) + 2 * Transfers.clocks(2);

    private static final double[] FULL_SCALE_VOLTS = {6.144, 4.096, 2.048, 1.024, 0.512, 0.256};
    private static final int CONVERSION = 0;
    private static final int CONFIG = 1;
    private static final int START_OR_IDLE = 0x8000;
    private static final int AGAINST_GROUND = 0x4000;
    private static final int SINGLE_SHOT = 0x0100;
    private static final int RATE_860 = 0x00E0;
    private static final int COMPARATOR_OFF = 0x0003;

    /** A sensor is read less often when it has been steady this long, and its device has driven nothing. */
    private static final long CALM_US = 2_000_000;

    private static final long STEADY_PERIOD_US = 50_000;
    private static final long NOT_READY_RETRY_US = 200;
    private static final long OVERDUE_US = 5_000;

    static final ChipType TYPE = new ChipType(
            "ADS1115",
            0x48,
            0x4B,
            Set.of(SignalKind.ANALOG_IN),
            List.of("AIN0", "AIN1", "AIN2", "AIN3"),
            ChipType.PinCheck.NONE,
            0,
            new ChipType.Traffic(0, READING_CLOCKS, CONVERSION_MICROS),
            ChipType.ShowsReset.NEVER);

    private final Channel[] channels;
    private @Nullable Channel converting;
    private long readyUs;
    private int config;
    private double voltsPerCount;

    private final class Channel {
        final Line line;
        final Wire.AnalogIn wire;
        final long periodUs;
        boolean read;
        long jumpedUs = Long.MIN_VALUE / 2;
        long slotUs;
        long stirredUs;

        Channel(Line line) {
            this.line = line;
            this.wire = (Wire.AnalogIn) line.wire;
            this.periodUs = Math.round(1e6 / wire.rateHz());
        }

        boolean steady(long nowUs) {
            if (line.activity.driving() || !read) {
                stirredUs = nowUs;
            }
            return resting() ? read && nowUs - jumpedUs > Rest.JUMP_US : nowUs - stirredUs > CALM_US;
        }

        long steadyPeriodUs() {
            return Math.max(periodUs, resting() ? Rest.ANALOG_US : STEADY_PERIOD_US);
        }

        long dueUs(long nowUs) {
            long everyUs = steady(nowUs) ? steadyPeriodUs() : periodUs;
            return read ? slotUs + everyUs : Long.MIN_VALUE;
        }

        /** Keeps to the rate over time, but never catches up in a burst. */
        void takeSlot(long nowUs) {
            slotUs = Math.max(dueUs(nowUs), nowUs - periodUs / 2);
        }

        void take(double volts, long nowUs) {
            line.volts = volts;
            double value = wire.scale().value(volts);
            jumpedUs = wire.jumps(line.value, value) ? nowUs : jumpedUs;
            if (!read || wire.leavesDeadband(line.value, value)) {
                line.value = value;
                stirredUs = nowUs;
            }
            read = true;
        }
    }

    Ads1115(ChipContext context) {
        super(context);
        channels = context.lines().stream().map(Channel::new).toArray(Channel[]::new);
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
            int status = word();
            // Until the conversion is done, the result register still holds the previous channel's.
            boolean busy = (status & START_OR_IDLE) == 0;
            if (busy && !forgotten(status) && nowUs - readyUs < OVERDUE_US) {
                return nowUs + NOT_READY_RETRY_US;
            }
            double volts = busy || forgotten(status) ? Double.NaN : resultVolts();
            if (Double.isNaN(volts)) {
                // Every conversion sets the chip up anew, so a reset costs no more than this reading.
                failed();
                return nowUs + CONVERSION_MICROS;
            }
            succeeded();
            converting = null;
            channel.take(volts, nowUs);
        }
        return startNext(nowUs);
    }

    private long startNext(long nowUs) {
        Channel next = channels[0];
        long dueUs = Long.MAX_VALUE;
        boolean allSteady = true;
        for (Channel channel : channels) {
            allSteady &= channel.steady(nowUs);
            if (channel.dueUs(nowUs) < dueUs) {
                dueUs = channel.dueUs(nowUs);
                next = channel;
            }
        }
        if (dueUs <= nowUs) {
            start(next, nowUs);
            dueUs = readyUs;
        }
        return allSteady ? nextRound(dueUs - 1) : dueUs;
    }

    /** Starts a conversion in the narrowest range that the channel's scale fits. */
    private void start(Channel channel, long nowUs) {
        int gain = FULL_SCALE_VOLTS.length - 1;
        while (gain > 0 && FULL_SCALE_VOLTS[gain] < channel.wire.scale().highestVolts()) {
            gain--;
        }
        voltsPerCount = FULL_SCALE_VOLTS[gain] / 32768;
        config = AGAINST_GROUND | channel.wire.terminal() << 12 | gain << 9 | SINGLE_SHOT | RATE_860 | COMPARATOR_OFF;
        bus.write(CONFIG, (config | START_OR_IDLE) >> 8, config);
        readyUs = micros.getAsLong() + CONVERSION_MICROS;
        channel.takeSlot(nowUs);
        converting = channel;
    }

    /** NaN if the chip has reset, so that the register holds no reading. */
    private double resultVolts() {
        bus.write(CONVERSION);
        // Two's complement: an input at ground reads a few counts either side of zero.
        short counts = (short) word();
        if (counts == 0) {
            // Zero is also what a reset since the status was read would leave.
            bus.write(CONFIG);
            if (forgotten(word())) {
                return Double.NaN;
            }
        }
        return counts * voltsPerCount;
    }

    private boolean forgotten(int status) {
        return (status & ~START_OR_IDLE) != config;
    }

    private int word() {
        bus.read(2);
        return bus.at(0) << 8 | bus.at(1);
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
            channel.slotUs -= channel.steadyPeriodUs();
        }
        converting = null;
    }

    @Override
    boolean reschedulesWhenRung() {
        return true;
    }
}
