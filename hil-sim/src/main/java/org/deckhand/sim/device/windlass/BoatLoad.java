package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Chain;
import org.deckhand.sim.plant.World;

/**
 * How hard the boat pulls at her anchor. Wind and stream push her astern, less what her engine takes, and each wave that
 * lifts the bow adds a snatch.
 *
 * <p>A snatch stretches two springs in series. One is the catenary: a length s that hangs under a level pull H gives
 * w²·s³ / 12·H³ for each newton more, so a chain with sag is soft, and one that is nearly straight is not. The other is the boat,
 * which dips her bow and surges ahead.
 */
final class BoatLoad {
    /** What it takes to pull the bow down. */
    static final double BOW_N_PER_M = 20_000;

    /** The drag area of the hull and a locked propeller, over the windage: 1 kN in 3 kn for a boat of 55 ft. */
    private static final double WETTED_SHARE = 0.02;

    private static final double WATER_KG_M3 = 1025;

    private final WindlassSpec.Tackle tackle;
    private double weatherN;

    /** The share of the wind's and the stream's push that the engine takes. */
    double motoring;

    BoatLoad(WindlassSpec.Tackle tackle) {
        this.tackle = tackle;
    }

    void feel(World world) {
        weatherN = pushN(world.windNowKn(), world.streamKn());
    }

    /** What this wind and stream would do with the engine stopped. */
    double pushN(double windKn, double streamKn) {
        return tackle.windage().forceN(windKn * Units.KNOT) + streamN(streamKn * Units.KNOT);
    }

    /** What water that runs past from ahead does. */
    double streamN(double streamMS) {
        return WATER_KG_M3 / 2 * WETTED_SHARE * tackle.windage().areaM2() * streamMS * streamMS;
    }

    /**
     * The level pull now, if the anchor held whatever came.
     *
     * @param holdN the most that the anchor holds at this scope
     * @param chainNPerM the chain's weight in air
     */
    double pullN(double heaveM, double rodeM, double heightM, double holdN, double chainNPerM) {
        double pushN = weatherN * (1 - motoring);
        double levelN = Math.min(pushN, holdN);
        if (heaveM == 0 || levelN <= 0) {
            return pushN;
        }
        // Rope has all but no weight in water, so it gives no sag. It stretches instead.
        double ropeM = tackle.rope().outM(rodeM);
        double weightNPerM = Chain.IN_WATER * chainNPerM * (ropeM > 0 ? 1 - ropeM / rodeM : 1);
        double hangingM = Math.min(rodeM, Math.sqrt(heightM * (heightM + 2 * levelN / weightNPerM)));
        double perLevel = hangingM / levelN;
        double giveMPerN = weightNPerM * weightNPerM * perLevel * perLevel * perLevel * (1.0 / 12)
                + 1 / BOW_N_PER_M
                + ropeM / tackle.rope().stiffnessN();
        return Math.max(0, pushN + heaveM / giveMPerN);
    }
}
