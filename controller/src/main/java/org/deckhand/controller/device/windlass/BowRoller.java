package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Helm;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Panel;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.parts.HoldToRun;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** A bow roller in the core: it turns commands and presses into orders, and says what state the gear is in. */
final class BowRoller extends DrivenDevice<BowRollerPhase> {
    /** A tick short of half a second, so that the output is off by then wherever between ticks the jog arrived. */
    private static final double JOG_S = 0.49;
    /** Short enough to leave a single jog time to move. */
    private static final double JOG_HORN_S = 0.1;

    private final Gear gear;
    private final Order order = new Order();
    private final Interlocks interlocks;
    private final Steps steps;
    private final Dials dials;
    private final WeldWatch welds;
    private final HoldToRun switchUp;
    private final HoldToRun switchDown;
    private final Stopwatch sinceJog;
    private Heading heading = Heading.OUT;
    /** A commanded movement has begun and has not reached its goal. */
    private boolean partWay;

    private boolean interrupted;

    /** The step that last moved the arm, until the arm is at rest: it can overshoot a switch and fall back. */
    private @Nullable BowRollerPhase swinging;

    BowRoller(Panel panel, Helm helm, BowRollerSpec spec) {
        super(panel, helm, spec, BowRollerPhase.class);
        gear = new Gear(panel, spec);
        interlocks = new Interlocks(panel, helm, gear, sequence, order);
        steps = new Steps(sequence, gear, order, interlocks, this::powered);
        switchUp = localSwitch(BowRollerSignals.SWITCH_UP);
        switchDown = localSwitch(BowRollerSignals.SWITCH_DOWN);
        dials = new Dials(panel, helm, gear, switchUp, switchDown);
        sinceJog = panel.stopwatch();
        welds = new WeldWatch(panel);
    }

    @Override
    protected void sense() {
        gear.sense(elapsedS());
        if (helm.emergencyKey() && gear.motor.unrested()) {
            gear.slack.excuse();
        }
        if (helm.emergencyKey() && gear.motor.turning() || gear.supply.welded()) {
            gear.slack.runsFree();
        }
        welds.sense(
                gear.supply.welded() || gear.runningAway(),
                gear.slack.settled() && !gear.motor.unrested(),
                fault() != null);
        // Only the first fault latches, but a contactor may weld after it.
        if (fault() != null && (gear.supply.welded() || gear.runningAway() || gear.slack.overran())) {
            cutPower();
        }
        // With hands in the locker, one contactor must not be all that keeps the windlass still.
        if (!interlocks.lockerShut.holds()) {
            cutPower();
        }
        if (gear.slack.settled() || helm.emergencyKey()) {
            swinging = null;
        }
        partWay &= !gear.anchor.home();
        dials.show(sequence.running() ? order.rodeM() : Double.NaN);
    }

    @Override
    protected void drive() {
        if (switchUp.held() && switchDown.held()) {
            abandon(Finding.of(BowRollerReason.BOTH_SWITCHES));
        } else if (switchUp.pressed() || switchDown.pressed()) {
            hold(switchUp.pressed() ? Heading.IN : Heading.OUT, Order.Source.SWITCH, 0, false);
        } else if (order.isFrom(Order.Source.JOG) && sinceJog.seconds() >= JOG_S) {
            sequence.stop();
        }
        if (!sequence.running()) {
            return;
        }
        boolean commanded = order.isFrom(Order.Source.COMMAND);
        partWay |= commanded && !gear.motor.resting();
        BowRollerPhase phase = sequence.phase();
        if (gear.motor.driven() && sequence.moving()) {
            swinging = phase == BowRollerPhase.OPENING || phase == BowRollerPhase.CLOSING ? phase : null;
        }
        sequence.run();
        if (commanded && !sequence.running() && !interrupted) {
            conclude();
        }
    }

    /** A commanded sequence has run to its end. If that is not its goal, somebody must be told. */
    private void conclude() {
        ChainCounter counter = gear.counter;
        swinging = null;
        partWay = steps.stopsShort() && !gear.stowed();
        if (partWay) {
            note(Finding.of(BowRollerReason.DOCK_BY_JOG, counter.rodeM(), Double.NaN));
        } else if (order.isFor(Order.Goal.RODE) && !gear.anchor.away()) {
            counter.doubt(Math.max(0, order.rodeM() - counter.doubtM()));
            abandon(Finding.of(BowRollerReason.COUNT_UNCERTAIN, counter.rodeM(), counter.doubtM()));
        } else if (!sensedState().equals(goalState())) {
            abandon(Finding.of(BowRollerReason.NOT_CONFIRMED, goalState()));
        }
    }

    private String goalState() {
        return order.isFor(Order.Goal.STOWED)
                ? STOWED
                : order.isFor(Order.Goal.READY) ? BowRollerPhase.SEATED.state() : DEPLOYED;
    }

    /** No sensor is trusted, so the switches drive the windlass directly, at full speed. */
    @Override
    protected void driveInEmergency() {
        sequence.stop();
        if (switchUp.held() != switchDown.held()) {
            gear.motor.run(switchUp.held() ? Heading.IN : Heading.OUT, false);
            sound(Horn.STEADY);
        }
    }

    @Override
    protected boolean worksPastFaults() {
        return true;
    }

    @Override
    protected void guardOutputs() {
        if (!helm.estop()) {
            gear.motor.finishSlowly();
        }
    }

    @Override
    protected @Nullable Finding accept(Command command) {
        switch (command.action()) {
            case BowRollerSpec.DEPLOY -> {
                return deploy(command);
            }
            case BowRollerSpec.SET_RODE -> {
                return setRode(command.argument(BowRollerSpec.RODE_M, 0));
            }
            case BowRollerSpec.OPEN -> {
                if (!gear.anchor.home()) {
                    return Finding.of(BowRollerReason.ANCHOR_OUT, gear.counter.rodeM(), Double.NaN);
                }
                begin(Order.Goal.READY, Double.NaN, Heading.OUT, command);
            }
            case BowRollerSpec.RETRACT -> begin(Order.Goal.STOWED, Double.NaN, Heading.IN, command);
            case BowRollerSpec.JOG_UP -> hold(Heading.IN, Order.Source.JOG, JOG_HORN_S, command.override());
            case BowRollerSpec.JOG_DOWN -> hold(Heading.OUT, Order.Source.JOG, JOG_HORN_S, command.override());
            default -> throw new IllegalArgumentException(command.action());
        }
        return null;
    }

    private @Nullable Finding deploy(Command command) {
        BowRollerSpec spec = gear.spec;
        double rodeM = command.argument(BowRollerSpec.RODE_M, Double.NaN);
        if (Double.isNaN(rodeM)) {
            double heightM = helm.depthM() + spec.tackle().rollerHeightM();
            rodeM = command.argument(BowRollerSpec.SCOPE, spec.limits().scope()) * heightM;
            if (Double.isNaN(rodeM)) {
                return Finding.of(BowRollerReason.DEPTH_UNKNOWN);
            }
            if (rodeM > spec.greatestRodeM() && !command.override()) {
                return Finding.of(BowRollerReason.TOO_DEEP, rodeM, spec.greatestRodeM());
            }
        } else if (command.has(BowRollerSpec.SCOPE)) {
            return Finding.of(BowRollerReason.RODE_AND_SCOPE);
        }
        rodeM = Math.max(spec.limits().approachM(), Math.min(rodeM, spec.greatestRodeM()));
        boolean outward = gear.anchor.home() || rodeM >= gear.counter.rodeM();
        if (outward && rodeM + gear.counter.doubtM() > spec.greatestRodeM()) {
            return Finding.of(BowRollerReason.COUNT_UNCERTAIN, gear.counter.rodeM(), gear.counter.doubtM());
        }
        begin(Order.Goal.RODE, rodeM, outward ? Heading.OUT : Heading.IN, command);
        return null;
    }

    private @Nullable Finding setRode(double rodeM) {
        if (busy() || !gear.motor.resting()) {
            return Finding.of(BowRollerReason.WINDLASS_MOVING);
        }
        if (rodeM > 0 && gear.anchor.seenHome()) {
            return Finding.of(BowRollerReason.ANCHOR_IS_HOME);
        }
        gear.anchor.declare(rodeM);
        return null;
    }

    private void begin(Order.Goal goal, double rodeM, Heading way, Command command) {
        boolean there = goal == Order.Goal.STOWED
                ? gear.stowed() && gear.slack.taut()
                : goal == Order.Goal.READY && gear.arm.open();
        boolean underWay = sequence.moving() && way == heading && order.isFrom(Order.Source.COMMAND);
        order.give(goal, Order.Source.COMMAND, rodeM);
        if (there && gear.slack.settled()) {
            sequence.stop();
        } else {
            start(way, underWay ? 0 : helm.hornS(), command.override());
        }
    }

    private void hold(Heading way, Order.Source source, double warnS, boolean override) {
        boolean underWay = sequence.running() && way == heading && order.isFrom(source);
        order.give(way == Heading.IN ? Order.Goal.STOWED : Order.Goal.OUTWARD, source, Double.NaN);
        sinceJog.restart();
        if (!underWay || override != sequence.overridden()) {
            start(way, warnS, override);
        }
    }

    private void start(Heading way, double warnS, boolean override) {
        heading = way;
        interrupted = false;
        sequence.start(steps.first(way), warnS, override);
    }

    @Override
    protected void dropCommands() {
        interrupted = true;
        if (fault() != null) {
            gear.counter.writeOff();
        }
    }

    @Override
    protected void afterReset() {
        welds.reset(helm.serviceKey());
    }

    @Override
    protected @Nullable Finding lingeringCause() {
        if (welds.settling(gear.slack.armStillS())) {
            return Finding.of(BowRollerReason.GEAR_SETTLING);
        }
        if (welds.confirmed() && !helm.serviceKey()) {
            return Finding.of(BowRollerReason.STILL_WELDED);
        }
        Finding fault = fault();
        Reason reason = fault == null ? null : fault.reason();
        Interlock cause = reason == BowRollerReason.MOTOR_HOT ? interlocks.motorCool : interlocks.supplyGood;
        return reason == cause.reason() && !cause.holds() ? cause.finding() : null;
    }

    @Override
    protected String sensedState() {
        BowRollerPhase phase = sequence.phase();
        if (phase != null && sequence.moving()) {
            return phase.state();
        }
        if (swinging != null) {
            return swinging.state();
        }
        if (gear.arm.unreadable() || gear.counter.doubtM() >= gear.spec.chain().lengthM() && !gear.anchor.home()) {
            return UNKNOWN;
        }
        if (gear.stowed()) {
            return STOWED;
        }
        if (gear.arm.open() && gear.anchor.home()) {
            return BowRollerPhase.SEATED.state();
        }
        return gear.arm.open() && gear.anchor.away() && !partWay ? DEPLOYED : STOPPED;
    }
}
