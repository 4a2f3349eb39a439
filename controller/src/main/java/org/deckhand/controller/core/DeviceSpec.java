package org.deckhand.controller.core;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Action;

/** One device's section of the profile, read and checked. Implementations are immutable records. */
public interface DeviceSpec {
    /** The profile's {@code type}, such as {@code bow-roller}. */
    String type();

    /** Every signal that this device can have, fitted or not. */
    List<SignalSpec> signals();

    /** Its actions besides {@link Action#COMMON}. */
    List<Action> actions();

    /** False for an action that this boat's wiring can never carry out. It gets no button, and is refused with the reason. */
    default boolean offers(String action) {
        return true;
    }

    /** Every state that it can report. */
    List<String> states();

    /** Its refusals, faults and warnings besides {@link CommonReason}. */
    List<Reason> reasons();

    /** What a dashboard needs to draw it: numbers, text, lists and maps that go into JSON as they are. */
    Map<String, Object> drawing();

    /** It answers to the boat's emergency stop and keys, where it has none of its own. */
    default boolean onDeck() {
        return true;
    }

    /** What an installer must know of this gear, given which of its signals are fitted. Each starts in lower case. */
    default List<String> cautions(Predicate<SignalSpec> fitted) {
        return List.of();
    }

    /** The figures that its section left out. */
    default List<DerivedValue> derived() {
        return List.of();
    }

    /** Its owner may knowingly run it with no watchdog relay or no emergency stop, as the boat was run before. */
    default boolean mayGoWithout() {
        return false;
    }

    /** What was stored under an earlier section of the same type, in the terms of this one. */
    default Stored.Memory carryOver(DeviceSpec earlier, Stored.Memory memory) {
        return memory;
    }

    Device create(DeviceContext context, SharedControls shared);
}
