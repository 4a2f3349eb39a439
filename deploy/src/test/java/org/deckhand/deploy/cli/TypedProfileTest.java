package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips that people make in a profile, and what {@code check} says of each. */
class TypedProfileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            length_m: 60      | length_m:60                 | "length_m:" has no space before its value
            pulse_m: 0.33     | pulse_m:0.33                | "pulse_m:" has no space
            boat: demo        | boat:demo                   | "boat:" has no space
            {gpio: 20}        | {gpio:20}                   | "gpio:" has no space
            up: {gpio: 20}    | up:{gpio: 20}               | "up:" has no space
            rated_w: 1000     | rated_w: 1.700              | not a thousands separator: write 1700
            holding_kgf: 1000 | holding_kgf: 1.000          | not a thousands separator: write 1000
            remote: control   | mqtt: {passwd: secret}      | A password must not stand in the profile
            remote: control   | web: {pasword: secret}      | name that as password_file
            remote: control   | mqtt:                       | mqtt has no value
            remote: control   | web: {host_names: }         | web.host_names has no value
            remote: control   | nmea: {address: 20h}        | write 0x20, which is 32
            `  anchor:  `     | `  Boat:  `                 | cannot be a device's name
            """)
    void refusesASlipOnItsOwnLineByItsCause(String right, String slip, String cause) throws IOException {
        String text = BuiltInProfiles.text("plain-windlass");
        long line = (text.substring(0, text.indexOf(right)) + ".").lines().count();

        Cli checked = check(text.replace(right, slip));

        assertThat(checked.status()).isEqualTo(2);
        assertThat(checked.err()).contains("boat.yaml:" + line + ": ", cause).doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            web: {password_file: missing}                                                  | no such file
            web: {host_names: [deckhand.local]}                                            | Set web.password_file
            web: {certificate_file: missing, key_file: missing}                            | no such file
            mqtt: {broker: "tcp://127.0.0.1:1", username: boat, password_file: missing}    | no such file
            mqtt: {broker: "tcp://127.0.0.1:1", ca_file: boat.yaml}                        | is not encrypted
            """)
    void refusesWhatAStartWouldRefuse(String section, String cause) throws IOException {
        Cli checked = check(BuiltInProfiles.text("plain-windlass") + section + "\n");

        assertThat(checked.status()).isEqualTo(2);
        assertThat(checked.err()).contains(cause);
    }

    @Test
    void showsDerivedValuesInFeetAsKeysThatCanBeGiven() throws IOException {
        String feet = "units: feet\n" + BuiltInProfiles.text("windlass");

        assertThat(check(feet).out())
                .containsPattern("chain.usable_ft +187 ")
                .containsPattern("chain.mass_lb_ft +0.941 ");
        assertThat(check(feet.replace("size_mm: 8", "size_in: 5/16, usable_ft: 187, mass_lb_ft: 0.941"))
                        .out())
                .contains("is valid")
                .doesNotContain("chain.usable", "chain.mass");
    }

    @Test
    void namesAPointThatMayPartThousandsWhereTheNumberCannotBeRefused() throws IOException {
        String roller = BuiltInProfiles.text("bow-roller");

        Cli passed = check(roller.replace("capacity_j_k: 4000", "capacity_j_k: 4.000"));
        assertThat(passed.status()).isZero();
        assertThat(passed.err()).contains("4.000 is read as 4.", "write 4000 if you mean that");
        assertThat(check(roller.replace("extended_mm: 1100", "extended_mm: 1.100"))
                        .err())
                .contains("stroke_mm must be", "1.100 is read as 1.1.");
        assertThat(BuiltInProfiles.NAMES)
                .allMatch(name ->
                        Document.doubts(name, BuiltInProfiles.text(name)).isEmpty());
    }

    private Cli check(String text) throws IOException {
        return Cli.run(
                "check", Files.writeString(folder.resolve("boat.yaml"), text).toString());
    }
}
