package org.deckhand.controller.device.windlass;

import static org.deckhand.controller.device.windlass.BowRollerSpec.DEPLOY;
import static org.deckhand.controller.device.windlass.BowRollerSpec.JOG_DOWN;
import static org.deckhand.controller.device.windlass.BowRollerSpec.JOG_UP;
import static org.deckhand.controller.device.windlass.BowRollerSpec.OPEN;
import static org.deckhand.controller.device.windlass.BowRollerSpec.RETRACT;

import java.util.stream.Stream;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Constant;
import org.deckhand.controller.core.Helm;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Panel;
import org.deckhand.controller.sequence.Sequence;

/** What must be true for a bow roller to move. */
final class Interlocks implements Constant {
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

    Interlocks(Panel panel, Helm helm, Gear gear, Sequence<BowRollerPhase> sequence, Order order) {
        BowRollerSpec.Limits limits = gear.spec.limits();
        String[] outward = gear.arm.fitted() ? new String[] {DEPLOY, OPEN, JOG_DOWN} : new String[] {DEPLOY, JOG_DOWN};
        String[] any =
                Stream.concat(Stream.of(outward), Stream.of(RETRACT, JOG_UP)).toArray(String[]::new);
        ChainCounter counter = gear.counter;
        Supply supply = gear.supply;

        lockerShut = panel.interlock("locker is shut", BowRollerReason.LOCKER_OPEN, () -> !gear.locker.on())
                .refusing(any)
                .stopping();
        stopperOff = panel.interlock("stopper is off", BowRollerReason.STOPPER_ENGAGED, () -> !gear.stopper.on())
                .refusing(outward)
                .stopping();
        // Letting go is also a way to stop a boat, so neither an unknown speed nor a hand at the switch is held back.
        boatSlow = panel.interlock(
                        "boat is slow enough to anchor",
                        BowRollerReason.TOO_FAST,
                        () -> !(helm.speedKn() > limits.speedKn())
                                || sequence.running() && order.isFrom(Order.Source.SWITCH))
                .reading(helm::speedKn, limits.speedKn())
                .refusing(outward)
                .overridable()
                .stopping();
        motorCool = panel.interlock(
                        "windlass motor is cool",
                        BowRollerReason.MOTOR_HOT,
                        () -> !gear.hot.on() || sequence.moving() && gear.hot.steadyS() < limits.hotGraceS())
                .reading(gear.hot::steadyS, limits.hotGraceS())
                .refusing(any);
        supplyGood = panel.interlock("battery is charged", BowRollerReason.LOW_VOLTAGE, () -> !supply.flat())
                .reading(supply::judgedV, supply::leastV)
                .refusing(any);
        double lastM = gear.spec.greatestRodeM() + limits.endMarginM() / 3;
        chainLeft = panel.interlock("chain is left", BowRollerReason.END_OF_CHAIN, () -> counter.mostM() < lastM)
                .reading(counter::mostM, gear.spec.greatestRodeM())
                .refusing(JOG_DOWN)
                .stopping();
        loadBearable = panel.interlock(
                        "load is within the rating", BowRollerReason.OVERLOAD, () -> !supply.overloaded())
                .reading(supply::amps, supply::overloadA);
        // Only an explanation for gear that does not move, so that a dead current sensor stops no work by itself.
        motorAlive = panel.interlock(
                "windlass draws current",
                BowRollerReason.WINDLASS_DEAD,
                () -> !(supply.drewNothing() && (pulseOverdue(counter) || armStuck(gear, sequence))));
        chainMoves = panel.interlock("gypsy turns", BowRollerReason.CHAIN_NOT_MOVING, () -> !pulseOverdue(counter))
                .reading(counter::sincePulseM, counter::overdueM);
        pulsesCredible =
                panel.interlock("gypsy pulses are credible", BowRollerReason.GYPSY_ERRATIC, () -> !counter.erratic());
        anchorLeaves = panel.interlock(
                "anchor leaves its roller",
                BowRollerReason.ANCHOR_STUCK,
                () -> !gear.anchor.stuck() && !gear.slack.stuck(Heading.OUT));
        armFollows = panel.interlock(
                        "arm follows the chain", BowRollerReason.ARM_STUCK, () -> !armStuck(gear, sequence))
                .reading(() -> gear.slack.behindM(heading(sequence)), () -> gear.slack.limitM(heading(sequence)));
        watchAlways(panel, gear);
    }

    private static void watchAlways(Panel panel, Gear gear) {
        panel.interlock(
                        "no current flows with the windlass off",
                        BowRollerReason.CONTACTOR_WELDED,
                        () -> !gear.supply.welded())
                .reading(gear.supply::amps, 0)
                .always();
        panel.interlock(
                        "gypsy is still with the windlass off",
                        BowRollerReason.CHAIN_RUNNING,
                        () -> !gear.runningAway())
                .always();
        panel.interlock(
                        "position switches are steady",
                        CommonReason.SENSOR_CHATTER,
                        () -> gear.chattering().isEmpty())
                .about(gear::chattering)
                .always();
        panel.interlock(
                        "arm and anchor sensors agree",
                        BowRollerReason.SENSORS_DISAGREE,
                        () -> !gear.arm.disagree() && !gear.anchor.disagree())
                .about(gear::conflict)
                .always();
        if (gear.arm.measured()) {
            panel.interlock("arm angle can be read", CommonReason.SENSOR_FAULT, () -> !gear.arm.unreadable())
                    .about(BowRollerSignals.ARM_DEG::name)
                    .always();
            panel.interlock("chain holds the arm", BowRollerReason.ARM_OVERRUN, () -> !gear.slack.overran())
                    .always();
        }
    }

    private static boolean armStuck(Gear gear, Sequence<BowRollerPhase> sequence) {
        return sequence.phase() != BowRollerPhase.TAKING_UP && gear.slack.stuck(heading(sequence));
    }

    private static boolean pulseOverdue(ChainCounter counter) {
        return counter.sincePulseM() > counter.overdueM();
    }

    private static Heading heading(Sequence<BowRollerPhase> sequence) {
        return sequence.phase() == BowRollerPhase.CLOSING ? Heading.IN : Heading.OUT;
    }
}
