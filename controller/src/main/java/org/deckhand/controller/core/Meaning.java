package org.deckhand.controller.core;

import java.util.List;

/**
 * What one reason says, and what is done about it. The controller acts on this, and the manual is made from it.
 *
 * @param cutsPower the outputs may no longer obey, so the watchdog relay must drop
 * @param weld it shows an output that is stuck on, so the tries that follow are counted
 * @param allowed for a bar that latches: the actions that are still taken, and that lift it
 * @param handMayTry a new press of either local switch lifts it, because a hand at the gear sees more
 */
public record Meaning(
        String code,
        Response response,
        String template,
        boolean cutsPower,
        boolean weld,
        List<String> allowed,
        boolean handMayTry) {
    public static Meaning ridesThrough(String template) {
        return of(Response.RIDE_THROUGH, template);
    }

    public static Meaning warns(String template) {
        return of(Response.WARN, template);
    }

    public static Meaning bars(String template) {
        return of(Response.BAR, template);
    }

    public static Meaning latches(String template) {
        return of(Response.LATCH, template);
    }

    private static Meaning of(Response response, String template) {
        return new Meaning("", response, template, false, false, List.of(), false);
    }

    public Meaning cuttingPower() {
        return new Meaning(code, response, template, true, weld, allowed, handMayTry);
    }

    /** It also cuts the power. */
    public Meaning asWeld() {
        return new Meaning(code, response, template, true, true, allowed, handMayTry);
    }

    /** A bar that stays as a fault, until a reset or one of these actions. */
    public Meaning latchedUntil(String... actions) {
        return new Meaning(code, response, template, cutsPower, weld, List.of(actions), handMayTry);
    }

    public Meaning liftedByHand() {
        return new Meaning(code, response, template, cutsPower, weld, allowed, true);
    }

    /** With the code that goes with an enum constant's name. */
    public Meaning named(String constant) {
        return new Meaning(Reason.codeOf(constant), response, template, cutsPower, weld, allowed, handMayTry);
    }

    /** When it stops a step, it stays as a fault. */
    public boolean latching() {
        return response == Response.LATCH || !allowed.isEmpty();
    }

    /** As a latched fault, it gives way to some movement with no reset. */
    public boolean liftable() {
        return handMayTry || !allowed.isEmpty();
    }

    /** As a latched fault, it gives way to this action. */
    public boolean givesWayTo(String action, boolean byHand) {
        return byHand && handMayTry || allowed.contains(action);
    }
}
