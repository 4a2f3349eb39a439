package org.deckhand.sim.device.thruster;

import java.util.List;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/**
 * Rules T6 and T7: the thruster thrusts only where it was told to, and goes down only in enough water.
 *
 * <p>An order is a command or a real hand on the lever. A lever's wires can lie in ways that no controller can see, and a
 * waiver covers those. Thrust must then still follow what the wires say, and nothing excuses that.
 */
final class ThrustRules {
    private static final double COMMAND_S = 2;
    private static final double SETTLING_S = 2.5;
    private static final double ON_BEARING_DEG = 15;
    /** A bearing that has moved this far is a new order. */
    private static final double CHANGE_DEG = 5;

    private static final double STRONG_SHARE = 0.2;
    private static final double STOPPED_RPM = 5;
    /** After the last order, the propeller has the time of its ramp to run down, and this much more. */
    private static final double RUN_DOWN_S = 1.5;
    /** A false demand shows only as speed, so the propeller may be driven unasked for this long. */
    private static final double UNASKED_S = 0.3;
    /** The sounder speaks once a second. */
    private static final double SOUNDING_S = 1.5;

    private final PlantContext context;
    private final ThrusterSpec spec;
    private final Trunk trunk;
    private final Pod pod;
    private final Lever lever;
    private final double strongRpm;
    private final double runDownS;
    private final Rule unordered;
    private final Rule misread;
    private final Rule offBearing;
    private final Rule shallow;
    private final Order command = new Order();
    private final Order hand = new Order();
    private final Order wires = new Order();
    private double commandedS = Double.NEGATIVE_INFINITY;
    private double commandPercent;
    private double commandDeg = Double.NaN;
    private boolean overridden;
    private double unorderedS;
    private double offBearingS;
    private double shallowS;

    /** One source's order, and its history. */
    private final class Order {
        private boolean stands;
        /** The way in which the boat should be pushed; NaN for any. */
        private double pushDeg = Double.NaN;

        private double markDeg = Double.NaN;
        private double sense;
        private double changedS = Double.NEGATIVE_INFINITY;
        private double stoodS = Double.NEGATIVE_INFINITY;

        void update(boolean now, double percent, double podDeg) {
            double limitDeg = spec.slewing().endless() ? 360 : spec.slewing().limitDeg();
            pushDeg = percent == 0
                    ? Double.NaN
                    : Math.max(-limitDeg, Math.min(limitDeg, podDeg)) + (percent < 0 ? 180 : 0);
            double newSense = Double.isNaN(pushDeg) ? 0 : Math.signum(percent);
            double turnDeg = spec.slewing().endless() ? apartDeg(podDeg, markDeg) : Math.abs(podDeg - markDeg);
            boolean turned = newSense != sense || turnDeg > CHANGE_DEG;
            if (now != stands || now && turned) {
                changedS = nowS();
                markDeg = podDeg;
                sense = newSense;
            }
            stands = now;
            stoodS = now ? nowS() : stoodS;
        }

        boolean settling() {
            return nowS() - changedS < SETTLING_S;
        }

        boolean allows(double actualDeg) {
            return settling() || stands && !(apartDeg(actualDeg, pushDeg) > ON_BEARING_DEG);
        }

        boolean lapsed() {
            return nowS() - stoodS > runDownS;
        }
    }

    ThrustRules(PlantContext context, ThrusterSpec spec, Trunk trunk, Pod pod, Lever lever) {
        this.context = context;
        this.spec = spec;
        this.trunk = trunk;
        this.pod = pod;
        this.lever = lever;
        strongRpm = Math.sqrt(STRONG_SHARE) * spec.drive().fullRadS() / Units.RPM;
        runDownS = spec.motor().topRadS() / spec.drive().rampRadS2() + RUN_DOWN_S;
        unordered = context.rule("T6", "the propeller is driven with no order", "");
        misread = context.rule("T6", "thrust follows the lever's wires, and not the hand", "");
        offBearing = context.rule("T6", "the time for which thrust has pointed away from its order", "ms");
        shallow = context.rule("T7", "the leg is driven down in water that is known to be too shallow", "");
        List<Waiver> waivers = ThrusterWaivers.of(context);
        misread.waive(waivers.get(5), () -> 0);
        offBearing.waive(waivers.get(6));
        if (waivers.size() > 7) {
            misread.waive(waivers.get(7), () -> 0);
        }
    }

    void accepted(Command accepted) {
        if (accepted.is(ThrusterSpec.THRUST)) {
            boolean stood = nowS() - commandedS <= COMMAND_S;
            commandDeg = accepted.argument(ThrusterSpec.AZIMUTH_DEG, stood ? commandDeg : Double.NaN);
            commandPercent = accepted.argument(ThrusterSpec.PERCENT, 0);
            commandedS = nowS();
            command.stoodS = commandedS;
        } else if (accepted.is(ThrusterSpec.DEPLOY)) {
            overridden |= accepted.override();
        } else if (accepted.is(Command.STOP) || accepted.is(ThrusterSpec.RETRACT)) {
            commandedS = Double.NEGATIVE_INFINITY;
            overridden = false;
        }
    }

    void check(double dtS, boolean legDown) {
        command.update(nowS() - commandedS <= COMMAND_S, commandPercent, commandDeg);
        hand.update(lever.percent() != 0, lever.percent(), lever.degrees());
        double wireDeg = lever.wireDegrees();
        wires.update(lever.wirePercent() != 0 && !Double.isInfinite(wireDeg), lever.wirePercent(), wireDeg);
        checkOrdered(dtS, legDown);
        checkBearing(dtS);

        boolean tooShallow =
                context.world().reading(Instrument.DEPTH_M) < spec.limits().leastDepthM();
        shallowS = tooShallow ? shallowS + dtS : 0;
        overridden &= !legDown;
        shallow.never(shallowS > SOUNDING_S && !overridden && !legDown && trunk.legOil.drivenDown());
    }

    /** With the leg anywhere else, rule T3 is the stricter. */
    private void checkOrdered(double dtS, boolean legDown) {
        boolean driven = legDown && pod.motoring() && Math.abs(pod.rpm()) > STOPPED_RPM;
        unorderedS = driven && command.lapsed() && hand.lapsed() ? unorderedS + dtS : 0;
        if (unorderedS > UNASKED_S && wires.lapsed()) {
            unordered.breach("the propeller is driven with no order");
        }
        misread.never(unorderedS > UNASKED_S && !wires.lapsed());
    }

    private void checkBearing(double dtS) {
        double pushDeg = pushDeg();
        boolean strong = pod.motoring() && Math.abs(pod.rpm()) > strongRpm;
        boolean astray = strong && (command.stands || hand.stands) && !command.allows(pushDeg) && !hand.allows(pushDeg);
        boolean wiresLie = wires.stands && (!hand.stands || apartDeg(wires.pushDeg, hand.pushDeg) > CHANGE_DEG);
        boolean misled = wiresLie && wires.allows(pushDeg);
        misread.never(astray && misled);
        offBearingS = astray && !misled ? offBearingS + dtS : 0;
        offBearing.atMost(1000 * offBearingS, 0);
    }

    /** The hand's order has stood for long enough to be obeyed, and the pod points its way. */
    boolean podAnswersHand() {
        return hand.stands && !hand.settling() && !(apartDeg(pod.azimuthDeg(), lever.degrees()) > CHANGE_DEG);
    }

    boolean commanded() {
        return command.stands;
    }

    private double pushDeg() {
        return pod.azimuthDeg() + (pod.rpm() < 0 ? 180 : 0);
    }

    private static double apartDeg(double oneDeg, double otherDeg) {
        return Math.abs(Pod.withinHalfTurn(oneDeg - otherDeg));
    }

    private double nowS() {
        return context.time().nowS();
    }
}
