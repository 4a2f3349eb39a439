package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.signal.SignalSpec;

/**
 * Gear such as a hatch, a pin or a ram, which has a limit switch at each end and nothing between. A switch can stick on half-way, so an end
 * counts as reached only with a second witness: the valve has been open for as long as the slowest travel takes.
 */
public final class TimedTravel {
    /** The slowest and the fastest healthy travel, over the profile's time. */
    public static final double SLOWEST = 1.35;

    private static final double FASTEST = 0.75;

    public final Input low;
    public final Input high;
    public final LimitSwitches ends;
    private final OpposedOutputs valve;
    private final double travelS;
    private final Gauge percent;
    /** It left an end by itself. No switch would see it move further, so only reaching an end again clears this. */
    private final Gauge adrift;

    private double least;
    private double most = 1;
    private double likely = 0.5;
    private int lastDirection;
    private boolean leftAtLow;
    private boolean strayed;
    private String strayedSwitch;

    public TimedTravel(
            DeviceContext context, String name, OpposedOutputs valve, SignalSpec low, SignalSpec high, double travelS) {
        ends = new LimitSwitches(context, low, high, valve);
        this.low = ends.low;
        this.high = ends.high;
        this.valve = valve;
        this.travelS = travelS;
        percent = context.gauge(name + "_percent");
        adrift = context.memory(name + "_adrift", 0);
        strayedSwitch = high.name();
    }

    /** Takes the position from the switches alone: at a start, and under the hand pump. */
    public void takeFromSwitches() {
        least = ends.atHigh() ? 1 : 0;
        most = ends.atLow() ? 0 : 1;
        strayed = false;
        if (!low.on() && !high.on()) {
            likely = 0.5;
        }
        publish();
    }

    public void update(double poweredS) {
        update(poweredS, poweredS);
    }

    /** @param surelyS the part of that time in which it must have moved, where its pump takes a moment to start */
    public void update(double poweredS, double surelyS) {
        strayed = false;
        watch(high, valve.explains(1), valve.explains(-1), least >= 1);
        watch(low, valve.explains(-1), valve.explains(1), most <= 0);
        int direction = valve.direction();
        double share = direction * poweredS / travelS;
        double sureShare = direction * surelyS / travelS;
        least = clamp(least + (direction > 0 ? sureShare / SLOWEST : share / FASTEST));
        most = clamp(most + (direction > 0 ? share / FASTEST : sureShare / SLOWEST));
        likely = clamp(likely + share);
        // Driven all the way with no switch to show for it: the reckoning is worth nothing.
        if (direction != lastDirection && (least >= 1 && !high.on() || most <= 0 && !low.on())) {
            least = 0;
            most = 1;
        }
        lastDirection = direction;
        publish();
    }

    private void watch(Input end, boolean drivenTo, boolean drivenFrom, boolean wasThere) {
        if (end.known() && (end.rose() && !drivenTo || end.fell() && !drivenFrom)) {
            strayed = true;
            strayedSwitch = end.name();
            if (end.fell() && wasThere) {
                adrift.set(true);
            }
        }
    }

    /**
     * Call in each evaluation, to ride through blinks of either switch. One that opens with the valve at rest may be the
     * first sign of a movement that nobody asked for, so that is ridden through at rest only where the caller allows it.
     */
    public void rideBlinks(boolean lowMayWait, boolean highMayWait) {
        if (lowMayWait || !low.on() || !valve.atRest()) {
            ends.vouchFor(low);
        }
        if (highMayWait || !high.on() || !valve.atRest()) {
            ends.vouchFor(high);
        }
    }

    private void publish() {
        leftAtLow = atLow() || leftAtLow && most <= 0;
        if (ends.atLow() != ends.atHigh()) {
            likely = ends.atHigh() ? 1 : 0;
            adrift.set(false);
        }
        percent.set(100 * likely);
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }

    public boolean atHigh() {
        return ends.atHigh() && least >= 1;
    }

    public boolean atLow() {
        return ends.atLow() && most <= 0;
    }

    /** It reached its low end and has not been driven away since, whatever its switch says now. */
    public boolean leftAtLow() {
        return leftAtLow;
    }

    /** Its valve has been open for long enough that it could be at its low end. */
    public boolean mayBeLow() {
        return least <= 0;
    }

    /** In this evaluation, a switch changed with nothing to explain it. */
    public boolean strayed() {
        return strayed;
    }

    /** It has moved only as its valve was told to move it. */
    public boolean obedient() {
        return !strayed && !adrift.on();
    }

    public String strayedSwitch() {
        return strayedSwitch;
    }
}
