package org.deckhand.sim.device.thruster;

import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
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

    /** After the last order, the propeller has the time of its ramp to run down, and this much more. */
    private static final double RUN_DOWN_S = 1.5;
    /** A false demand shows only as speed, so the propeller may be driven unasked for this long. */
    private static final double UNASKED_S = 0.3;
    /** The sounder speaks once a second. */
    private static final double SOUNDING_S = 1.5;
    /** An override ends with its movement, which has begun by this long after the command. */
    private static final double HORN_S = 12;

    /** Water that was too shallow counts as such for this long, since a sounder's next echo may be the false one. */
    private static final double SHOAL_S = 8;
    /** A sensor shows a change of speed of this much, whatever its errors. */
    private static final double CLEAR_RPM = 10;

    private static final String UNSEEN_DEMAND = "Only prop_rpm shows a false demand.";

    private final PlantContext context;
    private final ThrusterSpec spec;
    private final Trunk trunk;
    private final Pod pod;
    private final Lever lever;
    private final double strongRpm;
    private final double runDownS;
    private final Rule unordered;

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
    private double offWiresDeg;
    private double shallowS;
    private double sinceShoalS = SHOAL_S;
    // Of a propeller that is driven with no order: its speed when that began, and when it had last lost a little.
    private double firstRpm;
    private double slowedRpm;
    private double sinceSlowedS;
    private double undrivenS;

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

        /** How far thrust that points this way is from the order: 0 while it is new, and 180 if there is none. */
        double missedByDeg(double actualDeg) {
            return settling() || stands && Double.isNaN(pushDeg) ? 0 : stands ? apartDeg(actualDeg, pushDeg) : 180;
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
        waiveUnordered();
        waiveSlowDemand();
        offBearing = context.rule("T6", "the angle between the thrust and its order", "°");
        waiveBearing();
        shallow = context.rule("T7", "the leg is driven down in water that is known to be too shallow", "");
    }

    private void waiveUnordered() {
        double mostS = Math.ceil(10 * (runDownS + UNASKED_S)) / 10;
        unordered.waive(
                Lever.pushedByItself(context)
                        .upTo(mostS)
                        .saying(
                                "With nobody at the lever, the propeller is driven for at most " + Numbers.plain(mostS)
                                        + " s after its wires last said that it was pushed.",
                                Lever.LIKE_A_HAND,
                                Lever.SECOND_CHANNEL),
                this::wiresCentredS);
        double centringS = Math.ceil(runDownS
                + 2 * spec.slewing().limitDeg() / spec.slewing().rateDegS()
                + 2 * spec.hatch().travelS());
        unordered.waive(
                Barriers.unseenBy(context, ThrusterSignals.PROP_RPM, "rpm_demand.welded")
                        .upTo(centringS)
                        .saying(
                                "It is driven only while the leg is made ready to rise, for " + Numbers.plain(centringS)
                                        + " s at most.",
                                UNSEEN_DEMAND,
                                "A sound prop_rpm."),
                () -> unorderedS);
        unordered.waive(
                Waiver.of("rpm_demand.welded")
                        .pairedWith("drive_enable.welded", "controller.*", "bus.*")
                        .upTo(1.5)
                        .saying(
                                "It is driven for 1.5 s at a time.",
                                "The drive cannot be switched off, so it runs until the power has been cut.",
                                Barriers.CUT),
                () -> unorderedS);
    }

    /** For a false demand that is no faster than the water already turns the propeller. */
    private void waiveSlowDemand() {
        String why = "A false demand that does not speed the propeller up looks like a drive that is slow to hold it.";
        String cover = "A brake on the propeller's shaft, in place of the drive's hold.";
        double letGoS = Math.ceil(
                        10 * (0.4 + 4 * spec.drive().stillRadS() / spec.drive().rampRadS2()))
                / 10;
        unordered.waive(
                Waiver.of("rpm_demand.welded")
                        .upTo(letGoS)
                        .saying(
                                "A windmilling propeller is slowed to that demand, and let go within "
                                        + Numbers.plain(letGoS) + " s of reaching it.",
                                why,
                                cover),
                () -> Math.abs(pod.rpm()) < firstRpm - CLEAR_RPM ? sinceSlowedS : Double.POSITIVE_INFINITY);
        double mostS = Math.ceil(runDownS);
        unordered.waive(
                Waiver.of("rpm_demand.welded")
                        .upTo(mostS)
                        .saying(
                                "A propeller that stays within 10 rpm of rest, or of the speed that it had, is driven for "
                                        + Numbers.plain(mostS) + " s at most.",
                                why,
                                cover),
                () -> Math.min(Math.abs(pod.rpm()), Math.abs(Math.abs(pod.rpm()) - firstRpm)) <= CLEAR_RPM
                        ? unorderedS
                        : Double.POSITIVE_INFINITY);
    }

    private void waiveBearing() {

        String secondAngle = "A second angle sensor on the pod, with an alarm of its own.";
        offBearing.waive(
                Waiver.of("lever_*.frozen", "lever_*.drift", "lever_*.jump")
                        .upTo(ON_BEARING_DEG)
                        .saying(
                                "Thrust points within 15° of what the lever's wires say.",
                                "A false bearing, or a false ahead or astern, reads just as a true one does.",
                                "A lever with two sensors on each axis, which compares them itself. Letting go ends the thrust."),
                () -> offWiresDeg);
        offBearing.waive(
                Waiver.of(Barriers.FALSE_ANGLE)
                        .upTo(3)
                        .saying(
                                "Thrust points away from its order for less than 3 s.",
                                "The pod has one angle sensor, whose error shows only once it has stalled, leapt or drifted at rest.",
                                secondAngle),
                () -> offBearingS);
        String whileOrdered = "The propeller is driven only while thrust is ordered, so letting go ends it.";
        offBearing.waive(
                Waiver.of(Barriers.FALSE_ANGLE)
                        .pairedWith("azimuth_*", "slew_*.welded", "stuck-slew-valve", "controller.*", "bus.*")
                        .upTo(UNASKED_S)
                        .saying(
                                whileOrdered,
                                "The angle has gone wrong unseen, or nothing is left to prove it by.",
                                secondAngle),
                () -> unorderedS);
        offBearing.waive(
                Barriers.unseenBy(context, ThrusterSignals.PROP_RPM, "rpm_demand.welded")
                        .upTo(UNASKED_S)
                        .saying(whileOrdered, UNSEEN_DEMAND, "A sound prop_rpm."),
                () -> unorderedS);
        if (!context.isFitted(ThrusterSignals.AZIMUTH_CENTRED)) {
            offBearing.waive(Waiver.of(Barriers.FALSE_ANGLE)
                    .alarmWithin(3, "azimuth-moved", "azimuth-stuck")
                    .saying(
                            "The crew are told within 3 s. If they reset the fault, thrust follows the false angle.",
                            "Only azimuth_centred can prove an angle that has strayed.",
                            "azimuth_centred, which removes this waiver."));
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
            undrivenS = 0;
        } else if (accepted.is(Command.STOP) || accepted.is(ThrusterSpec.RETRACT)) {
            commandedS = Double.NEGATIVE_INFINITY;
            overridden = false;
        }
    }

    void check(double dtS) {
        boolean legDown = trunk.legDown();
        command.update(nowS() - commandedS <= COMMAND_S, commandPercent, commandDeg);
        hand.update(lever.percent() != 0, lever.percent(), lever.degrees());
        double wireDeg = lever.wireDegrees();
        wires.update(lever.wirePercent() != 0 && !Double.isInfinite(wireDeg), lever.wirePercent(), wireDeg);
        checkOrdered(dtS, legDown);
        checkBearing(dtS);

        boolean tooShallow =
                context.world().reading(Instrument.DEPTH_M) < spec.limits().leastDepthM();
        shallowS = tooShallow ? shallowS + dtS : 0;
        undrivenS = context.isCommanded() ? 0 : undrivenS + dtS;
        overridden &= !legDown && undrivenS < HORN_S;
        sinceShoalS = shallowS > SOUNDING_S ? 0 : sinceShoalS + dtS;
        boolean known = shallowS > SOUNDING_S || context.healthy() && sinceShoalS < SHOAL_S;
        shallow.never(known && !overridden && !legDown && trunk.legOil.drivenDown());
    }

    /** With the leg anywhere else, rule T3 is the stricter. */
    private void checkOrdered(double dtS, boolean legDown) {
        boolean driven = legDown && pod.motoring() && !pod.stopped();
        double rpm = Math.abs(pod.rpm());
        firstRpm = unorderedS > 0 ? firstRpm : rpm;
        boolean slowed = unorderedS == 0 || rpm < slowedRpm - Pod.STOPPED_RPM / 2;
        slowedRpm = slowed ? rpm : slowedRpm;
        sinceSlowedS = slowed ? 0 : sinceSlowedS + dtS;
        unorderedS = driven && command.lapsed() && hand.lapsed() ? unorderedS + dtS : 0;
        unordered.never(unorderedS > UNASKED_S);
    }

    private void checkBearing(double dtS) {
        double pushDeg = pushDeg();
        boolean strong = pod.motoring() && Math.abs(pod.rpm()) > strongRpm;
        boolean judged = strong && (command.stands || hand.stands);
        double offDeg = judged ? Math.min(command.missedByDeg(pushDeg), hand.missedByDeg(pushDeg)) : 0;
        offWiresDeg = judged ? wires.missedByDeg(pushDeg) : 0;
        offBearingS = Math.min(offDeg, offWiresDeg) > ON_BEARING_DEG ? offBearingS + dtS : 0;
        offBearing.atMost(offDeg, ON_BEARING_DEG);
    }

    /** The hand's order has stood for long enough to be obeyed, and the pod points its way. */
    boolean podAnswersHand() {
        return hand.stands && !hand.settling() && !(apartDeg(pod.azimuthDeg(), lever.degrees()) > CHANGE_DEG);
    }

    /** For how long the lever's wires have not said that it is pushed. */
    double wiresCentredS() {
        return nowS() - wires.stoodS;
    }

    boolean overridden() {
        return overridden;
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
