package org.deckhand.protocol;

/** What a boat's people are shown lengths and masses in: a profile's {@code units}. Telemetry never changes by it. */
public enum DisplayUnits {
    METRES(Unit.METRE, Unit.MILLIMETRE, Unit.KILOGRAM),
    FEET(Unit.FOOT, Unit.INCH, Unit.POUND);

    private final Unit length;
    private final Unit smallLength;
    private final Unit mass;

    DisplayUnits(Unit length, Unit smallLength, Unit mass) {
        this.length = length;
        this.smallLength = smallLength;
        this.mass = mass;
    }

    /** The unit of a rode or a depth, and so the one to assume when such a length is typed bare. */
    public Unit length() {
        return length;
    }

    /** The unit of a chain's size or a gypsy's pulse. */
    public Unit smallLength() {
        return smallLength;
    }

    public Unit mass() {
        return mass;
    }

    /** A rode or a depth: "18.3 m" or "60.0 ft". */
    public String show(double metres) {
        return Numbers.fixed(length.fromSi(metres), 1) + " " + length.symbol();
    }

    /** A short length: "305 mm" or "12.01 in". */
    public String showSmall(double metres) {
        return Numbers.fixed(smallLength.fromSi(metres), this == FEET ? 2 : 0) + " " + smallLength.symbol();
    }

    /** A mass: "15.9 kg" or "35.0 lb". */
    public String showMass(double kilograms) {
        return Numbers.fixed(mass.fromSi(kilograms), 1) + " " + mass.symbol();
    }
}
