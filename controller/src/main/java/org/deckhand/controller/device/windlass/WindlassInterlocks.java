package org.deckhand.controller.device.windlass;

import static org.deckhand.controller.device.windlass.WindlassSpec.DEPLOY;
import static org.deckhand.controller.device.windlass.WindlassSpec.JOG_DOWN;
import static org.deckhand.controller.device.windlass.WindlassSpec.JOG_UP;
import static org.deckhand.controller.device.windlass.WindlassSpec.OPEN;
import static org.deckhand.controller.device.windlass.WindlassSpec.RETRACT;

import java.util.stream.Stream;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Constant;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.parts.SpeedLimit;
import org.deckhand.controller.sequence.Sequence;

/** What must be true for a bow roller to move. */
final class WindlassInterlocks implements Constant {
    final Interlock lockerShut;
    final Interlock stopperOff;
    final Interlock boatSlow;
    final Interlock motorCool;
    final Interlock supplyGood;
    final Interlock chainLeft;
    final Interlock loadBearable;
    final Interlock motorAlive;
    final Interlock chainMoves;
    final Interlock pulsesCredible;
    final Interlock anchorLeaves;
    final Interlock armFollows;

    WindlassInterlocks(DeviceContext context, SpeedLimit speed, WindlassGear gear, Sequence<WindlassPhase> sequence) {
        WindlassSpec.Limits limits = gear.spec.limits();
        String[] outward = gear.arm.swings() ? new String[] {DEPLOY, OPEN, JOG_DOWN} : new String[] {DEPLOY, JOG_DOWN};
        String[] any =
                Stream.concat(Stream.of(outward), Stream.of(RETRACT, JOG_UP)).toArray(String[]::new);
        ChainCounter counter = gear.counter;
        WindlassSupply supply = gear.supply;

        // With hands in the locker, one contactor must not be all that keeps the windlass still.
        lockerShut = context.interlock("locker is shut", WindlassReason.LOCKER_OPEN, () -> !gear.locker.on())
                .refusing(any)
                .cuttingPower();
        stopperOff = context.interlock("stopper is off", WindlassReason.STOPPER_ENGAGED, () -> !gear.stopper.on())
                .refusing(outward);
        // Letting go is also a way to stop a boat, so neither an unknown speed nor a hand at the switch is held back.
        boatSlow = speed.interlock("boat is slow enough to anchor", WindlassReason.TOO_FAST)
                .refusing(outward)
                .remoteOnly();
        motorCool = context.interlock(
                        "windlass motor is cool",
                        WindlassReason.MOTOR_HOT,
                        () -> !gear.hot.on() || sequence.moving() && gear.hot.steadyS() < limits.hotGraceS())
                .reading(gear.hot::steadyS, limits.hotGraceS())
                .refusing(any);
        supplyGood = context.interlock("battery is charged", WindlassReason.LOW_VOLTAGE, () -> !supply.flat())
                .reading(supply::judgedV, supply::leastV)
                .refusing(any);
        double lastM = gear.spec.greatestRodeM() + limits.endMarginM() / 3;
        chainLeft = context.interlock("chain is left", WindlassReason.END_OF_CHAIN, () -> counter.mostM() < lastM)
                .reading(counter::mostM, gear.spec.greatestRodeM())
                .refusing(JOG_DOWN);
        loadBearable = context.interlock(
                        "load is within the rating", WindlassReason.OVERLOAD, () -> !supply.overloaded())
                .reading(supply::amps, supply::overloadA);
        // Only an explanation for gear that does not move, so that a dead current sensor stops no work by itself.
        motorAlive = context.interlock(
                "windlass draws current",
                WindlassReason.WINDLASS_DEAD,
                () -> !(supply.drewNothing() && (pulseOverdue(counter) || armStuck(gear, sequence))));
        chainMoves = context.interlock("gypsy turns", WindlassReason.CHAIN_NOT_MOVING, () -> !pulseOverdue(counter))
                .reading(counter::sincePulseM, counter::overdueM);
        pulsesCredible =
                context.interlock("gypsy pulses are credible", WindlassReason.GYPSY_ERRATIC, () -> !counter.erratic());
        anchorLeaves = context.interlock(
                "anchor leaves its roller",
                WindlassReason.ANCHOR_STUCK,
                () -> !gear.anchor.stuck() && !gear.slack.stuck(ChainDirection.OUT));
        armFollows = context.interlock(
                        "arm follows the chain", WindlassReason.ARM_STUCK, () -> !armStuck(gear, sequence))
                .reading(() -> gear.slack.behindM(direction(sequence)), () -> gear.slack.limitM(direction(sequence)));
        watchAlways(context, gear);
    }

    private static void watchAlways(DeviceContext context, WindlassGear gear) {
        context.interlock(
                        "no current flows with the windlass off",
                        WindlassReason.CONTACTOR_WELDED,
                        () -> !gear.supply.welded())
                .reading(gear.supply::amps, 0)
                .always();
        context.interlock(
                        "gypsy is still with the windlass off", WindlassReason.CHAIN_RUNNING, () -> !gear.runningAway())
                .always();

        if (gear.arm.measured()) {
            context.interlock("arm angle can be read", CommonReason.SENSOR_FAULT, () -> !gear.arm.unreadable())
                    .about(WindlassSignals.ARM_DEG::name)
                    .always();
            context.interlock("chain holds the arm", WindlassReason.ARM_OVERRUN, () -> !gear.overrun.overran())
                    .always();
        }
    }

    private static boolean armStuck(WindlassGear gear, Sequence<WindlassPhase> sequence) {
        return sequence.phase() != WindlassPhase.TAKING_UP && gear.slack.stuck(direction(sequence));
    }

    private static boolean pulseOverdue(ChainCounter counter) {
        return counter.sincePulseM() > counter.overdueM();
    }

    private static ChainDirection direction(Sequence<WindlassPhase> sequence) {
        return sequence.phase() == WindlassPhase.CLOSING ? ChainDirection.IN : ChainDirection.OUT;
    }
}
