package org.deckhand.deploy.commission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFileTest {
    private static final String TEXT = BuiltInProfiles.text("bow-roller");
    private static final String SUPPLY =
            "{chip: anchor_adc, channel: 2, volts: [0.6, 3.0], reads: [6, 32], rate_hz: 25, deadband: 0.1}";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("boat.yaml");
    }

    private void write(String signal, double... values) throws Unusable {
        CalibratedValue setting = CalibratedValue.allOf(Profile.load(file().toString())).stream()
                .filter(each -> each.signal().name().equals(signal))
                .findFirst()
                .orElseThrow();
        new ProfileFile(file()).write(setting.with(5, values));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pulse_in: 13; pulse_in: 12.303",
                "pulse_m: 13 in; pulse_m: 0.3125",
                "pulse_mm: '33 cm'; pulse_mm: 312.5"
            })
    void aKeyKeepsItsUnit(String before, String after) throws Exception {
        Files.writeString(file(), TEXT.replace("pulse_m: 0.33", before));

        write("gypsy", 0.3125);

        assertThat(file()).hasContent(TEXT.replace("pulse_m: 0.33", after));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void changesTheValueAndNoOtherByte(String encoding) throws Exception {
        Charset charset = Charset.forName(encoding);
        String saved =
                ("# Écume, pulse_m: 9\n" + TEXT).replace("\n", "\r\n").replace("pulse_m: 0.33", "Pulse_M: \"0,33\"");
        Files.write(file(), saved.getBytes(charset));
        Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-r-----"));

        write("gypsy", 0.3125);
        write("supply_v", 5.912_345, 32.1);

        assertThat(file())
                .hasBinaryContent(saved.replace("\"0,33\"", "0.3125")
                        .replace("[6, 32]", "[5.9123, 32.1]")
                        .getBytes(charset));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-r-----");
        assertThat(folder.resolve("boat.yaml.1.bak")).hasBinaryContent(saved.getBytes(charset));
        assertThat(folder.toFile().list()).containsOnly("boat.yaml", "boat.yaml.1.bak", "boat.yaml.2.bak");
    }

    @Test
    void changesAListThatIsWrittenDownThePage() throws Exception {
        String block = String.join(
                "\n        ", "", "chip: anchor_adc", "channel: 2", "reads:", "  - 6", "  - 32", "volts: [0.6, 3.0]");
        Files.writeString(file(), TEXT.replace(SUPPLY, block));

        write("supply_v", 5, 33);

        assertThat(file()).content().contains("reads: [5, 33]\n        volts:");
    }

    @Test
    void leavesAValueThatAnotherSignalShares() throws IOException {
        String shared =
                TEXT.replace("reads: [0, 500]", "reads: &same [0, 500]").replace("reads: [6, 32]", "reads: *same");
        Files.writeString(file(), shared);

        assertThatThrownBy(() -> write("current_a", 0, 400)).hasMessageContaining("cannot be changed alone");
        assertThatThrownBy(() -> write("supply_v", 0, 400)).hasMessageContaining("cannot be changed alone");
        assertThat(file()).hasContent(shared);
    }

    @Test
    void leavesAProfileThatTheNewValueWouldContradict() throws IOException {
        Files.writeString(file(), TEXT);

        assertThatThrownBy(() -> write("gypsy", 0.45))
                .hasMessageContaining("approach_m must not be less than twice chain.pulse_m");
        assertThat(file()).hasContent(TEXT);
        assertThat(folder.toFile().list()).containsOnly("boat.yaml");
    }
}
