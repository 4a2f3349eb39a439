package org.deckhand.controller.chips;

import com.pi4j.exception.Pi4JException;
import java.util.function.LongSupplier;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.core.Rest;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.io.common.Pi4jFailure;
import org.deckhand.controller.wiring.Chip;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One chip in service, and whether it can be trusted. A chip that stops answering, or forgets its settings, is lost.
 * It comes back only after the core has heard of the loss, with its outputs off and every input read afresh.
 *
 * <p>The bus thread calls everything but {@link #report}, {@link #rest} and {@link #condemn}.
 */
public abstract class ChipService {
    /** Polls fall on multiples of this, so that a quiet bus wakes its thread once for all its chips. */
    static final long ROUND_US = 10_000;

    /** A starter motor can spoil a transfer or two, which is no reason to stop the gear. */
    private static final int TRIES = 3;

    private static final long RETRY_US = 2_000;
    private static final long LEAST_OUTAGE_US = 100_000;

    final Chip chip;
    final Line[] lines;
    final Transfers bus;
    final LongSupplier micros;

    /** Not static, so that reading a profile, which needs each chip's type, does not start the logging. */
    private final Logger log = LoggerFactory.getLogger(ChipService.class);

    private final long restingRoundUs;
    private boolean resting;
    private boolean configured;
    private int failures;
    private long dueUs = Long.MIN_VALUE;
    private long outageEndsUs = Long.MIN_VALUE;

    private volatile boolean restWanted;
    private volatile boolean trusted;
    private volatile boolean condemned;
    private volatile int losses;
    private volatile int lossesReported;

    /** Control thread only. */
    private boolean reportedLost;

    ChipService(ChipContext context) {
        chip = context.chip();
        lines = context.lines().toArray(Line[]::new);
        bus = new Transfers(context.device());
        micros = context.micros();
        restingRoundUs = context.lines().stream()
                .mapToLong(line -> Rest.pollUs(line.signal.spec()))
                .min()
                .orElseThrow();
    }

    /** Sets the chip up from any state, with its outputs off, and forgets what was read. */
    abstract void configure();

    /** Does the transfers that are due, and says when more will be. */
    abstract long poll(long nowUs);

    /** Every input has been read since {@link #configure}. */
    abstract boolean ready();

    /** Writes the outputs if they differ from what the core wants. */
    void writeOutputs() {}

    void switchOff() {}

    /** Drops a piece of work that a failed transfer has left half done. */
    void abandon() {}

    /** Whether a sensor's rate may have changed, so that {@link #poll} must be asked again. */
    boolean reschedulesWhenRung() {
        return false;
    }

    final long nextRound(long nowUs) {
        return Rest.next(nowUs, roundUs());
    }

    private long roundUs() {
        return resting ? restingRoundUs : ROUND_US;
    }

    /** The whole controller is at {@link Rest}. */
    final boolean resting() {
        return resting;
    }

    /** Control thread. */
    public final void rest(boolean now) {
        restWanted = now;
    }

    /** Sets the chip up now, and refuses by name if it does not answer. */
    public final void start() {
        for (int left = TRIES - 1; !configured; left--) {
            try {
                configure();
                configured = true;
            } catch (Pi4JException e) {
                if (left == 0) {
                    throw Pi4jFailure.withChip(chip, e);
                }
            }
        }
    }

    /** Returns when it next needs the bus. */
    public final long service(boolean rung) {
        long nowUs = micros.getAsLong();
        if (condemned) {
            lose("is on a bus that has hung");
            condemned = false;
        }
        if (resting != restWanted) {
            resting = !resting;
            dueUs = resting ? dueUs : Math.min(dueUs, nowUs);
        }
        if (nowUs < dueUs && !(rung && failures == 0 && reschedulesWhenRung())) {
            return dueUs;
        }
        try {
            if (!configured) {
                configure();
                configured = true;
            }
            dueUs = poll(nowUs);
            if (!trusted && configured && ready() && nowUs >= outageEndsUs && lossesReported == losses) {
                trust();
            }
        } catch (Pi4JException e) {
            failed();
        }
        return dueUs;
    }

    public final void flush() {
        if (!trusted || condemned || failures > 0 && micros.getAsLong() < dueUs) {
            return;
        }
        try {
            writeOutputs();
        } catch (Pi4JException e) {
            failed();
        }
    }

    /** The last thing done to the chip. If it cannot be reached, the watchdog relay takes the power away. */
    public final void stop() {
        for (int left = TRIES; left > 0; left--) {
            try {
                switchOff();
                return;
            } catch (Pi4JException e) {
                log.debug("{} did not take its outputs off", chip.name(), e);
            }
        }
        log.warn("{} does not answer, so its outputs could not be switched off", chip.describe());
    }

    /** A whole reading has come through. */
    final void succeeded() {
        failures = 0;
    }

    final void failed() {
        abandon();
        failures = Math.min(failures + 1, TRIES);
        dueUs = micros.getAsLong() + (failures < TRIES ? RETRY_US : roundUs());
        if (failures == TRIES) {
            lose("does not answer");
        }
    }

    final void lose(String why) {
        if (trusted || losses == 0) {
            trusted = false;
            losses = losses + 1;
            log.warn("{} {}", chip.describe(), why);
        }
        configured = false;
        outageEndsUs = micros.getAsLong() + LEAST_OUTAGE_US;
        for (Line line : lines) {
            line.volts = Double.NaN;
        }
    }

    private void trust() {
        trusted = true;
        if (losses > 0) {
            log.info("{} is back in service", chip.describe());
        }
    }

    /** Control thread: the bus has gone quiet, so nothing that this chip last said can be relied on. */
    public final void condemn() {
        condemned = true;
    }

    /** Control thread: tells the core what is new. */
    public final void report(long atUs, Events core) {
        // Read in the opposite order to that in which the bus thread writes them.
        boolean sound = !condemned && trusted;
        int seen = losses;
        if (sound) {
            for (Line line : lines) {
                if (line.signal.kind().isInput()) {
                    line.deliver(atUs, core);
                }
            }
        }
        // Before its first readings a chip is neither: the core waits a moment for them.
        boolean lost = !sound && (seen > 0 || condemned);
        if (lost != reportedLost) {
            reportedLost = lost;
            for (Line line : lines) {
                core.lost(atUs, line.signal, lost);
            }
        }
        if (lost) {
            lossesReported = seen;
        }
    }
}
