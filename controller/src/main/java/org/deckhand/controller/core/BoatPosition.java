package org.deckhand.controller.core;

/** The antenna's last fix. A lone fix far from the others is dropped, so the first after a start or a long gap needs a second. */
public final class BoatPosition {

    /** No boat goes this far between two fixes. */
    private static final double WILD_M = 100;

    private final Stopwatch sinceFix;

    private double comingLatitudeDeg = Double.NaN;
    private double heardLatitudeDeg = Double.NaN;
    private double heardLongitudeDeg = Double.NaN;
    private double latitudeDeg = Double.NaN;
    private double longitudeDeg = Double.NaN;
    private long fixes;

    BoatPosition(DeviceContext context) {
        sinceFix = context.stopwatch();
    }

    void readLatitude(double degrees) {
        comingLatitudeDeg = degrees;
    }

    /** The longitude completes a fix. */
    void readLongitude(double degrees) {
        double northDeg = comingLatitudeDeg;
        if (Double.isNaN(northDeg + degrees) || northDeg == 0 && degrees == 0) {
            return;
        }
        if (near(latitudeDeg, longitudeDeg, northDeg, degrees)
                || near(heardLatitudeDeg, heardLongitudeDeg, northDeg, degrees)) {
            latitudeDeg = northDeg;
            longitudeDeg = degrees;
            fixes++;
            sinceFix.restart();
        }
        heardLatitudeDeg = northDeg;
        heardLongitudeDeg = degrees;
    }

    private static boolean near(double northDeg, double eastDeg, double otherNorthDeg, double otherEastDeg) {
        return Globe.length(Globe.eastM(eastDeg, otherEastDeg, northDeg), Globe.northM(northDeg, otherNorthDeg))
                < WILD_M;
    }

    /** However old it is; NaN before the first. */
    public double latitudeDeg() {
        return latitudeDeg;
    }

    public double longitudeDeg() {
        return longitudeDeg;
    }

    /** How many there have been since the start. */
    public long fixes() {
        return fixes;
    }

    /** The time since the last fix, or else since the start. */
    public double ageS() {
        return sinceFix.seconds();
    }
}
