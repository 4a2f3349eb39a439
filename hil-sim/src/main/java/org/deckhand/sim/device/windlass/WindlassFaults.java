package org.deckhand.sim.device.windlass;

import java.util.function.Consumer;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;

/** What a scenario can change or break in the machine. */
final class WindlassFaults {
    private final Fault fouled;

    WindlassFaults(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        Drivetrain drivetrain = machine.drivetrain;
        double ratedV = spec.windlass().ratedV();
        context.setting("battery_v", drivetrain.batteryV, 0, 1.5 * ratedV)
                .rated(0.9 * ratedV, 1.2 * ratedV)
                .onSet(volts -> drivetrain.batteryV = volts);
        context.setting("friction_scale", 1, 0.25, 10).rated(1, 1).onSet(now -> drivetrain.wear = now);
        if (machine.arm != null) {
            fitArm(context, machine.arm);
        }
        fouled = context.fault(
                "fouled-anchor",
                "The anchor catches on the bottom, and holds fast with the chain up and down.",
                "Pauses twice as for a gust, and then latches overload. Chain can still be paid out.");
        follow(
                context.fault(
                        "chain-jam",
                        "The chain jams on the gypsy, which can turn neither way.",
                        "Latches overload, or arm-stuck or chain-not-moving while inching. A stall while paying out needs a reset."),
                now -> drivetrain.jammed = now);
        follow(
                context.fault(
                        "clutch-slipping",
                        "The gypsy slips outward under more than 40 % of the working load.",
                        "Latches arm-overrun, arm-stuck or chain-not-moving. Chain that runs by itself latches chain-running, until a new press. Chain that creeps makes the count uncertain."),
                now -> machine.clutchSlips = now);
        follow(
                context.fault(
                        "magnet-missing",
                        "The gypsy gives no pulses.",
                        "Latches chain-not-moving within four turns, and marks the count uncertain. A new press goes on without the sensor."),
                now -> wires.magnetLost = now);
        follow(
                context.fault(
                        "flat-battery",
                        "The battery falls to 80 % of its rated voltage, with four times the resistance.",
                        "Refuses to haul, and latches low-voltage if it is hauling. It still pays out."),
                now -> drivetrain.flat = now);
        follow(
                context.fault(
                        "overheating",
                        "The motor passes its thermostat's setting, and cools only when this is cleared.",
                        "Sounds the horn, and stops after the time of grace. Until it is cool it only pays out, by hand or jog."),
                now -> drivetrain.overheating = now);
    }

    private static void fitArm(PlantContext context, SwingingArm arm) {
        Setting scale = context.setting("spring_scale", 1, 0, 2).rated(0.95, 1.05);
        Setting airC = context.world().airC;
        Fault gasLost = context.fault(
                "spring-gas-lost",
                "One gas spring loses all its gas.",
                "An arm that no longer opens latches arm-stuck, with little slack. It can still be shut.");
        Arm.Springs springs = arm.arm.springs();
        Runnable charge = () -> arm.gasShare = scale.value()
                * springs.each().scaleAt(airC.value())
                * (gasLost.active() ? 1 - 1.0 / springs.count() : 1);
        scale.onSet(now -> charge.run());
        airC.onSet(now -> charge.run());
        gasLost.onChange(charge);
        charge.run();
        follow(
                context.fault(
                        "arm-jammed",
                        "The arm locks wherever it is.",
                        "Latches arm-stuck. The next try takes up the slack first."),
                now -> arm.jammed = now);
    }

    private static void follow(Fault fault, Consumer<Boolean> effect) {
        fault.onChange(() -> effect.accept(fault.active()));
    }

    boolean foulGround() {
        return fouled.active();
    }
}
