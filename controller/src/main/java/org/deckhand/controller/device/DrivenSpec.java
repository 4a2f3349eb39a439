package org.deckhand.controller.device;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.parts.Sleep;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;

/** The profile's section for gear that the controller drives. It adds the signals and actions that all such gear has. */
public interface DrivenSpec extends DeviceSpec {
    /** Says that a welded output has been replaced, on a boat with no service key to say so. */
    String REPAIRED = "repaired";

    /** Its signals, besides those of all driven gear. */
    List<SignalSpec> ownSignals();

    /** Its actions, besides those of all driven gear. */
    List<Action> ownActions();

    /** How long it stays awake unused; infinite if it never sleeps. */
    double sleepS();

    /** The boat speed above which it is not deployed; infinite for no limit. */
    double speedKn();

    /** It is judged by the speed over the ground, and not by the higher of the two speeds. */
    default boolean judgedOverGround() {
        return false;
    }

    static double readSleepS(Node limits) {
        return limits.find("sleep_s").map(node -> node.between(10, 86_400).si()).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    default List<SignalSpec> signals() {
        return Stream.concat(
                        ownSignals().stream(),
                        Stream.of(
                                WatchdogPower.POWER_CUT,
                                Sleep.ENABLE,
                                StopAndKeys.ESTOP,
                                StopAndKeys.EMERGENCY,
                                StopAndKeys.SERVICE))
                .toList();
    }

    @Override
    default List<Action> actions() {
        return Stream.concat(
                        ownActions().stream(),
                        Stream.of(Command.WAKE, Command.SLEEP, REPAIRED)
                                .map(name -> Action.of(name, Action.Effect.STILL)))
                .toList();
    }
}
