package org.deckhand.analysis.sheet;

import java.util.Arrays;
import java.util.Comparator;
import org.deckhand.mechanics.Units;

/** The units that a key can end in. Temperatures are in °C throughout, and frequencies enter as rad/s. */
public enum Unit {
    NONE("", "", 1),
    PERCENT("_percent", "%", 0.01),
    METRE("_m", "m", 1),
    MILLIMETRE("_mm", "mm", Units.MM),
    SQUARE_MILLIMETRE("_mm2", "mm²", 1e-6),
    SQUARE_METRE("_m2", "m²", 1),
    CUBIC_CENTIMETRE("_cm3", "cm³", 1e-6),
    LITRE("_l", "L", Units.LITRE),
    DEGREE("_deg", "°", Units.DEGREE),
    MILLIRADIAN("_mrad", "mrad", Units.MRAD),
    SECOND("_s", "s", 1),
    METRE_PER_SECOND("_m_s", "m/s", 1),
    MILLIMETRE_PER_SECOND("_mm_s", "mm/s", Units.MM),
    METRE_PER_MINUTE("_m_min", "m/min", Units.METRE_PER_MINUTE),
    KNOT("_kn", "kn", Units.KNOT),
    METRE_PER_SECOND_SQUARED("_m_s2", "m/s²", 1),
    GRAVITY("_g", "g", Units.G),
    RADIAN_PER_SECOND("_rad_s", "rad/s", 1),
    RADIAN_PER_SECOND_SQUARED("_rad_s2", "rad/s²", 1),
    RPM("_rpm", "rpm", Units.RPM),
    PER_MINUTE("_per_min", "/min", Units.RPM),
    HERTZ("_hz", "Hz", 2 * Math.PI),
    KILOGRAM("_kg", "kg", 1),
    KILOGRAM_PER_METRE("_kg_m", "kg/m", 1),
    KILOGRAM_SQUARE_METRE("_kg_m2", "kg·m²", 1),
    KILOGRAM_PER_CUBIC_METRE("_kg_m3", "kg/m³", 1),
    NEWTON("_n", "N", 1),
    NEWTON_METRE("_nm", "N·m", 1),
    NEWTON_PER_METRE("_n_m", "N/m", 1),
    NEWTON_PER_MILLIMETRE("_n_mm", "N/mm", 1 / Units.MM),
    NEWTON_METRE_PER_RADIAN("_nm_rad", "N·m/rad", 1),
    JOULE("_j", "J", 1),
    KILOWATT("_kw", "kW", Units.KILOWATT),
    BAR("_bar", "bar", Units.BAR),
    KILOPASCAL("_kpa", "kPa", 1e3),
    MEGAPASCAL("_mpa", "MPa", Units.MPA),
    GIGAPASCAL("_gpa", "GPa", Units.GPA),
    LITRE_PER_MINUTE("_l_min", "L/min", Units.LITRE_PER_MINUTE),
    AMPERE("_a", "A", 1),
    VOLT("_v", "V", 1),
    CELSIUS("_c", "°C", 1);

    private final String suffix;
    private final String symbol;
    private final double si;

    Unit(String suffix, String symbol, double si) {
        this.suffix = suffix;
        this.symbol = symbol;
        this.si = si;
    }

    /** The longest ending wins, so {@code _rad_s} is not taken for seconds. */
    public static Unit of(String key) {
        return Arrays.stream(values())
                .filter(unit -> ("_" + key).endsWith(unit.suffix))
                .max(Comparator.comparingInt(unit -> unit.suffix.length()))
                .orElse(NONE);
    }

    public String symbol() {
        return symbol;
    }

    public double fromSi(double value) {
        return value / si;
    }
}
