package org.deckhand.sim.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Rest;

/**
 * Says when one machine need not be stepped. Gear spends most of its life with nothing driving it and nothing moving, and
 * then one long step in each of the controller's ticks does as well as several short ones. Anything that could set it going
 * brings the short steps back at once, for longer than any rule allows the controller to react.
 */
final class Stillness {
    private static final long CALM_US = 1_000_000;

    /** A value is still if it changes by less than this in a tick, in its own unit. That is 2 mm of chain in a second. */
    private static final double LEAST_CHANGE = 2e-5;

    /** Heat and loads go on changing in still gear. Whatever they set moving shows in its other values. */
    private static final List<String> SLOW_UNITS = List.of("_c", "_n", "_nm", "_bar");

    private final Time time;
    private final List<DoubleSupplier> values = new ArrayList<>();
    private double[] before = {};
    private long stillFromUs;
    private long steppedUs;
    private long tickUs;

    Stillness(Time time) {
        this.time = time;
        tickUs = Rest.next(time.nowUs(), Core.TICK_US);
        disturb();
    }

    void watch(String key, DoubleSupplier value) {
        if (SLOW_UNITS.stream().noneMatch(key::endsWith)) {
            values.add(value);
            before = new double[values.size()];
        }
    }

    /** Between two ticks, this loses the few milliseconds for which the machine has stood since the first. */
    void disturb() {
        stillFromUs = time.nowUs() + CALM_US;
    }

    /** The time by which to step the machine now; 0 to leave it as it is. */
    long dueUs(long stepUs) {
        long nowUs = time.nowUs();
        if (nowUs <= stillFromUs) {
            return stepUs;
        }
        return nowUs < tickUs ? 0 : Math.max(stepUs, Math.min(nowUs - steppedUs, Core.TICK_US));
    }

    /** Call after each step of the machine. Once in a tick, it says that the time has come to look for movement. */
    boolean stepped() {
        steppedUs = time.nowUs();
        if (steppedUs < tickUs) {
            return false;
        }
        tickUs = Rest.next(steppedUs, Core.TICK_US);
        return true;
    }

    /** Since it was last asked. */
    boolean hasMoved() {
        boolean moved = false;
        for (int i = 0; i < before.length; i++) {
            double now = values.get(i).getAsDouble();
            moved |= Math.abs(now - before[i]) > LEAST_CHANGE;
            before[i] = now;
        }
        return moved;
    }
}
