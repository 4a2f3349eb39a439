package org.deckhand.controller.journal.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.journal.store.RecordedEvents;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/**
 * A controller that works its gear until it is killed. Ten times in a second of its own it prints the time, and how many
 * records, log-book events and contactor operations there have been.
 */
final class KillTarget {
    private static final int SPEED = 10;

    private KillTarget() {}

    /** Takes the data folder, a seed, and whether the journal runs on its own threads, by the real clock. */
    public static void main(String[] args) throws IOException {
        Profile profile = Profile.load("demo");
        Random random = new Random(Long.parseLong(args[1]));
        boolean realTime = Boolean.parseBoolean(args[2]);
        System.out.println("opening");
        Journal journal = Journal.open(Path.of(args[0]), profile);
        AtomicLong records = new AtomicLong();
        Rig rig = Rig.of(profile)
                .board(DirectBoard::new)
                .stored(journal.stored())
                .events(journal.events())
                .recorder(RecordedEvents.tap(journal.recorder(), event -> records.incrementAndGet()))
                .start();
        if (realTime) {
            journal.start(rig.hub());
        }
        System.out.println("running");
        // It ends with the test, so that it cannot be left behind.
        ProcessHandle test = ProcessHandle.current().parent().orElseThrow();
        for (long tick = 0; tick % 100 != 0 || test.isAlive(); tick++) {
            if (tick % 100 == 0) {
                String action = List.of("deploy", "deploy", "deploy", "deploy", "reset", "retract")
                        .get(random.nextInt(6));
                rig.command(random.nextBoolean() ? "anchor" : "thruster", action);
            }
            rig.run(Core.TICK_US / 1e6);
            long nowUs = rig.simulation().time().nowUs();
            if (realTime) {
                LockSupport.parkNanos(Core.TICK_US * 1000 / SPEED);
            } else {
                journal.step(rig.hub(), nowUs);
            }
            if (tick % 10 == 0) {
                long operations =
                        Math.round(JournalFixture.value(rig.hub().stored(), "anchor", "contactor_operations"));
                System.out.println((realTime ? System.nanoTime() / 1000 : nowUs) + " " + records + " "
                        + journal.events().lastSerial() + " " + operations);
            }
        }
    }
}
