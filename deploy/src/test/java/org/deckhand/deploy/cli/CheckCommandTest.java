package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.deploy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Cli check(String builtIn, String... edits) throws IOException {
        String text = Cli.run("init", builtIn).out();
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replace(edits[i], edits[i + 1]);
        }
        return Cli.run(
                "check", Files.writeString(folder.resolve("boat.yaml"), text).toString());
    }

    @Test
    void advisesDatesWhereRemoteSendersCanMoveTheGear() throws IOException {
        assertThat(check("thruster").out()).contains("commands.require_seen");
        assertThat(check("thruster", "remote: control", "remote: monitor").out())
                .contains("is valid")
                .doesNotContain("require_seen");
        assertThat(check("thruster", "remote: control", "commands: {require_seen: yes}\nremote: control")
                        .out())
                .contains("is valid")
                .doesNotContain("require_seen");
    }

    static List<String> builtIn() {
        return BuiltInProfiles.NAMES;
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.MethodSource("builtIn")
    void everyBuiltInProfilePassesAndListsEachSignalWithItsWire(String name) {
        Profile profile = Profile.load(name);

        Cli checked = Cli.run("check", name);

        assertThat(checked.status()).as(checked.err()).isZero();
        for (Signal signal : profile.signals().all()) {
            assertThat(checked.out())
                    .containsPattern(signal.key() + " +(in|out) +"
                            + profile.wiring().of(signal).place() + " ");
        }
        assertThat(checked.out()).doesNotContain("null");
    }

    @Test
    void givesTerminalsBusTimeAndTheBootLines() throws IOException {
        // 100 polls of 85 clock periods and 225 readings of 116 are 34,600 a second.
        assertThat(check("bow-roller").out().replaceAll(" +", " "))
                .contains(
                        "boat.estop in GPIO 17 header 11 on when high, pulled up",
                        "anchor.wash out anchor_pins pin 8 GPB0 on when low",
                        "anchor.arm_deg in anchor_adc channel 0 AIN0 0.6 to 3 V is 30 to 130, at 100 Hz",
                        "100 kHz 35 % 3.46 ms 0.8",
                        "dtparam=i2c_arm=on,i2c_arm_baudrate=100000",
                        "gpio=6,20,21,24,25=op,dl,pd")
                .doesNotContain("Take care");
    }

    @Test
    void warnsOfContactorsThatAreTooSlowToInchTheArm() throws IOException {
        String caution = "anchor: the contactors are too slow to inch this arm";

        assertThat(check("bow-roller").out()).doesNotContain(caution);
        assertThat(check("bow-roller", "drop_out_ms: 25", "drop_out_ms: 27").out())
                .contains(caution, "5.66 kN (greatest working load 5.59 kN)", "Fit a slow output");
        assertThat(check("bow-roller", "arm_deg: {", "# {").out()).contains(caution);
        assertThat(check("slow-bow-roller", "drop_out_ms: 25", "drop_out_ms: 40")
                        .out())
                .doesNotContain(caution);
        assertThat(check("plain-windlass", "drop_out_ms: 25", "drop_out_ms: 40").out())
                .doesNotContain(caution);
    }

    @Test
    void saysWhichProtectionGoesWithAMissingSensor() throws IOException {
        String lost = "anchor.locker_open: the windlass can run with a hand in the locker";

        assertThat(check("bow-roller").out()).doesNotContain(lost);
        assertThat(check("bow-roller", "locker_open: {", "# {").out()).contains(lost);
    }

    @Test
    void saysHowGearIsWokenAndWhenOneDeadSwitchWouldLeaveNoWay() throws IOException {
        assertThat(check("bow-roller").out())
                .contains("sleeps after 600 s", "Woken by enable; one switch and then the other")
                .doesNotContain("no way to wake");
        assertThat(check("plain-windlass", "emergency: {", "# {").out())
                .contains("one dead switch would leave no way to wake it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
up: {gpio: 20}         | up: {gpio: 20, active: low} | anchor.up: a Pi pulls GPIO 20 low at power-on
up: {gpio: 20}         | up: {gpio: 7}               | anchor.up: a Pi pulls GPIO 7 high at power-on
up: {gpio: 20}         | up: {gpio: 14}              | belongs to the serial port
gpio: 17, active: high | gpio: 17, active: low       | boat.estop: a broken wire reads as released
1, volts: [0.6, 3.0]   | 1, volts: [0, 3.0]          | anchor.current_a: a broken wire reads as 0.0
sleep_s: 600           | '# no sleep_s'              | anchor: it never sleeps
address: 0x48          | address: 0x48, supply_v: 5  | needs a level shifter
""")
    void passesButWarnsOfWiringThatNeedsCare(String good, String risky, String caution) throws IOException {
        Cli checked = check("bow-roller", good, risky);

        assertThat(checked.status()).isZero();
        assertThat(checked.out()).contains(caution);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
down: {gpio: 21}      | down: {gpio: 19}      | GPIO 19, which is already used by
coupler_mm: 295       | coupler_mm: 29        | linkage
coupler_mm: 403.118   | coupler_mm: 40        | linkage
usable_m: 96          | usable_m: 120         | must not be more than length_m
longest_stroke_s: 60  | longest_stroke_s: 20  | must be more than stroke_s
retract_speed_kn: 4.5 | retract_speed_kn: 3   | deploy_speed_kn
bearing_trip_c: 75    | bearing_trip_c: 60    | bearing_alarm_c
""")
    void refusesWithTheLineAndTheCause(String good, String bad, String cause) throws IOException {
        Cli checked = check("demo", good, bad);

        assertThat(checked.status()).isEqualTo(2);
        assertThat(checked.err())
                .containsPattern("boat.yaml:\\d+: ")
                .contains(cause)
                .hasLineCount(1);
        assertThat(checked.out()).isEmpty();
    }

    @Test
    void aDesignWithNoWiringPassesButGearWithNoEmergencyStopDoesNot() throws IOException {
        String text = BuiltInProfiles.text("shaft-line");
        String boatSignals = text.substring(text.indexOf("signals:"), text.indexOf("devices:"));

        Cli design = check("shaft-line", boatSignals, "", text.substring(text.indexOf("    chips:")), "");

        assertThat(design.status()).isZero();
        assertThat(design.out()).contains("valid as a design", "cannot run");
        assertThat(check("shaft-line", boatSignals, "").status()).isEqualTo(2);
    }

    @Test
    void showsWhatIsDerivedAndWhatIsLostWithoutAWatchdog() throws IOException {
        assertThat(check("windlass").out())
                .containsPattern("chain.mass_kg_m +1.4 +from chain.size_mm")
                .contains("anchor, without watchdog: if the computer hangs", "anchor, without estop: no button");
        assertThat(check("guarded-windlass").out()).doesNotContain("Knowingly left out");
        assertThat(check("chain-counter", "remote: control", "remote: monitor").out())
                .doesNotContain("Knowingly left out")
                .contains("nobody can give set-rode");
    }
}
