package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;

/** Counts each time that gear has been out and has come home again, though a restart may lie between. */
public final class CycleCounter {
    private final Gauge cycles;
    private final Gauge beenOut;

    /** @param memory the name under which it stores that the gear has been out */
    public CycleCounter(DeviceContext context, String memory) {
        cycles = context.counter("cycles");
        beenOut = context.memory(memory, 0);
    }

    public void update(boolean out, boolean stowed) {
        if (stowed && beenOut.on()) {
            cycles.add(1);
            beenOut.set(false);
        } else if (out) {
            beenOut.set(true);
        }
    }
}
