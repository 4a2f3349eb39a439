package org.deckhand.sim.device.thruster;

import java.util.Map;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** What people do to a thruster when they do not look or think. Each act ends with things put straight. */
final class ThrusterBlunders {
    private final OperatorControls controls;
    private final ThrusterSpec spec;
    private final Helm helm;
    private final String plant;

    ThrusterBlunders(OperatorControls controls, PlantContext context, Helm helm) {
        this.controls = controls;
        this.helm = helm;
        spec = (ThrusterSpec) context.spec();
        plant = "plant." + controls.device() + ".";
    }

    void act() {
        switch (controls.pick(7)) {
            case 0 -> makePassageWithLegDown();
            case 1 -> pushLeverOnTheWay();
            case 2 -> sendFlurry();
            case 3 -> deployAtSpeed();
            case 4 -> thrustPartWay();
            case 5 -> overruleTheLever();
            default -> jabSwitch();
        }
        controls.pause(4);
        controls.command(Command.STOP);
        controls.command(Command.RESET);
        controls.pause(0.5);
    }

    /** A stop keeps it from stowing itself. */
    private void makePassageWithLegDown() {
        helm.send(true);
        controls.command(Command.STOP);
        helm.sail(spec.limits().retractSpeedKn() * controls.between(1.2, 3));
        controls.pause(controls.between(10, 120));
        thrust();
        if (controls.chance(0.5)) {
            controls.command(ThrusterSpec.RETRACT);
            controls.goal(DrivenDevice.STOWED, helm.cycleS, false);
        }
        helm.slowDown();
    }

    private void pushLeverOnTheWay() {
        sendOffAndWait();
        controls.set(plant + "lever_deg", controls.between(-180, 180));
        controls.set(plant + "lever_percent", controls.between(-100, 100));
        controls.pause(controls.between(0.1, 20));
        controls.set(plant + "lever_percent", 0);
    }

    private void sendFlurry() {
        for (int i = controls.pick(12); i >= 0; i--) {
            controls.command(controls.chance(0.3) ? Command.RESET : Helm.action(controls.chance(0.6)));
            controls.pause(controls.between(0.05, 6));
        }
    }

    private void deployAtSpeed() {
        helm.send(false);
        helm.sail(spec.limits().deploySpeedKn() + controls.between(0.2, 4));
        controls.pause(controls.between(1, 30));
        controls.command(ThrusterSpec.DEPLOY);
        controls.pause(controls.between(3, 15));
        controls.command(Command.STOP);
        helm.slowDown();
    }

    private void thrustPartWay() {
        sendOffAndWait();
        controls.command(Command.STOP);
        controls.pause(controls.between(0.1, 3));
        thrust();
    }

    /** Somebody at a screen gives orders while a hand is on the lever. */
    private void overruleTheLever() {
        helm.send(true);
        controls.set(plant + "lever_deg", 0);
        controls.set(plant + "lever_percent", controls.between(20, 100));
        controls.pause(controls.between(1, 10));
        if (controls.chance(0.5)) {
            thrust();
        } else {
            controls.command(ThrusterSpec.RETRACT);
            controls.pause(controls.between(0.1, 5));
        }
        controls.set(plant + "lever_percent", 0);
    }

    private void jabSwitch() {
        String key = plant + (controls.chance(0.5) ? "switch_deploy" : "switch_retract");
        sendOff();
        for (int i = controls.pick(12); i >= 0; i--) {
            controls.pause(controls.between(0.05, 3));
            controls.set(key, true);
            controls.pause(controls.between(0.02, 2));
            controls.set(key, false);
        }
    }

    private void thrust() {
        controls.command(ThrusterSpec.THRUST, Map.of(ThrusterSpec.PERCENT, controls.between(-100, 100)));
        controls.pause(controls.between(0.5, 5));
    }

    /** Sends it to its other end. */
    private void sendOff() {
        controls.command(Helm.action(!controls.state().equals(DrivenDevice.DEPLOYED)));
    }

    private void sendOffAndWait() {
        sendOff();
        controls.pause(controls.between(0.1, helm.cycleS * 0.7));
    }
}
