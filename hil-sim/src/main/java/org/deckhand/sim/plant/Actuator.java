package org.deckhand.sim.plant;

import org.jspecify.annotations.Nullable;

/** The plant's end of an output: a coil, or a drive's analog demand. One that is not fitted is never on. */
public final class Actuator {
    private final SimulatedWires wires;
    private final Intermittence timing;
    private final Fault loose;
    private final Fault dead;
    private final Fault welded;
    private final double full;
    private @Nullable WatchdogRelay supply;
    private double commanded;
    private double weldedAt;
    private long switchings;
    private Runnable listener = () -> {};

    /** @param full where it welds if it was off */
    Actuator(SimulatedWires wires, Fault dead, Fault welded, Fault loose, double full) {
        this.wires = wires;
        this.loose = loose;
        timing = wires.intermittence();
        loose.onChange(() -> {
            timing.begin(wires.nowUs());
            wires.loosened(loose);
        });
        this.dead = dead;
        this.welded = welded;
        this.full = full;
        welded.onChange(() -> weldedAt = commanded == 0 ? this.full : commanded);
    }

    void feedFrom(WatchdogRelay relay) {
        supply = relay;
    }

    void onChange(Runnable changed) {
        listener = changed;
    }

    void command(double value) {
        if (value != commanded) {
            switchings += commanded == 0 ? 1 : 0;
            commanded = value;
            listener.run();
        }
    }

    /** What the board puts out, whether or not it has any effect. */
    public double commanded() {
        return commanded;
    }

    public boolean isCommanded() {
        return commanded != 0;
    }

    /** What takes effect, given its faults and the watchdog relay. */
    public double level() {
        if (commanded == 0 && !welded.active() || isBroken() || supply != null && !supply.closed()) {
            return 0;
        }
        return welded.active() ? weldedAt : commanded;
    }

    public boolean on() {
        return level() != 0;
    }

    /** How often the board has switched it on, for however short a time. */
    long switchings() {
        return switchings;
    }

    boolean follows() {
        return !isBroken() && !welded.active();
    }

    private boolean isBroken() {
        return dead.active() || loose.active() && timing.failsAt(wires.nowUs());
    }
}
