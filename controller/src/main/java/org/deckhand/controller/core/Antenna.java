package org.deckhand.controller.core;

/** Where the position receiver's antenna stands, from the bow. */
public record Antenna(double aftM, double starboardM) {

    /** For a profile that does not say. Too far aft only makes the watch slower after a swing, and too little makes it cry wolf. */
    public static final Antenna ASSUMED = new Antenna(12, 0);

    public double fromBowM() {
        return Globe.length(aftM, starboardM);
    }

    /** How far east of the antenna the bow is, on this heading. */
    public double bowEastM(double headingRad) {
        return aftM * StrictMath.sin(headingRad) - starboardM * StrictMath.cos(headingRad);
    }

    public double bowNorthM(double headingRad) {
        return aftM * StrictMath.cos(headingRad) + starboardM * StrictMath.sin(headingRad);
    }
}
