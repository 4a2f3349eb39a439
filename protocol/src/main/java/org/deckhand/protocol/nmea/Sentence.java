package org.deckhand.protocol.nmea;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.marineapi.nmea.sentence.Checksum;
import org.deckhand.protocol.nmea.Reading.Quantity;

/**
 * One NMEA 0183 sentence. The Marine API's parsers are not used, because they refuse any talker that is missing from
 * their own list.
 *
 * @param fields the address, such as {@code SDDPT}, and then the data fields as the standard numbers them
 * @param intact whether the checksum is there and right. Without one, a cut-off 12.5 m would read as 1 m.
 */
record Sentence(List<String> fields, boolean intact) {
    private static final double KNOT = 1852.0 / 3600;
    private static final double KM_PER_HOUR = 1 / 3.6;
    private static final double FOOT = 0.3048;
    private static final double FATHOM = 6 * FOOT;

    /** A multiplexer may put a tag block, between backslashes, in front. */
    private static final Pattern FORM =
            Pattern.compile("(?:\\\\[^\\\\]*\\\\)?[$!]([A-Z0-9]{3,10},[ -~&&[^*$]]*)(?:\\*(\\p{XDigit}{2}))?");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d{1,6}(?:\\.\\d*)?|\\.\\d+)");

    private static final Pattern DEGREES_AND_MINUTES = Pattern.compile("(\\d{1,3})([0-5]\\d(?:\\.\\d*)?)");

    /** GGA's other qualities are no fix, dead reckoning, a typed position and a simulator. */
    private static final Pattern SATELLITE_QUALITY = Pattern.compile("0?[1-59]");

    static Optional<Sentence> parse(String line) {
        Matcher form = FORM.matcher(line);
        if (!form.matches()) {
            return Optional.empty();
        }
        String body = form.group(1);
        return Optional.of(
                new Sentence(List.of(body.split(",", -1)), Checksum.xor(body).equalsIgnoreCase(form.group(2))));
    }

    /** @throws NumberFormatException if a field that should hold a number holds something else */
    List<Reading> readings() {
        String sender = field(0);
        if (sender.startsWith("P")) {
            return List.of(); // Proprietary: Garmin's PGRMC is no RMC.
        }
        return switch (sender.substring(2)) {
            case "DPT" -> List.of(Reading.depth(sender, number(1), number(2)));
            case "DBT" -> List.of(Reading.depth(sender, first(number(3), number(1) * FOOT, number(5) * FATHOM), 0));
            case "VHW" -> speed(Quantity.SPEED_THROUGH_WATER, true, knotsOrKilometres());
            case "VTG" -> speed(Quantity.SPEED_OVER_GROUND, !field(9).equals("N"), knotsOrKilometres());
            case "RMC" ->
                List.of(
                        new Reading(
                                sender,
                                Quantity.SPEED_OVER_GROUND,
                                field(2).equals("A") && !field(12).equals("N")
                                        ? Math.abs(number(7) * KNOT)
                                        : Double.NaN),
                        new Reading(sender, Quantity.VARIATION, field(2).equals("A") ? easterly(10) : Double.NaN));
            case "HDT" -> List.of(new Reading(sender, Quantity.TRUE_HEADING, heading()));
            case "THS" ->
                List.of(new Reading(sender, Quantity.TRUE_HEADING, field(2).equals("A") ? heading() : Double.NaN));
            case "HDG" -> Reading.compass(sender, heading(), easterly(2), easterly(4));
            case "HDM" -> Reading.compass(sender, heading(), 0, Double.NaN);
            case "MWV" -> speed(Quantity.WIND_SPEED, field(5).equals("A"), number(3) * windUnit());
            default -> List.of();
        };
    }

    /** The position in it, which may be void. A field that is spoilt makes it void, and costs the sentence no other reading. */
    Optional<Fix> fix() {
        if (field(0).startsWith("P")) {
            return Optional.empty();
        }
        return switch (field(0).substring(2)) {
            case "RMC" -> fix(3, field(2).equals("A") && bySatellite(field(12)), true);
            case "GGA" -> fix(2, SATELLITE_QUALITY.matcher(field(6)).matches(), true);
            // The oldest GLL ends after the longitude.
            case "GLL" ->
                fix(1, (field(6).equals("A") || field(6).isEmpty()) && bySatellite(field(7)), !field(6).isEmpty());
            default -> Optional.empty();
        };
    }

    private Optional<Fix> fix(int from, boolean valid, boolean vouched) {
        return Optional.of(new Fix(
                field(0).substring(0, 2),
                valid ? coordinate(from, "N", "S") : Double.NaN,
                coordinate(from + 2, "E", "W"),
                vouched));
    }

    /** The other modes are dead reckoning, a typed position, a simulator and no fix. Old receivers give no mode. */
    private static boolean bySatellite(String mode) {
        return List.of("", "A", "D", "F", "P", "R").contains(mode);
    }

    private double coordinate(int index, String positive, String negative) {
        Matcher parts = DEGREES_AND_MINUTES.matcher(field(index));
        return parts.matches()
                ? (Integer.parseInt(parts.group(1)) + Double.parseDouble(parts.group(2)) / 60)
                        * sign(index + 1, positive, negative)
                : Double.NaN;
    }

    /** A deviation or a variation in radians, from its size and the side that follows it. */
    private double easterly(int index) {
        double degrees = DECIMAL.matcher(field(index)).matches() ? number(index) : Double.NaN;
        return degrees >= 0 && degrees <= 180 ? Math.toRadians(degrees) * sign(index + 1, "E", "W") : Double.NaN;
    }

    private double sign(int index, String positive, String negative) {
        return field(index).equals(positive) ? 1 : field(index).equals(negative) ? -1 : Double.NaN;
    }

    private double heading() {
        double degrees = number(1);
        return degrees >= 0 && degrees <= 360 ? Math.toRadians(degrees) : Double.NaN;
    }

    private double windUnit() {
        return switch (field(4)) {
            case "N" -> KNOT;
            case "K" -> KM_PER_HOUR;
            case "M" -> 1;
            default -> Double.NaN;
        };
    }

    private List<Reading> speed(Quantity quantity, boolean valid, double speed) {
        return List.of(new Reading(field(0), quantity, valid ? Math.abs(speed) : Double.NaN));
    }

    private double knotsOrKilometres() {
        return first(number(5) * KNOT, number(7) * KM_PER_HOUR);
    }

    private String field(int index) {
        return index < fields.size() ? fields.get(index).strip() : "";
    }

    private double number(int index) {
        String field = field(index);
        if (field.isEmpty()) {
            return Double.NaN;
        }
        if (!DECIMAL.matcher(field).matches()) {
            throw new NumberFormatException(field);
        }
        return Double.parseDouble(field);
    }

    private static double first(double... choices) {
        for (double choice : choices) {
            if (!Double.isNaN(choice)) {
                return choice;
            }
        }
        return Double.NaN;
    }
}
