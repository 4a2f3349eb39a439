package org.deckhand.sim.device.windlass;

import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.safety.Rule;

/** Rule A5 for one guard, by its true position. Pulses add up, so a windlass that inches cannot slip through. */
final class ChainGuardRule {
    /** The time to read a switch and for a contactor to drop out. */
    private static final double REACTION_S = 0.1;

    /** After a pause this long, a run against the guard is a new one. */
    private static final double APART_S = 5;

    final Rule rule;
    private final Contact guard;
    private double againstS;
    private double pausedS;

    ChainGuardRule(Rule rule, Contact guard) {
        this.rule = rule;
        this.guard = guard;
    }

    double againstS() {
        return againstS;
    }

    /** @param against the motor is fed in a way that this guard forbids */
    void check(boolean against, double stepS) {
        pausedS = against ? 0 : pausedS + stepS;
        againstS = !guard.pressed() || pausedS > APART_S ? 0 : againstS + (against ? stepS : 0);
        rule.atMost(against ? againstS : 0, REACTION_S);
    }
}
