package org.deckhand.protocol;

import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    /** The unit that a metric quantity is shown in. One that has no imperial twin here, such as knots, is kept. */
    public Unit shownAs(Unit metric) {
        return this == METRES
                ? metric
                : switch (metric) {
                    case METRE -> Unit.FOOT;
                    case MILLIMETRE -> Unit.INCH;
                    case METRE_PER_SECOND -> Unit.FOOT_PER_SECOND;
                    case METRE_PER_MINUTE -> Unit.FOOT_PER_MINUTE;
                    case SQUARE_METRE -> Unit.SQUARE_FOOT;
                    case KILOGRAM -> Unit.POUND;
                    case KILOGRAM_PER_METRE -> Unit.POUND_PER_FOOT;
                    case NEWTON, KILONEWTON, KILOGRAM_FORCE -> Unit.POUND_FORCE;
                    default -> metric;
                };
    }

    /** A key as these people would write it: {@code rode_m} is {@code rode_ft}. Its number must be converted too. */
    public String key(String metricKey) {
        return UnitFamily.keyIn(shownAs(UnitFamily.ofKey(metricKey)), metricKey);
    }

    /** The number that goes with {@link #key}. */
    public double value(String metricKey, double metricValue) {
        Unit metric = UnitFamily.ofKey(metricKey);
        return metric.to(shownAs(metric), metricValue);
    }

    /** A metric number in the unit that it is shown in, about as finely as these decimals give it, with no symbol. */
    public String figure(double value, Unit metric, int decimals) {
        Unit shown = shownAs(metric);
        int finer = shown == Unit.INCH ? 1 : shown != metric && metric == Unit.KILONEWTON ? -2 : 0;
        return Numbers.fixed(metric.to(shown, value), Math.max(0, decimals + finer));
    }

    /** The metric unit that a symbol in a message stands for; {@link Unit#NONE} if it is shown the same to all. */
    public static Unit metricUnit(String symbol) {
        return Stream.of(Unit.values())
                .filter(unit -> unit.symbol().equals(symbol) && FEET.shownAs(unit) != unit)
                .findFirst()
                .orElse(Unit.NONE);
    }

    /** Text of the program's own, with each quantity such as "8.0 m" put into these units. */
    public String reword(String metricText) {
        return this == METRES
                ? metricText
                : Text.QUANTITY.matcher(metricText).replaceAll(match -> {
                    Unit unit = metricUnit(match.group(3));
                    int decimals = match.group(2) == null ? 0 : match.group(2).length();
                    return unit == Unit.NONE
                            ? match.group()
                            : figure(Double.parseDouble(match.group(1)), unit, decimals) + " "
                                    + shownAs(unit).symbol();
                });
    }

    /** Holds the pattern, so that the control thread never compiles it. */
    private static final class Text {
        static final Pattern QUANTITY = Pattern.compile("(?<![\\w.])(\\d+(?:\\.(\\d+))?) ([\\p{L}/·²³]+)");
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
