package org.deckhand.sim.plant;

/** The simulation's clock. Only the simulation advances it. */
public final class Time {
    private long nowUs;
    private double nowS;

    public Time(long startUs) {
        advance(startUs);
    }

    public void advance(long us) {
        nowUs += us;
        nowS = nowUs / 1e6;
    }

    public long nowUs() {
        return nowUs;
    }

    public double nowS() {
        return nowS;
    }
}
