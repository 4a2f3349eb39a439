package org.deckhand.protocol.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.protocol.nmea.Listening.sentence;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deckhand.testing.Canboat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Position, heading and wind, from both kinds of NMEA. */
class PositionTest {

    private static final double NORTH = -33.8512345;
    private static final double EAST = -151.2754321;
    private static final int NO_FIX = 0;
    private static final int GNSS_FIX = 1;

    private final Listening boat = new Listening();
    private final Fixes fixes = boat.instruments.fixes();

    private static String rapid(int source, double north, double east) {
        return line(
                new Fields(Pgn.POSITION, 2).code(32, Math.round(north * 1e7)).code(32, Math.round(east * 1e7)), source);
    }

    private static String line(Fields fields, int source) {
        return fields.frame(source, CanFrame.EVERYONE).line();
    }

    private static List<String> full(int source, int method, double north) {
        return new Fields(Pgn.SATELLITE_FIX, 3)
                        .code(8, 7)
                        .code(16, 20_000)
                        .code(32, 360_000_000)
                        .code(64, Math.round(north * 1e16))
                        .code(64, Math.round(EAST * 1e16))
                        .code(64, 2_000_000)
                        .code(4, 0)
                        .code(4, method)
                        .code(2, 0)
                        .blank(6)
                        .code(8, 9)
                        .code(16, 90)
                        .code(16, 150)
                        .code(32, 4700)
                        .code(8, 0)
                        .fastPacket(source, CanFrame.EVERYONE, 5)
                        .stream()
                        .map(CanFrame::line)
                        .toList();
    }

    private static String heading(int reference, long deviation, long variation) {
        return line(
                new Fields(Pgn.HEADING, 2)
                        .code(8, 0)
                        .code(16, 10_000)
                        .code(16, deviation)
                        .code(16, variation)
                        .code(2, reference)
                        .blank(6),
                9);
    }

    private static String variation(long steps) {
        return line(
                new Fields(Pgn.VARIATION, 7)
                        .code(8, 0)
                        .code(4, 1)
                        .blank(4)
                        .code(16, 20_000)
                        .code(16, steps)
                        .blank(16),
                9);
    }

    private void hear(List<String> lines) {
        boat.lines(lines.toArray(String[]::new));
    }

    private double headingRad() {
        return Math.toRadians(boat.instruments.headingDeg(boat.nowMs));
    }

    @Test
    void readsEachFieldAsCanboatDoes(@TempDir Path folder) throws Exception {
        String wind = line(
                new Fields(Pgn.WIND, 2)
                        .code(8, 0)
                        .code(16, 1234)
                        .code(16, 500)
                        .code(3, 2)
                        .blank(21),
                9);
        List<String> lines = new ArrayList<>(full(3, GNSS_FIX, NORTH));
        lines.addAll(List.of(rapid(3, NORTH + 1, EAST + 1), heading(1, -300, 0x7FFF), variation(-2000), wind));
        List<JsonNode> decoded = new Canboat(folder).decode(lines);

        JsonNode full = Canboat.fields(decoded, Pgn.SATELLITE_FIX).get(0);
        Canboat.assertHas(full, "{'method': 'GNSS fix'}");
        hear(full(3, GNSS_FIX, NORTH));
        assertAt(full.get("latitude").asDouble(), full.get("longitude").asDouble());

        JsonNode rapid = Canboat.fields(decoded, Pgn.POSITION).get(0);
        boat.steadily(lines.toArray(String[]::new));
        assertAt(rapid.get("latitude").asDouble(), rapid.get("longitude").asDouble());

        JsonNode compass = Canboat.fields(decoded, Pgn.HEADING).get(0);
        Canboat.assertHas(compass, "{'reference': 'Magnetic', 'variation': null}");
        double variation =
                Canboat.fields(decoded, Pgn.VARIATION).get(0).get("variation").asDouble();
        assertThat(headingRad())
                .isCloseTo(
                        compass.get("heading").asDouble()
                                + compass.get("deviation").asDouble()
                                + variation,
                        within(1e-9));
        assertThat(boat.instruments.windMS(0))
                .isCloseTo(
                        Canboat.fields(decoded, Pgn.WIND)
                                .get(0)
                                .get("windSpeed")
                                .asDouble(),
                        within(1e-9));
    }

    private void assertAt(double north, double east) {
        assertThat(fixes.known(boat.nowMs)).isTrue();
        assertThat(fixes.latitudeDeg()).isCloseTo(north, within(1e-7));
        assertThat(fixes.longitudeDeg()).isCloseTo(east, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPRMC,010203,A,0530.600,S,00307.500,W,0.1,12,010626,,",
                "GNRMC,010203.00,A,0530.6,S,00307.5,W,0.1,,010626,x,E,D,V",
                "GPGGA,010203,0530.600,S,00307.500,W,2,09,0.9,2.0,M,47.0,M,,",
                "IIGLL,0530.600,S,00307.500,W,010203,A,A",
                "LCGLL,530.600,S,307.500,W"
            })
    void readsDegreesAndMinutes(String body) {
        boat.lines(sentence(body));
        assertAt(-5.51, -3.125);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPRMC,010203,V,0530.600,S,00307.500,W,0.1,12,010626,,",
                "GPRMC,010203,A,0530.600,S,00307.500,W,0.1,12,010626,,,E",
                "GPRMC,010203,A,0530.600,S,00307.500,W,0.1,12,010626,,,S",
                "GPRMC,010203,A,0000.000,N,00000.000,E,0.1,12,010626,,,A",
                "GPRMC,010203,A,0560.600,S,00307.500,W,0.1,12,010626,,",
                "GPRMC,010203,A,9130.600,S,00307.500,W,0.1,12,010626,,",
                "GPRMC,010203,A,0530.600,,00307.500,W,0.1,12,010626,,",
                "GPRMC,010203,A,-5.51,S,00307.500,W,0.1,12,010626,,",
                "PGRMC,010203,A,0530.600,S,00307.500,W,0.1,12,010626,,",
                "GPGGA,010203,0530.600,S,00307.500,W,0,00,,,M,,M,,",
                "GPGGA,010203,0530.600,S,00307.500,W,6,00,,,M,,M,,",
                "GPGGA,010203,,,,,1,00,,,M,,M,,",
                "GPGLL,0530.600,S,00307.500,W,010203,V",
                "GPGLL,0530.600,S,18107.500,W,010203,A"
            })
    void takesNoVoidOrSpoiltFix(String body) {
        boat.lines(sentence(body));
        assertThat(fixes.count()).isZero();
    }

    @Test
    void takesNoPositionThatIsNotAvailableOrNotBySatellite() {
        boat.lines("09F80103 FF FF FF 7F FF FF FF 7F", "09F80103 10 20 30 10 10 20", rapid(3, 0, 0));
        hear(full(4, 6, NORTH));
        hear(full(5, 15, NORTH));
        hear(full(6, GNSS_FIX, Long.MAX_VALUE / 1e16));
        assertThat(fixes.count()).isZero();
    }

    @Test
    void aReceiverThatSaysItHasNoFixIsNotBelievedWhenItRepeatsItsLast() {
        hear(full(3, NO_FIX, NORTH));
        boat.lines(rapid(3, NORTH, EAST));
        assertThat(fixes.count()).isZero();
        hear(full(3, GNSS_FIX, NORTH));
        boat.lines(rapid(3, NORTH, EAST));
        assertThat(fixes.count()).isEqualTo(2);
    }

    @Test
    void dropsAFastPacketThatIsNotWholeAndKeepsSendersApart() {
        List<String> frames = full(3, GNSS_FIX, NORTH);
        for (int spoilt = 0; spoilt < frames.size() - 1; spoilt++) {
            List<String> some = new ArrayList<>(frames);
            some.set(spoilt, frames.get(spoilt).substring(0, 20));
            hear(some);
            some.remove(spoilt);
            hear(some);
        }
        assertThat(fixes.count()).isZero();

        List<String> other = full(4, GNSS_FIX, NORTH + 1);
        for (int i = 0; i < frames.size(); i++) {
            boat.lines(frames.get(i), other.get(i));
        }
        assertAt(NORTH, EAST);
    }

    @Test
    void followsOneReceiverUntilItFallsSilentAndThenStaysWithTheOther() {
        String first = rapid(3, NORTH, EAST);
        String second = sentence("GPGLL,0530.600,S,00307.500,W,010203,A");
        for (; boat.nowMs < 10_000; boat.nowMs += 1000) {
            boat.lines(first, second);
            assertAt(NORTH, EAST);
        }
        boat.nowMs = 14_000;
        boat.lines(second);
        assertAt(NORTH, EAST);
        for (boat.nowMs = 15_000; boat.nowMs < 30_000; boat.nowMs += 1000) {
            boat.lines(second, first);
            assertAt(-5.51, -3.125);
        }
        assertThat(fixes.known(35_000)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GPHDT,359.5,T                                                        | 359.5",
                "GNTHS,12.0,A                                                         | 12",
                "GNTHS,12.0,V                                                         | NaN",
                "GPHDT,361,T                                                          | NaN",
                "HCHDG,2.0,1.5,W,3.5,W                                                | 357",
                "HCHDG,2.0,,,,                                                        | NaN",
                "HCHDM,350,M                                                          | NaN",
                "HCHDM,350,M GPRMC,010203,A,0530.6,S,00307.5,W,0.1,12,010626,14.0,E   | 4",
                "HCHDG,100,,,10,E GPHDT,90,T                                          | 90",
                "VWVHW,0.0,T,0.0,M,1.0,N,1.9,K                                        | NaN"
            })
    void givesATrueHeadingOrNone(String bodies, double degrees) {
        boat.steadily(Stream.of(bodies.split(" +")).map(Listening::sentence).toArray(String[]::new));
        assertThat(boat.instruments.headingDeg(0)).isCloseTo(degrees, within(1e-9));
    }

    @Test
    void theVariationOutlastsAHeading() {
        boat.steadily(variation(1000));
        boat.nowMs = 600_000;
        boat.steadily(heading(1, 0x7FFF, 0x7FFF));
        assertThat(headingRad()).isCloseTo(1.1, within(1e-9));
        boat.nowMs += Listening.STALE_MS + 1;
        assertThat(headingRad()).isNaN();
        boat.steadily(heading(2, 0, 0));
        assertThat(headingRad()).isNaN();
        boat.steadily(heading(0, 500, 500));
        assertThat(headingRad()).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"'36.0,K,A', 10", "'10,M,A', 10", "'36,N,A', 18.52", "'36,N,V', NaN", "'36,,A', NaN"})
    void readsTheWindInItsUnit(String fields, double metresASecond) {
        boat.steadily(sentence("WIMWV,20,R," + fields));
        assertThat(boat.instruments.windMS(0)).isCloseTo(metresASecond, within(1e-9));
    }
}
