package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.parts.LocalSwitches;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** A windlass, with or without an arm, in the core: it turns commands and presses into orders, and says what state the gear is in. */
final class WindlassController extends DrivenDevice<WindlassPhase> {
    /** A tick short of half a second, so that the output is off by then wherever between ticks the jog arrived. */
    private static final double JOG_S = 0.49;
    /** Short enough to leave a single jog time to move. */
    private static final double JOG_HORN_S = 0.1;

    private static final double RELAY_DROPPED_S = 0.3;

    /** After a weld, the windlass and the arm must both have been still for this long before a reset. */
    private static final double CALM_S = 1;

    /** After a press has set a sensor aside, the horn says so for this long before anything moves. */
    private static final double OVERRULED_S = 1;

    private static final LocalControls SWITCHES = new LocalControls(
            new LocalSwitches.Binding(WindlassSignals.SWITCH_DOWN, WindlassSpec.JOG_DOWN),
            new LocalSwitches.Binding(WindlassSignals.SWITCH_UP, WindlassSpec.JOG_UP),
            true);

    private final WindlassGear gear;
    private final WindlassOrder order;
    private final HandPress press;
    private final KeyDrive key;
    private final ScopeWatch scope;
    private final RodeChoice rodes;
    private final WindlassInterlocks interlocks;
    private final WindlassSteps steps;
    private final WindlassTelemetry telemetry;
    private final WindlassWarnings warnings;
    private final Stopwatch sinceJog;
    private final Stopwatch sinceOverruled;
    private final Stopwatch unpowered;

    /** Stored: a commanded movement has begun and has not reached its goal. */
    private final Gauge partWay;

    /** Stored, for a restart to tell of: 1 while a deploy is running, and −1 for a retract. */
    private final Gauge commandInHand;

    private boolean started;
    private boolean overruled;
    private double unpoweredS;

    /** The jog in hand found the watchdog relay open, so its time begins when that has closed. */
    private boolean jogAwaitsRelay;

    /** The arm's angle was trusted when the fault latched. */
    private boolean angleAtFault = true;

    /** The gypsy or the current has shown the windlass running by itself since the last reset. */
    private boolean ranUnasked;

    /** The step that last moved the arm, until the arm is at rest: it can overshoot a switch and fall back. */
    private @Nullable WindlassPhase swinging;

    WindlassController(DeviceContext context, SharedControls shared, WindlassSpec spec) {
        super(context, shared, spec, WindlassPhase.class, SWITCHES);
        gear = new WindlassGear(context, spec);
        order = new WindlassOrder(context);
        press = new HandPress(context, gear);
        scope = new ScopeWatch(context, shared, gear);
        rodes = new RodeChoice(gear, scope);
        interlocks = new WindlassInterlocks(context, speed, gear, sequence, order, press, scope);
        key = new KeyDrive(gear, new KeyLimits(context, gear, interlocks.endNotNear));
        steps = new WindlassSteps(sequence, gear, order, interlocks, press, power::on);
        telemetry = new WindlassTelemetry(context, shared, gear);
        warnings = new WindlassWarnings(context, gear);
        sinceJog = context.stopwatch();
        sinceOverruled = context.stopwatch();
        unpowered = context.stopwatch();
        partWay = context.memory("part_way", 0);
        commandInHand = context.memory("command_in_hand", 0);
        context.shows(Fact.ANCHOR_HANGING, () -> !gear.stowed() && !scope.onBottom());
        context.shows(Fact.ANCHOR_DOWN, () -> scope.onBottom() && !gear.motor.turning(ChainDirection.IN));
        context.shows(
                Fact.CHAIN_RUNNING, () -> !gear.anchor.home() && (gear.motor.turning() || gear.counter.running()));
    }

    @Override
    protected void sense() {
        gear.sense(elapsedS());
        order.sense(sequence.running(), speed.exceeded());
        press.sense(sequence.running());
        key.sense(keys.emergencyKey());
        scope.sense();
        rodes.review(order);
        unpoweredS = unpowered.heldS(!power.on());
        if (keys.emergencyKey() && gear.motor.unrested()) {
            gear.overrun.excuse();
        }
        heedWitnesses();
        if (gear.stroke.settled() || keys.emergencyKey()) {
            swinging = null;
        }
        partWay.set(partWay.on() && !gear.anchor.home());
        boolean interrupted = !started && commandInHand.value() != 0;
        if (interrupted) {
            // The store lags, so the chain may have begun to move before it heard.
            gear.counter.doubt(Math.max(0, gear.spec.limits().cutDoubtM() - gear.counter.doubtM()));
        }
        started = true;
        angleAtFault = fault() == null ? gear.arm.measured() : angleAtFault;
        if (gear.load.gusted() && sequence.running()) {
            note(Finding.of(WindlassReason.HAUL_PAUSED, gear.load.seenA(), gear.load.limitA()));
        }
        telemetry.show(sequence.running() ? order.rodeM() : Double.NaN);
        WindlassPhase phase = sequence.phase();
        warnings.update(press.byEye() && (phase == WindlassPhase.RAISING || phase == WindlassPhase.LOWERING));
        if (interrupted) {
            String action = commandInHand.on() ? WindlassSpec.DEPLOY : WindlassSpec.RETRACT;
            abandon(new Finding(WindlassReason.INTERRUPTED, action, gear.counter.rodeM(), Double.NaN));
        }
        rememberCommand();
    }

    private void rememberCommand() {
        boolean commanded = sequence.running() && order.isFrom(WindlassOrder.Source.COMMAND);
        commandInHand.set(
                !commanded
                        ? 0
                        : order.isFor(WindlassOrder.Goal.RODE) ? 1 : order.isFor(WindlassOrder.Goal.STOWED) ? -1 : 0);
    }

    /** What the witnesses of motion call for, besides the interlocks that they fail. */
    private void heedWitnesses() {
        CurrentWatch current = gear.supply.current;
        if (gear.welded()) {
            gear.slack.runsFree();
        }
        ranUnasked |= current.suspect() || gear.counter.strayed();
        if (gear.counter.strayed() && current.powerGone() && !faultIs(WindlassReason.CONTACTOR_WELDED)) {
            // A gypsy that turns with no power is running on its clutch, so the tries that follow need no limit.
            welds.mended();
        }
        if (!current.known() && !sequence.running() && weldWouldGoUnseen()) {
            power.withhold();
        }
    }

    /** With no current to read, these leave a weld unseen until it has done its harm, so the power is on only for work. */
    private boolean weldWouldGoUnseen() {
        // Heat may be that of a motor stalled behind a weld. The gypsy takes three turns to show one, if it can at all.
        return gear.hot()
                || gear.counter.reckoning()
                || faultIs(WindlassReason.CHAIN_NOT_MOVING)
                || !gear.arm.swings() && gear.nearRoller();
    }

    private boolean faultIs(Reason reason) {
        Finding fault = fault();
        return fault != null && fault.reason() == reason;
    }

    @Override
    protected void drive() {
        if (powerComing() && jogAwaitsRelay) {
            sinceJog.restart();
        }
        if (order.isFrom(WindlassOrder.Source.JOG) && sinceJog.seconds() >= JOG_S) {
            sequence.stop();
        }
        overruled &= sinceOverruled.seconds() < OVERRULED_S;
        if (!sequence.running()) {
            return;
        }
        if (overruled) {
            sound(Horn.STEADY);
            return;
        }
        boolean commanded = order.isFrom(WindlassOrder.Source.COMMAND);
        partWay.set(partWay.on() || commanded && !gear.motor.resting());
        WindlassPhase phase = sequence.phase();
        if (gear.motor.driven() && sequence.moving()) {
            swinging = phase == WindlassPhase.OPENING || phase == WindlassPhase.CLOSING ? phase : null;
        }
        if (!sequence.run()) {
            return;
        }
        if (gear.anchor.stalled()) {
            // It may be the gypsy's sensor that has stopped, and not the chain.
            gear.counter.writeOff();
        }
        if (commanded) {
            conclude();
        } else if (steps.stopsShort() && !gear.stowed()) {
            note(Finding.of(WindlassReason.DOCK_BY_JOG, gear.counter.rodeM(), Double.NaN));
        }
    }

    /** A commanded sequence has run to its end. If that is not its goal, somebody must be told. */
    private void conclude() {
        ChainCounter counter = gear.counter;
        swinging = null;
        rememberCommand();
        partWay.set(steps.stopsShort() && !gear.stowed());
        if (partWay.on()) {
            note(Finding.of(WindlassReason.DOCK_BY_JOG, counter.rodeM(), Double.NaN));
        } else if (order.isFor(WindlassOrder.Goal.RODE) && !gear.anchor.away()) {
            counter.doubt(Math.max(0, order.rodeM() - counter.doubtM()));
            abandon(Finding.of(WindlassReason.COUNT_UNCERTAIN, counter.rodeM(), counter.doubtM()));
        } else if (!sensedState().equals(goalState())) {
            abandon(Finding.of(WindlassReason.NOT_CONFIRMED, goalState()));
        } else if (order.isFor(WindlassOrder.Goal.RODE)) {
            scope.deployed();
        }
    }

    private String goalState() {
        return order.isFor(WindlassOrder.Goal.STOWED)
                ? STOWED
                : order.isFor(WindlassOrder.Goal.READY) ? WindlassPhase.SEATED.state() : DEPLOYED;
    }

    @Override
    protected void driveByKey(String action) {
        String limit = key.run(directionOf(action), elapsedS());
        if (!limit.isEmpty()) {
            endPress();
            note(Finding.of(WindlassReason.KEY_AT_LIMIT, limit));
        }
    }

    @Override
    protected void startByHand(String action) {
        hold(directionOf(action), WindlassOrder.Source.SWITCH, false);
        press.begin();
    }

    private static ChainDirection directionOf(String jog) {
        return jog.equals(WindlassSpec.JOG_UP) ? ChainDirection.IN : ChainDirection.OUT;
    }

    @Override
    protected @Nullable Finding accept(Command command) {
        switch (command.action()) {
            case WindlassSpec.DEPLOY -> {
                return deploy(command);
            }
            case WindlassSpec.SET_RODE -> {
                return setRode(command.argument(WindlassSpec.RODE_M, 0));
            }
            case WindlassSpec.OPEN -> {
                if (!gear.anchor.home() || gear.leaving()) {
                    return Finding.of(WindlassReason.ANCHOR_OUT, gear.counter.rodeM(), Double.NaN);
                }
                begin(WindlassOrder.Goal.READY, Double.NaN, ChainDirection.OUT, command);
            }
            case WindlassSpec.RETRACT -> begin(WindlassOrder.Goal.STOWED, Double.NaN, ChainDirection.IN, command);
            case WindlassSpec.JOG_UP, WindlassSpec.JOG_DOWN -> {
                return jog(directionOf(command.action()), command.override());
            }
            default -> throw new IllegalArgumentException(command.action());
        }
        return null;
    }

    private @Nullable Finding jog(ChainDirection way, boolean override) {
        hold(way, WindlassOrder.Source.JOG, override);

        if (way == ChainDirection.OUT && !interlocks.hotPressShort.holds()) {
            sequence.stop();
            return interlocks.hotPressShort.finding();
        }
        return null;
    }

    private @Nullable Finding deploy(Command command) {
        Finding refusal = rodes.refusal(command);
        if (refusal != null) {
            return refusal;
        }
        ChainDirection way = rodes.haulsIn(command) ? ChainDirection.IN : ChainDirection.OUT;
        if (way == ChainDirection.IN && !interlocks.supplyGood.holds()) {
            return interlocks.supplyGood.finding();
        }
        begin(WindlassOrder.Goal.RODE, rodes.targetM(command), way, command);
        order.byScope(rodes.scope(command));
        return null;
    }

    private @Nullable Finding setRode(double rodeM) {
        if (busy() || !gear.motor.resting()) {
            return Finding.of(WindlassReason.WINDLASS_MOVING);
        }
        if (rodeM > 0 && gear.anchor.seenHome()) {
            return Finding.of(WindlassReason.ANCHOR_IS_HOME);
        }
        gear.anchor.declare(rodeM);
        return null;
    }

    private void begin(WindlassOrder.Goal goal, double rodeM, ChainDirection way, Command command) {
        boolean there = goal == WindlassOrder.Goal.STOWED
                ? gear.stowed() && gear.slack.taut()
                : goal == WindlassOrder.Goal.READY && gear.arm.open();
        boolean underWay = sequence.moving() && way == order.way() && order.isFrom(WindlassOrder.Source.COMMAND);
        order.give(goal, WindlassOrder.Source.COMMAND, way, rodeM);
        if (there && gear.stroke.settled()) {
            sequence.stop();
        } else {
            start(way, underWay ? 0 : shared.hornS(), command.override());
        }
    }

    private void hold(ChainDirection way, WindlassOrder.Source source, boolean override) {
        boolean underWay = sequence.running() && way == order.way() && order.isFrom(source);
        order.give(
                way == ChainDirection.IN ? WindlassOrder.Goal.STOWED : WindlassOrder.Goal.OUTWARD,
                source,
                way,
                Double.NaN);
        if (way == ChainDirection.OUT) {
            gear.anchor.letGo();
        }
        sinceJog.restart();
        jogAwaitsRelay = unpoweredS > RELAY_DROPPED_S && !sequence.running();
        if (!underWay || override != sequence.overridden()) {
            start(way, JOG_HORN_S, override);
        }
    }

    private void start(ChainDirection way, double warnS, boolean override) {
        if (!order.isFrom(WindlassOrder.Source.SWITCH)) {
            // Only a hand at the gear may go without the gypsy's pulses.
            press.end();
            gear.counter.trustSensor();
        }

        sequence.start(steps.first(way), override, warnS);
    }

    @Override
    protected void dropCommands() {

        if (fault() != null) {
            gear.counter.writeOff();
            gear.load.latched();
        }
    }

    @Override
    protected boolean yields(Finding fault, Command asked, boolean hand) {
        if (gear.load.jammed() || asked.is(WindlassSpec.DEPLOY) && rodes.haulsIn(asked)) {
            return false;
        }
        boolean yields =
                super.yields(fault, asked, hand) || hand && overrules(fault.reason(), directionOf(asked.action()));
        if (yields && hand) {
            if (faultIs(WindlassReason.CHAIN_NOT_MOVING)
                    || faultIs(WindlassReason.GYPSY_ERRATIC)
                    || gear.counter.running()) {
                gear.counter.giveUpSensor();
            }
            gear.counter.excuseRunning();
        }
        return yields;
    }

    /** A fault that one sensor has caused gives way to a hand at the gear, and that sensor is set aside. */
    private boolean overrules(Reason reason, ChainDirection way) {
        if (reason == WindlassReason.ARM_OVERRUN && gear.arm.disputed()) {
            gear.arm.overrule();
        }
        if (reason == CommonReason.SENSORS_DISAGREE || reason == CommonReason.SENSOR_CHATTER) {
            gear.arm.overrule();
            gear.anchor.overrule(way);
        } else if (reason == WindlassReason.CONTACTOR_CLOSED && !ranUnasked) {
            gear.motor.contactors.vouch();
        } else if (!misledByAngle(reason)) {
            return false;
        }
        overruled = true;
        sinceOverruled.restart();
        return true;
    }

    /** The fault rested on an angle that has since failed. */
    private boolean misledByAngle(Reason reason) {
        return gear.arm.impaired()
                && !gear.arm.measured()
                && angleAtFault
                && (reason == WindlassReason.ARM_STUCK || reason == WindlassReason.ARM_OVERRUN);
    }

    @Override
    protected boolean putAway() {
        // Without a sensor, a docked anchor is called stowed only once a person has said so.
        return super.putAway()
                || gear.anchor.dockedByJog()
                        && gear.counter.mostM() < gear.spec.limits().approachM() / 2;
    }

    @Override
    protected void afterReset() {
        gear.load.forget();
        ranUnasked = false;
    }

    @Override
    protected @Nullable Finding causeStillShowing() {
        // The arm may still be falling into the slack that a weld left, and another try would lengthen its fall.
        if (Double.isFinite(welds.sinceS()) && Math.min(gear.overrun.armStillS(), welds.sinceS()) < CALM_S) {
            return Finding.of(WindlassReason.GEAR_SETTLING);
        }

        return faultIs(WindlassReason.LOW_VOLTAGE) && !interlocks.supplyGood.holds()
                ? interlocks.supplyGood.finding()
                : null;
    }

    @Override
    protected String sensedState() {
        WindlassPhase phase = sequence.phase();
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
        if (gear.arm.open() && gear.anchor.home() && !gear.anchor.farOut()) {
            return WindlassPhase.SEATED.state();
        }
        return gear.arm.open() && gear.anchor.away() && !partWay.on() ? DEPLOYED : STOPPED;
    }
}
