package org.deckhand.controller.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Command;
import org.junit.jupiter.api.Test;

class ControlLoopTest {
    private static final Profile PROFILE = Profile.load("shaft-line");

    private final BenchWires wires = new BenchWires(PROFILE);
    private final List<String> seen = new ArrayList<>();
    private final Recorder recorder = new Recorder() {
        @Override
        public void skip(long tickUs) {
            seen.add("skip to " + tickUs);
        }

        @Override
        public void command(long atUs, String device, Command command) {
            seen.add(command.action());
        }
    };
    private final ControlLoop loop =
            new ControlLoop(PROFILE.boat(), Stored.NOTHING, wakeSignal -> wires, recorder, Set.of());

    private void tickTo(long us) {
        while (loop.nextTickUs() <= us) {
            loop.pass(loop.nextTickUs());
        }
    }

    @Test
    void actsOnAnEdgeWithoutWaitingForTheTick() {
        tickTo(1_000_000);
        wires.written.clear();
        wires.set("shaft.lock_engaged", 1);
        loop.pass(1_000_100);
        assertThat(wires.written).containsExactly("shaft.run_permit=0");
    }

    @Test
    void togglesTheHeartbeatOnceATick() {
        tickTo(1_000_000);
        wires.written.clear();
        loop.pass(1_000_100);
        tickTo(1_040_000);
        assertThat(wires.written).hasSize(4).containsOnly("shaft.heartbeat=0", "shaft.heartbeat=1");
    }

    @Test
    void skipsTheTicksThatItMissed() {
        tickTo(1_000_000);
        wires.written.clear();
        loop.pass(1_155_000);
        assertThat(seen).containsExactly("skip to 1150000");
        assertThat(wires.written).hasSize(1);
    }

    @Test
    void obeysAStopThatFindsTheInboxFull() {
        QueuedCommand stop = new QueuedCommand("shaft", Command.of("stop"), refusal -> {});
        while (loop.inbox().offer(stop)) {
            assertThat(seen).isEmpty();
        }
        assertThat(loop.inbox().offer(new QueuedCommand("shaft", Command.of("reset"), refusal -> {})))
                .isFalse();
        loop.pass(1);
        assertThat(seen).hasSize(2 * Inbox.MAX_WAITING + 1).containsOnly("stop");
    }

    @Test
    void keepsTimeAfterAYear() {
        long yearUs = Duration.ofDays(366).toNanos() / 1000;
        tickTo(1_000_000);
        loop.pass(yearUs);
        tickTo(yearUs + 1_000_000);
        wires.set("shaft.lock_engaged", 1);
        tickTo(yearUs + 2_000_000);
        wires.written.clear();
        wires.set("shaft.lock_engaged", 0);
        tickTo(yearUs + 2_150_000);
        assertThat(wires.written).doesNotContain("shaft.run_permit=1");
        tickTo(yearUs + 2_250_000);
        assertThat(wires.written).contains("shaft.run_permit=1");
    }

    @Test
    void switchesEverythingOffWhenTheLoopThrows() {
        try (ControlThread thread = ControlThread.start(loop)) {
            await().until(() -> wires.written.contains("shaft.run_permit=1"));
            wires.failing = true;
            assertThatThrownBy(thread.ended()::join).hasRootCauseMessage("a driver broke");
            assertThat(wires.closed).isTrue();
        }
    }

    @Test
    void switchesEverythingOffWhenClosed() {
        ControlThread.start(loop).close();
        assertThat(wires.closed).isTrue();
    }
}
