package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdinaryProfileTest {
    private static Profile edited(String builtIn, String... edits) {
        String text = BuiltInProfiles.text(builtIn);
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replace(edits[i], edits[i + 1]);
        }
        return Profile.parse("boat.yaml", text).requireWired();
    }

    private static WindlassSpec spec(Profile profile) {
        return (WindlassSpec) profile.boat().gear().get(0).spec();
    }

    @Test
    void derivesWhatIsLeftOutAndKnowsThatItDid() {
        WindlassSpec spec = spec(edited("windlass"));
        assertThat(spec.chain().kgPerM()).isEqualTo(1.4);
        assertThat(spec.tackle().usableM()).isEqualTo(57);
        assertThat(spec.limits().approachM()).isEqualTo(1.04);
        assertThat(spec.limits().endMarginM()).isEqualTo(2.07);
        assertThat(spec.sleepS()).isEqualTo(600);
        assertThat(spec.isDerived("windlass.speed_m_min")).isTrue();
        assertThat(spec.isDerived("chain.pulse_m")).isFalse();
    }

    @Test
    void aGivenValueOverrulesItsDerivationAndLeadsThoseThatFollowFromIt() {
        WindlassSpec spec = spec(edited("windlass", "rated_w: 1000", "rated_w: 1000, greatest_pull_kgf: 300"));
        assertThat(spec.isDerived("windlass.greatest_pull_kgf")).isFalse();
        assertThat(spec.windlass().greatestWorkingN() / Units.G).isCloseTo(150, within(0.1));
        assertThat(spec.windlass().workingN() / Units.G).isCloseTo(50, within(0.1));
    }

    @Test
    void takesEveryKeyOfAPlainBowRoller() {
        WindlassSpec plain = spec(edited("plain-windlass"));
        WindlassSpec ordinary = spec(edited("plain-windlass", "type: bow-roller", "type: windlass"));
        assertThat(ordinary.derived()).isEmpty();
        assertThat(ordinary.tackle()).isEqualTo(plain.tackle());
        assertThat(ordinary.limits()).isEqualTo(plain.limits());
        assertThat(ordinary.windlass()).isEqualTo(plain.windlass());
    }

    @ParameterizedTest
    @CsvSource({
        "10, 4, 0.1, 3, 12, 150",
        "30, 6, 0.22, 8, 12, 350",
        "10, 8, 0.3, 10, 12, 700",
        "150, 14, 0.5, 80, 24, 3500",
        "1000, 25, 1, 500, 48, 9000"
    })
    void whatIsDerivedAgreesWithItselfOnGearOfAnySize(
            int lengthM, int sizeMm, double pulseM, int anchorKg, int volts, int watts) {
        WindlassSpec spec = spec(edited(
                "windlass",
                "length_m: 60, size_mm: 8, pulse_m: 0.3",
                "length_m: " + lengthM + ", size_mm: " + sizeMm + ", pulse_m: " + pulseM,
                "mass_kg: 16",
                "mass_kg: " + anchorKg,
                "rated_v: 12, rated_w: 1000",
                "rated_v: " + volts + ", rated_w: " + watts));
        assertThat(spec.greatestRodeM()).isBetween(lengthM / 2.0, lengthM - 3.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windlass         | without: [watchdog, estop] | #                       | write at the top of the profile: without: [watchdog, estop]
            windlass         | [watchdog, estop]          | watchdog                | no emergency stop (the signal estop)
            windlass         | [watchdog, estop]          | [watchdgo, estop]       | "watchdog"
            windlass         | size_mm: 8,                | ''                      | size_mm
            windlass         | sense_down:                | motor_hot:              | needs both sense_up and sense_down
            windlass         | ' up: {'                   | ' wash: {'              | needs "up" as well as "down"
            windlass         | ' down: {'                 | ' up_feedback: {'       | for a weld
            windlass         | ' down: {'                 | ' power_cut: {'         | belong to the watchdog relay
            windlass         | ' down: {'                 | ' switch_down: {'       | a switch with no output
            up-only-windlass | sense_up:                  | motor_hot:              | needs "sense_up"
            rope-windlass    | pulse_m: 0.26              | pulse_m: 0.6            | the same gypsy moves both
            bow-roller       | type: bow-roller           | type: windlass          | belongs to type: bow-roller
            """)
    void refusesWhatCannotWork(String builtIn, String from, String to, String words) {
        assertThatThrownBy(() -> edited(builtIn, from, to))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }

    @Test
    void noOtherGearMayGoWithout() {
        assertThatThrownBy(
                        () -> edited("plain-windlass", "format: 1", "without: [watchdog]", "heartbeat: {gpio: 25}", ""))
                .hasMessageContaining("needs \"heartbeat\"");
        assertThatThrownBy(() -> edited("plain-windlass", "format: 1", "without: [estop]", "  estop: {", "  # {"))
                .hasMessageContaining("needs \"estop\"");
    }

    @Test
    void offersNoButtonForAnActionThatHasNoOutput() {
        assertThat(Hub.offeredBy(spec(edited("chain-counter"))))
                .noneMatch(Action::moves)
                .extracting(Action::name)
                .contains("set-rode");
        assertThat(Hub.offeredBy(spec(edited("up-only-windlass"))))
                .filteredOn(Action::moves)
                .extracting(Action::name)
                .containsExactly("retract", "jog-up");
    }

    @Test
    void ropeWeighsLessAndIsCountedByItsOwnTurn() {
        WindlassSpec spec = spec(edited("rope-windlass"));
        Rope rope = spec.tackle().rope();
        assertThat(spec.tackleN() / Units.G).isCloseTo(16 + 15 * 1.4 + 50 * 0.122, within(1e-9));
        assertThat(rope.rodeM(60 * 0.3)).isCloseTo(15 + 10 * 0.26, within(1e-9));
        assertThat(rope.travelM(15 + 10 * 0.26)).isCloseTo(60 * 0.3, within(1e-9));
        assertThat(rope.worthM(15 + 14, 4)).isCloseTo(15 + 8, within(1e-9));
    }
}
