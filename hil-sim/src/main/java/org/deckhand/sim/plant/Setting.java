package org.deckhand.sim.plant;

import java.util.function.DoubleConsumer;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;

/** Something in the world that a scenario can set. Setting it outside its rating counts as a fault. */
public final class Setting {
    private final String name;
    private final boolean flag;
    private final double least;
    private final double most;
    private double ratedLeast;
    private double ratedMost;
    private double value;
    private DoubleConsumer listener = now -> {};

    Setting(String name, boolean flag, double value, double least, double most) {
        this.name = name;
        this.flag = flag;
        this.value = value;
        this.least = least;
        this.most = most;
        ratedLeast = least;
        ratedMost = most;
    }

    public Setting rated(double from, double to) {
        ratedLeast = Math.max(ratedLeast, from);
        ratedMost = Math.min(ratedMost, to);
        return this;
    }

    /** Runs after each change, following any listener that is already there. */
    public Setting onSet(DoubleConsumer more) {
        listener = listener.andThen(more);
        return this;
    }

    /** Refuses a value that cannot be, such as a negative depth. */
    public void check(double wanted) {
        if (flag && wanted != 0 && wanted != 1) {
            throw new BadInput(name + " must be true or false.");
        }
        if (!(wanted >= least && wanted <= most)) {
            throw new BadInput(name + " must be from " + Numbers.plain(least) + " to " + Numbers.plain(most) + ", not "
                    + Numbers.plain(wanted) + ".");
        }
    }

    void set(double now) {
        check(now);
        value = now;
        listener.accept(now);
    }

    public boolean isRated(double at) {
        return at >= ratedLeast && at <= ratedMost;
    }

    public double value() {
        return value;
    }

    public boolean on() {
        return value > 0;
    }

    public String name() {
        return name;
    }

    public boolean flag() {
        return flag;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public double ratedLeast() {
        return ratedLeast;
    }

    public double ratedMost() {
        return ratedMost;
    }
}
