package org.deckhand.sim.rig;

import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Rule S6: the watchdog relay is the one means of stopping a welded output. So each wake proves it, it is opened as soon as a
 * weld has been found, and it is closed on that weld only once more. These are owed for one fault, and for gear that has the relay.
 */
final class WeldRules {
    // The time for the relay to open by power_cut, and by the heartbeat.
    private static final double CUT_S = 0.05;
    private static final double DROP_S = 0.3;

    /** The weld itself, and one try to learn whether it has let go. */
    private static final int RUNS = 2;

    private final PlantContext context;
    private final Rule cutOff;
    private final Rule tries;
    private final Rule proved;
    private final double cutS;
    private final boolean provable;

    private double harmlessS;
    private boolean ran;
    private int runs;
    private boolean wasAwake = true;
    private boolean unproved;

    WeldRules(PlantContext context) {
        this.context = context;
        cutOff = context.rule("S6", "the time for which a weld that has been found keeps its power", "s");
        tries = context.rule("S6", "the times that one weld has been let run", "times");
        proved = context.rule("S6", "the gear is driven after a wake, and its welded relay has not been found", "");
        cutS = context.isFitted(WatchdogPower.POWER_CUT) ? CUT_S : DROP_S;
        provable = context.isFitted(WatchdogPower.POWER_ON);
    }

    /** Somebody has said that the weld is mended. */
    void mended() {
        runs = 0;
    }

    /** The controller has latched this fault. One that a new press lifts has other causes too, and so has no limit. */
    void latched(Finding fault) {
        Meaning meaning = fault.reason().meaning();
        if (ran && meaning.weld() && !meaning.handMayTry() && owed()) {
            tries.atMost(++runs, RUNS);
        }
        ran = false;
    }

    void check(@Nullable Finding fault, boolean saysAwake) {
        double nowS = context.time().nowS();
        if (!owed()) {
            harmlessS = nowS;
            wasAwake = saysAwake;
            unproved = false;
            runs = 0;
            return;
        }
        boolean running = context.isEnergisedUnasked();
        ran |= running;
        runs = context.inService() || !context.referee().faultLasts() ? 0 : runs;
        boolean found = fault != null && fault.reason().meaning().cutsPower();
        harmlessS = running && found ? harmlessS : nowS;
        cutOff.atMost(nowS - harmlessS, cutS);

        unproved = provable && context.relayWelded() && fault == null && (unproved || saysAwake && !wasAwake);
        wasAwake = saysAwake;
        proved.never(unproved && context.isCommanded());
    }

    private boolean owed() {
        return !context.soleFault().isEmpty() && context.hasWatchdog() && !context.inEmergency();
    }
}
