package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Interlock;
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

    /** After a weld, the windlass and the arm must both have been still for this long before a reset. */
    private static final double CALM_S = 1;

    private static final LocalControls SWITCHES = new LocalControls(
            new LocalSwitches.Binding(WindlassSignals.SWITCH_DOWN, WindlassSpec.JOG_DOWN),
            new LocalSwitches.Binding(WindlassSignals.SWITCH_UP, WindlassSpec.JOG_UP),
            true);

    private final WindlassGear gear;
    private final WindlassOrder order = new WindlassOrder();
    private final WindlassInterlocks interlocks;
    private final WindlassSteps steps;
    private final WindlassTelemetry telemetry;
    private final WindlassWarnings warnings;
    private final Stopwatch sinceJog;
    private ChainDirection direction = ChainDirection.OUT;
    /** A commanded movement has begun and has not reached its goal. */
    private boolean partWay;

    /** The step that last moved the arm, until the arm is at rest: it can overshoot a switch and fall back. */
    private @Nullable WindlassPhase swinging;

    WindlassController(DeviceContext context, SharedControls shared, WindlassSpec spec) {
        super(context, shared, spec, WindlassPhase.class, SWITCHES);
        gear = new WindlassGear(context, spec);
        interlocks = new WindlassInterlocks(context, speed, gear, sequence);
        steps = new WindlassSteps(sequence, gear, order, interlocks, power::on);
        telemetry = new WindlassTelemetry(context, shared, gear);
        warnings = new WindlassWarnings(context, gear);
        sinceJog = context.stopwatch();
        context.shows(Fact.ANCHOR_HANGING, () -> !gear.stowed() && !onBottom());
        context.shows(Fact.ANCHOR_DOWN, () -> onBottom() && !gear.motor.turning(ChainDirection.IN));
        context.shows(
                Fact.CHAIN_RUNNING, () -> !gear.anchor.home() && (gear.motor.turning() || gear.counter.running()));
    }

    /** With the depth unknown, any chain that is out may reach the bottom. */
    private boolean onBottom() {
        return !gear.anchor.home()
                && !(gear.counter.rodeM()
                        < shared.recentDepth().leastM() + gear.spec.tackle().rollerHeightM());
    }

    @Override
    protected void sense() {
        gear.sense(elapsedS());
        if (keys.emergencyKey() && gear.motor.unrested()) {
            gear.overrun.excuse();
        }
        if (keys.emergencyKey() && gear.motor.turning() || gear.supply.welded()) {
            gear.slack.runsFree();
        }

        if (gear.stroke.settled() || keys.emergencyKey()) {
            swinging = null;
        }
        partWay &= !gear.anchor.home();
        telemetry.show(sequence.running() ? order.rodeM() : Double.NaN);
        warnings.update();
    }

    @Override
    protected void drive() {
        if (powerComing()) {
            sinceJog.restart();
        }
        if (order.isFrom(WindlassOrder.Source.JOG) && sinceJog.seconds() >= JOG_S) {
            sequence.stop();
        }
        if (!sequence.running()) {
            return;
        }
        boolean commanded = order.isFrom(WindlassOrder.Source.COMMAND);
        partWay |= commanded && !gear.motor.resting();
        WindlassPhase phase = sequence.phase();
        if (gear.motor.driven() && sequence.moving()) {
            swinging = phase == WindlassPhase.OPENING || phase == WindlassPhase.CLOSING ? phase : null;
        }
        if (sequence.run() && commanded) {
            conclude();
        }
    }

    /** A commanded sequence has run to its end. If that is not its goal, somebody must be told. */
    private void conclude() {
        ChainCounter counter = gear.counter;
        swinging = null;
        partWay = steps.stopsShort() && !gear.stowed();
        if (partWay) {
            note(Finding.of(WindlassReason.DOCK_BY_JOG, counter.rodeM(), Double.NaN));
        } else if (order.isFor(WindlassOrder.Goal.RODE) && !gear.anchor.away()) {
            counter.doubt(Math.max(0, order.rodeM() - counter.doubtM()));
            abandon(Finding.of(WindlassReason.COUNT_UNCERTAIN, counter.rodeM(), counter.doubtM()));
        } else if (!sensedState().equals(goalState())) {
            abandon(Finding.of(WindlassReason.NOT_CONFIRMED, goalState()));
        }
    }

    private String goalState() {
        return order.isFor(WindlassOrder.Goal.STOWED)
                ? STOWED
                : order.isFor(WindlassOrder.Goal.READY) ? WindlassPhase.SEATED.state() : DEPLOYED;
    }

    /** No sensor is trusted, so the switches drive the windlass directly, at full speed. */
    @Override
    protected void driveByKey(String action) {
        gear.motor.run(directionOf(action), false);
    }

    @Override
    protected void startByHand(String action) {
        hold(directionOf(action), WindlassOrder.Source.SWITCH, false);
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
                if (!gear.anchor.home()) {
                    return Finding.of(WindlassReason.ANCHOR_OUT, gear.counter.rodeM(), Double.NaN);
                }
                begin(WindlassOrder.Goal.READY, Double.NaN, ChainDirection.OUT, command);
            }
            case WindlassSpec.RETRACT -> begin(WindlassOrder.Goal.STOWED, Double.NaN, ChainDirection.IN, command);
            case WindlassSpec.JOG_UP, WindlassSpec.JOG_DOWN ->
                hold(directionOf(command.action()), WindlassOrder.Source.JOG, command.override());
            default -> throw new IllegalArgumentException(command.action());
        }
        return null;
    }

    private @Nullable Finding deploy(Command command) {
        WindlassSpec spec = gear.spec;
        double rodeM = command.argument(WindlassSpec.RODE_M, Double.NaN);
        if (Double.isNaN(rodeM)) {
            double heightM = shared.depthM() + spec.tackle().rollerHeightM();
            rodeM = command.argument(WindlassSpec.SCOPE, spec.limits().scope()) * heightM;
            if (Double.isNaN(rodeM)) {
                return Finding.of(WindlassReason.DEPTH_UNKNOWN);
            }
            if (rodeM > spec.greatestRodeM() && !command.override()) {
                return Finding.of(WindlassReason.TOO_DEEP, rodeM, spec.greatestRodeM());
            }
        } else if (command.has(WindlassSpec.SCOPE)) {
            return Finding.of(WindlassReason.RODE_AND_SCOPE);
        }
        rodeM = Math.max(spec.limits().approachM(), Math.min(rodeM, spec.greatestRodeM()));
        boolean outward = gear.anchor.home() || rodeM >= gear.counter.rodeM();
        if (outward && rodeM + gear.counter.doubtM() > spec.greatestRodeM()) {
            return Finding.of(WindlassReason.COUNT_UNCERTAIN, gear.counter.rodeM(), gear.counter.doubtM());
        }
        begin(WindlassOrder.Goal.RODE, rodeM, outward ? ChainDirection.OUT : ChainDirection.IN, command);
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
        boolean underWay = sequence.moving() && way == direction && order.isFrom(WindlassOrder.Source.COMMAND);
        order.give(goal, WindlassOrder.Source.COMMAND, rodeM);
        if (there && gear.stroke.settled()) {
            sequence.stop();
        } else {
            start(way, underWay ? 0 : shared.hornS(), command.override());
        }
    }

    private void hold(ChainDirection way, WindlassOrder.Source source, boolean override) {
        boolean underWay = sequence.running() && way == direction && order.isFrom(source);
        order.give(
                way == ChainDirection.IN ? WindlassOrder.Goal.STOWED : WindlassOrder.Goal.OUTWARD, source, Double.NaN);
        sinceJog.restart();
        if (!underWay || override != sequence.overridden()) {
            start(way, JOG_HORN_S, override);
        }
    }

    private void start(ChainDirection way, double warnS, boolean override) {
        direction = way;

        sequence.start(steps.first(way), override, warnS);
    }

    @Override
    protected void dropCommands() {

        if (fault() != null) {
            gear.counter.writeOff();
        }
    }

    @Override
    protected @Nullable Finding causeStillShowing() {
        // The arm may still be falling into the slack that a weld left, and another try would lengthen its fall.
        if (Double.isFinite(welds.sinceS()) && Math.min(gear.overrun.armStillS(), welds.sinceS()) < CALM_S) {
            return Finding.of(WindlassReason.GEAR_SETTLING);
        }

        Finding fault = fault();
        Reason reason = fault == null ? null : fault.reason();
        Interlock cause = reason == WindlassReason.MOTOR_HOT ? interlocks.motorCool : interlocks.supplyGood;
        return reason == cause.reason() && !cause.holds() ? cause.finding() : null;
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
        if (gear.arm.open() && gear.anchor.home()) {
            return WindlassPhase.SEATED.state();
        }
        return gear.arm.open() && gear.anchor.away() && !partWay ? DEPLOYED : STOPPED;
    }
}
