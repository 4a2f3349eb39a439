package org.deckhand.deploy.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningControllerTest {
    @TempDir
    Path data;

    @Test
    void theTerminalIsToldOfDamageFoundBeforeItWasListening() throws IOException {
        Files.writeString(data.resolve("journal.db"), "junk");
        try (ControllerFixture controller = ControllerFixture.start("shaft-line", data, 1)) {
            await().atMost(Duration.ofMinutes(2))
                    .until(() ->
                            controller.hub().events().after(0, 100).toString().contains("journal-damaged"));
            List<BoatEvent> told = new CopyOnWriteArrayList<>();
            controller.station().follow(told::add);
            assertThat(told).extracting(BoatEvent::code).containsOnlyOnce("journal-damaged");
        }
    }
}
