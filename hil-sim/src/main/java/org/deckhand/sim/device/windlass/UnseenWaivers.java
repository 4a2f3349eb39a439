package org.deckhand.sim.device.windlass;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** What an anchor or an arm does where no sensor sees it. */
final class UnseenWaivers extends WindlassWaivers {
    /** An arm with no angle is inched for at most this many times its usual time. */
    private static final double BLIND_OPENINGS = 3;

    private static final Waiver UNSEEN = Waiver.of(WELDS)
            .upTo(1.3)
            .saying(
                    "On a windlass with no sensor but the gypsy's, the anchor is within 1.3 turns of where it is said to be.",
                    "Nothing shows that the chain moves until the magnet comes round, and the weld may let go before then.",
                    "The chain stopper and the windlass's breaker, or an anchor_home sensor.");

    UnseenWaivers(PlantContext context, WindlassDynamics machine, WindlassRules rules) {
        super(context, machine, rules);
    }

    /** Where nothing but the gypsy shows where the anchor is. */
    void forUnwatchedAnchor(Rule truthful) {
        truthful.waive(UNSEEN, rules::turnsFromRoller);
        rules.load.docking.waive(
                Waiver.of("gypsy.intermittent-*")
                        .upTo(LoadRules.STALL_BLOW)
                        .saying(
                                STALL_BLOW,
                                "In a haul, a pulse that is skipped cannot always be told from a load that slows the motor.",
                                "An anchor_home sensor."),
                pulls);
        waiveUnseenWeld(
                truthful,
                Waiver.of("up.welded").pairedWith(NO_PULSES),
                "The anchor may be hauled home while it is called deployed.",
                NO_WITNESS,
                "An anchor_home sensor, or current_a.");
    }

    /** Between its stops only the angle shows that an arm has jammed. */
    void forUnseenArm(CommandRules times) {
        Waiver.Draft jam = context.isFitted(WindlassSignals.ARM_DEG)
                ? Waiver.of("arm-jammed").pairedWith("arm_deg.*", "bus.*")
                : Waiver.of("arm-jammed");
        String why = "With no angle, nothing shows that the arm has stopped between its switches.";
        String remedy = "A sound arm_deg. Without it, watch the arm as it moves.";

        double mostS = (BLIND_OPENINGS + 1)
                * Math.max(spec.limits().openS(), spec.limits().shutS());
        rules.load.stalls.waive(
                jam.upTo(mostS).saying("Each try inches for " + Numbers.plain(mostS) + " s at most.", why, remedy),
                times::travelS);
        times.travelTime.waive(
                jam.upTo(mostS).saying("The movement ends within " + Numbers.plain(mostS) + " s.", why, remedy));
        rules.slack.waive(
                jam.upTo(mostS)
                        .saying("Each try inches out slack for " + Numbers.plain(mostS) + " s at most.", why, remedy),
                times::travelS);
        if (context.isFitted(WindlassSignals.ARM_DEG) && context.isFitted(WindlassSignals.ARM_CLOSED)) {
            Waiver seemsOff = Waiver.of("arm_closed.stuck-off", "arm_closed.intermittent-off", "arm_closed.chatter")
                    .upTo(mostS)
                    .saying(
                            "Only an arm that is truly stuck shut is inched, for " + Numbers.plain(mostS)
                                    + " s a try at most.",
                            "A switch that lets go as chain is paid out to a stuck arm reads just as a frozen angle on a free one does.",
                            "Watch the arm as it moves, in frost above all.");
            DoubleSupplier stuckS = () -> machine.state[WindlassDynamics.OPENED_RAD] <= WindlassRules.AT_STOP_RAD
                    ? times.travelS()
                    : Double.POSITIVE_INFINITY;
            rules.slack.waive(seemsOff, stuckS);
        }
    }
}
