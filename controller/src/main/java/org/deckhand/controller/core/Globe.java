package org.deckhand.controller.core;

/** Turns degrees into metres and back, on a sphere that is taken as flat for the size of an anchorage. */
public final class Globe {

    private static final double M_PER_DEG = 111_195;

    private Globe() {}

    public static double northM(double fromLatitudeDeg, double toLatitudeDeg) {
        return (toLatitudeDeg - fromLatitudeDeg) * M_PER_DEG;
    }

    /** By the shorter way round, which may cross the 180th meridian. */
    public static double eastM(double fromLongitudeDeg, double toLongitudeDeg, double atLatitudeDeg) {
        return wrapped(toLongitudeDeg - fromLongitudeDeg) * eastMPerDeg(atLatitudeDeg);
    }

    public static double latitudeDeg(double fromDeg, double northM) {
        return fromDeg + northM / M_PER_DEG;
    }

    public static double longitudeDeg(double fromDeg, double eastM, double atLatitudeDeg) {
        return wrapped(fromDeg + eastM / eastMPerDeg(atLatitudeDeg));
    }

    public static double length(double eastM, double northM) {
        return Math.sqrt(eastM * eastM + northM * northM);
    }

    /** StrictMath gives the same bits on every machine, as a replay needs. */
    private static double eastMPerDeg(double latitudeDeg) {
        return M_PER_DEG * StrictMath.cos(Math.toRadians(latitudeDeg));
    }

    private static double wrapped(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
