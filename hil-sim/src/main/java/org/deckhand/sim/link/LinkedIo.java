package org.deckhand.sim.link;

import org.deckhand.controller.core.Events;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.signal.Signal;

/** The emulated pins and chips. It also tells the plant of a rest, since a real sensor wakes nobody by being there. */
record LinkedIo(Io board, Uplink uplink) implements Io {
    @Override
    public void drain(long atUs, boolean tick, Events core) {
        board.drain(atUs, tick, core);
    }

    @Override
    public void write(Signal output, double value) {
        board.write(output, value);
    }

    @Override
    public void rest(boolean resting) {
        board.rest(resting);
        uplink.rest(resting);
    }

    @Override
    public double volts(Signal signal) {
        return board.volts(signal);
    }

    @Override
    public void close() {
        board.close();
    }
}
