package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.mechanics.Units;

/**
 * Says how much more chain the wind calls for. An anchor holds best while its chain leaves it level, and the catenary says
 * what length does that under the boat's windage. It only advises, so it sounds no horn.
 */
final class WindAdvice {

    /** The wind is averaged over this long, by its force, so that one gust says nothing. */
    private static final double MEAN_S = 60;

    /** Beyond this scope, more chain hardly flattens the pull. */
    private static final double LONGEST_SCOPE = 7;

    /** Less than this is not worth going on deck for. The warning ends at half of it. */
    private static final double WORTH_M = 5;

    private final SharedControls shared;
    private final WindlassSpec spec;
    private final Warning needsChain;
    private final Stopwatch sinceLook;

    private double meanSquareKn2;
    private double moreM;

    WindAdvice(DeviceContext context, SharedControls shared, WindlassSpec spec) {
        this.shared = shared;
        this.spec = spec;
        needsChain = context.warning(WindlassReason.WIND_NEEDS_CHAIN, "");
        sinceLook = context.stopwatch();
    }

    /**
     * Returns the chain that is wanted and can still be let go, or 0.
     *
     * @param heightM the roller's above the bottom; NaN if it is unknown, or the boat is not lying to her anchor
     */
    double moreM(double rodeM, double heightM) {
        if (sinceLook.seconds() >= 1) {
            double windKn = Double.isNaN(shared.windKn()) ? 0 : shared.windKn();
            meanSquareKn2 += (windKn * windKn - meanSquareKn2) * Math.min(1, sinceLook.seconds() / MEAN_S);
            sinceLook.restart();
            double meanKn = Math.sqrt(meanSquareKn2);
            double levelM = spec.chain().suspendedM(spec.windage().forceN(meanKn * Units.KNOT), heightM);
            double chainM = Math.min(levelM, LONGEST_SCOPE * heightM);
            double wantedM = Math.min(
                    spec.tackle().rope().asGoodAsM(chainM, spec.limits().scope()), spec.greatestRodeM());
            moreM = rodeM > heightM ? wantedM - rodeM : 0;
            needsChain.set(moreM >= (needsChain.active() ? WORTH_M / 2 : WORTH_M), moreM, meanKn);
        }
        return needsChain.active() ? moreM : 0;
    }
}
