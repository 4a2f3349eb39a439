package org.deckhand.protocol.nmea;

import java.util.List;

/** The parameter group numbers in use. Their fields follow CANboat's definitions. */
final class Pgn {
    static final int ACKNOWLEDGEMENT = 59392;
    static final int REQUEST = 59904;
    static final int ADDRESS_CLAIM = 60928;
    static final int PGN_LIST = 126464;
    static final int HEARTBEAT = 126993;
    static final int PRODUCT_INFORMATION = 126996;
    static final int HEADING = 127250;
    static final int VARIATION = 127258;
    static final int THRUSTER_CONTROL = 128006;
    static final int THRUSTER_INFORMATION = 128007;
    static final int THRUSTER_MOTOR = 128008;
    static final int SPEED = 128259;
    static final int DEPTH = 128267;
    static final int WINDLASS_CONTROL = 128776;
    static final int WINDLASS_OPERATION = 128777;
    static final int WINDLASS_MONITORING = 128778;
    static final int POSITION = 129025;
    static final int COURSE_AND_SPEED = 129026;
    static final int SATELLITE_FIX = 129029;
    static final int WIND = 130306;

    static final List<Integer> RECEIVED = List.of(
            REQUEST, ADDRESS_CLAIM, HEADING, VARIATION, SPEED, DEPTH, POSITION, COURSE_AND_SPEED, SATELLITE_FIX, WIND);
    static final List<Integer> SENT_BY_EVERY_NODE =
            List.of(ACKNOWLEDGEMENT, ADDRESS_CLAIM, PGN_LIST, HEARTBEAT, PRODUCT_INFORMATION);

    private Pgn() {}
}
