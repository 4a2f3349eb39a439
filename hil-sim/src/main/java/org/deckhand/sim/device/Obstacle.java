package org.deckhand.sim.device;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.deckhand.sim.plant.Fault;

/** Something that falls into a part's way, somewhere ahead of it. The part can always go back. */
public final class Obstacle {
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;

    /** Places it when the fault comes, on a travel from 0 to {@code full}. A part at rest meets it on its longer way. */
    public Obstacle(Fault fault, SplittableRandom luck, double full, DoubleSupplier position, DoubleSupplier heading) {
        fault.onChange(() -> {
            least = Double.NEGATIVE_INFINITY;
            most = Double.POSITIVE_INFINITY;
            double at = position.getAsDouble();
            double towards = heading.getAsDouble();
            if (fault.active() && (towards == 0 ? at < full / 2 : towards > 0)) {
                most = at + luck.nextDouble(0.1, 0.9) * Math.max(0, full - at);
            } else if (fault.active()) {
                least = at - luck.nextDouble(0.1, 0.9) * Math.max(0, at);
            }
        });
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }
}
