package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalKind;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind of device gets from the base. A new kind is tried here as soon as it is registered. */
class SharedProtectionsTest {
    private record Kind(Profile profile, String device) {
        Trial start() {
            return new Trial(Rig.of(profile).board(DirectBoard::new));
        }

        List<Signal> signals(Predicate<SignalSpec> wanted) {
            return profile.signals().all().stream()
                    .filter(signal -> signal.owner().equals(device) && wanted.test(signal.spec()))
                    .toList();
        }

        List<String> switches() {
            return signals(signal -> signal.name().startsWith("switch_")).stream()
                    .map(Signal::key)
                    .toList();
        }

        @Override
        public String toString() {
            return profile.source();
        }
    }

    static Stream<Kind> kinds() {
        return BuiltInProfiles.byKind().values().stream()
                .map(profile -> profile.source().equals("windlass") ? Profile.load("guarded-windlass") : profile)
                .map(profile -> new Kind(profile, profile.boat().gear().get(0).name()));
    }

    static Stream<Kind> driven() {
        return kinds().filter(kind -> kind.start().rig.device(kind.device) instanceof DrivenDevice);
    }

    static Stream<Kind> withSwitches() {
        return driven().filter(kind -> !kind.switches().isEmpty());
    }

    private static List<String> codes(Trial trial) {
        return trial.events.stream()
                .map(BoatEvent::code)
                .filter(Objects::nonNull)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("withSwitches")
    void bothSwitchesAtOnceMoveNothingAndAreToldOf(Kind kind) {
        Trial trial = kind.start();
        assertThat(kind.switches()).hasSize(2).allSatisfy(key -> trial.set("plant." + key, true));
        trial.run(0.1);
        double switchings = trial.value("plant." + kind.device + ".switchings");
        trial.run(2);
        assertThat(codes(trial)).contains("both-switches");
        assertThat(trial.rig.device(kind.device).busy()).isFalse();
        assertThat(trial.value("plant." + kind.device + ".switchings")).isEqualTo(switchings);
    }

    @ParameterizedTest
    @MethodSource("driven")
    void aSwitchThatSticksIsToldOfAndStopsKeepingCommandsOut(Kind kind) {
        for (String key : kind.switches()) {
            Trial trial = kind.start().inject(key + ".stuck-on");
            trial.until(() -> codes(trial).contains("switch-stuck"), 300).send(kind.device, "retract");
        }
    }

    @ParameterizedTest
    @MethodSource("driven")
    void theHornSoundsBeforeACommandMovesAnything(Kind kind) {
        Trial trial = kind.start().send(kind.device, "deploy").run(1.9);
        assertThat(trial.on("boat.horn")).isTrue();
        assertThat(trial.value("plant." + kind.device + ".switchings")).isZero();
        assertThat(trial.run(1).value("plant." + kind.device + ".switchings")).isPositive();
    }

    @ParameterizedTest
    @MethodSource("driven")
    void itIsNotDeployedAtSpeedAheadOrAstern(Kind kind) {
        for (double knots : List.of(8.0, -8.0)) {
            assertThat(kind.start()
                            .set("boat.speed_kn", knots)
                            .run(4)
                            .ask(kind.device, "deploy")
                            .reason())
                    .endsWith("too-fast");
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theEmergencyStopLatchesAndDropsEveryDriveAndPermitButNotTheHorn(Kind kind) {
        Trial trial = kind.start();
        List<Signal> outputs = kind.signals(SignalSpec::dropsToStop);
        trial.ask(kind.device, "deploy");
        trial.until(() -> outputs.stream().anyMatch(output -> trial.on(output.key())), 5);
        trial.set("plant.boat.estop", true).run(0.02);
        assertThat(trial.fault(kind.device)).isEqualTo("estop");
        assertThat(outputs).noneMatch(output -> trial.on(output.key()));
        assertThat(trial.on("boat.horn")).isTrue();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void noAnalogSensorIsLostInSilence(Kind kind) {
        for (Signal signal : kind.signals(each -> each.kind() == SignalKind.ANALOG_IN)) {
            Trial trial = kind.start().inject(signal.key() + ".open").run(3);
            assertThat(trial.events)
                    .as(signal.key())
                    .anyMatch(event -> event.message().contains(signal.name()));
        }
    }
}
