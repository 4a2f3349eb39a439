package org.deckhand.sim.device.windlass;

/** A contactor whose contacts follow its coil after a delay. A shorter pulse leaves them as they were. */
final class Contactor {
    private final double pullInS;
    private final double dropOutS;
    private boolean made;
    private double movingS;

    Contactor(double pullInS, double dropOutS) {
        this.pullInS = pullInS;
        this.dropOutS = dropOutS;
    }

    /** Returns the share of this step for which the contacts were made, so that no result rests on the step's length. */
    double step(boolean coil, double stepS) {
        if (coil == made) {
            movingS = 0;
            return made ? 1 : 0;
        }
        movingS += stepS;
        double after = (movingS - (coil ? pullInS : dropOutS)) / stepS;
        if (after <= 0) {
            return made ? 1 : 0;
        }
        made = coil;
        movingS = 0;
        return made ? after : 1 - after;
    }

    boolean made() {
        return made;
    }
}
