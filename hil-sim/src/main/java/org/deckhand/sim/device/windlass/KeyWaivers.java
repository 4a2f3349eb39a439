package org.deckhand.sim.device.windlass;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.FaultNames;
import org.deckhand.sim.safety.Waiver;

/** What a press does while the emergency key's wire says falsely that it is turned. */
final class KeyWaivers extends WindlassWaivers {
    /** An arm that falls freely through its whole travel. */
    private static final double FREE_FALL_RAD_S = 8;

    KeyWaivers(PlantContext context, WindlassDynamics machine, WindlassRules rules) {
        super(context, machine, rules);
    }

    /**
     * A key that reads turned takes the protections off. The controller still stops a press once at each limit, so these cover
     * only a new press that goes on. The one exception is a haul on the stowed anchor, by which the key shuts a stubborn arm.
     */
    void offer(CommandRules times) {
        rules.load.docking.waive(falseKey(LoadRules.STALL_BLOW, STALL_BLOW), pulls);
        String first = "A first press stops at the limit. A new one goes on, ";
        if (machine.arm != null) {
            // The simulated gypsy does not know that the locker is empty, so the time of the press is the bound.
            rules.slack.waive(falseKey(longestPressS(), first + "for " + onePress()), pressedOn(times::travelS));
            times.travelTime.waive(falseKey(longestPressS(), first + "for " + onePress()), pressedOn(times::travelS));
            rules.blow.waive(
                    falseKey(FREE_FALL_RAD_S, first + "and the arm may fall freely, at under 8 rad/s."),
                    pressedOn(() -> Math.abs(machine.state[WindlassDynamics.ARM_RAD_S])));
        }
        Waiver hauls = falseKey(LoadRules.STALL_BLOW, first + "with the tension under 2.2 times the greatest pull.");
        if (current) {
            rules.load.haulsOn.waive(hauls, pressedOn(pulls));
        }
        rules.load.stalls.waive(hauls, pressedOn(pulls));
        for (ChainGuardRule guard : List.of(rules.locker, rules.stopper)) {
            if (context.isFitted(
                    guard == rules.locker ? WindlassSignals.LOCKER_OPEN : WindlassSignals.STOPPER_ENGAGED)) {
                guard.rule.waive(falseKey(longestPressS(), first + "for " + onePress()), pressedOn(guard::againstS));
            }
        }
        rules.paidOut.waive(falseKey(BITTER_END, first + "as far as the bitter end."), pressedOn(chainsOut));
    }

    private static Waiver falseKey(double limit, String bound) {
        return Waiver.of(FaultNames.FALSE_KEY)
                .upTo(limit)
                .alarmWithin(1, "emergency-key")
                .saying(
                        bound + " The horn sounds, and the warning emergency-key stands.",
                        "The key must work whatever has failed, and its wire says that it is turned.",
                        "A key with a second contact in series.");
    }

    private DoubleSupplier pressedOn(DoubleSupplier measure) {
        return () -> rules.pressedOn() ? measure.getAsDouble() : Double.POSITIVE_INFINITY;
    }
}
