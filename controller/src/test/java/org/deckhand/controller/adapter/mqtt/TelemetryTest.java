package org.deckhand.controller.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.deckhand.controller.adapter.signalk.SignalKDelta;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.controller.view.DeviceView.Value;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TelemetryTest {
    private final List<Message> sent = new ArrayList<>();
    private final AtomicInteger dropped = new AtomicInteger();
    private final Telemetry telemetry =
            new Telemetry(new Topics("demo"), Optional.empty(), DisplayUnits.METRES, dropped::incrementAndGet);
    private boolean stalled;
    private final Outlet broker = message -> {
        sent.add(message);
        return stalled ? new CompletableFuture<>() : CompletableFuture.completedFuture(true);
    };

    @Test
    void goesTenTimesASecondMovingAndOnceAtRest() {
        run(3, anchor("moving", true, 1), anchor("idle", false, 0));
        assertThat(sent)
                .filteredOn(message -> message.topic().equals("deckhand/demo/moving/telemetry"))
                .hasSize(30);
        assertThat(sent)
                .filteredOn(message -> message.topic().equals("deckhand/demo/idle/telemetry"))
                .hasSize(3);
        assertThat(dropped).hasValue(0);
    }

    @Test
    void givesANewDateAtOnceAfterAStop() {
        run(1, anchor("idle", false, 0));
        List<DeviceView> idle = List.of(anchor("idle", false, 0));
        telemetry.tick(idle, 8, Instant.EPOCH, broker);
        telemetry.tick(idle, 9, Instant.EPOCH, broker);
        telemetry.hurry();
        telemetry.tick(idle, 10, Instant.EPOCH, broker);
        telemetry.tick(idle, 11, Instant.EPOCH, broker);
        assertThat(sent)
                .extracting(message -> message.payload().replaceAll(".*\"seen\":", ""))
                .containsExactly("7}", "8}", "10}");
    }

    @Test
    void stillGoesOnceASecondWhenTicksAreSkippedDuringARest() {
        int looks = 0;
        for (int i = 0; i < 30; i++) {
            if (!telemetry.skipTick(broker)) {
                looks++;
                telemetry.tick(List.of(anchor("idle", false, 0)), 7, Instant.EPOCH, broker);
            }
        }
        assertThat(sent).hasSize(3).hasSize(looks);
        telemetry.tick(List.of(), 7, Instant.EPOCH, broker);
        assertThat(telemetry.skipTick(Outlet.NONE)).as("for another outlet").isFalse();
        telemetry.hurry();
        assertThat(telemetry.skipTick(broker)).as("after a stop").isFalse();
    }

    @Test
    void queuesOneSecondForAStalledBrokerAndCountsTheRestAsDropped() {
        stalled = true;
        run(3, anchor("moving", true, 1));
        assertThat(sent).hasSize(10);
        assertThat(dropped).hasValue(20);
    }

    @ParameterizedTest
    @CsvSource({"0, 25, 25.0", "25, 0, 25.0"})
    void signalKHearsOfTheAnchorThatIsDown(double portM, double starboardM, String rode) {
        assertThat(Payloads.json(SignalKDelta.delta(
                        List.of(anchor("port", false, portM), anchor("starboard", false, starboardM)),
                        DisplayUnits.METRES,
                        Instant.EPOCH)))
                .contains("{\"path\":\"navigation.anchor.rodeCounterLength\",\"value\":" + rode + "}");
    }

    @ParameterizedTest
    @CsvSource({"NaN, 0, 0", "25, 1, 0", "0, 1, 1"})
    void signalKsAnchorAlarmHearsNothingOfADoubtfulRode(double rodeM, double uncertain, double lost) {
        DeviceView port = anchor("port", false, rodeM)
                .with(
                        List.of(
                                new Value("rode_uncertain", Readout.Role.DERIVED, true, uncertain),
                                new Value("rode_lost", Readout.Role.DERIVED, true, lost)),
                        List.of());
        String delta = Payloads.json(
                SignalKDelta.delta(List.of(port, anchor("starboard", false, 0)), DisplayUnits.METRES, Instant.EPOCH));
        assertThat(delta).doesNotContain("rodeCounterLength").contains("deckhand.starboard.rodeLength");
        assertThat(delta.contains("deckhand.port.rodeLength")).isEqualTo(lost == 0);
    }

    @Test
    void aFaultIsAnAlarmInSignalK() {
        DeviceView stopped = new DeviceView(
                "anchor",
                "bow-roller",
                "fault",
                null,
                false,
                Finding.of(CommonReason.ESTOP),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        assertThat(Payloads.json(SignalKDelta.delta(List.of(stopped), DisplayUnits.METRES, Instant.EPOCH)))
                .contains("notifications.deckhand.anchor", "\"state\":\"alarm\"", "emergency stop");
    }

    private void run(int seconds, DeviceView... devices) {
        for (int i = 0; i < 10 * seconds; i++) {
            telemetry.tick(List.of(devices), 7, Instant.EPOCH, broker);
        }
    }

    private static DeviceView anchor(String name, boolean busy, double rodeM) {
        return new DeviceView(
                name,
                "bow-roller",
                "lowering",
                null,
                busy,
                null,
                List.of(),
                List.of(),
                List.of(new Value("rode_m", Readout.Role.DERIVED, false, rodeM)),
                List.of());
    }
}
