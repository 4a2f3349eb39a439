package org.deckhand.controller.chips;

import com.pi4j.io.i2c.I2C;
import java.util.List;
import java.util.function.LongSupplier;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.wiring.Chip;

/**
 * What a chip's service is given.
 *
 * @param lines the signals that are wired to the chip, of which there is at least one
 * @param wakeControl wakes the control thread, for an input that should not wait for the next tick
 */
public record ChipContext(Chip chip, List<Line> lines, I2C device, LongSupplier micros, Runnable wakeControl) {}
