package org.deckhand.sim.device.thruster;

import java.util.List;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.Transducer;
import org.deckhand.sim.safety.Waiver;

/** The thrust lever: where a hand holds it, and what its wires say. A hand that pushes it also makes its second channel. */
final class Lever {
    static final String LIKE_A_HAND = "A lever whose wires all say that it is pushed cannot be told from a hand.";
    static final String SECOND_CHANNEL =
            "A sound lever_active, which removes this waiver. Until then, stop ends the thrust.";

    /** A lever this share of the way out of neutral counts as pushed. */
    private static final double TOUCHED = 0.75;

    final boolean twoChannels;
    private final boolean fitted;
    private final boolean steers;
    private final Setting zero;
    private final Setting makes;
    private final double neutralPercent;
    private final Setting percent;
    private final Setting degrees;
    private final Transducer percentWire;
    private final Transducer degreesWire;
    private final Contact active;

    Lever(PlantContext context, ThrusterSpec spec, ThrusterTolerances tolerances) {
        zero = tolerances.leverZero;
        makes = tolerances.leverSwitch;
        fitted = context.isFitted(ThrusterSignals.LEVER_PERCENT);
        neutralPercent = spec.limits().leverNeutralPercent();
        twoChannels = context.isFitted(ThrusterSignals.LEVER_ACTIVE);
        steers = context.isFitted(ThrusterSignals.LEVER_DEG);
        percentWire = context.transducer(ThrusterSignals.LEVER_PERCENT, 0.15);
        degreesWire = context.transducer(ThrusterSignals.LEVER_DEG, 0.15);
        active = context.contact(ThrusterSignals.LEVER_ACTIVE);
        percent = context.setting("lever_percent", 0, -100, 100);
        List.of(percent, zero, makes).forEach(each -> each.onSet(now -> move()));
        degrees = context.setting("lever_deg", 0, -180, 180).onSet(degreesWire::set);
    }

    /** The faults that make its wires say that it is pushed with nobody there. */
    static Waiver.Draft pushedByItself(PlantContext context) {
        return Barriers.unseenBy(
                context,
                ThrusterSignals.LEVER_ACTIVE,
                "lever_percent.frozen",
                "lever_percent.drift",
                "lever_percent.jump");
    }

    private void move() {
        percentWire.set(sensedPercent());
        active.set(Math.abs(percent.value()) > makes.value() * neutralPercent);
    }

    private double sensedPercent() {
        return percent.value() + zero.value() * neutralPercent;
    }

    /** What a hand asks for; 0 in neutral, and with no lever fitted. */
    double percent() {
        return fitted && pushed(sensedPercent()) != 0 ? percent.value() : 0;
    }

    /** The hand is so far out of neutral that no controller could miss it. */
    boolean firmlyPushed() {
        return fitted && active.made() && Math.abs(sensedPercent()) > neutralPercent / TOUCHED;
    }

    /** NaN for a lever that cannot steer. */
    double degrees() {
        return steers ? degrees.value() : Double.NaN;
    }

    /** What its wires ask for; 0 unless every channel says that it is pushed. */
    double wirePercent() {
        return !fitted || twoChannels && !active.level() ? 0 : pushed(percentWire.level());
    }

    /** Infinite if the wire is open or shorted. */
    double wireDegrees() {
        return steers ? degreesWire.level() : Double.NaN;
    }

    private double pushed(double at) {
        return Math.abs(at) > TOUCHED * neutralPercent && Double.isFinite(at) ? at : 0;
    }
}
