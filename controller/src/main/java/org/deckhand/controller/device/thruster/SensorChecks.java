package org.deckhand.controller.device.thruster;

import java.util.List;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.SwitchChecks;

/**
 * Holds the thruster's sensors against each other. The leg, the pins and the hatch can be in only a few combinations of
 * places, so any other means that a sensor lies. Switches that contradict each other latch at once. A switch and an
 * analog sensor must differ by a clear margin, and go on differing. A gauge that the sequences need must be in range.
 */
final class SensorChecks {
    /** A switch and an analog sensor are read at different moments, so they may differ for this long. */
    private static final double SKEW_S = 0.3;
    /** A made limit switch is contradicted by a stroke that is more than this many end zones from its end. */
    private static final double FAR_ZONES = 3;
    /** An open one is contradicted by a stroke within this share of the end zone. */
    private static final double NEAR_ZONES = 0.25;

    private final ThrusterGear gear;
    private final Stopwatch skewed;
    private String lasting = "";

    SensorChecks(DeviceContext context, ThrusterGear gear, SupplyMonitor supply) {
        this.gear = gear;
        skewed = context.stopwatch();
        LegPosition leg = gear.leg;
        for (Input input : List.of(
                leg.strokeMm, leg.capBar, leg.rodBar, supply.supplyBar, gear.azimuth.degrees, gear.propulsion.rpm)) {
            context.alwaysWatch(
                    "analog sensors are in range",
                    CommonReason.SENSOR_FAULT,
                    () -> input.fitted() && !input.known() ? input.name() : "");
        }
        SwitchChecks.agreeing(context, this::switchAgainstSwitch);
        SwitchChecks.agreeing(context, () -> lasting);
    }

    void update() {
        String now = switchAgainstAnalog();
        lasting = skewed.heldS(!now.isEmpty()) >= SKEW_S ? now : "";
    }

    private String switchAgainstSwitch() {
        LegPosition leg = gear.leg;
        if (!leg.stowedSwitch.on() && (gear.pinA.high.on() || gear.pinB.high.on())) {
            return "a lock pin reads in, but leg_stowed is off";
        }
        return leg.deployedSwitch.on() && gear.hatch.low.on() ? "leg_deployed and hatch_closed are both on" : "";
    }

    private String switchAgainstAnalog() {
        LegPosition leg = gear.leg;
        double strokeMm = leg.strokeMm.value();
        if (contradicts(leg.stowedSwitch, leg.fullMm - strokeMm)) {
            return "leg_stowed and stroke_mm disagree";
        }
        if (contradicts(leg.deployedSwitch, strokeMm)) {
            return "leg_deployed and stroke_mm disagree";
        }
        return gear.azimuth.contradictory() ? "azimuth_centred and azimuth_deg disagree" : "";
    }

    private boolean contradicts(Input limit, double fromEndMm) {
        double zones = fromEndMm / gear.leg.zoneMm;
        return limit.on() ? Math.abs(zones) > FAR_ZONES : zones < NEAR_ZONES;
    }
}
