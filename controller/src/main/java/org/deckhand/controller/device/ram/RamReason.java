package org.deckhand.controller.device.ram;

import static org.deckhand.controller.core.Meaning.bars;
import static org.deckhand.controller.core.Meaning.latches;
import static org.deckhand.controller.core.Meaning.warns;

import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** A ram's own refusals, faults and warnings. */
enum RamReason implements Reason.Listed {
    GUARD_ON(bars("{subject} is on, so the gear may not move that way. Clear it and try again.")),
    LOCK_STUCK(
            bars(
                    "the lock did not open in {limit} s. Retract to take the weight off it, or check the lock and its switch.")),
    NOT_EXTENDED(
            bars(
                    "extended did not come on in time, so it was stopped. Look for an obstacle and check that switch. It can still be retracted.")),
    NOT_STOWED(
            warns(
                    "it did not come home, or did not lock there. Look for an obstacle, check withdrawn and any lock, then retract again.")),
    MOVED_UNASKED(
            warns(
                    "it left its place with no command, or a switch has failed. Its power is cut between movements. Keep clear, look at it, and retract.")),
    PUMP_RUNNING(latches(
                    "the pump runs with both outputs off, so its power is cut. Open its breaker, check its contactors and the running input, then reset.")
            .asWeld()),
    SWITCH_TAPPING(
            warns(
                    "{subject} has closed briefly again and again, as a wet switch does. Hold it for {limit:0} s to move the gear. If nobody has tapped it, check it and its wire.")),
    OUT_AT_SPEED(warns("boat speed is {seen} kn with the gear out (limit {limit}). Slow down, or retract it."));

    private final Meaning meaning;

    RamReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }
}
