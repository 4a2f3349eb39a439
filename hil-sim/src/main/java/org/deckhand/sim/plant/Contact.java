package org.deckhand.sim.plant;

import java.util.SplittableRandom;
import org.deckhand.controller.signal.Signal;
import org.jspecify.annotations.Nullable;

/** A switch. It bounces when it changes, and it can stick, chatter or fail now and then. */
public final class Contact extends Sensor {
    private static final int LONGEST_BOUNCE_US = 6000;
    private static final int SHORTEST_CHATTER_US = 10_000;
    private static final int LONGEST_CHATTER_US = 90_000;

    /** An edge is expected if the value, at its present rate, would reach it within this. */
    private static final long AHEAD_US = 15_000;

    private final SimulatedWires wires;
    private final @Nullable Signal signal;
    private final SplittableRandom luck;
    private final Faults faults;
    private final Intermittence loose;
    private boolean made;
    private double lastValue;
    private long lastUs;
    private boolean level;
    private long bouncesUntilUs = Long.MIN_VALUE;
    private long flipUs = Long.MIN_VALUE;
    boolean restless;

    record Faults(Fault stuckOn, Fault stuckOff, Fault chatter, Fault onAtTimes, Fault offAtTimes) {}

    Contact(SimulatedWires wires, @Nullable Signal signal, SplittableRandom luck, Faults faults) {
        this.wires = wires;
        this.signal = signal;
        this.luck = luck;
        this.faults = faults;
        faults.stuckOn.onChange(this::disturbed);
        faults.stuckOff.onChange(this::disturbed);
        faults.chatter.onChange(this::disturbed);
        loose = wires.intermittence();
        faults.onAtTimes.onChange(this::loosened);
        faults.offAtTimes.onChange(this::loosened);
    }

    private void loosened() {
        loose.begin(wires.nowUs());
        disturbed();
    }

    private boolean isLoose() {
        return faults.onAtTimes.active() || faults.offAtTimes.active();
    }

    public void set(boolean now) {
        if (now != made) {
            made = now;
            bouncesUntilUs = wires.nowUs() + luck.nextInt(LONGEST_BOUNCE_US);
            if (Double.isNaN(forced()) && !faults.stuckOn.active() && !faults.stuckOff.active() && !isLoose()) {
                show(now);
            }
            disturbed();
        }
    }

    /** Makes at the threshold, and breaks only when the value has fallen back by the hysteresis. */
    public void above(double value, double threshold, double hysteresis) {
        double pastEdge = value - (made ? threshold - hysteresis : threshold);
        long nowUs = wires.nowUs();
        if (pastEdge * (nowUs - lastUs) + (value - lastValue) * AHEAD_US >= 0 != made) {
            wires.expectEdge();
        }
        lastValue = value;
        lastUs = nowUs;
        set(pastEdge >= 0);
    }

    public void below(double value, double threshold, double hysteresis) {
        above(-value, -threshold, hysteresis);
    }

    /** It is wired to the controller. */
    public boolean fitted() {
        return signal != null;
    }

    /** Its true position, whatever its wire says. */
    public boolean made() {
        return made;
    }

    /** For a switch that is worked by hand: a scenario may work it by forcing it on, too. */
    public boolean pressed() {
        return made || forced() > 0;
    }

    /** What its wire says. */
    public boolean level() {
        return level;
    }

    @Override
    public double wire() {
        return level ? 1 : 0;
    }

    @Override
    void disturbed() {
        wires.stir(this);
    }

    /** Returns false once it has come to rest. */
    boolean settle(long nowUs) {
        if (!Double.isNaN(forced())) {
            show(forced() > 0);
        } else if (faults.stuckOn.active() || faults.stuckOff.active()) {
            show(faults.stuckOn.active());
        } else if (faults.chatter.active()) {
            if (nowUs >= flipUs) {
                flipUs = nowUs + luck.nextInt(SHORTEST_CHATTER_US, LONGEST_CHATTER_US);
                show(!level);
            }
            return true;
        } else if (isLoose()) {
            show(loose.failsAt(nowUs) ? faults.onAtTimes.active() : made);
            return true;
        } else if (nowUs < bouncesUntilUs) {
            show(!level);
            return true;
        } else {
            show(made);
        }
        return false;
    }

    private void show(boolean now) {
        if (now != level) {
            level = now;
            if (signal != null) {
                wires.edge(signal);
            }
        }
    }
}
