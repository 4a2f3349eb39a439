package org.deckhand.protocol.nmea;

import java.util.List;

/**
 * One instrument's word on one quantity, in SI units.
 *
 * @param sender the bus address or talker, with the kind of message
 * @param value NaN when the sender says "not available"
 */
record Reading(String sender, Quantity quantity, double value) {
    enum Quantity {
        DEPTH_BELOW_SURFACE,
        DEPTH_BELOW_TRANSDUCER,
        SPEED_THROUGH_WATER,
        SPEED_OVER_GROUND,
        TRUE_HEADING,
        MAGNETIC_HEADING,
        /** Positive when magnetic north is east of true north. */
        VARIATION,
        /** Apparent or true, which are the same at anchor. */
        WIND_SPEED
    }

    /** The readings in an NMEA 2000 frame: none, for most of a bus's traffic. */
    static List<Reading> in(CanFrame frame) {
        return switch (frame.pgn()) {
            case Pgn.DEPTH -> List.of(depth(sender(frame), frame.unsigned(8, 32, 0.01), frame.signed(40, 16, 0.001)));
            case Pgn.SPEED ->
                List.of(
                        new Reading(sender(frame), Quantity.SPEED_THROUGH_WATER, frame.unsigned(8, 16, 0.01)),
                        new Reading(sender(frame), Quantity.SPEED_OVER_GROUND, frame.unsigned(24, 16, 0.01)));
            case Pgn.COURSE_AND_SPEED ->
                List.of(new Reading(sender(frame), Quantity.SPEED_OVER_GROUND, frame.unsigned(32, 16, 0.01)));
            case Pgn.HEADING -> heading(frame);
            case Pgn.VARIATION -> List.of(new Reading(sender(frame), Quantity.VARIATION, frame.signed(32, 16, 0.0001)));
            case Pgn.WIND -> List.of(new Reading(sender(frame), Quantity.WIND_SPEED, frame.unsigned(8, 16, 0.01)));
            default -> List.of();
        };
    }

    private static List<Reading> heading(CanFrame frame) {
        double heading = frame.length() == 8 ? frame.unsigned(8, 16, 0.0001) : Double.NaN;
        double variation = frame.signed(40, 16, 0.0001);
        return switch ((int) frame.bits(56, 2)) {
            case 0 -> List.of(new Reading(sender(frame), Quantity.TRUE_HEADING, heading));
            case 1 -> compass(sender(frame), heading, frame.signed(24, 16, 0.0001), variation);
            default -> List.of();
        };
    }

    /** What a magnetic compass says, in radians. It may leave out its deviation, and the variation. */
    static List<Reading> compass(String sender, double heading, double deviation, double variation) {
        return List.of(
                new Reading(sender, Quantity.MAGNETIC_HEADING, heading + (Double.isNaN(deviation) ? 0 : deviation)),
                new Reading(sender, Quantity.VARIATION, variation));
    }

    /** A positive offset reaches up to the waterline. A negative one reaches the keel, and says nothing of the surface. */
    static Reading depth(String sender, double belowTransducerM, double offsetM) {
        // Sounders that have lost the bottom often send zero.
        double sounded = belowTransducerM > 0 ? belowTransducerM : Double.NaN;
        return offsetM > 0
                ? new Reading(sender, Quantity.DEPTH_BELOW_SURFACE, sounded + offsetM)
                : new Reading(sender, Quantity.DEPTH_BELOW_TRANSDUCER, sounded);
    }

    private static String sender(CanFrame frame) {
        return frame.source() + "/" + frame.pgn();
    }
}
