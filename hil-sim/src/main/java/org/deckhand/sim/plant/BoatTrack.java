package org.deckhand.sim.plant;

import org.deckhand.mechanics.Units;
import org.jspecify.annotations.Nullable;

/**
 * Where the bow truly is, in metres from where the run began, and which way it points. An anchor that is down moves her by its
 * forces. Otherwise her helmsman holds her there, or takes her ahead at {@code boat.speed_kn}.
 */
public final class BoatTrack {

    /** She gathers way no faster than this. */
    private static final double GATHERING_M_S2 = 0.1;

    private final Time time;
    private final Setting speedKn;

    private double eastM;
    private double northM;
    private double headingRad;
    private double steeredS;
    private double wayMS;

    /** The anchor that she lies to. Of two, it is the first that was laid. */
    private @Nullable Object held;

    BoatTrack(Catalogue catalogue, Time time, Setting speedKn) {
        this.time = time;
        this.speedKn = speedKn;
        steeredS = time.nowS();
        catalogue.addKey("boat.east_m", false, () -> eastM);
        catalogue.addKey("boat.north_m", false, () -> northM);
    }

    /** Brings a boat that is under way up to the present. */
    public void steer() {
        double seconds = time.nowS() - steeredS;
        double mostMS = Math.abs(wayMS) + GATHERING_M_S2 * seconds;
        wayMS = held == null ? Math.max(-mostMS, Math.min(mostMS, speedKn.value() * Units.KNOT)) : 0;
        if (wayMS != 0) {
            double runM = wayMS * seconds;
            moveBy(runM * StrictMath.sin(headingRad), runM * StrictMath.cos(headingRad));
        }
        steeredS = time.nowS();
    }

    /** Says whether she now lies to this anchor. */
    @SuppressWarnings("ReferenceEquality")
    public boolean lieTo(Object anchor, boolean laid) {
        if (held == null || held == anchor) {
            held = laid ? anchor : null;
        }
        return held == anchor;
    }

    public void moveBy(double byEastM, double byNorthM) {
        eastM += byEastM;
        northM += byNorthM;
    }

    /** Turns the bow by a share of its way to this direction. */
    public void turnTowards(double east, double north, double share) {
        headingRad += share * Math.IEEEremainder(StrictMath.atan2(east, north) - headingRad, 2 * Math.PI);
    }

    public double eastM() {
        return eastM;
    }

    public double northM() {
        return northM;
    }

    /** From true north, and not wrapped. */
    double headingRad() {
        return headingRad;
    }
}
