package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.signal.SignalSpec;

/**
 * An auxiliary contact that reports whether a contactor is really closed. One that stays closed with its coil off is a
 * witness of motion, and the quickest there is. One that never closes says why gear does not move. If the gear moves all
 * the same, it is the contact that has failed, and work goes on without it.
 */
public final class ContactorFeedback implements Part {
    /** A blink, or the time to read the contact, on top of the contactor's own delay. */
    private static final double READING_S = 0.075;

    /** No contactor rattles for this long with its coil left alone, so the fault is in the contact or its wire. */
    private static final double RATTLE_S = 1;

    private final Output coil;
    private final SwitchDoubt contact;
    private final double delayS;
    private final Stopwatch closedUnasked;
    private boolean welded;

    /** @param delayS the longest that the contactor takes to close or to open */
    public ContactorFeedback(DeviceContext context, Output coil, SignalSpec signal, double delayS) {
        this.coil = coil;
        this.delayS = delayS + READING_S;
        contact = new SwitchDoubt(context, context.input(signal));
        closedUnasked = context.stopwatch();
        if (contact.input.fitted()) {
            context.ridesThrough("a contactor's feedback differing from its coil", this.delayS);
        }
        context.fit(this);
    }

    /** The optional input that reports on this output: {@code up_feedback} for {@code up}. */
    public static SignalSpec signalFor(SignalSpec output) {
        return SignalSpec.digitalIn(output.name() + "_feedback").filtered(5, 5).optional("");
    }

    @Override
    public void sense() {
        double closedS = closedUnasked.heldS(contact.made() && !coil.on());
        welded = closedS > delayS;
        if (contact.input.chattering() && coil.steadyS() > RATTLE_S) {
            contact.setAside();
        }
    }

    /** It is closed, and nobody asked for that. */
    public boolean welded() {
        return welded && contact.trusted();
    }

    /** Its coil has been on for long enough, and it is still open. */
    public boolean failedToClose() {
        return contact.trusted() && !contact.made() && coil.on() && coil.steadyS() > delayS;
    }

    /** Other witnesses, or a person at the gear, say that the contactor obeys. A contact that denies it is set aside. */
    public void vouch() {
        if (welded() || failedToClose()) {
            contact.setAside();
        }
    }
}
