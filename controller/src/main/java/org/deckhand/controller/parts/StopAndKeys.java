package org.deckhand.controller.parts;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.signal.SignalSpec;

/** The emergency stop and the two keys that one device answers to. Each is its own where that is wired, or else the boat's. */
public final class StopAndKeys implements Part {
    public static final SignalSpec ESTOP = SharedControls.ESTOP.optional("");
    public static final SignalSpec EMERGENCY = SharedControls.EMERGENCY.optional("");
    public static final SignalSpec SERVICE = SharedControls.SERVICE.optional("");

    private final SharedControls shared;
    private final boolean onDeck;
    private final Input estop;
    private final Input emergency;
    private final Input service;
    private final Warning emergencyTurned;
    private final Warning serviceTurned;

    /** @param onDeck the boat's stop and keys stand in for those that it lacks. They must never reach a main shaft */
    public StopAndKeys(DeviceContext context, SharedControls shared, boolean onDeck) {
        this.shared = shared;
        this.onDeck = onDeck;
        estop = context.input(ESTOP);
        emergency = context.button(EMERGENCY);
        service = context.input(SERVICE);
        emergencyTurned = context.warning(CommonReason.EMERGENCY_KEY, "");
        serviceTurned = context.warning(CommonReason.SERVICE_KEY, "");
        context.fit(this);
    }

    @Override
    public void sense() {
        emergencyTurned.set(emergency.fitted() && emergencyKey());
        serviceTurned.set(service.on());
    }

    public boolean estop() {
        return estop.fitted() ? estop.on() : onDeck && shared.estop();
    }

    /** A key that cannot be read is not turned: it takes protections away. */
    public boolean emergencyKey() {
        return emergency.fitted() ? emergency.on() && emergency.known() : onDeck && shared.emergencyKey();
    }

    public boolean serviceKey() {
        return service.fitted() ? service.on() : onDeck && shared.serviceKey();
    }

    public boolean hasServiceKey() {
        return service.fitted() || onDeck && shared.hasServiceKey();
    }
}
