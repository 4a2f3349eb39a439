package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.parts.CycleCounter;

/** What a windlass publishes beyond what its control needs. */
final class WindlassTelemetry {
    private final SharedControls shared;
    private final WindlassGear gear;
    private final Gauge scope;
    private final Gauge target;
    private final CycleCounter cycles;

    WindlassTelemetry(DeviceContext context, SharedControls shared, WindlassGear gear) {
        this.shared = shared;
        this.gear = gear;
        scope = context.gauge(WindlassSpec.SCOPE);
        target = context.gauge("target_m");
        cycles = new CycleCounter(context, "launched");
    }

    void show(double targetM) {
        target.set(targetM);
        double heightM = shared.depthM() + gear.spec.tackle().rollerHeightM();
        scope.set(heightM > 0 ? gear.counter.rodeM() / heightM : Double.NaN);
        cycles.update(gear.arm.swings() ? gear.arm.open() : gear.anchor.away(), gear.stowed());
    }
}
