package org.deckhand.controller.boat;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;

/** Alarms on things that are each harmless alone, and dangerous together. They move nothing, and stop nothing. */
public final class BoatWarnings implements Boat.Watch {
    /** Longer than a receiver at anchor has been seen to report a false speed. */
    private static final double DRAGGED_S = 30;

    /** Longer than a surge, or a gap in the instruments' readings. */
    private static final double UNDER_WAY_S = 5;

    /** A burst astern to set the anchor is shorter. */
    private static final double MOTORING_S = 10;

    private static final double FOULING_S = 0.5;

    /** Raises its alarm once two conditions have held together for a time. */
    private record Pair(BooleanSupplier own, BooleanSupplier other, double seconds, Stopwatch together, Warning alarm)
            implements Part {
        @Override
        public void sense() {
            alarm.set(together.heldS(own.getAsBoolean() && other.getAsBoolean()) >= seconds);
        }
    }

    @Override
    public void fit(List<DeviceContext> devices, SharedControls shared) {
        BooleanSupplier speedUnknown = () -> shared.hasSpeedSource() && Double.isNaN(shared.speedKn());
        for (DeviceContext device : devices) {
            BooleanSupplier tooFast = any(List.of(device), Fact.TOO_FAST);
            watch(device, Fact.ANCHOR_HANGING, tooFast, UNDER_WAY_S, BoatReason.ANCHOR_UNDER_WAY);
            watch(device, Fact.ANCHOR_DOWN, tooFast, DRAGGED_S, BoatReason.ANCHOR_UNDER_WAY);
            watch(
                    device,
                    Fact.ANCHOR_DOWN,
                    any(devices, Fact.SHAFT_DRIVEN),
                    MOTORING_S,
                    BoatReason.SHAFT_WITH_ANCHOR_DOWN);
            watch(
                    device,
                    Fact.CHAIN_RUNNING,
                    any(devices, Fact.THRUSTER_TURNING),
                    FOULING_S,
                    BoatReason.CHAIN_NEAR_THRUSTER);
            watch(device, Fact.LEG_DOWN, speedUnknown, UNDER_WAY_S, BoatReason.LEG_DOWN_SPEED_UNKNOWN);
        }
    }

    private static void watch(
            DeviceContext device, Fact fact, BooleanSupplier other, double seconds, BoatReason reason) {
        device.fact(fact)
                .ifPresent(own -> device.fit(new Pair(
                        own,
                        other,
                        device.ridesThrough("the cause of `" + reason.code() + "`", seconds),
                        device.stopwatch(),
                        device.alarm(reason, ""))));
    }

    private static BooleanSupplier any(List<DeviceContext> devices, Fact fact) {
        BooleanSupplier[] all =
                devices.stream().flatMap(device -> device.fact(fact).stream()).toArray(BooleanSupplier[]::new);
        return () -> {
            for (BooleanSupplier each : all) {
                if (each.getAsBoolean()) {
                    return true;
                }
            }
            return false;
        };
    }
}
