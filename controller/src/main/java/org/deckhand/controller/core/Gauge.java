package org.deckhand.controller.core;

/** A value that the controller works out and publishes, and may store through a power cut. */
public final class Gauge implements Readout {
    private final String name;
    private final Role role;
    private final boolean flag;
    private final boolean stored;
    private double value;

    Gauge(String name, Role role, boolean flag, boolean stored, double value) {
        this.name = name;
        this.role = role;
        this.flag = flag;
        this.stored = stored;
        this.value = value;
    }

    public void set(double now) {
        value = now;
    }

    public void set(boolean now) {
        value = now ? 1 : 0;
    }

    public void add(double more) {
        value += more;
    }

    public boolean on() {
        return value > 0;
    }

    public boolean stored() {
        return stored;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Role role() {
        return role;
    }

    @Override
    public boolean isFlag() {
        return flag;
    }
}
