package org.deckhand.sim.device.windlass;

import java.util.function.DoubleSupplier;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** What a welded contactor, or a controller that has stopped, does before the power is off. */
final class WeldWaivers extends WindlassWaivers {
    /** The blow of a stall where power_cut stops the motor first, over its greatest pull. */
    private static final double CUT_BLOW = 1.7;

    /** Of the slack that a weld may pay out, the share that its first run may. */
    private static final double FIRST_RUN_SHARE = 0.6;

    WeldWaivers(PlantContext context, WindlassDynamics machine, WindlassRules rules) {
        super(context, machine, rules);
    }

    /** Rule S3. A welded contactor has two witnesses: the current, at once, and the gypsy's pulses. */
    void forRunaway(Rule runaway) {
        if (!context.hasWatchdog()) {
            return;
        }
        runaway.waive(withNoCurrent(WELDS)
                .upTo(4)
                .saying(
                        "The power is cut within 4 s.",
                        "With no current to go by, pulses that follow a stop could be the windlass's overrun, until there are too many.",
                        "A sound current_a, or contactors that report back."));
        if (!current && context.hasWatchdog()) {
            waiveUnseenWeld(
                    runaway,
                    Waiver.of(WELDS).pairedWith(NO_PULSES),
                    "The windlass runs on.",
                    NO_WITNESS,
                    "A sound current_a, or contactors that report back.");
        }
    }

    void offer() {
        rules.reversal.waive(
                Waiver.of(WELDS)
                        .upTo(0)
                        .saying(
                                "The outputs still rest for 0.5 s between them, though the motor may not.",
                                "A contactor that closes by itself just before a reversal has not yet shown in the current or at the gypsy.",
                                "A changeover contactor, which cannot feed both directions at once."),
                rules::restOwedByOutputsS);
        if (!context.hasWatchdog()) {
            return;
        }
        rules.load.docking.waive(
                Waiver.of(STOPPED).upTo(LoadRules.STALL_BLOW).saying(STALL_BLOW, RELAY, CLUTCH), pulls);
        // The current shows a weld within a tenth of a second, and power_cut then ends it at once.
        if (current && cut) {
            rules.load.docking.waive(
                    Waiver.of("up.welded")
                            .upTo(CUT_BLOW)
                            .saying(
                                    "Tension stays under 1.7 times the windlass's greatest pull.",
                                    "The current takes a tenth of a second to show the weld, and by then the windlass is at speed.",
                                    CLUTCH),
                    pulls);
        }
        rules.load.docking.waive(
                slowWeld("up.welded").upTo(LoadRules.STALL_BLOW).saying(STALL_BLOW, RELAY, CLUTCH), pulls);
        if (machine.arm != null) {
            rules.load.docking.waive(
                    withNoCurrent("down.welded")
                            .upTo(LoadRules.STALL_BLOW)
                            .saying(
                                    "Tension stays under 2.2 times the windlass's greatest pull.",
                                    "The arm is slow to start, so it falls through the slack that the weld has paid out by the time that it shows.",
                                    "A sound current_a removes it."),
                    pulls);
            DoubleSupplier slackM = () -> machine.slackM() / (rules.retried() ? 1 : FIRST_RUN_SHARE);
            rules.slack.waive(
                    withNoCurrent("down.welded")
                            .upTo(3)
                            .saying(
                                    "Slack stays under 1.8 m, and 3 m after the one further try that a reset allows.",
                                    "The gypsy takes three turns to show a weld, and an arm on cold springs does not follow.",
                                    "A sound current_a narrows the bound. Until then, open the breaker before anyone goes near the arm."),
                    slackM);
            rules.slack.waive(
                    (cut ? Waiver.of("down.welded").pairedWith(NO_CUT) : Waiver.of("down.welded"))
                            .upTo(0.9)
                            .saying(
                                    "Slack stays under 0.54 m, and 0.9 m after the one further try that a reset allows.",
                                    "The windlass pays out until the watchdog relay opens, and an arm on cold springs does not follow.",
                                    "A sound power_cut removes it. Until then, open the breaker before anyone goes near the arm."),
                    slackM);
        }
    }

    /** A weld that runs on, because the current that would show it or the cut that would end it is missing or has failed. */
    private Waiver.Draft slowWeld(String weld) {
        return current && cut ? Waiver.of(weld).pairedWith(both(NO_CURRENT, NO_CUT)) : Waiver.of(weld);
    }
}
