package org.deckhand.sim.device;

/** The spool of a directional valve: sprung to the centre, and pulled either way by a solenoid. */
public final class ValveSpool {
    private final double shiftS;
    private double position;
    private boolean stuck;

    public ValveSpool(double shiftS) {
        this.shiftS = shiftS;
    }

    /** With both solenoids on, neither wins. {@code thickness} is how much the oil's cold slows it. */
    public void step(double dtS, boolean plus, boolean minus, double thickness) {
        double target = (plus ? 1 : 0) - (minus ? 1 : 0);
        if (target != position && !stuck) {
            double reach = dtS / (shiftS * thickness);
            position =
                    Math.abs(target - position) <= reach ? target : position + Math.copySign(reach, target - position);
        }
    }

    /** From −1 to 1. */
    public double position() {
        return position;
    }

    public void stick(boolean now) {
        stuck = now;
    }
}
