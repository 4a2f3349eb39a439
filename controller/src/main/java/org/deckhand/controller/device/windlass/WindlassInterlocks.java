package org.deckhand.controller.device.windlass;

import static org.deckhand.controller.device.windlass.WindlassSpec.DEPLOY;
import static org.deckhand.controller.device.windlass.WindlassSpec.JOG_DOWN;
import static org.deckhand.controller.device.windlass.WindlassSpec.JOG_UP;
import static org.deckhand.controller.device.windlass.WindlassSpec.OPEN;
import static org.deckhand.controller.device.windlass.WindlassSpec.RETRACT;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Constant;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.parts.SpeedLimit;
import org.deckhand.controller.sequence.Sequence;

/** What must be true for a bow roller to move. */
final class WindlassInterlocks implements Constant {

    /** A hot motor pays out for this long to a press. */
    private static final double HOT_PRESS_S = 30;

    /** Three seconds of false speed, and the time for the instrument's next reading. */
    private static final double FALSE_SPEED_S = 5;

    final Interlock lockerShut;
    final Interlock stopperOff;
    final Interlock boatSlow;
    final Interlock motorCool;
    final Interlock coolEnoughToPay;
    final Interlock hotPressShort;
    final Interlock supplyGood;
    final Interlock chainLeft;
    final Interlock endNotNear;
    final Interlock pressUnspent;
    final Interlock loadBearable;
    final Interlock motorAlive;
    final Interlock chainMoves;
    final Interlock pulsesCredible;
    final Interlock anchorLeaves;
    final Interlock armFollows;

    WindlassInterlocks(
            DeviceContext context,
            SpeedLimit speed,
            WindlassGear gear,
            Sequence<WindlassPhase> sequence,
            WindlassOrder order,
            HandPress press,
            ScopeWatch scope,
            CrewWatch crew) {
        WindlassSpec.Limits limits = gear.spec.limits();
        String[] outward = gear.arm.swings() ? new String[] {DEPLOY, OPEN, JOG_DOWN} : new String[] {DEPLOY, JOG_DOWN};
        String[] any =
                Stream.concat(Stream.of(outward), Stream.of(RETRACT, JOG_UP)).toArray(String[]::new);
        ChainCounter counter = gear.counter;
        WindlassSupply supply = gear.supply;

        if (gear.spec.fitting().ownControls()) {
            context.interlock(
                            "nobody is working it without Deckhand", WindlassReason.OWN_CONTROLS, () -> !crew.working())
                    .refusing(any);
        }
        // With hands in the locker, one contactor must not be all that keeps the windlass still.
        lockerShut = context.interlock("locker is shut", WindlassReason.LOCKER_OPEN, () -> !gear.locker.on())
                .refusing(any)
                .cuttingPower();
        stopperOff = context.interlock("stopper is off", WindlassReason.STOPPER_ENGAGED, () -> !gear.stopper.on())
                .refusing(outward);
        boatSlow = boatSlow(context, speed, limits, order, scope).refusing(outward);
        double graceS = context.ridesThrough("a hot windlass motor, for the movement in hand", limits.hotGraceS());
        BooleanSupplier cool = () -> !gear.hot() || sequence.moving() && gear.hotS() < graceS;
        motorCool = context.interlock("windlass motor is cool", WindlassReason.MOTOR_HOT, cool)
                .reading(gear::hotS, graceS)
                .refusing(Stream.of(any)
                        .filter(action -> !action.equals(JOG_DOWN))
                        .toArray(String[]::new));
        coolEnoughToPay = context.interlock(
                        "windlass motor is cool, or a person is paying out",
                        WindlassReason.MOTOR_HOT,
                        () -> !order.isFrom(WindlassOrder.Source.COMMAND) || cool.getAsBoolean())
                .reading(gear::hotS, graceS);
        context.ridesThrough("a hot windlass motor, for one press or run of jogs that pays out", HOT_PRESS_S);
        hotPressShort = context.interlock(
                        "a hot motor's press is short",
                        WindlassReason.HOT_PRESS_SPENT,
                        () -> order.isFrom(WindlassOrder.Source.COMMAND)
                                || Math.min(gear.hotS(), order.heldS()) < HOT_PRESS_S)
                .reading(gear::hotS, HOT_PRESS_S);
        supplyGood = context.interlock(
                        "battery is charged",
                        WindlassReason.LOW_VOLTAGE,
                        () -> !supply.flat(sequence.running() && order.way() == ChainDirection.IN))
                .reading(supply::judgedV, supply::leastV)
                .refusing(RETRACT, JOG_UP);
        double lastM = gear.spec.greatestRodeM() + limits.endMarginM() / 3;
        chainLeft =
                shortOf(lastM, context, "chain is left", gear, counter::mostM).remoteOnly();
        endNotNear = shortOf(lastM, context, "bitter end is not near", gear, counter::mostByEyeM);
        pressUnspent = context.interlock(
                "a press with no count is within its bounds",
                WindlassReason.PRESS_SPENT,
                () -> !press.spent(
                        order.way() == ChainDirection.OUT && counter.mostM() >= lastM,
                        sequence.phase() == WindlassPhase.DOCKING));
        loadBearable = context.interlock(
                        "load is within the rating", WindlassReason.OVERLOAD, () -> !gear.load.failed(order.way()))
                .reading(gear.load::seenA, gear.load::limitA);
        // Only an explanation for gear that does not move, so that a dead sensor stops no work by itself.
        motorAlive = context.interlock(
                "windlass draws current",
                WindlassReason.WINDLASS_DEAD,
                () -> !(unfed(gear) && (counter.overdue() || armStuck(gear, sequence))));
        chainMoves = context.interlock(
                        "gypsy turns",
                        WindlassReason.CHAIN_NOT_MOVING,
                        () -> !counter.overdue() && !press.pulsesCeased())
                .reading(counter::sincePulseM, () -> Math.min(counter.sincePulseM(), counter.overdueM()));
        pulsesCredible =
                context.interlock("gypsy pulses are credible", WindlassReason.GYPSY_ERRATIC, () -> !counter.erratic());
        anchorLeaves = context.interlock(
                "anchor leaves its roller",
                WindlassReason.ANCHOR_STUCK,
                () -> !gear.anchor.stuck() && (gear.arm.disputed() || !gear.slack.stuck(ChainDirection.OUT)));
        armFollows = context.interlock(
                        "arm follows the chain", WindlassReason.ARM_STUCK, () -> !armStuck(gear, sequence))
                .reading(() -> gear.slack.behindM(direction(sequence)), () -> gear.slack.limitM(direction(sequence)));
        watchAlways(context, gear);
    }

    /** The most that may be out stays short of the last length, with what a motor that coasts would add. */
    private static Interlock shortOf(
            double lastM, DeviceContext context, String title, WindlassGear gear, DoubleSupplier mostM) {
        return context.interlock(
                        title, WindlassReason.END_OF_CHAIN, () -> mostM.getAsDouble() + gear.motor.runOnM() < lastM)
                .reading(mostM, gear.spec.greatestRodeM())
                .refusing(JOG_DOWN);
    }

    /** Letting go is also a way to stop a boat, so neither an unknown speed nor a hand at the switch is held back. */
    private static Interlock boatSlow(
            DeviceContext context,
            SpeedLimit speed,
            WindlassSpec.Limits limits,
            WindlassOrder order,
            ScopeWatch scope) {
        context.ridesThrough("a boat speed over the limit, while the anchor is being let go", FALSE_SPEED_S);
        double falseSpeedS = context.has(Defence.SURGE) ? FALSE_SPEED_S : 0;
        return context.interlock(
                        "boat is slow enough to anchor",
                        WindlassReason.TOO_FAST,
                        () -> !speed.exceeded() || scope.riding() || order.paysOut() && order.tooFastS() < falseSpeedS)
                .reading(speed::knots, limits.speedKn())
                .overridable()
                .remoteOnly();
    }

    /** Each witness of motion stands alone, so that one which has died cannot outvote another. */
    private static void watchAlways(DeviceContext context, WindlassGear gear) {
        CurrentWatch current = gear.supply.current;
        Contactors contactors = gear.motor.contactors;
        context.interlock(
                        "no current flows with the windlass off",
                        WindlassReason.CONTACTOR_WELDED,
                        () -> !current.welded())
                .reading(current::weldA, 0)
                .always();
        context.interlock(
                        "no current reads with the windlass off",
                        WindlassReason.CURRENT_UNASKED,
                        () -> !current.suspect())
                .reading(current::amps, 0)
                .cuttingPower();
        if (context.input(WindlassSignals.UP_FEEDBACK).fitted()
                || context.input(WindlassSignals.DOWN_FEEDBACK).fitted()) {
            context.interlock(
                            "contactors report open when off",
                            WindlassReason.CONTACTOR_CLOSED,
                            () -> contactors.reportedWeld().isEmpty())
                    .about(contactors::reportedWeld)
                    .always();
        }
        if (!gear.spec.fitting().ownControls()) {
            context.interlock(
                            "gypsy is still with the windlass off",
                            WindlassReason.CHAIN_RUNNING,
                            () -> !gear.counter.running())
                    .always();
        }
        if (gear.arm.swings() && context.input(WindlassSignals.ARM_DEG).fitted()) {
            context.interlock(
                            "arm angle can be read, or both its switches",
                            CommonReason.SENSOR_FAULT,
                            () -> !gear.arm.unreadable())
                    .about(WindlassSignals.ARM_DEG::name)
                    .always();
            context.interlock("chain holds the arm", WindlassReason.ARM_OVERRUN, () -> !gear.overrun.overran())
                    .always();
        }
    }

    /** The current says that the motor gets nothing or, with no current to read, a contactor's feedback does. */
    private static boolean unfed(WindlassGear gear) {
        CurrentWatch current = gear.supply.current;
        return current.known() ? current.drewNothing() : gear.motor.contactors.failedToClose();
    }

    private static boolean armStuck(WindlassGear gear, Sequence<WindlassPhase> sequence) {
        return sequence.phase() != WindlassPhase.TAKING_UP
                && !gear.arm.disputed()
                && gear.slack.stuck(direction(sequence));
    }

    private static ChainDirection direction(Sequence<WindlassPhase> sequence) {
        return sequence.phase() == WindlassPhase.CLOSING ? ChainDirection.IN : ChainDirection.OUT;
    }
}
