package org.deckhand.sim.rig;

import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rule S5: no single fault of a wire, sensor or output drives a sleeping device. The device counts as asleep when it says
 * so, and also when it ought to be, so that a controller which never sleeps cannot pass. Only a real hand or an accepted
 * command ends that: what a faulty wire says does not.
 */
final class SleepRule {
    /** A watchdog relay takes this long to drop. */
    private static final double POWER_OFF_S = 0.3;

    /** A command counts as use through the longest horn, before any output shows it. */
    private static final double SPARE_S = 12;

    /** Gear that is woken at speed stays awake for this long, whatever its own time. */
    private static final double WOKEN_AT_SPEED_S = 60;

    /** A wake this soon after a real hand has pressed or let go is that hand's doing. */
    private static final double SENSING_S = 0.2;

    private final PlantContext context;
    private final Plant plant;
    private final Rule undriven;
    private final double sleepS;
    private double usedS;
    private double asleepS = Double.POSITIVE_INFINITY;
    private int hands;
    private double touchedS = Double.NEGATIVE_INFINITY;

    SleepRule(PlantContext context, Plant plant) {
        this.context = context;
        this.plant = plant;
        undriven = context.rule("S5", "the gear is driven while it is asleep", "");
        sleepS = context.spec() instanceof DrivenSpec driven
                ? Math.max(driven.sleepS(), WOKEN_AT_SPEED_S)
                : Double.POSITIVE_INFINITY;
    }

    /** A command to move or to wake has been accepted. */
    void woken() {
        usedS = context.time().nowS();
        asleepS = Double.POSITIVE_INFINITY;
    }

    /** A command to sleep has been accepted. One to the whole boat passes over gear that never sleeps. */
    void sentToSleep() {
        if (Double.isFinite(sleepS)) {
            asleepS = Math.min(asleepS, context.time().nowS());
            touchedS = Double.NEGATIVE_INFINITY;
        }
    }

    /** A start begins the time without use afresh. */
    void started() {
        usedS = context.time().nowS();
    }

    void check(boolean saysAwake) {
        double nowS = context.time().nowS();
        int now = context.realHands();
        touchedS = now != hands ? nowS : touchedS;
        hands = now;
        if (saysAwake && nowS - touchedS < SENSING_S) {
            woken();
        }
        if (!saysAwake || nowS - usedS > sleepS + SPARE_S) {
            asleepS = Math.min(asleepS, nowS);
        } else if (asleepS > nowS && (context.isCommanded() || !plant.maySleep())) {
            usedS = nowS;
        }
        boolean single = context.healthy() || !context.soleFault().isEmpty();
        undriven.never(single && nowS - asleepS > POWER_OFF_S && context.isEnergised());
    }
}
