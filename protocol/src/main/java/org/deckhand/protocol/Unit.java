package org.deckhand.protocol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * The one table of the units that a key can end in, with their symbols and their factors to SI. Profiles, design sheets
 * and {@link Measure} take from it. Temperatures stay in °C, and rates of turning enter as rad/s, as do a sheet's hertz.
 */
public enum Unit {
    NONE("", "", 1, KnownTo.SHEETS),
    PERCENT("percent", "%", 0.01, KnownTo.BOTH),
    PERCENT_PER_SECOND("percent_s", "%/s", 0.01, KnownTo.PROFILES),
    METRE("m", "m", 1, KnownTo.BOTH),
    CENTIMETRE("cm", "cm", 1e-2, KnownTo.PROFILES),
    MILLIMETRE("mm", "mm", 1e-3, KnownTo.BOTH),
    MICROMETRE("um", "µm", 1e-6, KnownTo.PROFILES),
    SQUARE_METRE("m2", "m²", 1, KnownTo.SHEETS),
    SQUARE_CENTIMETRE("cm2", "cm²", 1e-4, KnownTo.PROFILES),
    SQUARE_MILLIMETRE("mm2", "mm²", 1e-6, KnownTo.BOTH),
    CUBIC_CENTIMETRE("cm3", "cm³", 1e-6, KnownTo.BOTH),
    CUBIC_MILLIMETRE("mm3", "mm³", 1e-9, KnownTo.PROFILES),
    CENTIMETRE_TO_THE_FOURTH("cm4", "cm⁴", 1e-8, KnownTo.PROFILES),
    MILLIMETRE_TO_THE_FOURTH("mm4", "mm⁴", 1e-12, KnownTo.PROFILES),
    LITRE("l", "L", 1e-3, KnownTo.BOTH),
    MILLILITRE("ml", "mL", 1e-6, KnownTo.PROFILES),
    DEGREE("deg", "°", Math.PI / 180, KnownTo.BOTH),
    MILLIRADIAN("mrad", "mrad", 1e-3, KnownTo.BOTH),
    HOUR("h", "h", 3600, KnownTo.PROFILES),
    MINUTE("min", "min", 60, KnownTo.PROFILES),
    SECOND("s", "s", 1, KnownTo.BOTH),
    MILLISECOND("ms", "ms", 1e-3, KnownTo.PROFILES),
    MICROSECOND("us", "µs", 1e-6, KnownTo.PROFILES),
    METRE_PER_SECOND("m_s", "m/s", 1, KnownTo.SHEETS),
    MILLIMETRE_PER_SECOND("mm_s", "mm/s", 1e-3, KnownTo.BOTH),
    METRE_PER_MINUTE("m_min", "m/min", 1.0 / 60, KnownTo.BOTH),
    MILLIMETRE_PER_MINUTE("mm_min", "mm/min", 1e-3 / 60, KnownTo.PROFILES),
    KNOT("kn", "kn", 1852.0 / 3600, KnownTo.BOTH),
    METRE_PER_SECOND_SQUARED("m_s2", "m/s²", 1, KnownTo.SHEETS),
    GRAVITY("g", "g", 9.81, KnownTo.SHEETS),
    RADIAN_PER_SECOND("rad_s", "rad/s", 1, KnownTo.SHEETS),
    RADIAN_PER_SECOND_SQUARED("rad_s2", "rad/s²", 1, KnownTo.SHEETS),
    DEGREE_PER_SECOND("deg_s", "°/s", DEGREE.si, KnownTo.PROFILES),
    DEGREE_PER_SECOND_SQUARED("deg_s2", "°/s²", DEGREE.si, KnownTo.PROFILES),
    RPM("rpm", "rpm", Math.PI / 30, KnownTo.BOTH),
    RPM_PER_SECOND("rpm_s", "rpm/s", RPM.si, KnownTo.PROFILES),
    PER_MINUTE("per_min", "/min", RPM.si, KnownTo.SHEETS),
    HERTZ("hz", "Hz", 2 * Math.PI, KnownTo.SHEETS),
    KILOHERTZ("khz", "kHz", 1e3, KnownTo.PROFILES),
    KILOGRAM("kg", "kg", 1, KnownTo.BOTH),
    KILOGRAM_PER_METRE("kg_m", "kg/m", 1, KnownTo.SHEETS),
    KILOGRAM_SQUARE_METRE("kg_m2", "kg·m²", 1, KnownTo.SHEETS),
    KILOGRAM_PER_CUBIC_METRE("kg_m3", "kg/m³", 1, KnownTo.SHEETS),
    NEWTON("n", "N", 1, KnownTo.BOTH),
    KILOGRAM_FORCE("kgf", "kgf", 9.80665, KnownTo.PROFILES),
    NEWTON_METRE("nm", "N·m", 1, KnownTo.SHEETS),
    KILONEWTON_METRE("knm", "kN·m", 1e3, KnownTo.PROFILES),
    NEWTON_PER_METRE("n_m", "N/m", 1, KnownTo.SHEETS),
    NEWTON_PER_MILLIMETRE("n_mm", "N/mm", 1e3, KnownTo.BOTH),
    NEWTON_METRE_PER_RADIAN("nm_rad", "N·m/rad", 1, KnownTo.SHEETS),
    JOULE("j", "J", 1, KnownTo.SHEETS),
    KILOJOULE("kj", "kJ", 1e3, KnownTo.PROFILES),
    KILOWATT("kw", "kW", 1e3, KnownTo.BOTH),
    BAR("bar", "bar", 1e5, KnownTo.BOTH),
    BAR_PER_SECOND("bar_s", "bar/s", 1e5, KnownTo.PROFILES),
    KILOPASCAL("kpa", "kPa", 1e3, KnownTo.BOTH),
    MEGAPASCAL("mpa", "MPa", 1e6, KnownTo.BOTH),
    NEWTON_PER_SQUARE_MILLIMETRE("n_mm2", "N/mm²", 1e6, KnownTo.PROFILES),
    GIGAPASCAL("gpa", "GPa", 1e9, KnownTo.BOTH),
    LITRE_PER_SECOND("l_s", "L/s", 1e-3, KnownTo.PROFILES),
    LITRE_PER_MINUTE("l_min", "L/min", 1e-3 / 60, KnownTo.BOTH),
    MILLILITRE_PER_MINUTE("ml_min", "mL/min", 1e-6 / 60, KnownTo.PROFILES),
    AMPERE("a", "A", 1, KnownTo.SHEETS),
    VOLT("v", "V", 1, KnownTo.SHEETS),
    MILLIOHM("mohm", "mΩ", 1e-3, KnownTo.PROFILES),
    CELSIUS("c", "°C", 1, KnownTo.SHEETS),
    CELSIUS_PER_MINUTE("c_min", "K/min", 1.0 / 60, KnownTo.PROFILES),
    KELVIN_PER_MINUTE("k_min", "K/min", 1.0 / 60, KnownTo.PROFILES),
    FOOT("ft", "ft", 0.3048, KnownTo.PEOPLE),
    INCH("in", "in", 0.0254, KnownTo.PEOPLE),
    FATHOM("fathoms", "fathoms", 1.8288, KnownTo.PEOPLE),
    SQUARE_FOOT("ft2", "ft²", FOOT.si * FOOT.si, KnownTo.PEOPLE),
    FOOT_PER_SECOND("ft_s", "ft/s", FOOT.si, KnownTo.PEOPLE),
    FOOT_PER_MINUTE("ft_min", "ft/min", FOOT.si / 60, KnownTo.PEOPLE),
    POUND("lb", "lb", 0.45359237, KnownTo.PEOPLE),
    POUND_PER_FOOT("lb_ft", "lb/ft", POUND.si / FOOT.si, KnownTo.PEOPLE),
    POUND_FORCE("lbf", "lbf", POUND.si * KILOGRAM_FORCE.si, KnownTo.PEOPLE),
    KILONEWTON("kn", "kN", 1e3, KnownTo.PEOPLE),
    WATT("w", "W", 1, KnownTo.PEOPLE),
    PSI("psi", "psi", POUND_FORCE.si / INCH.si / INCH.si, KnownTo.PEOPLE);

    /** Whose keys the ending is looked for in. It matters: a profile's {@code rate_hz} is not turned into rad/s. */
    private enum KnownTo {
        PROFILES,
        SHEETS,
        BOTH,
        /** Only what a person types is in this unit. {@link UnitFamily} turns it into the unit of the key. */
        PEOPLE
    }

    private static final String PER = "_per_";
    private static final Map<String, Double> PROFILE_FACTORS = Arrays.stream(values())
            .filter(unit -> unit.knownTo == KnownTo.PROFILES || unit.knownTo == KnownTo.BOTH)
            .collect(Collectors.toMap(unit -> unit.ending, unit -> unit.si));

    private final String ending;
    private final String symbol;
    private final double si;
    private final KnownTo knownTo;

    Unit(String ending, String symbol, double si, KnownTo knownTo) {
        this.ending = ending;
        this.symbol = symbol;
        this.si = si;
        this.knownTo = knownTo;
    }

    /** The unit of a key on a design sheet. The longest ending wins, so {@code _rad_s} is not taken for seconds. */
    public static Unit of(String key) {
        return Arrays.stream(values())
                .filter(unit -> unit.knownTo == KnownTo.SHEETS || unit.knownTo == KnownTo.BOTH)
                .filter(unit -> ("_" + key).endsWith("_" + unit.ending))
                .max(Comparator.comparingInt(unit -> unit.ending.length()))
                .orElse(NONE);
    }

    /** The factor of a profile's key, if it ends in a unit. The longest ending wins, so l_min is not minutes. */
    public static OptionalDouble profileFactor(String key) {
        int per = key.lastIndexOf(PER);
        if (per > 0) {
            double below = PROFILE_FACTORS.getOrDefault(key.substring(per + PER.length()), Double.NaN);
            if (!Double.isNaN(below)) {
                return OptionalDouble.of(profileFactor(key.substring(0, per)).orElse(1) / below);
            }
        }
        // A key that is one word is a unit only if it cannot be taken for anything else, as "min" could.
        if (key.equals("rpm") || key.equals("percent")) {
            return OptionalDouble.of(PROFILE_FACTORS.getOrDefault(key, 1.0));
        }
        for (int at = key.indexOf('_'); at >= 0; at = key.indexOf('_', at + 1)) {
            Double factor = PROFILE_FACTORS.get(key.substring(at + 1));
            if (factor != null) {
                return OptionalDouble.of(factor);
            }
        }
        return OptionalDouble.empty();
    }

    /** What a key in this unit ends in, after its underscore. */
    public String ending() {
        return ending;
    }

    /** A value of this unit in another of its family. It is rounded to 12 figures, so that 12 in is exactly 1 ft. */
    public double to(Unit other, double value) {
        double converted = other.fromSi(toSi(value));
        return other == this
                ? value
                : Double.isFinite(converted)
                        ? new BigDecimal(converted).round(new MathContext(12)).doubleValue()
                        : converted;
    }

    public String symbol() {
        return symbol;
    }

    public double toSi(double value) {
        return value * si;
    }

    public double fromSi(double value) {
        return value / si;
    }
}
