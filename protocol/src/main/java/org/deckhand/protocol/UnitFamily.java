package org.deckhand.protocol;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which units can stand in for each other. A program asks for {@code length_m}, and a person may write
 * {@code length_ft: 200} or {@code length_m: 200 ft}. Profiles, scenarios and commands all go by this one table.
 */
public final class UnitFamily {
    private static final List<List<Unit>> FAMILIES = List.of(
            List.of(Unit.METRE, Unit.CENTIMETRE, Unit.MILLIMETRE, Unit.MICROMETRE, Unit.FOOT, Unit.INCH, Unit.FATHOM),
            List.of(Unit.SQUARE_METRE, Unit.SQUARE_CENTIMETRE, Unit.SQUARE_MILLIMETRE, Unit.SQUARE_FOOT),
            List.of(Unit.KILOGRAM, Unit.POUND),
            List.of(Unit.KILOGRAM_PER_METRE, Unit.POUND_PER_FOOT),
            List.of(Unit.NEWTON, Unit.KILONEWTON, Unit.KILOGRAM_FORCE, Unit.POUND_FORCE),
            List.of(Unit.NEWTON_METRE, Unit.KILONEWTON_METRE),
            List.of(
                    Unit.METRE_PER_SECOND,
                    Unit.METRE_PER_MINUTE,
                    Unit.MILLIMETRE_PER_SECOND,
                    Unit.KNOT,
                    Unit.FOOT_PER_SECOND,
                    Unit.FOOT_PER_MINUTE),
            List.of(Unit.SECOND, Unit.MILLISECOND, Unit.MINUTE, Unit.HOUR),
            List.of(Unit.WATT, Unit.KILOWATT),
            List.of(Unit.BAR, Unit.KILOPASCAL, Unit.MEGAPASCAL, Unit.GIGAPASCAL, Unit.PSI),
            List.of(Unit.LITRE, Unit.MILLILITRE),
            List.of(Unit.LITRE_PER_MINUTE, Unit.LITRE_PER_SECOND, Unit.MILLILITRE_PER_MINUTE));

    /** Words besides a unit's ending and its symbol. A label gives a pull in kg or lb, and means their weight. */
    private static final Map<Unit, String> WORDS = Map.ofEntries(
            Map.entry(Unit.METRE, "metre metres meter meters"),
            Map.entry(Unit.FOOT, "' foot feet"),
            Map.entry(Unit.INCH, "\" '' inch inches ins"),
            Map.entry(Unit.FATHOM, "fathom fm"),
            Map.entry(Unit.KILOGRAM, "kgs kilo kilos"),
            Map.entry(Unit.POUND, "lbs pound pounds"),
            Map.entry(Unit.KILOGRAM_FORCE, "kg kgs"),
            Map.entry(Unit.POUND_FORCE, "lb lbs pound pounds"),
            Map.entry(Unit.POUND_PER_FOOT, "lbs/ft"),
            Map.entry(Unit.FOOT_PER_MINUTE, "fpm"),
            Map.entry(Unit.KNOT, "kt kts knot knots"),
            Map.entry(Unit.SECOND, "sec secs second seconds"),
            Map.entry(Unit.MINUTE, "mins minute minutes"),
            Map.entry(Unit.HOUR, "hr hrs hour hours"),
            Map.entry(Unit.WATT, "watt watts"),
            Map.entry(Unit.VOLT, "volt volts vdc"),
            Map.entry(Unit.AMPERE, "amp amps"),
            Map.entry(Unit.DEGREE, "degree degrees"));

    /** After one of these words an ending is what a unit is divided by: {@code damping_ns_m} is no length. */
    private static final Set<String> DIVIDED = Set.of("per", "n", "ns", "nm", "nms", "s", "kg", "j", "w", "k", "v");

    private static final Map<String, Unit> BY_ENDING = new HashMap<>();
    private static final Map<Unit, Map<String, Unit>> BY_WORD = new HashMap<>();

    static {
        for (Unit unit : Unit.values()) {
            BY_ENDING.putIfAbsent(unit.ending(), unit);
            Map<String, Unit> words = new LinkedHashMap<>();
            for (Unit member : of(unit)) {
                words.put(member.ending(), member);
                words.put(member.symbol().toLowerCase(Locale.ROOT), member);
                Arrays.stream(WORDS.getOrDefault(member, "").split(" ", -1)).forEach(word -> words.put(word, member));
            }
            words.remove("");
            BY_WORD.put(unit, words);
        }
    }

    private UnitFamily() {}

    /** The units that measure the same thing as this one, itself among them. */
    public static List<Unit> of(Unit unit) {
        return FAMILIES.stream()
                .filter(family -> family.contains(unit))
                .findFirst()
                .orElse(List.of(unit));
    }

    /** The unit that a key in lower case ends in. It is {@link Unit#NONE} if the table has no such unit. */
    public static Unit ofKey(String key) {
        for (int at = key.indexOf('_'); at >= 0; at = key.indexOf('_', at + 1)) {
            Unit unit = BY_ENDING.get(key.substring(at + 1));
            if (unit != null) {
                int before = key.lastIndexOf('_', at - 1);
                return before >= 0 && DIVIDED.contains(key.substring(before + 1, at)) ? Unit.NONE : unit;
            }
        }
        return key.equals("rpm") || key.endsWith(".rpm") ? Unit.RPM : key.equals("percent") ? Unit.PERCENT : Unit.NONE;
    }

    /** The unit of this one's family that a word or a symbol names, in any letter case. */
    public static Optional<Unit> named(String word, Unit family) {
        return Optional.ofNullable(BY_WORD.getOrDefault(family, Map.of()).get(word.toLowerCase(Locale.ROOT)));
    }

    /**
     * The unit of a written key, if it is the wanted key in any unit of its family: feet for {@code rode_ft}, where
     * {@code rode_m} is wanted. Both are in lower case.
     */
    public static Optional<Unit> standsFor(String written, String wanted) {
        if (written.isEmpty() || wanted.isEmpty() || written.charAt(0) != wanted.charAt(0)) {
            return Optional.empty();
        }
        Unit unit = ofKey(wanted);
        if (written.equals(wanted)) {
            return Optional.of(unit);
        }
        String stem = wanted.substring(0, wanted.length() - unit.ending().length());
        return stem.endsWith("_") && written.startsWith(stem)
                ? named(written.substring(stem.length()), unit)
                : Optional.empty();
    }

    /** The same key in another unit of its family. */
    public static String keyIn(Unit other, String key) {
        return key.substring(0, key.length() - ofKey(key).ending().length()) + other.ending();
    }
}
