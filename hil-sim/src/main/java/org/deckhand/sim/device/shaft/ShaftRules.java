package org.deckhand.sim.device.shaft;

import java.util.List;
import java.util.stream.IntStream;
import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules L1 and L2: the contact that lets the drive run, held against the line's true state. */
final class ShaftRules {
    private static final double UNFIT_S = 0.1;
    private static final double UNFIT_WITH_FAULT_S = 0.5;
    private static final double HOT_BY_C = 2;
    private static final double HOT_S = 2;

    private static final List<Waiver> WAIVERS = List.of(
            new Waiver(
                    List.of("lock_engaged.stuck-off", "lube_ok.stuck-on"),
                    "L1",
                    Double.POSITIVE_INFINITY,
                    "The permit stays. Rule L2 still holds, so a bearing that runs dry takes it away by its heat.",
                    "The one switch reads just as a healthy one does.",
                    "The lock's own interlock in the drive, and a second lubrication switch on the ship's alarm panel."),
            new Waiver(
                    List.of("*_c.open", "*_c.shorted", "*_c.frozen", "*_c.drift"),
                    "L2",
                    Double.POSITIVE_INFINITY,
                    "That bearing is not protected. Rule L1 still holds, and a sensor out of range raises an alarm.",
                    "A bearing has one sensor, and stopping the ship for every failed one is the greater danger.",
                    "A local thermometer on each bearing, read on the engineer's round."));

    private final PlantContext context;
    private final BearingHeat bearings;
    private final Rule fit;
    private final Rule cool;
    private final boolean seesLock;
    private final boolean seesLube;
    private final int[] watched;
    private final double tooHotC;
    private double unfitS;
    private double hotS;

    ShaftRules(PlantContext context, ShaftSpec spec, BearingHeat bearings) {
        this.context = context;
        this.bearings = bearings;
        fit = context.rule("L1", "the time for which a locked or dry shaft has had its run permit", "s");
        cool = context.rule("L2", "the time for which the run permit has stood with a bearing overheated", "s");
        context.waive(WAIVERS);
        // A sensor that the boat lacks takes its protection with it, as `check` says.
        seesLock = context.isFitted(ShaftSignals.LOCK_ENGAGED);
        seesLube = context.isFitted(ShaftSignals.LUBE_OK);
        watched = IntStream.range(0, spec.design().bearings().size())
                .filter(i -> context.isFitted(
                        ShaftSignals.temperature(spec.design().bearings().get(i))))
                .toArray();
        tooHotC = spec.limits().tripC() + HOT_BY_C;
    }

    void check(double stepS, boolean permitted, boolean locked, boolean lubricated) {
        unfitS = permitted && (locked && seesLock || !lubricated && seesLube) ? unfitS + stepS : 0;
        fit.atMost(unfitS, UNFIT_S, UNFIT_WITH_FAULT_S);
        hotS = permitted && overheated() && !context.inEmergency() ? hotS + stepS : 0;
        cool.atMost(hotS, HOT_S);
    }

    private boolean overheated() {
        if (bearings.hottestC() > tooHotC) {
            for (int bearing : watched) {
                if (bearings.celsius(bearing) > tooHotC) {
                    return true;
                }
            }
        }
        return false;
    }
}
