package org.deckhand.sim.rig;

import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rule S5: no single fault of a wire, sensor or output drives a sleeping device. The device counts as asleep when it says
 * so, and also when it ought to be, after its time or stowed at speed, so that a controller which never sleeps cannot pass. Only a real hand or an accepted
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

    /** Movement that nobody has asked for counts as use for no longer than this. */
    private static final double UNASKED_S = 300;

    /** The instruments have this long to tell of a change of speed. */
    private static final double LOG_S = 3;

    private final PlantContext context;
    private final Plant plant;

    private final Rule fallsAsleep;
    private final Rule unpowered;
    final Rule undriven;
    private final double sleepS;
    private final double speedKn;
    private double usedS;
    private double unaskedS;
    private double unaskedFromS = Double.POSITIVE_INFINITY;
    private double fastS = Double.NEGATIVE_INFINITY;

    /** Until then, speed need not put it to sleep. */
    private double reprievedS;

    private double asleepS = Double.POSITIVE_INFINITY;
    // When it last said that it was awake, and when it was last not overdue for sleep.
    private double saidAwakeS;
    private double rightlyAwakeS;

    private boolean sentToSleep;
    private int hands;
    private double touchedS = Double.NEGATIVE_INFINITY;

    SleepRule(PlantContext context, Plant plant) {
        this.context = context;
        this.plant = plant;
        undriven = context.rule("S5", "the gear is driven while it is asleep", "");
        fallsAsleep = context.rule("S5", "the gear stays awake when it should sleep", "");
        unpowered = context.rule("S5", "the gear has power while it is asleep", "");
        sleepS = context.spec() instanceof DrivenSpec driven
                ? Math.max(driven.sleepS(), WOKEN_AT_SPEED_S)
                : Double.POSITIVE_INFINITY;
        speedKn = context.spec() instanceof DrivenSpec driven && Double.isFinite(sleepS)
                ? driven.speedKn()
                : Double.POSITIVE_INFINITY;
    }

    /** A command to move or to wake has been accepted. */
    void woken() {
        started();
        boolean atSpeed = usedS - fastS < LOG_S || context.world().liedWithin(LOG_S);
        reprievedS = Math.max(reprievedS, usedS + SPARE_S + (atSpeed ? WOKEN_AT_SPEED_S : 0));
        asleepS = Double.POSITIVE_INFINITY;
        sentToSleep = false;
    }

    /** A command to sleep has been accepted. One to the whole boat passes over gear that never sleeps. */
    void sentToSleep() {
        if (Double.isFinite(sleepS)) {
            asleepS = Math.min(asleepS, context.time().nowS());
            touchedS = Double.NEGATIVE_INFINITY;
            sentToSleep = true;
        }
    }

    /** A start begins the time without use afresh. */
    void started() {
        usedS = context.time().nowS();
        unaskedFromS = Double.POSITIVE_INFINITY;
        reprievedS = Math.max(reprievedS, usedS + LOG_S);
    }

    /** @param drivenUnaskedS the time for which the gear has been driven unasked, in all, since it was last asked for */
    void check(boolean saysAwake, boolean saysStowed, double drivenUnaskedS) {
        double nowS = context.time().nowS();
        unaskedFromS = drivenUnaskedS == 0
                ? Double.POSITIVE_INFINITY
                : drivenUnaskedS > unaskedS ? Math.min(unaskedFromS, nowS) : unaskedFromS;
        unaskedS = drivenUnaskedS;
        boolean stowedAtSpeed = stowedAtSpeed(nowS);
        int now = context.realHands();
        touchedS = now != hands ? nowS : touchedS;
        hands = now;
        if (saysAwake && nowS - touchedS < SENSING_S) {
            woken();
        }
        if (!saysAwake || nowS - usedS > sleepS + SPARE_S || stowedAtSpeed && nowS > reprievedS) {
            asleepS = Math.min(asleepS, nowS);
        } else if (asleepS > nowS && (context.isCommanded() && nowS - unaskedFromS < UNASKED_S || !plant.maySleep())) {
            usedS = nowS;
        }
        boolean single = context.healthy() || !context.soleFault().isEmpty();
        undriven.never(single && nowS - asleepS > POWER_OFF_S && context.isEnergised());

        // A faulty wire may wake it, as long as that moves nothing. Gear that does not know itself stowed need not
        // sleep at speed.
        boolean due =
                sentToSleep || nowS - usedS > sleepS + SPARE_S || stowedAtSpeed && saysStowed && nowS > reprievedS;
        rightlyAwakeS = due && saysAwake ? rightlyAwakeS : nowS;
        saidAwakeS = saysAwake ? nowS : saidAwakeS;
        fallsAsleep.never(nowS - rightlyAwakeS > POWER_OFF_S && context.healthy());
        unpowered.never(
                nowS - saidAwakeS > POWER_OFF_S && context.healthy() && context.hasWatchdog() && context.powered());
    }

    /** It lies stowed and unworked, and the boat is too fast by either speed. Any break in that puts its sleep off. */
    private boolean stowedAtSpeed(double nowS) {
        double groundKn = Math.abs(context.world().speedKn.value());
        double waterKn = Math.abs(context.world().waterSpeedKn());
        fastS = Math.max(groundKn, waterKn) > speedKn ? nowS : fastS;
        boolean due = Math.min(groundKn, waterKn) > speedKn
                && !context.isCommanded()
                && plant.hands() == 0
                && plant.maySleep()
                && plant.isTruly(DrivenDevice.STOWED);
        reprievedS = due ? reprievedS : Math.max(reprievedS, nowS + LOG_S);
        return due;
    }
}
