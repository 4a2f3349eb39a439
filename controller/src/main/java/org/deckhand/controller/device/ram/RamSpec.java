package org.deckhand.controller.device.ram;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Action;

/**
 * Two-position gear in the profile, such as a swim platform, a passerelle or a hatch.
 *
 * @param travelS from one end to the other
 * @param lockS the time that its lock takes to move; 0 with no lock
 * @param speedKn the fastest at which it may be out; infinite for no limit
 */
public record RamSpec(double travelS, double lockS, double speedKn, double sleepS, List<Guard> guards)
        implements DrivenSpec {
    public static final String TYPE = "ram";
    public static final String DEPLOY = "deploy";
    public static final String RETRACT = "retract";

    /** The movements that a guard stops. */
    public enum Bars {
        DEPLOY,
        RETRACT,
        BOTH
    }

    /** An input that is true while the gear must not move. */
    public record Guard(SignalSpec signal, Bars bars) {
        public boolean stops(String action) {
            return bars == Bars.BOTH || action.equals(bars == Bars.DEPLOY ? DEPLOY : RETRACT);
        }
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<SignalSpec> ownSignals() {
        return Stream.concat(RamSignals.ALL.stream(), guards.stream().map(Guard::signal))
                .toList();
    }

    @Override
    public List<Action> ownActions() {
        return List.of(Action.of(DEPLOY, Action.Effect.SEQUENCE), Action.of(RETRACT, Action.Effect.SEQUENCE));
    }

    @Override
    public List<String> states() {
        return List.of(
                DrivenDevice.STOWED,
                RamPhase.EXTENDING.state(),
                DrivenDevice.DEPLOYED,
                RamPhase.WITHDRAWING.state(),
                DrivenDevice.STOPPED,
                Device.FAULT,
                Device.UNKNOWN);
    }

    @Override
    public List<Reason> reasons() {
        return List.of(RamReason.values());
    }

    @Override
    public Map<String, Object> drawing() {
        return new TreeMap<>(Map.of(
                "travel_s",
                travelS,
                "guards",
                guards.stream().map(guard -> guard.signal.name()).toList()));
    }

    @Override
    public List<String> cautions(Predicate<SignalSpec> fitted) {
        return Double.isFinite(speedKn)
                ? List.of()
                : List.of("it has no limits.speed_kn, so it may be deployed, and left out, at any speed");
    }

    @Override
    public Device create(DeviceContext context, SharedControls shared) {
        return new RamController(context, shared, this);
    }
}
