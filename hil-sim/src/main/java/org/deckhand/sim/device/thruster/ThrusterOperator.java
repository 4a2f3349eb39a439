package org.deckhand.sim.device.thruster;

import java.util.Map;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.HydraulicsSpec;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** Works the thruster in a campaign: from the helm, at the local switches and with the hand pump, as its manual says. */
final class ThrusterOperator {

    /** From here up, the weakest pump still lifts the stiffest leg at a useful speed. */
    private static final double AMPLE = 1.04;

    private final OperatorControls controls;
    private final PlantContext context;
    private final ThrusterSpec spec;
    private final Hindrances hindrances;
    private final Steering steering;
    private final Helm helm;
    private final String plant;
    private final double cycleS;

    ThrusterOperator(OperatorControls controls, PlantContext context, Hindrances hindrances) {
        this.hindrances = hindrances;
        this.controls = controls;
        this.context = context;
        spec = (ThrusterSpec) context.spec();
        steering = new Steering(controls, context);
        plant = "plant." + controls.device() + ".";
        helm = new Helm(controls, context, hindrances);
        cycleS = helm.cycleS;
    }

    void setScene() {
        controls.set("boat.speed_kn", controls.chance(0.4) ? Math.min(0, helm.fastestSlowKn()) : helm.slowKn());
        controls.set(
                "air.temperature_c", controls.between(spec.hydraulics().oil().coldestC(), 45));
        controls.set(plant + "supply_bar", ampleBar());
        if (controls.rough() && controls.chance(0.3)) {
            controls.set(plant + "oil_percent", controls.between(78, 100));
        }
        if (controls.number("sea.depth_m") <= safeDepthM()) {
            if (controls.rough() && controls.chance(0.5)) {
                // It may be deep enough between the waves, so the crew try it here first.
                controls.command(ThrusterSpec.DEPLOY);
                controls.goal(DrivenDevice.DEPLOYED, cycleS, false);
            }
            controls.set("sea.depth_m", safeDepthM() + spec.limits().leastDepthM());
            controls.pause(Helm.SOUNDINGS_S);
        }
    }

    /** Deep enough at low water, in the trough of a wave. */
    private double safeDepthM() {
        return spec.limits().leastDepthM()
                + (Math.abs(controls.number("sea.tide_m")) + controls.number("sea.wave_m")) / 2;
    }

    void move() {
        if (controls.state().equals(Device.FAULT)) {
            controls.pause(controls.between(0.1, 3));
            controls.command(Command.RESET);
            controls.pause(controls.between(0.1, 1));
        }
        if (SelfRetraction.knots(context.world()) > spec.limits().deploySpeedKn()) {
            helm.slowDown();
        }
        if (controls.careless() && controls.chance(0.7)) {
            new ThrusterBlunders(controls, context, helm).act();
            if (controls.number(controls.device() + ".awake") == 0) {
                // Speed has sent it to sleep.
                controls.command(Command.WAKE);
                controls.pause(1);
            }
        }
        if (controls.state().equals(DrivenDevice.DEPLOYED) && controls.chance(0.7)) {
            steer();
        }
        boolean down = controls.state().equals(DrivenDevice.STOWED)
                || !controls.state().equals(DrivenDevice.DEPLOYED) && controls.chance(0.5);
        switch (controls.pick(controls.rough() ? 19 : 15)) {
            case 0, 1, 2 -> dither(down);
            case 3 -> holdSwitch(down);
            case 4 -> pump();
            case 5 -> speedUp();
            case 6 -> runOnLeastSupply(down);
            case 7, 8 -> {
                helm.send(true);
                steer();
                helm.send(false);
            }
            case 9, 10 -> berth();
            case 11 -> meetShallows();
            case 15 -> surge();
            case 16 -> leave();
            case 17 -> crossShoal();
            case 18 -> surgeOnce();
            default -> helm.send(down);
        }
        if (controls.state().equals(DrivenDevice.DEPLOYED) && controls.chance(0.3)) {
            steer();
        }
        if (!controls.healthy()) {
            carryOn();
        }
    }

    /** A fault does not end the day's work: the boat must still be berthed, and the thruster stowed. */
    private void carryOn() {
        if (controls.rough() || controls.chance(0.6)) {
            for (int i = 0; i < 2 && !controls.state().equals(DrivenDevice.DEPLOYED); i++) {
                controls.command(Command.RESET);
                helm.send(true);
            }
        }
        if (controls.number(plant + "stroke_mm") < 1) {
            steering.steer(true);
        }
        for (int i = 0; i < ThrusterAvailability.TRIES && !controls.state().equals(DrivenDevice.STOWED); i++) {
            controls.command(Command.STOP);
            controls.command(Command.RESET);
            boolean byHand = !controls.command(ThrusterSpec.RETRACT);
            if (byHand) {
                controls.set(plant + "switch_retract", true);
                controls.pause(0.2);
            }
            if (!controls.goal(DrivenDevice.STOWED, 2 * cycleS, false)) {
                controls.pause(ThrusterAvailability.BETWEEN_TRIES_S);
            }
            if (byHand) {
                controls.set(plant + "switch_retract", false);
                controls.pause(0.2);
            }
        }
    }

    /** Works the lever for long enough that a fault often finds a hand on it, and now and then with the log lying. */
    private void berth() {
        helm.send(true);
        if (!controls.state().equals(DrivenDevice.DEPLOYED)) {
            return;
        }
        controls.set(plant + "lever_percent", controls.between(10, 100));
        controls.pause(controls.between(2, 20));
        if (controls.chance(0.3)) {
            helm.sail(spec.limits().retractSpeedKn() + controls.between(0.1, 4));
            controls.pause(controls.between(0.5, 3));
            controls.set("boat.speed_kn", helm.slowKn());
        }
        steering.steer(true);
    }

    /** Runs into shallow water before or during a deployment, and sometimes overrides the sounder. */
    private void meetShallows() {
        double leastM = spec.limits().leastDepthM();
        if (controls.chance(0.5)) {
            controls.command(ThrusterSpec.DEPLOY);
            controls.pause(controls.between(0.1, cycleS / 2));
        }
        controls.set("sea.depth_m", controls.between(0.5, Math.max(0.5, 0.95 * leastM)));
        controls.pause(controls.between(0.1, 3));
        if (controls.chance(0.3)) {
            helm.override();
        } else {
            controls.command(ThrusterSpec.DEPLOY);
            controls.pause(controls.between(1, 15));
            controls.set(plant + "switch_deploy", true);
            controls.pause(controls.between(1, 15));
            controls.set(plant + "switch_deploy", false);
        }
        controls.set("sea.depth_m", safeDepthM() + controls.between(0.5, 20));
        controls.pause(Helm.SOUNDINGS_S);
        helm.send(controls.chance(0.5));
    }

    /** Says whether it must now stow itself. A leg that was stopped as it arrived coasts on to its stop, unarmed. */
    private boolean deployAndArm() {
        double fromS = context.time().nowS();
        helm.send(true);
        boolean unarmed = controls.number(controls.device() + ".auto_retract") == 0 && helm.thwartedSince(fromS);
        return controls.state().equals(DrivenDevice.DEPLOYED) && !unarmed;
    }

    /** Passes over a shoal with the leg on its way down, and tries again as soon as the sounder shows deep water. */
    private void crossShoal() {
        if (controls.state().equals(DrivenDevice.DEPLOYED)) {
            helm.send(false);
        }
        controls.command(ThrusterSpec.DEPLOY);
        controls.await("lowering", cycleS / 2);
        controls.set("sea.depth_m", Math.max(0.5, spec.limits().leastDepthM() / 2));
        controls.pause(controls.between(1, 4));
        controls.set("sea.depth_m", safeDepthM() + controls.between(0.5, 20));
        controls.pause(controls.between(1, 3));
        controls.command(ThrusterSpec.DEPLOY);
        controls.pause(Helm.SOUNDINGS_S);
        helm.send(controls.chance(0.5));
    }

    /** Runs down one wave with the leg down, which is no reason to stow it. */
    private void surgeOnce() {
        helm.send(true);
        helm.sail(spec.limits().retractSpeedKn() + controls.between(0.2, 3));
        controls.pause(controls.between(2, 2.8));
        helm.slowDown();
    }

    /** Runs before a following sea with the leg down, at a speed that swings about its limit. */
    private void surge() {
        boolean down = deployAndArm();
        double fromS = context.time().nowS();
        double swingKn = controls.between(0.2, 1.5);
        double halfS = controls.between(1.2, 3.5);
        for (double s = 0; s < cycleS + 30 && !controls.state().equals(DrivenDevice.STOWED); s += 2 * halfS) {
            helm.sail(spec.limits().retractSpeedKn() + swingKn);
            controls.pause(halfS);
            helm.sail(spec.limits().retractSpeedKn() - swingKn);
            controls.pause(halfS);
        }
        controls.goal(DrivenDevice.STOWED, 0, down && !hindrances.since(fromS));
        helm.slowDown();
    }

    /** Walks away from it: down and idle, or stopped part-way. */
    private void leave() {
        if (controls.chance(0.7)) {
            controls.command(Helm.action(!controls.state().equals(DrivenDevice.DEPLOYED)));
            controls.pause(controls.between(0.2, 0.7) * cycleS);
            controls.command(Command.STOP);
            controls.pause(controls.between(10, 90));
            helm.send(controls.chance(0.5));
        } else if (spec.limits().idleS() > 0) {
            boolean down = deployAndArm();
            controls.pause(spec.limits().idleS());
            double fromS = context.time().nowS();

            controls.await(DrivenDevice.STOWED, cycleS + Helm.SOUNDINGS_S);
            controls.goal(DrivenDevice.STOWED, 0, down && !hindrances.since(fromS));
        }
    }

    /** Has second thoughts, with and without a stop, most often where the steps are short. */
    private void dither(boolean downFirst) {
        boolean down = downFirst;
        for (int i = controls.pick(3); i >= 0; i--) {
            controls.command(Helm.action(down));
            if (controls.chance(0.6)) {
                controls.await(down ? "unlocking" : "locking", cycleS);
                controls.pause(controls.between(0.01, 4));
            } else {
                controls.pause(controls.between(0.01, cycleS * 0.7));
            }
            if (controls.chance(0.1)) {
                controls.command(ThrusterSpec.THRUST, Map.of(ThrusterSpec.PERCENT, controls.between(-100, 100)));
            }
            if (controls.chance(0.7)) {
                controls.command(controls.state().equals(Device.FAULT) ? Command.RESET : Command.STOP);
                controls.pause(controls.chance(0.5) ? controls.between(0.01, 0.3) : controls.between(0.3, 8));
            }
            down = controls.chance(0.5);
        }
        helm.send(down);
    }

    private void steer() {
        steering.steer(controls.chance(0.3));
    }

    private void holdSwitch(boolean down) {
        String key = plant + (down ? "switch_deploy" : "switch_retract");
        if (controls.chance(0.6)) {
            controls.set(key, true);
            controls.pause(controls.between(0.05, 12));
            if (controls.chance(0.3)) {
                String other = plant + (down ? "switch_retract" : "switch_deploy");
                controls.set(other, true);
                controls.pause(controls.between(0.05, 1));
                controls.set(other, false);
            }
            controls.set(key, false);
            controls.pause(controls.between(0.1, 2));
        }
        if (context.isFitted(down ? ThrusterSignals.SWITCH_DEPLOY : ThrusterSignals.SWITCH_RETRACT)) {
            helm.insist(Helm.goal(down), cycleS, () -> {
                controls.set(key, false);
                controls.pause(0.2);
                controls.set(key, true);
            });
        }
        controls.set(key, false);
        controls.pause(0.2);
    }

    /** Takes the gear over part-way, pumps what is safe to pump, and hands it back. */
    private void pump() {
        controls.command(Helm.action(!controls.state().equals(DrivenDevice.DEPLOYED)));
        controls.pause(controls.between(0.1, cycleS / 3));
        if (!context.isFitted(ThrusterSignals.HAND_PUMP)) {
            helm.send(false);
            return;
        }
        controls.set(plant + "hand_pump", true);
        controls.pause(1);
        boolean clear = controls.number(plant + "hatch") > 0.99
                && controls.number(plant + "pin_a") + controls.number(plant + "pin_b") < 0.01;
        String part = plant + (clear ? "pump_leg" : "pump_hatch");
        controls.set(part, clear ? -1 : 1);
        controls.pause(controls.between(0.5, 10));
        controls.set(part, 0);
        controls.pause(1);
        controls.set(plant + "hand_pump", false);
        controls.pause(1);
        helm.send(controls.chance(0.5));
    }

    /** Lets the boat gather way, so that a thruster that is out must stow itself. */
    private void speedUp() {
        boolean override = controls.chance(0.3);
        boolean owed = !override && deployAndArm();
        helm.sail(spec.limits().retractSpeedKn() + controls.between(0.2, 3));
        if (override) {
            helm.override();
            helm.send(false);
        } else {
            double fromS = context.time().nowS();
            controls.await(DrivenDevice.STOWED, cycleS + 3);
            controls.goal(DrivenDevice.STOWED, 0, owed && !hindrances.since(fromS));
        }
        controls.set("boat.speed_kn", helm.slowKn());
    }

    /** The least supply may not lift the leg the last of the way, so only a safe end is owed. */
    private void runOnLeastSupply(boolean down) {
        double leastBar = spec.hydraulics().leastSupplyPa() / Units.BAR;
        double marginalBar = Math.max(leastBar, AMPLE * spec.hydraulics().liftPa(spec.leg()) / Units.BAR);
        controls.set(
                plant + "supply_bar",
                controls.rough()
                        ? controls.between(
                                leastBar,
                                Math.min(marginalBar, spec.hydraulics().greatestSupplyPa() / Units.BAR))
                        : leastBar);
        controls.pause(1);
        controls.command(Helm.action(down));
        controls.goal(Helm.goal(down), cycleS, !controls.rough() && leastBar >= marginalBar);
        controls.set(plant + "supply_bar", ampleBar());
        controls.pause(4);
        controls.command(Command.RESET);
        helm.send(down);
    }

    private double ampleBar() {
        HydraulicsSpec rated = spec.hydraulics();
        double leastPa = Math.max(rated.leastSupplyPa(), AMPLE * rated.liftPa(spec.leg()));
        return controls.between(
                Math.min(leastPa, rated.greatestSupplyPa()) / Units.BAR, rated.greatestSupplyPa() / Units.BAR);
    }
}
