package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.parts.LocalSwitches;
import org.deckhand.controller.watch.AnchorWatch;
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

    private static final LocalControls SWITCHES = new LocalControls(
            new LocalSwitches.Binding(WindlassSignals.SWITCH_DOWN, WindlassSpec.JOG_DOWN),
            new LocalSwitches.Binding(WindlassSignals.SWITCH_UP, WindlassSpec.JOG_UP),
            true);

    private final WindlassGear gear;
    private final WindlassOrder order;
    private final HandPress press;
    private final CrewWatch crew;
    private final KeyDrive key;
    private final ScopeWatch scope;
    private final RodeChoice rodes;
    private final WindlassInterlocks interlocks;
    private final WindlassSteps steps;
    private final WindlassTelemetry telemetry;
    private final WindlassWarnings warnings;
    private final WindlassProgress progress;
    private final WindlassRecovery recovery;
    private final AnchorWatch anchorWatch;
    private final Stopwatch sinceJog;
    private final Stopwatch unpowered;

    private double unpoweredS;

    /** The jog in hand found the watchdog relay open, so its time begins when that has closed. */
    private boolean jogAwaitsRelay;

    WindlassController(DeviceContext context, SharedControls shared, WindlassSpec spec) {
        super(context, shared, spec, WindlassPhase.class, SWITCHES);
        gear = new WindlassGear(context, spec);
        order = new WindlassOrder(context);
        press = new HandPress(context, gear);
        crew = new CrewWatch(context, gear);
        scope = new ScopeWatch(context, shared, gear);
        rodes = new RodeChoice(gear, scope);
        interlocks = new WindlassInterlocks(context, speed, gear, sequence, order, press, scope, crew);
        key = new KeyDrive(gear, new KeyLimits(context, gear, interlocks.endNotNear));
        steps = new WindlassSteps(sequence, gear, order, interlocks, press, power::on);
        telemetry = new WindlassTelemetry(context, shared, gear);
        warnings = new WindlassWarnings(context, gear);
        anchorWatch = new AnchorWatch(context, shared, new WatchedTackle(gear));
        sinceJog = context.stopwatch();

        unpowered = context.stopwatch();
        progress = new WindlassProgress(context, gear, sequence, order);
        recovery = new WindlassRecovery(context, gear, this::fault, welds);
        context.shows(Fact.ANCHOR_HANGING, () -> !gear.stowed() && !scope.onBottom());
        context.shows(Fact.ANCHOR_DOWN, () -> scope.onBottom() && !gear.motor.turning(ChainDirection.IN));
        context.shows(
                Fact.CHAIN_RUNNING, () -> !gear.anchor.home() && (gear.motor.turning() || gear.counter.running()));
    }

    @Override
    protected void sense() {
        gear.sense(elapsedS());
        gear.meter.sense(fault() != null, gear.amiss() || keys.emergencyKey());
        yieldToCrew();
        order.sense(sequence.running(), speed.exceeded());
        press.sense(sequence.running());
        key.sense(keys.emergencyKey());
        scope.sense();
        rodes.review(order);
        unpoweredS = unpowered.heldS(!power.on());
        if (keys.emergencyKey() && gear.motor.unrested()) {
            gear.overrun.excuse();
        }
        recovery.sense();
        if (recovery.weldWouldGoUnseen(sequence.running())) {
            power.withhold();
        }
        Finding interruption = progress.sense(keys.emergencyKey());
        if (gear.load.gusted() && sequence.running()) {
            note(Finding.of(WindlassReason.HAUL_PAUSED, gear.load.seenA(), gear.load.limitA()));
        }
        telemetry.show(sequence.running() ? order.rodeM() : Double.NaN);
        WindlassPhase phase = sequence.phase();
        warnings.update(press.byEye() && (phase == WindlassPhase.RAISING || phase == WindlassPhase.LOWERING));
        if (interruption != null) {
            abandon(interruption);
        }
        progress.rememberCommand();
    }

    /** The boat's own controls come before anything of Deckhand's, and work whatever is latched. */
    private void yieldToCrew() {
        Finding fault = fault();
        crew.sense(elapsedS(), busy(), fault != null && fault.reason().meaning().weld() && gear.counter.running());
        if (!crew.working()) {
            return;
        }
        if (busy()) {
            abandon(Finding.of(WindlassReason.OWN_CONTROLS));
        }
        power.withhold();
        progress.takenOver();
        if (fault != null && fault.reason().meaning().handMayTry() && gear.counter.turned()) {
            // The gypsy turns after all, and such a boat may have no button for a reset.
            liftFault();
        }
    }

    @Override
    public @Nullable String step() {
        return crew.working() ? "worked without Deckhand" : super.step();
    }

    @Override
    protected void drive() {
        if (powerComing() && jogAwaitsRelay) {
            sinceJog.restart();
        }
        if (order.isFrom(WindlassOrder.Source.JOG) && sinceJog.seconds() >= JOG_S) {
            sequence.stop();
        }
        boolean overruled = recovery.justOverruled();
        if (!sequence.running()) {
            return;
        }
        if (overruled) {
            sound(Horn.STEADY);
            return;
        }
        progress.running();
        if (!sequence.run()) {
            return;
        }
        if (gear.anchor.stalled()) {
            // It may be the gypsy's sensor that has stopped, and not the chain.
            gear.counter.writeOff();
        }
        boolean shortOfHome = steps.stopsShort() && !gear.stowed();
        Finding shortfall = order.isFrom(WindlassOrder.Source.COMMAND) ? progress.conclude(shortOfHome) : null;
        if (shortOfHome) {
            note(Finding.of(WindlassReason.DOCK_BY_JOG, gear.counter.rodeM(), Double.NaN));
        } else if (shortfall != null) {
            abandon(shortfall);
        } else if (order.isFrom(WindlassOrder.Source.COMMAND) && order.isFor(WindlassOrder.Goal.RODE)) {
            scope.deployed();
        }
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
        if (lacksOutputFor(command)) {
            return Finding.of(
                    WindlassReason.NO_OUTPUT,
                    gear.spec.fitting().hauls() ? "pay out" : "move the windlass: it only counts and watches");
        }
        switch (command.action()) {
            case WindlassSpec.DEPLOY -> {
                return deploy(command);
            }
            case WindlassSpec.SET_RODE -> {
                return setRode(command.argument(WindlassSpec.RODE_M, 0));
            }
            case WindlassSpec.RELEARN -> {
                if (busy() || !gear.motor.allButResting()) {
                    return Finding.of(WindlassReason.WINDLASS_MOVING);
                }
                gear.meter.forget();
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
            case AnchorWatch.WATCH, AnchorWatch.UNWATCH -> {
                return anchorWatch.perform(command);
            }
            default -> throw new IllegalArgumentException(command.action());
        }
        return null;
    }

    /** A deploy to a shorter rode is a haul. */
    private boolean lacksOutputFor(Command command) {
        return !gear.spec.offers(command.action())
                && !(command.is(WindlassSpec.DEPLOY) && gear.spec.fitting().hauls() && rodes.haulsIn(command));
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
        if (busy() || !gear.motor.allButResting()) {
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
        if (there && gear.stroke.settled() && !gear.motor.driven()) {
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
        boolean yields = super.yields(fault, asked, hand)
                || hand && recovery.overrules(fault.reason(), directionOf(asked.action()));
        if (yields && hand) {
            recovery.yieldedToHand();
        }
        return yields;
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
        recovery.afterReset();
    }

    @Override
    protected @Nullable Finding causeStillShowing() {
        // The arm may still be falling into the slack that a weld left, and another try would lengthen its fall.
        if (Double.isFinite(welds.sinceS()) && Math.min(gear.overrun.armStillS(), welds.sinceS()) < CALM_S) {
            return Finding.of(WindlassReason.GEAR_SETTLING);
        }

        return recovery.faultIs(WindlassReason.LOW_VOLTAGE) && !interlocks.supplyGood.holds()
                ? interlocks.supplyGood.finding()
                : null;
    }

    @Override
    protected String sensedState() {
        WindlassPhase byCrew = crew.phase();
        return byCrew == null ? progress.state() : byCrew.state();
    }
}
