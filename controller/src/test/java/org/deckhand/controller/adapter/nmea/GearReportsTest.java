package org.deckhand.controller.adapter.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.device.windlass.WindlassReason;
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

    private static List<String> codes(Reason[] own, Reason[] common) {
        return Stream.concat(Stream.of(own), Stream.of(common))
                .map(Reason::code)
                .toList();
    }
}
