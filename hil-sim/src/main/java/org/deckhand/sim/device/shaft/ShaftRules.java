package org.deckhand.sim.device.shaft;

import java.util.List;
import java.util.stream.IntStream;
import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules L1, L2 and V5: the contacts that the ship gets, held against the line's true state. */
final class ShaftRules {
    private static final double UNFIT_S = 0.1;
    private static final double UNFIT_WITH_FAULT_S = 0.5;
    private static final double HOT_BY_C = 2;
    private static final double HOT_S = 2;

    /** A trip may follow its true cause by this long, which is as long as a sensor may lag. */
    private static final double TRIP_FOLLOWS_S = 2;

    private static final List<Waiver> WAIVERS = List.of(
            Waiver.of("lock_engaged.stuck-off", "lube_ok.stuck-on")
                    .upTo(3600)
                    .saying(
                            "The permit stays. Rule L2 still holds, so a bearing that runs dry takes it away by its heat.",
                            "The one switch reads just as a healthy one does.",
                            "The lock's own interlock in the drive, and a second lubrication switch on the ship's alarm panel."),
            Waiver.of("*_c.open", "*_c.shorted", "*_c.frozen", "*_c.drift")
                    .upTo(3600)
                    .saying(
                            "That bearing is not protected. Rule L1 still holds, and a sensor out of range raises an alarm.",
                            "A bearing has one sensor, and stopping the ship for every failed one is the greater danger.",
                            "A local thermometer on each bearing, read on the engineer's round."));

    private static final List<Waiver> MAIN_WAIVERS = List.of(
            Waiver.of("lock_engaged.stuck-off", "lube_ok.stuck-on")
                    .upTo(3600)
                    .saying(
                            "No alarm comes from that switch. Rule L2 still holds, so a bearing that runs dry raises one by its heat.",
                            "The one switch reads just as a healthy one does.",
                            "The lock's own interlock in the drive, and a second lubrication switch on the ship's alarm panel."),
            Waiver.of("*_c.frozen", "*_c.drift")
                    .upTo(3600)
                    .saying(
                            "That bearing's heat raises no alarm until the others contradict its sensor. Rule L1 still holds.",
                            "On a steady passage a frozen sensor reads just as a healthy one does.",
                            "A local thermometer on each bearing, read on the engineer's round."));

    private final PlantContext context;
    private final DriveContacts contacts;
    private final boolean main;
    private final Rule available;
    private final String weldedTrip;
    private final BearingHeat bearings;
    private final Rule fit;
    private final Rule cool;
    private final boolean seesLock;
    private final boolean seesLube;
    private final int[] watched;
    private final double tooHotC;
    private final double nearlyHotC;
    private double unfitS;
    private double hotS;
    private double soundS = Double.POSITIVE_INFINITY;
    private boolean tripEarned;

    ShaftRules(PlantContext context, ShaftSpec spec, BearingHeat bearings, DriveContacts contacts) {
        this.context = context;
        this.bearings = bearings;
        this.contacts = contacts;
        main = spec.main();
        String had = main ? "raised no alarm" : "had its run permit";
        fit = context.rule("L1", "the time for which a locked or dry shaft has " + had, "s");
        cool = context.rule("L2", "the time for which a shaft with an overheated bearing has " + had, "s");
        available = context.rule(
                "V5", "a main shaft is tripped, though it is lubricated and cool and nobody has stopped it", "");
        weldedTrip = context.name() + "." + ShaftSignals.TRIP.name() + ".welded";
        fit.waive((main ? MAIN_WAIVERS : WAIVERS).get(0));
        cool.waive((main ? MAIN_WAIVERS : WAIVERS).get(1));
        nearlyHotC = spec.limits().tripC() - HOT_BY_C;
        // A sensor that the boat lacks takes its protection with it, as `check` says.
        seesLock = context.isFitted(ShaftSignals.LOCK_ENGAGED);
        seesLube = context.isFitted(ShaftSignals.LUBE_OK);
        watched = IntStream.range(0, spec.design().bearings().size())
                .filter(i -> context.isFitted(
                        ShaftSignals.temperature(spec.design().bearings().get(i))))
                .toArray();
        tooHotC = spec.limits().tripC() + HOT_BY_C;
    }

    void check(double stepS, boolean locked, boolean lubricated) {
        boolean allWell = contacts.allWell();
        unfitS = allWell && (locked && seesLock || !lubricated && seesLube) ? unfitS + stepS : 0;
        fit.atMost(unfitS, UNFIT_S, UNFIT_WITH_FAULT_S);
        hotS = allWell && overheated() && (main || !context.inEmergency()) ? hotS + stepS : 0;
        cool.atMost(hotS, HOT_S);
        if (main) {
            checkTrip(stepS, lubricated);
        }
    }

    /** A trip that had a true cause may stand until it is released. To come back it needs a true cause again. */
    private void checkTrip(double stepS, boolean lubricated) {
        boolean cause = !lubricated
                || bearings.hottestC() >= nearlyHotC
                || context.estop().pressed();
        soundS = cause ? 0 : soundS + stepS;
        tripEarned = (contacts.tripped() || contacts.tripAsked()) && (tripEarned || soundS <= TRIP_FOLLOWS_S);
        String fault = context.soleFault();
        boolean owed = context.healthy() || !fault.isEmpty() && !fault.equals(weldedTrip);
        available.never(owed && contacts.tripped() && !tripEarned);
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
