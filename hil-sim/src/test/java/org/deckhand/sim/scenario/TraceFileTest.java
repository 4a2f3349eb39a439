package org.deckhand.sim.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.controller.core.Core;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceFileTest {
    @Test
    void thinsALongRunAndStillReachesItsEnd(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("trace.csv");
        try (TraceFile trace = new TraceFile(file, List.of(Probe.ofNumber("x_m", false, () -> 1.5)), 10_000)) {
            for (long tick = 0; tick <= 500_000; tick++) {
                trace.row(tick * Core.TICK_US);
            }
        }

        assertThat(Files.size(file)).isLessThan(40_000);
        assertThat(Files.readAllLines(file))
                .startsWith("t_s,x_m", "0.00,1.5", "0.01,1.5")
                .endsWith("5000.00,1.5");
    }
}
