package org.deckhand.controller.adapter.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.device.windlass.WindlassReason;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.view.LiveView;
import org.deckhand.protocol.nmea.WindlassStatus;
import org.junit.jupiter.api.Test;

class GearReportsTest {
    @Test
    void everyCodeThatSetsABitIsOneThatTheWindlassCanRaise() {
        assertThat(codes(WindlassReason.values(), CommonReason.values()))
                .containsAll(GearReports.WINDLASS_EVENTS.keySet());
    }

    @Test
    void everyCodeThatSetsABitIsOneThatTheThrusterCanRaise() throws ClassNotFoundException {
        Reason[] own = (Reason[]) Class.forName("org.deckhand.controller.device.thruster.ThrusterReason")
                .getEnumConstants();
        assertThat(codes(own, CommonReason.values())).containsAll(GearReports.THRUSTER_EVENTS.keySet());
    }

    @Test
    void aLostCountGoesAsNotAvailable() {
        assertThat(rodeM(Stored.NOTHING)).isZero();
        assertThat(rodeM(Stored.LOST)).isNaN();
    }

    private static double rodeM(Stored stored) {
        Boat boat = Profile.load("plain-windlass").boat();
        Core core = new Core(boat, stored, Recorder.NONE, Recorder.NONE, Set.of());
        core.tickTo(1_000_000);
        return ((WindlassStatus)
                        GearReports.of(boat, new LiveView(boat, core).read()).get(0))
                .rodeM();
    }

    private static List<String> codes(Reason[] own, Reason[] common) {
        return Stream.concat(Stream.of(own), Stream.of(common))
                .map(Reason::code)
                .toList();
    }

    @Test
    void showsTheWayInWhichTheBoatsOwnControlsDriveIt() {
        Boat boat = Profile.load("chain-counter").boat();
        Core core = new Core(boat, Stored.NOTHING, Recorder.NONE, Recorder.NONE, Set.of());
        boat.signals()
                .all()
                .forEach(signal -> core.input(0, signal, signal.name().equals("sense_up") ? 1 : 0));
        core.tickTo(1_000_000);
        assertThat(((WindlassStatus) GearReports.of(boat, new LiveView(boat, core).read())
                                .get(0))
                        .direction())
                .isEqualTo(WindlassStatus.Direction.UP);
    }
}
