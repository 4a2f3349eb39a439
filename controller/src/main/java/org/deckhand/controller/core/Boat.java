package org.deckhand.controller.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.DisplayUnits;

/**
 * The part of a profile that the core runs on.
 *
 * @param hornS how long the horn sounds before a remote or automatic sequence
 * @param hasSpeed the boat has a speed source, so that an unknown speed is a reason to refuse
 * @param staleS how long an instrument's reading lasts
 * @param units what its people are shown lengths in
 */
public record Boat(
        String name,
        List<Gear> gear,
        SignalTable signals,
        double hornS,
        boolean hasSpeed,
        double staleS,
        DisplayUnits units,
        Antenna antenna,
        Watch watch) {
    /** The owner of the boat's own signals, and a name that no device may take. */
    public static final String NAME = "boat";

    /** Fits what concerns several devices, once they have all been built. */
    public interface Watch {
        void fit(List<DeviceContext> devices, SharedControls shared);
    }

    /** The actions of the boat as a whole. Each goes to every device that has it. */
    public static final List<Action> ACTIONS = Stream.concat(
                    Action.COMMON.stream(),
                    Stream.of(
                            Action.of(Command.WAKE, Action.Effect.STILL),
                            Action.of(Command.SLEEP, Action.Effect.STILL)))
            .toList();

    /** One device as the profile lists it. */
    public record Gear(String name, DeviceSpec spec) {}

    public Optional<Gear> find(String device) {
        return gear.stream().filter(each -> each.name().equals(device)).findFirst();
    }
}
