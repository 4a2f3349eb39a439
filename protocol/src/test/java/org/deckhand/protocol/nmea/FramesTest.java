package org.deckhand.protocol.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.testing.Canboat.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.deckhand.testing.Canboat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every message that the controller can send, as CANboat reads it. */
class FramesTest {
    private static final double UNKNOWN = Double.NaN;
    private static final List<CanFrame> SENT = new ArrayList<>();
    private static List<JsonNode> messages;

    @BeforeAll
    static void send(@TempDir Path folder) throws Exception {
        Canboat canboat = new Canboat(folder);
        List<GearStatus> gear = List.of(
                new WindlassStatus(
                        0,
                        WindlassStatus.Direction.DOWN,
                        true,
                        true,
                        true,
                        false,
                        true,
                        false,
                        31.4,
                        0.25,
                        24.2,
                        85,
                        7200,
                        Set.of()),
                new WindlassStatus(
                        1,
                        WindlassStatus.Direction.UP,
                        false,
                        false,
                        false,
                        true,
                        null,
                        true,
                        UNKNOWN,
                        0,
                        UNKNOWN,
                        300,
                        0,
                        EnumSet.allOf(WindlassStatus.Event.class)),
                new ThrusterStatus(0, true, true, ThrusterStatus.Travel.OFF, 60, 1.5, 15_000, 350, 120, Set.of()),
                new ThrusterStatus(
                        1,
                        false,
                        false,
                        ThrusterStatus.Travel.RETRACT,
                        0,
                        UNKNOWN,
                        75_150,
                        350,
                        0,
                        EnumSet.allOf(ThrusterStatus.Event.class)));
        BusNode node = new BusNode(new Product(7, "1.2.3", "demo"), 80, () -> gear, SENT::add);
        node.claim(0);
        node.report(1000);
        for (String request : List.of("18EA5001 14 F0 01", "18EA5001 00 EE 01", "18EA5001 0B F5 01")) {
            node.receive(CanFrame.parse(request).orElseThrow(), 1000);
        }
        messages = canboat.decode(SENT.stream().map(CanFrame::line).toList());
    }

    @Test
    void claimsItsAddressFirst() throws IOException {
        assertHas(messages.get(0), "{'pgn':60928,'dst':255}");
        assertHas(
                fields(60928, 0),
                "{'uniqueNumber':7,'manufacturerCode':2046,'deviceClass':'Deck + cargo + fishing equipment systems','industryGroup':'Marine Industry','arbitraryAddressCapable':'Yes'}");
        assertThat(messages).allMatch(message -> message.get("src").asInt() == 80);
    }

    @Test
    void answersRequests() throws IOException {
        assertHas(
                fields(126996, 0),
                "{'nmea2000Version':2.1,'modelId':'Deckhand','softwareVersionCode':'1.2.3','modelSerialCode':'demo'}");
        assertThat(fields(126464, 0).findValuesAsText("pgn"))
                .contains("128006", "128007", "128008", "128776", "128777", "128778");
        assertThat(fields(126464, 1).findValuesAsText("pgn")).contains("128259", "128267", "129026");
        assertHas(fields(59392, 0), "{'control':'NAK','pgn':128267}");
        assertHas(fields(126993, 0), "{'dataTransmitOffset':'00:01:00','equipmentStatus':'Operational'}");
    }

    @Test
    void describesAWindlassAtWork() throws IOException {
        assertHas(
                fields(128776, 0),
                "{'windlassId':0,'windlassDirectionControl':'Down','speedControlType':'Dual speed','powerEnable':'On','mechanicalLock':'Off','deckAndAnchorWash':'On'}");
        assertHas(
                fields(128777, 0),
                "{'windlassMotionStatus':'Deployment occurring','rodeTypeStatus':'Chain presently detected','rodeCounterValue':31.4,'windlassLineSpeed':0.25,'anchorDockingStatus':'Not docked','windlassOperatingEvents':[]}");
        assertHas(
                fields(128778, 0),
                "{'controllerVoltage':24.2,'motorCurrent':85,'totalMotorTime':'02:00:00','windlassMonitoringEvents':[]}");
    }

    @Test
    void describesAWindlassInTrouble() throws IOException {
        assertHas(
                fields(128776, 1),
                "{'windlassId':1,'windlassDirectionControl':'Up','speedControlType':'Single speed','mechanicalLock':'On','deckAndAnchorWash':null}");
        assertHas(
                fields(128777, 1),
                "{'windlassMotionStatus':'Retrieval occurring','rodeCounterValue':null,'anchorDockingStatus':'Fully docked','windlassOperatingEvents':['System error','Sensor error','No windlass motion detected','End of rode reached']}");
        assertHas(
                fields(128778, 1),
                "{'controllerVoltage':null,'windlassMonitoringEvents':['Controller under voltage cut-out','Controller over current cut-out','Controller over temperature cut-out']}");
    }

    @Test
    void describesAThrusterAtWork() throws IOException {
        assertHas(
                fields(128006, 0),
                "{'identifier':0,'directionControl':'To Starboard','powerEnabled':'On','retractControl':'Off','speedControl':60,'azimuthControl':1.5,'controlEvents':[]}");
        assertHas(fields(128007, 0), "{'powerRating':15000,'maximumRotationalSpeed':350}");
        assertHas(fields(128008, 0), "{'motorEvents':[],'operatingTime':'00:02:00','temperature':null}");
    }

    @Test
    void describesAThrusterInTrouble() throws IOException {
        assertHas(
                fields(128006, 1),
                "{'identifier':1,'directionControl':'Off','retractControl':'Retract','azimuthControl':null,'controlEvents':['Boat speed too fast to safely use thruster']}");
        assertHas(
                fields(128008, 1),
                "{'motorEvents':['Motor over temperature cutout','Low oil level warning','Oil over temperature warning','Manufacturer defined']}");
    }

    /** Wrapped, 300 A would read as 44 A, and 75 kW as 9.6 kW. */
    @Test
    void sendsWhatIsTooLargeAsOutOfRange() throws IOException {
        assertHas(fields(128778, 1), "{'motorCurrent':null}");
        assertHas(fields(128007, 1), "{'powerRating':null}");
        // The decoder gives no number for "out of range" or for "not available", so the bytes must tell which it was.
        assertThat(SENT.stream().map(CanFrame::line))
                .contains("09F70A50 00 01 07 FF FE 00 00 FF", "19F40750 01 FF FE FF FF FF 78 05");
    }

    private static JsonNode fields(int pgn, int index) {
        return Canboat.fields(messages, pgn).get(index);
    }
}
