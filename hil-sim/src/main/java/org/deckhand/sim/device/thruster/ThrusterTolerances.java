package org.deckhand.sim.device.thruster;

import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;

/** The ways in which a real thruster differs from its profile, each rated to what the controller stands. */
final class ThrusterTolerances {
    final Setting mass;
    final Setting legSwitches;
    final Setting centreSwitch;
    final Setting leverZero;
    final Setting leverSwitch;
    final Setting driveGain;
    final Setting driveRamp;
    final Setting braking;
    final Calibration stroke;
    final Calibration azimuth;
    final Calibration rpm;
    final Calibration supply;
    final Calibration cylinders;
    private final PlantContext context;

    /** What a sensor makes of the truth. */
    record Calibration(Setting gain, Setting zero) {
        double of(double truth) {
            return truth * gain.value() + zero.value();
        }
    }

    ThrusterTolerances(PlantContext context) {
        this.context = context;
        mass = scale("leg_mass", "the leg's mass, over the profile's", 0.8, 1.02);
        legSwitches = scale(
                "leg_switch", "how far from its end each of the leg's switches makes, over `switch_mm`", 0.85, 1.3);
        centreSwitch = scale("centre_switch", "the width of `azimuth_centred`, over `switch_deg`", 0.95, 1.1);
        stroke = calibration("stroke", "`stroke_mm`", 0.001, "mm", 0.25);
        azimuth = calibration("azimuth", "`azimuth_deg`", 0.01, "deg", 0.5);
        rpm = calibration("speed", "`prop_rpm`", 0.03, "rpm", 1.5);
        supply = calibration("supply", "`supply_bar`", 0.01, "bar", 1);
        cylinders = calibration("cylinder", "`cap_bar` and `rod_bar`", 0.01, "bar", 1);
        leverZero = context.tolerance(
                        "lever_zero_share", "what the centred lever reads, over `lever_neutral_percent`", 0, -3, 3)
                .rated(-0.4, 0.4);
        leverSwitch = context.tolerance(
                        "lever_switch_share", "where `lever_active` makes, over `lever_neutral_percent`", 0.5, 0, 10)
                .rated(0.2, 2);
        driveGain = scale("drive", "the speed that the drive gives, over its demand", 0.97, 1.03);
        driveRamp = context.tolerance(
                        "drive_ramp_share", "the time of the drive's own ramp, over that of `ramp_rpm_s`", 0, 0, 10)
                .rated(0, 1);
        braking = context.tolerance(
                        "braking_scale", "the power that the drive can take back in braking, over `power_kw`", 1, 0, 1)
                .rated(0.25, 1);
    }

    private Setting scale(String key, String what, double from, double to) {
        return context.tolerance(key + "_scale", what, 1, 0.25, 2.5).rated(from, to);
    }

    private Calibration calibration(String key, String sensor, double gainError, String unit, double zeroError) {
        return new Calibration(
                context.tolerance(key + "_gain", "the gain of " + sensor, 1, 0.5, 1.5)
                        .rated(1 - gainError, 1 + gainError),
                context.tolerance(key + "_zero_" + unit, "the error at zero of " + sensor, 0, -50, 50)
                        .rated(-zeroError, zeroError));
    }
}
