package org.deckhand.controller.config;

import static java.util.Map.entry;

import java.util.Map;
import java.util.OptionalDouble;

/** The factor from the unit that ends a key to SI. Temperatures stay in degrees Celsius. */
final class KeyUnits {
    private static final String PER = "_per_";
    private static final double DEGREE = Math.PI / 180;
    private static final double RPM = Math.PI / 30;
    private static final Map<String, Double> FACTORS = Map.ofEntries(
            entry("m", 1.0),
            entry("s", 1.0),
            entry("n", 1.0),
            entry("kg", 1.0),
            entry("um", 1e-6),
            entry("mm", 1e-3),
            entry("cm", 1e-2),
            entry("mm2", 1e-6),
            entry("cm2", 1e-4),
            entry("mm3", 1e-9),
            entry("cm3", 1e-6),
            entry("mm4", 1e-12),
            entry("cm4", 1e-8),
            entry("ml", 1e-6),
            entry("l", 1e-3),
            entry("us", 1e-6),
            entry("ms", 1e-3),
            entry("min", 60.0),
            entry("h", 3600.0),
            entry("deg", DEGREE),
            entry("deg_s", DEGREE),
            entry("deg_s2", DEGREE),
            entry("mrad", 1e-3),
            entry("rpm", RPM),
            entry("rpm_s", RPM),
            entry("kn", 1852.0 / 3600),
            entry("mm_s", 1e-3),
            entry("m_min", 1.0 / 60),
            entry("mm_min", 1e-3 / 60),
            entry("l_min", 1e-3 / 60),
            entry("ml_min", 1e-6 / 60),
            entry("l_s", 1e-3),
            entry("c_min", 1.0 / 60),
            entry("k_min", 1.0 / 60),
            entry("kgf", 9.80665),
            entry("knm", 1e3),
            entry("n_mm", 1e3),
            entry("n_mm2", 1e6),
            entry("bar", 1e5),
            entry("bar_s", 1e5),
            entry("kpa", 1e3),
            entry("mpa", 1e6),
            entry("gpa", 1e9),
            entry("kw", 1e3),
            entry("kj", 1e3),
            entry("mohm", 1e-3),
            entry("khz", 1e3),
            entry("percent", 1e-2),
            entry("percent_s", 1e-2));

    private KeyUnits() {}

    /** Empty for a key that ends in no unit known here. The longest ending wins, so l_min is not minutes. */
    static OptionalDouble factor(String key) {
        int per = key.lastIndexOf(PER);
        if (per > 0) {
            double below = FACTORS.getOrDefault(key.substring(per + PER.length()), Double.NaN);
            if (!Double.isNaN(below)) {
                return OptionalDouble.of(factor(key.substring(0, per)).orElse(1) / below);
            }
        }
        // A key that is one word is a unit only if it cannot be taken for anything else, as "min" could.
        if (key.equals("rpm") || key.equals("percent")) {
            return OptionalDouble.of(FACTORS.getOrDefault(key, 1.0));
        }
        for (int at = key.indexOf('_'); at >= 0; at = key.indexOf('_', at + 1)) {
            Double factor = FACTORS.get(key.substring(at + 1));
            if (factor != null) {
                return OptionalDouble.of(factor);
            }
        }
        return OptionalDouble.empty();
    }
}
