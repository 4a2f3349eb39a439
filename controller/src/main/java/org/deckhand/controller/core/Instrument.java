package org.deckhand.controller.core;

/** What the boat's own instruments tell the controller. */
public enum Instrument {
    /** Below the surface. */
    DEPTH_M,
    /** The higher of the speeds through the water and over the ground, unless the profile chooses one. */
    SPEED_KN,
    /** The speed that the anchor is judged by. Where it is not given, the one above stands in. */
    GROUND_SPEED_KN,
    /** Of the receiver's antenna, positive north. It is read first, and counts once its longitude follows. */
    LATITUDE_DEG,
    /** Positive east. */
    LONGITUDE_DEG,
    /** From true north. */
    HEADING_DEG,
    WIND_KN;

    /** No finer than is of use, which is about a metre for a position. Values that repeat take less room in the journal. */
    public double rounded(double value) {
        return switch (this) {
            case LATITUDE_DEG, LONGITUDE_DEG -> Math.rint(value * 1e5) / 1e5;
            case HEADING_DEG -> Math.rint(value / 2) * 2 % 360;
            case WIND_KN -> Math.rint(value);
            case DEPTH_M, SPEED_KN, GROUND_SPEED_KN -> value;
        };
    }
}
