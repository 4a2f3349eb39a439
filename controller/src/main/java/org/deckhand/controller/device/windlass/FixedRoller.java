package org.deckhand.controller.device.windlass;

/** A plain bow roller. To the rest of the windlass it is an arm that is always open, and draws no chain. */
final class FixedRoller implements Roller {
    @Override
    public void sense(double movedM, boolean anchorAway) {
        // It has no sensors.
    }

    @Override
    public boolean swings() {
        return false;
    }

    @Override
    public boolean shut() {
        return false;
    }

    @Override
    public boolean ajar() {
        return false;
    }

    @Override
    public boolean open() {
        return true;
    }

    @Override
    public boolean lifted() {
        return false;
    }

    @Override
    public boolean surelyLifted() {
        return false;
    }

    @Override
    public boolean impaired() {
        return false;
    }

    @Override
    public boolean disputed() {
        return false;
    }

    @Override
    public void overrule() {
        // It has no sensors.
    }

    @Override
    public boolean measured() {
        return false;
    }

    @Override
    public boolean unreadable() {
        return false;
    }

    @Override
    public boolean nearerShut() {
        return false;
    }

    @Override
    public double drawnM() {
        return Double.NaN;
    }

    @Override
    public double clearM() {
        return Double.NaN;
    }

    @Override
    public double closingTensionN() {
        return 0;
    }
}
