package org.deckhand.controller.device.windlass;

import org.deckhand.controller.watch.GroundTackle;

/** Shows a windlass's gear to its anchor watch. */
record WatchedTackle(WindlassGear gear) implements GroundTackle {

    /** Nylon stretches by about this share in a gale. */
    private static final double ROPE_STRETCH = 0.1;

    @Override
    public double likelyRodeM() {
        return gear.counter.likelyM();
    }

    @Override
    public double mostRodeM() {
        double mostM = Math.min(gear.spec.chain().lengthM(), gear.counter.rodeM() + gear.counter.doubtM());
        return mostM + ROPE_STRETCH * gear.spec.tackle().rope().outM(mostM);
    }

    @Override
    public boolean home() {
        return gear.anchor.home() && !gear.anchor.farOut();
    }

    @Override
    public boolean hauling() {
        return gear.motor.turning(ChainDirection.IN);
    }

    @Override
    public double rollerHeightM() {
        return gear.spec.tackle().rollerHeightM();
    }
}
