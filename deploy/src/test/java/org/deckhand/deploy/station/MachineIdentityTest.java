package org.deckhand.deploy.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineIdentityTest {
    private static final String SERIAL = "sys/firmware/devicetree/base/serial-number";

    @TempDir
    private Path root;

    /** The 21 bits that go into a NAME, once the file has this text. */
    private int with(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
        return MachineIdentity.of(root, Path.of("/var/lib/deckhand")) & 0x1FFFFF;
    }

    @Test
    void followsTheBoardAndNotItsMemoryCard() throws IOException {
        assertThat(with("etc/hostname", "bow")).isNotEqualTo(with("etc/hostname", "stern"));
        assertThat(with("etc/machine-id", "a1\n")).isNotEqualTo(with("etc/machine-id", "a2\n"));
        int first = with(SERIAL, "10000000aabbccd0\0");
        assertThat(with("etc/machine-id", "a new card")).isEqualTo(first);
        assertThat(with(SERIAL, "10000000aabbccd1\0")).isNotEqualTo(first);
    }
}
