package org.deckhand.controller.device.windlass;

import static org.deckhand.controller.device.windlass.WindlassPhase.CLOSING;
import static org.deckhand.controller.device.windlass.WindlassPhase.DOCKED;
import static org.deckhand.controller.device.windlass.WindlassPhase.DOCKING;
import static org.deckhand.controller.device.windlass.WindlassPhase.LOWERING;
import static org.deckhand.controller.device.windlass.WindlassPhase.OPENING;
import static org.deckhand.controller.device.windlass.WindlassPhase.RAISING;
import static org.deckhand.controller.device.windlass.WindlassPhase.SEATED;
import static org.deckhand.controller.device.windlass.WindlassPhase.TAKING_UP;
import static org.deckhand.controller.device.windlass.WindlassReason.TOO_SLOW;

import java.util.function.BooleanSupplier;
import org.deckhand.controller.sequence.Condition;
import org.deckhand.controller.sequence.Sequence;
import org.deckhand.controller.sequence.Step;
import org.deckhand.protocol.Numbers;

/** The sequences. A command, a jog and a local switch all run these same steps. */
final class WindlassSteps {
    /** The gear rests at {@code ready}, so that a person can see it there and let go of the switch. */
    private static final double READY_S = 0.5;
    /** A step's time allows for this share of the windlass's free speed, or of this again when easing. */
    private static final double SLOWEST = 0.25;

    private static final double SPARE_S = 15;
    /** The anchor may be eased for this many approaches' length, however little is counted out. */
    private static final double LONGEST_APPROACHES = 15;

    /** Without one of its sensors, the arm goes in fine steps and gets this many times as long. */
    private static final double IMPAIRED_TIMES = 3;

    private final Sequence<WindlassPhase> sequence;
    private final WindlassGear gear;
    private final WindlassOrder order;
    private final WindlassInterlocks is;
    private final HandPress press;
    private final BooleanSupplier powered;
    private boolean beganImpaired;

    WindlassSteps(
            Sequence<WindlassPhase> sequence,
            WindlassGear gear,
            WindlassOrder order,
            WindlassInterlocks is,
            HandPress press,
            BooleanSupplier powered) {
        this.press = press;
        this.sequence = sequence;
        this.gear = gear;
        this.order = order;
        this.is = is;
        this.powered = powered;
        if (gear.arm.swings()) {
            declareTheArm();
        }
        declareTheChain();
    }

    private void declareTheArm() {
        WindlassSpec.Limits limits = gear.spec.limits();
        Condition rested = new Condition(READY_S + " s has passed", () -> sequence.stepS() >= READY_S);
        Condition taut = new Condition("the chain is taut", gear.slack::taut);
        Condition impaired = new Condition("a sensor is newly set aside", () -> gear.impaired() && !beganImpaired);

        driving(TAKING_UP, "inch in", this::takeUp)
                .onlyWhile(is.stopperOff)
                .until(atRest(taut))
                .then(OPENING)
                .within(limits.openS(), TOO_SLOW);
        driving(OPENING, "inch out", () -> easeArmUnless(gear.arm.open(), ChainDirection.OUT))
                .onlyWhile(is.stopperOff, is.boatSlow, is.armFollows)
                .until(atRest(new Condition("the arm is open", gear.arm::open)))
                .then(SEATED)
                .until(impaired)
                .then(OPENING)
                .within(armTime(limits.openS()), () -> armS(limits.openS()), TOO_SLOW);
        sequence.step(SEATED)
                .until(new Condition("only open was asked for", () -> order.isFor(WindlassOrder.Goal.READY)))
                .until(rested)
                .then(LOWERING);

        sequence.step(DOCKED).until(rested).then(CLOSING);
        driving(CLOSING, "inch in", () -> easeArmUnless(gear.slack.snug(), ChainDirection.IN))
                .onlyWhile(is.armFollows)
                .until(atRest(new Condition("the arm is shut", gear.slack::snug)))
                .until(new Condition("the anchor is not home after all", () -> gear.arm.open() && !gear.anchor.home()))
                .then(DOCKING)
                .until(impaired)
                .then(CLOSING)
                .within(armTime(limits.shutS()), () -> armS(limits.shutS()), TOO_SLOW);
    }

    private static String armTime(double seconds) {
        return Numbers.plain(seconds) + " s, or " + Numbers.plain(IMPAIRED_TIMES * seconds) + " s without a sensor";
    }

    private double armS(double seconds) {
        return beganImpaired ? IMPAIRED_TIMES * seconds : seconds;
    }

    private void declareTheChain() {
        Condition hauledIn = atRest(new Condition("the rode is as short as asked", () -> reached(ChainDirection.IN)));

        driving(LOWERING, "pay out", this::payOut)
                .onlyWhile(is.stopperOff, is.boatSlow, is.chainLeft, is.endNotNear, is.anchorLeaves)
                .onlyWhile(is.pulsesCredible, is.chainMoves, is.pressUnspent)
                .until(atRest(new Condition("the rode is as long as asked", () -> reached(ChainDirection.OUT))))
                .within("the time for the length", () -> secondsFor(gear.spec.greatestRodeM()), TOO_SLOW);

        driving(RAISING, "haul in", this::haulIn)
                .drive(gear.wash)
                .onlyWhile(is.pulsesCredible, is.chainMoves, is.pressUnspent)
                .until(hauledIn)
                .until(new Condition("the anchor is near its roller", this::nearHome))
                .then(DOCKING)
                .within("the time for the length", () -> secondsFor(0), TOO_SLOW);

        Step<WindlassPhase> docking = driving(DOCKING, "inch in", this::dock)
                .drive(gear.wash)
                .onlyWhile(is.chainMoves, is.pressUnspent)
                .until(hauledIn)
                .until(new Condition("the anchor is not near after all", () -> !nearHome()))
                .then(RAISING);
        if (gear.arm.swings()) {
            docking.until(atRest(new Condition("the anchor is home, and was asked to stay out", this::homeUnasked)))
                    .until(atRest(new Condition("the anchor is home", gear.anchor::docked)))
                    .then(DOCKED);
        } else {
            docking.until(atRest(new Condition(
                            "no sensor watches home, so the rest is left to a jog or a new press", this::stopsShort)))
                    .until(new Condition("the windlass stalls on the docked anchor", gear.anchor::stalled))
                    .until(atRest(new Condition("the anchor is home", gear.anchor::docked)));
        }
        docking.within("the time for the length", this::dockingS, TOO_SLOW);
    }

    /** A step that runs the windlass, under the interlocks that every such step has. */
    private Step<WindlassPhase> driving(WindlassPhase phase, String title, Runnable work) {
        boolean hauls = phase == RAISING || phase == DOCKING || phase == CLOSING;
        return sequence.step(phase)
                .onEntry(this::beginStep)
                .doing(title, () -> {
                    if (powered.getAsBoolean() && !paused()) {
                        work.run();
                    }
                })
                .onlyWhile(
                        is.lockerShut,
                        hauls ? is.motorCool : is.coolEnoughToPay,
                        hauls ? is.supplyGood : is.hotPressShort)
                .onlyWhile(is.loadBearable, is.motorAlive)
                .about(phase::title);
    }

    /** The step waits for a gust to pass, or to learn which sensor is wrong. */
    private boolean paused() {
        return gear.load.pauses(order.way())
                || gear.supply.current.suspect()
                || gear.arm.disputed() && !gear.anchor.offRoller();
    }

    /** The step at which a movement this way begins, from wherever the gear is. */
    WindlassPhase first(ChainDirection way) {
        if (way == ChainDirection.IN) {
            return gear.arm.swings() && (gear.anchor.home() || !gear.arm.open()) ? CLOSING : RAISING;
        }
        if (gear.arm.open() && !order.isFor(WindlassOrder.Goal.READY)) {
            return LOWERING;
        }
        return gear.slack.worthTakingUp() ? TAKING_UP : OPENING;
    }

    /** A retraction, or a switch that has been held from far out, has gone as far as it may without a sensor. */
    boolean stopsShort() {
        return gear.anchor.dockedByJog()
                && order.isFor(WindlassOrder.Goal.STOWED)
                && !order.isFrom(WindlassOrder.Source.JOG)
                && !press.goesOn()
                && nearHome();
    }

    private void beginStep() {
        beganImpaired = gear.impaired();
        gear.inching.restart();
        gear.slack.forgetStrain();
    }

    private Condition atRest(Condition condition) {
        return new Condition(condition.title(), () -> condition.holds() && gear.stroke.settled());
    }

    private void easeArmUnless(boolean there, ChainDirection way) {
        if (!there) {
            gear.inching.easeArm(way);
        }
    }

    private void takeUp() {
        if (!gear.slack.taut()) {
            gear.inching.easeChain(ChainDirection.IN, true, 0);
        }
    }

    private void payOut() {
        // A command or a jog has had the horn's time for that.
        boolean storing = gear.anchor.storing() && order.isFrom(WindlassOrder.Source.SWITCH);
        if (gear.slack.atLimit(ChainDirection.OUT) || storing) {
            return;
        }
        // The arm's switch makes just short of its stop, and full speed would slam it the rest of the way.
        boolean seating = gear.arm.swings()
                && gear.anchor.home()
                && gear.counter.rodeM() < gear.spec.inch().fineM();
        if (seating) {
            gear.inching.easeChain(ChainDirection.OUT, true, 0);
        } else if (!reached(ChainDirection.OUT)) {
            gear.motor.run(ChainDirection.OUT, false);
        }
    }

    private void haulIn() {
        if (!reached(ChainDirection.IN)) {
            gear.motor.run(ChainDirection.IN, false);
        }
    }

    private void dock() {
        if (!gear.anchor.docked() && !reached(ChainDirection.IN) && !stopsShort()) {
            // A coarse step must not be able to cross the sensor's whole reach.
            boolean blunt = gear.anchor.dockedByJog()
                    || gear.anchor.reachM() < 2 * gear.spec.inch().coarseM();
            boolean fine = blunt
                    && !press.mayBeFar()
                    && gear.counter.leastM() < gear.spec.tackle().pulseM();
            gear.inching.easeChain(ChainDirection.IN, fine, gear.hangingN());
        }
    }

    /** Coasting will cover what is left of the order's rode. */
    private boolean reached(ChainDirection way) {
        return way.sign * (order.rodeM() - gear.counter.rodeM()) <= gear.motor.stoppingM(way);
    }

    private boolean nearHome() {
        return gear.anchor.home() || gear.anchor.stalled() || press.mustEase();
    }

    private boolean homeUnasked() {
        return gear.anchor.home() && !order.isFor(WindlassOrder.Goal.STOWED);
    }

    private double secondsFor(double furthestM) {
        double endM = Double.isNaN(order.rodeM()) ? furthestM : order.rodeM();
        return SPARE_S
                + (Math.abs(endM - gear.counter.rodeM()) + gear.counter.doubtM())
                        / (SLOWEST * gear.motor.leastSpeedMS(order.way()));
    }

    /**
     * Time to ease in all that may be out, in fine steps. The count may be too low by more than is known, after a wrong
     * set-rode, so the longest approach is always allowed.
     */
    private double dockingS() {
        double lengthM = Math.max(
                2 * gear.counter.mostM(),
                LONGEST_APPROACHES * gear.spec.limits().approachM());
        return SPARE_S + lengthM / (SLOWEST * SLOWEST * gear.motor.leastSpeedMS(order.way()));
    }
}
