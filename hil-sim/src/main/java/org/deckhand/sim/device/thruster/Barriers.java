package org.deckhand.sim.device.thruster;

import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** What the thruster's waivers share: the faults that take away a witness, or that slow the cutting of the power. */
final class Barriers {
    static final String CUT = "The power is cut, which shuts off the oil.";

    static final String[] FALSE_ANGLE = {"azimuth_deg.frozen", "azimuth_deg.drift", "azimuth_deg.jump"};
    static final String[] RAISES_LEG = {"raise.welded", "stuck-valve"};

    private static final String[] SLOW_CUT = {
        "power_cut.dead", "power_cut.intermittent", "controller.*", "bus.*", "chip.*"
    };

    private Barriers() {}

    /** The faults that make these switches read on when they are not. */
    static String[] falselyOn(String switches) {
        return new String[] {switches + ".stuck-on", switches + ".intermittent-on", switches + ".chatter"};
    }

    /** For faults that only this sensor shows: they need it to have failed too, unless it is not fitted. */
    static Waiver.Draft unseenBy(PlantContext context, SignalSpec witness, String... faults) {
        Waiver.Draft draft = Waiver.of(faults);
        return context.isFitted(witness) ? draft.pairedWith(witness.name() + ".*") : draft;
    }

    /**
     * Waives a check for faults that move a part until its power has gone. {@code power_cut} gives the tighter bound, for as
     * long as it works and the controller can reach it.
     *
     * @param bound the bound in words, with {@code #} for its figure
     * @param unseen why nothing shows sooner
     */
    static void waiveUntilCut(
            PlantContext context, Rule check, int quickly, int slowly, String bound, String unseen, String... faults) {
        boolean quick = context.isFitted(WatchdogPower.POWER_CUT);
        if (quick) {
            check.waive(Waiver.of(faults)
                    .upTo(quickly)
                    .saying(bound.replace("#", "" + quickly), unseen + ", and the oil then takes 50 ms to stop.", CUT));
        }
        check.waive((quick ? Waiver.of(faults).pairedWith(SLOW_CUT) : Waiver.of(faults))
                .upTo(slowly)
                .saying(
                        bound.replace("#", "" + slowly),
                        unseen + ", and the watchdog relay then takes 250 ms to drop.",
                        CUT + " A sound power_cut narrows the bound."));
    }
}
