package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;

/** The ways in which a real windlass differs from its profile, each rated to what the controller stands. */
final class WindlassTolerances {
    private final PlantContext context;

    private WindlassTolerances(PlantContext context) {
        this.context = context;
    }

    static void offer(PlantContext context, WindlassDynamics machine, WindlassWires wires) {
        WindlassTolerances tolerances = new WindlassTolerances(context);
        Setting anchor = tolerances.scale("anchor_mass", "the anchor's mass", 0.9, 1.1);
        tolerances.ofRode(machine, wires, anchor);
        if (((WindlassSpec) context.spec()).drive().learns()) {
            tolerances.ofGuessedMotor(machine.drivetrain);
        } else {
            tolerances.ofMotor(machine.drivetrain);
        }
        if (machine.arm != null) {
            tolerances.ofArm(machine.arm, wires, anchor);
        }
    }

    private void ofRode(WindlassDynamics machine, WindlassWires wires, Setting anchor) {
        Setting mass = scale("chain_mass", "the chain's weight", 0.85, 1.15);
        Setting length = scale("chain_length", "the chain's length", 0.99, 1.1);
        Setting height = scale("roller_height", "the roller's height above the water", 0.75, 1.25);
        onAny(
                () -> machine.rode.differ(anchor.value(), mass.value(), length.value(), height.value()),
                anchor,
                mass,
                length,
                height);
        scale("pulse", "the chain in a turn of the gypsy", 0.98, 1.02).onSet(now -> machine.pulseScale = now);
        scale("magnet", "the magnet's width", 0.7, 1.5).onSet(wires::widenMagnet);
        scale("home_reach", "the reach of `anchor_home`", 0.8, 1.2).onSet(now -> wires.homeScale = now);
    }

    private void ofMotor(Drivetrain drivetrain) {
        Setting speed = scale("speed", "the motor's free speed", 0.95, 1.05);
        Setting pull = scale("pull", "the motor's pull at a stall", 0.9, 1.1);
        Setting braking = context.tolerance(
                        "braking_scale", "the motor's braking once it is switched off, over the profile's", 1, 0, 100)
                .rated(0.5, Math.min(2, 1 / drivetrain.ratedBraking()));
        onAny(() -> drivetrain.differ(speed.value(), pull.value(), braking.value()), speed, pull, braking);
    }

    /** The profile only guesses at this motor's speed and overrun, and the controller learns them. */
    private void ofGuessedMotor(Drivetrain drivetrain) {
        Setting speed = scale("speed", "the motor's free speed", 0.5, 2);
        Setting pull = scale("pull", "the motor's pull at a stall", 0.9, 1.1);
        Setting overrun = context.tolerance(
                        "overrun_scale",
                        "the chain that runs on once the contactor is open, over the profile's",
                        1,
                        0.25,
                        10)
                .rated(0.5, 2);
        Runnable change = () -> {
            drivetrain.differ(speed.value(), pull.value(), 1);
            drivetrain.runOn(overrun.value());
        };
        onAny(change, speed, pull, overrun);
    }

    private void ofArm(SwingingArm arm, WindlassWires wires, Setting anchor) {
        Setting mass = scale("arm_mass", "the mass of the arm and its hatch", 0.95, 1.05);
        onAny(() -> arm.weigh(mass.value(), anchor.value()), mass, anchor);
        scale("lead", "the chain that the arm draws", 0.97, 1.03).onSet(arm::lead);
        scale("switch_reach", "the reach of the arm's switches", 0.8, 1.2).onSet(now -> wires.switchScale = now);
        context.tolerance("angle_error_deg", "the error of `arm_deg` at the stops, in degrees", 0, -10, 10)
                .rated(-0.5, 0.5)
                .onSet(now -> wires.angleErrorDeg = now);
    }

    private Setting scale(String key, String what, double from, double to) {
        return context.tolerance(key + "_scale", what + ", over the profile's", 1, 0.25, 2.5)
                .rated(from, to);
    }

    private static void onAny(Runnable change, Setting... settings) {
        for (Setting each : settings) {
            each.onSet(now -> change.run());
        }
    }
}
