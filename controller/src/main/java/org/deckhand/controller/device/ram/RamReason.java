package org.deckhand.controller.device.ram;

import org.deckhand.controller.core.Reason;

/** A ram's own refusals, faults and warnings. */
enum RamReason implements Reason {
    GUARD_ON("{subject} is on, so the gear may not move that way. Clear it and try again."),
    LOCK_STUCK(
            "the lock did not open in {limit} s. Retract to take the weight off it, or check the lock and its switch."),
    NOT_EXTENDED(
            "extended did not come on in time, so it was stopped. Look for an obstacle and check that switch. It can still be retracted."),
    NOT_STOWED(
            "it did not come home, or did not lock there. Look for an obstacle, check withdrawn and any lock, then retract again."),
    MOVED_UNASKED(
            "it left its place with no command, or a switch has failed. Its power is cut between movements. Keep clear, look at it, and retract."),
    PUMP_RUNNING(
            "the pump runs with both outputs off, so its power is cut. Open its breaker, check its contactors and the running input, then reset."),
    OUT_AT_SPEED("boat speed is {seen} kn with the gear out (limit {limit}). Slow down, or retract it.");

    private final String code = Reason.codeOf(name());
    private final String template;

    RamReason(String template) {
        this.template = template;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public boolean cutsPower() {
        return this == PUMP_RUNNING;
    }
}
