package org.deckhand.sim.plant;

import java.util.SplittableRandom;

/** The timing of a loose or chafed wire: spells of trouble, with longer ones between in which it works. */
final class Intermittence {
    private static final double SHORTEST_SPELL_US = 20_000;
    private static final double LONGEST_SPELL_US = 1_500_000;
    private static final long SHORTEST_GAP_US = 1_000_000;
    private static final long LONGEST_GAP_US = 12_000_000;

    private final SplittableRandom luck;
    private long fromUs;
    private long untilUs;

    Intermittence(SplittableRandom luck) {
        this.luck = luck;
    }

    /** The first spell begins now. */
    void begin(long nowUs) {
        fromUs = nowUs;
        untilUs = nowUs + spellUs();
    }

    boolean failsAt(long nowUs) {
        while (nowUs >= untilUs) {
            fromUs = untilUs + luck.nextLong(SHORTEST_GAP_US, LONGEST_GAP_US);
            untilUs = fromUs + spellUs();
        }
        return nowUs >= fromUs;
    }

    /** Short spells are as likely as long ones, so that each of the controller's filters is tried. */
    private long spellUs() {
        return Math.round(SHORTEST_SPELL_US * StrictMath.pow(LONGEST_SPELL_US / SHORTEST_SPELL_US, luck.nextDouble()));
    }
}
