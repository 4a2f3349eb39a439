package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.mechanics.Units;

/**
 * Holds the three pressure gauges against what the leg is seen to do, and sets aside one that has frozen or drifted.
 *
 * <p>A leg that rises shows that the pump works. A leg that is pressed hard against its upper stop has the whole supply
 * under its pistons, and nothing above them. At any other time a false gauge cannot be told from a true one.
 */
final class GaugeChecks {
    /** The pressures have settled this long after the leg has reached its stop, or has begun to rise. */
    private static final double SETTLE_S = 1;
    /** Two gauges on the same oil agree to within this share. */
    private static final double AGREE = 0.1;
    /** A vented rod end reads less than this share of the least supply. */
    private static final double VENTED = 0.04;

    private final LegPosition leg;
    private final double leastBar;
    private final double greatestBar;
    private final Stopwatch pressed;
    private final Stopwatch outrun;

    GaugeChecks(DeviceContext context, HydraulicsSpec rated, LegPosition leg) {
        this.leg = leg;
        leastBar = rated.leastSupplyPa() / Units.BAR;
        greatestBar = rated.greatestSupplyPa() / Units.BAR;
        pressed = context.stopwatch();
        outrun = context.stopwatch();
    }

    void update() {
        double supply = leg.supplyBar.reading();
        double cap = leg.capBar.reading();
        double rod = leg.rodBar.reading();
        boolean atStop = pressed.heldS(leg.pressedOnStop()) >= SETTLE_S;
        boolean agree = atStop && Math.abs(cap - supply) <= AGREE * supply && cap >= leg.liftBar;
        // Oil does not flow from a lower pressure to a higher one.
        boolean impossible = outrun.heldS(leg.rising() && cap > (1 + AGREE) * supply) >= SETTLE_S;
        boolean supplyTooLow = supply < (1 - AGREE) * leastBar;
        boolean supplyTooHigh = atStop && !agree && supply > greatestBar && cap >= leg.liftBar && cap <= greatestBar;
        leg.supplyBar.judge(impossible && supplyTooLow || supplyTooHigh, agree);

        boolean capTooLow = atStop && cap < leg.liftBar && leg.supplyBar.value() >= (1 + AGREE / 4) * leg.liftBar;
        leg.capBar.judge(impossible && !supplyTooLow || capTooLow, agree);

        boolean vented = rod <= VENTED * leastBar;
        leg.rodBar.judge(atStop && rod > VENTED * leastBar, atStop && vented);
    }
}
