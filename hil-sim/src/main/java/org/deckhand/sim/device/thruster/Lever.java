package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.Transducer;

/** The thrust lever: where a hand holds it, and what its wires say. A hand that pushes it also makes its second channel. */
final class Lever {
    /** A lever this share of the way out of neutral counts as pushed. */
    private static final double TOUCHED = 0.75;
    /** The second channel makes this share of the way out of neutral. */
    private static final double MAKES = 0.5;

    final boolean twoChannels;
    private final boolean steers;
    private final double neutralPercent;
    private final Setting percent;
    private final Setting degrees;
    private final Transducer percentWire;
    private final Transducer degreesWire;
    private final Contact active;

    Lever(PlantContext context, ThrusterSpec spec) {
        neutralPercent = spec.limits().leverNeutralPercent();
        twoChannels = context.isFitted(ThrusterSignals.LEVER_ACTIVE);
        steers = context.isFitted(ThrusterSignals.LEVER_DEG);
        percentWire = context.transducer(ThrusterSignals.LEVER_PERCENT, 0.15);
        degreesWire = context.transducer(ThrusterSignals.LEVER_DEG, 0.15);
        active = context.contact(ThrusterSignals.LEVER_ACTIVE);
        percent = context.setting("lever_percent", 0, -100, 100)
                .onSet(percentWire::set)
                .onSet(now -> active.set(Math.abs(now) > MAKES * neutralPercent));
        degrees = context.setting("lever_deg", 0, -180, 180).onSet(degreesWire::set);
    }

    /** What a hand asks for; 0 in neutral. */
    double percent() {
        return pushed(percent.value());
    }

    /** The hand is so far out of neutral that no controller could miss it. */
    boolean firmlyPushed() {
        return Math.abs(percent.value()) > neutralPercent / TOUCHED;
    }

    /** NaN for a lever that cannot steer. */
    double degrees() {
        return steers ? degrees.value() : Double.NaN;
    }

    /** What its wires ask for; 0 unless every channel says that it is pushed. */
    double wirePercent() {
        return twoChannels && !active.level() ? 0 : pushed(percentWire.level());
    }

    /** Infinite if the wire is open or shorted. */
    double wireDegrees() {
        return steers ? degreesWire.level() : Double.NaN;
    }

    private double pushed(double at) {
        return Math.abs(at) > TOUCHED * neutralPercent && Double.isFinite(at) ? at : 0;
    }
}
