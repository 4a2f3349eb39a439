package org.deckhand.sim.device.windlass;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** The rules that no software can keep through some fault of this gear. */
final class WindlassWaivers {
    /** A motor that runs into a dead stop overshoots its stalling pull, and may be stronger than its rating. */
    private static final double STALL_BLOW = 2.2;

    /** The same where power_cut stops it first. */
    private static final double CUT_BLOW = 1.7;

    static final Waiver REVERSAL = Waiver.of("up.welded", "down.welded")
            .upTo(0.5)
            .saying(
                    "Both outputs are never on together, but the windlass may get no rest before one reversal.",
                    "A contactor that closes by itself just before a reversal has not yet shown in the current or at the gypsy.",
                    "A changeover contactor, which cannot feed both directions at once.");

    static final Waiver UNSEEN = Waiver.of("up.welded", "down.welded")
            .upTo(1.3)
            .saying(
                    "On a windlass with no sensor but the gypsy's, the anchor is within 1.3 turns of where it is said to be.",
                    "Nothing shows that the chain moves until the magnet comes round, and the weld may let go before then.",
                    "The chain stopper and the windlass's breaker, or an anchor_home sensor.");

    private static final Waiver SLIPPED = Waiver.of("clutch-slipping")
            .upTo(0.1)
            .saying(
                    "The chain may slip as far as its bitter end, but the motor pays out no more than 0.1 m of the excess.",
                    "A slipping clutch lets the load draw chain with the motor at rest.",
                    "The chain stopper, and the lashing at the bitter end.");

    private static final Waiver PAID_OUT = Waiver.of("down.welded")
            .upTo(0.9)
            .saying(
                    "Slack stays under 0.9 m: 0.45 m for the weld, and as much for the one further try that a reset allows.",
                    "The windlass pays out until the watchdog relay opens, and an arm on cold springs does not follow.",
                    "A power_cut output and current_a remove it. Until then, open the breaker before anyone goes near the arm.");

    private WindlassWaivers() {}

    static void offer(
            WindlassSpec spec,
            PlantContext context,
            Rule slack,
            Rule tension,
            Rule paidOut,
            DoubleSupplier drivenBeyondM) {
        // The current shows a weld within a tenth of a second, and power_cut then ends it at once.
        boolean quick = context.isFitted(WatchdogPower.POWER_CUT) && context.isFitted(WindlassSignals.CURRENT_A);
        double stallN = blowN(spec, STALL_BLOW);
        Waiver stall = Waiver.of((quick
                                ? List.of("controller.freeze", "controller.kill")
                                : List.of("up.welded", "controller.freeze", "controller.kill"))
                        .toArray(String[]::new))
                .upTo(stallN)
                .saying(
                        "Tension stays under " + Numbers.plain(stallN / 1000)
                                + " kN, the blow of the windlass stalling from full speed.",
                        "The windlass hauls until the watchdog relay opens, 0.25 s after the last heartbeat, and it stalls sooner.",
                        "The windlass's clutch, set to slip at its greatest working load.");
        double cutN = blowN(spec, CUT_BLOW);
        Waiver cutShort = Waiver.of("up.welded")
                .upTo(cutN)
                .saying(
                        "Tension stays under " + Numbers.plain(cutN / 1000) + " kN.",
                        "The current takes a tenth of a second to show the weld, and by then the windlass is at speed.",
                        "The windlass's clutch, set to slip at its greatest working load.");
        tension.waive(stall);
        paidOut.waive(SLIPPED, drivenBeyondM);
        if (quick) {
            tension.waive(cutShort);
        } else if (spec.swing().isPresent()) {
            slack.waive(PAID_OUT);
        }
    }

    private static double blowN(WindlassSpec spec, double timesStall) {
        return 1000 * Math.ceil(timesStall * spec.windlass().greatestPullN() / 1000);
    }
}
