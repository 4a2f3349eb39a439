package org.deckhand.protocol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number as a person typed it, such as {@code 7,5}, {@code 60ft}, {@code 5' 6"}, {@code 5/16 in} or {@code 1kW}. It
 * is read the same in every locale. What could mean two things is refused, with the cause.
 *
 * @param unit the unit that was typed, or else the one that was assumed
 */
public record TypedNumber(double value, Unit unit) {
    private static final int LONGEST = 64;
    private static final int BOUND_FIGURES = 4;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+([.,]\\d+|\\.)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,13}");
    private static final Pattern HEX_BY_SUFFIX = Pattern.compile("(\\p{XDigit}{1,8})[hH]");
    private static final Pattern COMMA_AND_THREE = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern POINT_AND_THREE = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}(?!\\d|[eE][-+\\d])");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}([.,' _]\\d{3})+([.,]\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?\\.?(nan|inf|infinity)");
    private static final Pattern FRACTION = Pattern.compile("([-+]?)(?:(\\d{1,3})[ -])?(\\d{1,2})/([1-9]\\d?)");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?[\\d.]) ?([\\p{L}%°][\\p{L}/·²³]*[23]?|'{1,2}|\")\\.?");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(?i)([-+]?)(\\d{1,5}) ?(?:'|ft\\.?|foot|feet)[ -]?(\\d.*)");

    /** A label never gives a thousandth of one of these, so in "1.134" the point more likely parts the thousands. */
    private static final Set<Unit> RATINGS = Set.of(Unit.WATT, Unit.KILOGRAM_FORCE, Unit.POUND_FORCE);

    /** These may be worked out to a thousandth, but nobody then writes a last zero, as in "120.000". */
    private static final Set<Unit> SMALL =
            Set.of(Unit.NEWTON, Unit.NEWTON_METRE, Unit.NEWTON_PER_METRE, Unit.NEWTON_METRE_PER_RADIAN, Unit.RPM);

    /**
     * Reads an answer to a question.
     *
     * @param assumed the unit of a bare number, and the family that a typed unit must be of; {@link Unit#NONE} for a
     *     plain number
     * @param subject what was asked for, to start a refusal with: "The chain's length"
     * @throws BadInput if the text is no such number
     */
    public static TypedNumber read(String typed, Unit assumed, String subject) {
        return read(typed, assumed, sentence -> new BadInput(subject + " " + sentence));
    }

    /** The same, for a caller that makes its own refusal from a sentence which starts with its verb. */
    public static TypedNumber read(String typed, Unit assumed, Function<String, BadInput> complaint) {
        if (typed.length() > LONGEST) {
            throw complaint.apply(notANumber(typed, " It is too long."));
        }
        String text = tidy(typed);
        if (DECIMAL.matcher(text).matches()
                || HEX.matcher(text).matches()
                || GROUPED.matcher(text).matches()) {
            return new TypedNumber(figure(text, assumed, text, complaint), assumed);
        }
        Matcher mixed = FEET_AND_INCHES.matcher(text);
        if (mixed.matches() && UnitFamily.of(assumed).contains(Unit.FOOT)) {
            TypedNumber inches = read(mixed.group(3), Unit.INCH, complaint);
            if (inches.unit != Unit.INCH || inches.value >= 12) {
                throw complaint.apply(notANumber(text, " After the feet come fewer than 12 inches."));
            }
            double feet = Integer.parseInt(mixed.group(2)) + inches.value / 12;
            return new TypedNumber(mixed.group(1).equals("-") ? -feet : feet, Unit.FOOT);
        }
        Matcher hex = HEX_BY_SUFFIX.matcher(text);
        if (hex.matches() && assumed == Unit.NONE) {
            throw complaint.apply(notANumber(
                    text,
                    " If it is hexadecimal, write 0x" + hex.group(1) + ", which is " + Long.parseLong(hex.group(1), 16)
                            + "."));
        }
        Matcher parts = WITH_UNIT.matcher(text);
        if (!parts.matches() || !isFigure(parts.group(1))) {
            return new TypedNumber(figure(text, assumed, text, complaint), assumed);
        }
        Unit unit = UnitFamily.named(parts.group(2), assumed)
                .orElseThrow(() -> complaint.apply(notANumber(text, unitsTaken(assumed))));
        return new TypedNumber(figure(parts.group(1), unit, text, complaint), unit);
    }

    /** Evens out what keyboards and word processors put for a minus, a space, a fraction, feet and inches. */
    private static String tidy(String typed) {
        return typed.chars().allMatch(c -> c > ' ' && c < 0x7F)
                ? typed
                : narrow(typed)
                        .replace('\u2212', '-')
                        .replaceAll("[\u2018\u2019\u2032]", "'")
                        .replaceAll("[\u201C\u201D\u2033]", "\"")
                        .replace("¼", " 1/4")
                        .replace("½", " 1/2")
                        .replace("¾", " 3/4")
                        .replace("⅜", " 3/8")
                        .replaceAll("[\\s\\h]+", " ")
                        .strip();
    }

    /** An East Asian keyboard gives full-width letters and digits, which mean the plain ones. */
    public static String narrow(String typed) {
        char[] plain = typed.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] >= '\uFF01' && plain[i] <= '\uFF5E') {
                plain[i] = (char) (plain[i] - '\uFF01' + '!');
            }
        }
        return new String(plain);
    }

    /** Whether a plus sign stands before the number, however it was typed. */
    static boolean hasPlus(String typed) {
        return tidy(typed).startsWith("+");
    }

    private static boolean isFigure(String text) {
        return DECIMAL.matcher(text).matches()
                || GROUPED.matcher(text).matches()
                || FRACTION.matcher(text).matches();
    }

    private static double figure(String text, Unit unit, String whole, Function<String, BadInput> complaint) {
        if (COMMA_AND_THREE.matcher(text).matches()) {
            throw complaint.apply("is " + RequestParser.quote(whole) + ", which is ambiguous: the comma could be a"
                    + " decimal comma or a thousands separator. Write " + plain(text.replace(',', '.')) + " or "
                    + text.replace(",", "") + ".");
        }
        if (DECIMAL.matcher(text).matches()) {
            double value = Double.parseDouble(text.replace(',', '.'));
            if (partsThousands(text, unit)) {
                throw complaint.apply("is " + RequestParser.quote(whole) + ", and " + plain(text) + " " + unit.symbol()
                        + " is implausible." + separatorAdvice(text));
            }
            if (Double.isInfinite(value)) {
                throw complaint.apply(notANumber(whole, " It is too large."));
            }
            return value;
        }
        if (HEX.matcher(text).matches()) {
            return Long.parseLong(text.substring(2), 16);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches() && (unit == Unit.INCH || unit == Unit.FOOT)) {
            double part = Double.parseDouble(fraction.group(3)) / Double.parseDouble(fraction.group(4));
            if (part >= 1) {
                throw complaint.apply(notANumber(whole, " Put a space between the whole number and its fraction."));
            }
            double value = part + (fraction.group(2) == null ? 0 : Integer.parseInt(fraction.group(2)));
            return fraction.group(1).equals("-") ? -value : value;
        }
        throw complaint.apply(notANumber(whole, advice(text, unit)));
    }

    private static String advice(String text, Unit unit) {
        if (NOT_FINITE.matcher(text).matches()) {
            return " It must be finite.";
        }
        if (GROUPED.matcher(text).matches()) {
            return " Leave out the thousands separators.";
        }
        return FRACTION.matcher(text).matches() && UnitFamily.of(unit).contains(Unit.INCH)
                ? " For a fraction of an inch, write " + text + " in."
                : "";
    }

    private static String unitsTaken(Unit assumed) {
        return assumed == Unit.NONE
                ? " Write it with no unit."
                : " The units known here are: "
                        + UnitFamily.of(assumed).stream().map(Unit::symbol).collect(Collectors.joining(", ")) + ".";
    }

    private static String notANumber(String text, String advice) {
        return "must be a number, not " + RequestParser.quote(text) + "." + advice;
    }

    private static String plain(String decimal) {
        return new BigDecimal(decimal).stripTrailingZeros().toPlainString();
    }

    private static boolean partsThousands(String decimal, Unit unit) {
        boolean padded = decimal.endsWith("0");
        boolean implausible =
                RATINGS.contains(unit) ? padded || decimal.indexOf('.') == 1 : padded && SMALL.contains(unit);
        return implausible && POINT_AND_THREE.matcher(decimal).matches();
    }

    /** A sentence to follow any refusal of a number such as 1.700, and nothing for other text. */
    public static String separatorAdvice(String typed) {
        Matcher number = POINT_AND_THREE.matcher(typed.strip());
        return number.lookingAt()
                ? " A point is a decimal point, not a thousands separator: write "
                        + number.group().replace(".", "") + " if you mean that."
                : "";
    }

    /** The number in another unit of its family. */
    public double in(Unit other) {
        return unit.to(other, value);
    }

    /** The number in metres, kilograms, seconds, watts and so on. */
    public double si() {
        return unit.toSi(value);
    }

    /**
     * A range of another unit, in the unit that was typed: "from 32.81 to 3280 ft". Its ends are rounded inwards, so
     * that either may be typed as it is shown.
     */
    public String range(double least, double most, Unit of) {
        return "from " + bound(of.to(unit, least), RoundingMode.CEILING) + " to "
                + bound(of.to(unit, most), RoundingMode.FLOOR) + " " + unit.symbol();
    }

    private static String bound(double value, RoundingMode inwards) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(BOUND_FIGURES, inwards))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value).toLowerCase(Locale.ROOT);
    }

    /** Such as "200 ft". */
    @Override
    public String toString() {
        return (Numbers.plain(value) + " " + unit.symbol()).strip();
    }
}
