package org.deckhand.benchmarks.virtual;

import java.util.function.ObjDoubleConsumer;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.sim.rig.Board;
import org.deckhand.sim.rig.DirectBoard;

/** The quick board, with a listener for the start of each pass and one for each output. */
record Tap(DirectBoard board, Runnable onDrain, ObjDoubleConsumer<Signal> onWrite) implements Board, Io {
    @Override
    public Io open(WakeSignal wakeSignal) {
        board.open(wakeSignal);
        return this;
    }

    @Override
    public void drain(long atUs, boolean tick, Events core) {
        onDrain.run();
        board.drain(atUs, tick, core);
    }

    @Override
    public void write(Signal output, double value) {
        onWrite.accept(output, value);
        board.write(output, value);
    }

    @Override
    public void rest(boolean resting) {
        board.rest(resting);
    }

    @Override
    public void step(boolean running) {
        board.step(running);
    }

    @Override
    public void powerCut() {
        board.powerCut();
    }

    @Override
    public void close() {
        board.close();
    }
}
