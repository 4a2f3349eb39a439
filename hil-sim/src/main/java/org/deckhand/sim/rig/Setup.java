package org.deckhand.sim.rig;

import java.time.InstantSource;
import java.util.Set;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.hub.EventLog;
import org.deckhand.controller.hub.MemoryEventLog;
import org.deckhand.controller.profile.Profile;
import org.jspecify.annotations.Nullable;

/** The choices for one {@link Rig}. Each has a default that suits a scenario. */
public final class Setup {
    final Profile profile;
    Physics physics = Physics.of(1);
    Board.Maker board = SimulatedBoard::new;
    Set<String> defeated = Set.of();
    Recorder recorder = Recorder.NONE;
    EventLog events = new MemoryEventLog();
    Stored stored = Stored.NOTHING;

    @Nullable
    InstantSource wall;

    boolean instruments = true;
    boolean watched = true;

    Setup(Profile profile) {
        this.profile = profile;
    }

    public Setup physics(Physics chosen) {
        physics = chosen;
        return this;
    }

    public Setup board(Board.Maker maker) {
        board = maker;
        return this;
    }

    /** Leaves out the interlocks with these titles, to prove that the bench notices. */
    public Setup defeating(Set<String> titles) {
        defeated = Set.copyOf(titles);
        return this;
    }

    public Setup recorder(Recorder chosen) {
        recorder = chosen;
        return this;
    }

    public Setup events(EventLog log) {
        events = log;
        return this;
    }

    public Setup stored(Stored remembered) {
        stored = remembered;
        return this;
    }

    /** For a rig that people watch. By default the wall clock is virtual too. */
    public Setup wallClock(InstantSource clock) {
        wall = clock;
        return this;
    }

    /** Keeps the simulated depth and speed from the controller, which gets them elsewhere. */
    public Setup withoutInstruments() {
        instruments = false;
        return this;
    }

    /** Nobody will ask the hub for its view, so the controller need not keep one. */
    public Setup unwatched() {
        watched = false;
        return this;
    }

    /** Builds the rig and starts its controller, so that at time 0 it is ready for a command. */
    public Rig start() {
        return new Rig(this);
    }
}
