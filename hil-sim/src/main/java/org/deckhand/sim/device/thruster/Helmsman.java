package org.deckhand.sim.device.thruster;

import java.util.Map;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.Hydraulics;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.Deck;
import org.deckhand.sim.plant.Berth;

/** Works the thruster in a campaign: from the helm, at the local switches and with the hand pump, and not always wisely. */
final class Helmsman {
    /** What the design allows for a deployment or a stowing, over the time of a stroke. */
    private static final double STROKES = 2;
    /** From here up, the weakest pump still lifts the stiffest leg at a useful speed. */
    private static final double AMPLE = 1.04;

    private final Deck deck;
    private final Berth berth;
    private final ThrusterSpec spec;
    private final String plant;
    private final double cycleS;

    Helmsman(Deck deck, Berth berth) {
        this.deck = deck;
        this.berth = berth;
        spec = (ThrusterSpec) berth.spec();
        plant = "plant." + deck.device() + ".";
        cycleS = STROKES * spec.hydraulics().strokeS();
    }

    void setScene() {
        deck.set("boat.speed_kn", deck.chance(0.4) ? 0 : slowKn());
        deck.set("air.temperature_c", deck.between(spec.hydraulics().oil().coldestC(), 45));
        deck.set(plant + "supply_bar", ampleBar());
    }

    void move() {
        if (deck.state().equals(Device.FAULT)) {
            deck.pause(deck.between(0.1, 3));
            deck.command(Command.RESET);
            deck.pause(deck.between(0.1, 1));
        }
        if (deck.state().equals(DrivenDevice.DEPLOYED) && deck.chance(0.7)) {
            steer();
        }
        boolean down = deck.state().equals(DrivenDevice.STOWED)
                || !deck.state().equals(DrivenDevice.DEPLOYED) && deck.chance(0.5);
        switch (deck.pick(12)) {
            case 0, 1, 2 -> dither(down);
            case 3 -> holdSwitch(down);
            case 4 -> pump();
            case 5 -> speedUp();
            case 6 -> runOnLeastSupply(down);
            case 7, 8 -> {
                send(true);
                steer();
                send(false);
            }
            default -> send(down);
        }
        if (deck.state().equals(DrivenDevice.DEPLOYED) && deck.chance(0.3)) {
            steer();
        }
    }

    private void send(boolean down) {
        deck.command(action(down));
        deck.goal(goal(down), cycleS, true);
    }

    /** Has second thoughts, with and without a stop, most often where the steps are short. */
    private void dither(boolean downFirst) {
        boolean down = downFirst;
        for (int i = deck.pick(3); i >= 0; i--) {
            deck.command(action(down));
            if (deck.chance(0.6)) {
                deck.await(down ? "unlocking" : "locking", cycleS);
                deck.pause(deck.between(0.01, 4));
            } else {
                deck.pause(deck.between(0.01, cycleS * 0.7));
            }
            if (deck.chance(0.1)) {
                deck.command(ThrusterSpec.THRUST, Map.of(ThrusterSpec.PERCENT, deck.between(-100, 100)));
            }
            if (deck.chance(0.7)) {
                deck.command(deck.state().equals(Device.FAULT) ? Command.RESET : Command.STOP);
                deck.pause(deck.chance(0.5) ? deck.between(0.01, 0.3) : deck.between(0.3, 8));
            }
            down = deck.chance(0.5);
        }
        send(down);
    }

    private void steer() {
        boolean byLever = deck.chance(0.3);
        boolean lawful = deck.state().equals(DrivenDevice.DEPLOYED);
        double limitDeg = spec.slewing().limitDeg();
        for (int i = deck.pick(3); i >= 0; i--) {
            double percent = (deck.chance(0.7) ? 1 : -1) * (deck.chance(0.3) ? 100 : deck.between(35, 100));
            double azimuthDeg = deck.chance(0.2) ? 0 : deck.between(-limitDeg, limitDeg);
            double swingS = Math.abs(azimuthDeg - deck.number(plant + "azimuth_deg"))
                    / spec.slewing().rateDegS();
            boolean patient = deck.chance(0.4);
            double forS = patient ? 1.5 * swingS + 2 : deck.between(0.1, 4);
            if (byLever) {
                deck.set(plant + "lever_deg", azimuthDeg);
                deck.set(plant + "lever_percent", percent);
                deck.pause(forS);
            }
            for (double s = 0; !byLever && s < forS; s += 1.5) {
                deck.command(
                        ThrusterSpec.THRUST,
                        Map.of(ThrusterSpec.PERCENT, percent, ThrusterSpec.AZIMUTH_DEG, azimuthDeg));
                deck.pause(Math.min(1.5, Math.ceil(100 * (forS - s)) / 100));
            }
            if (patient) {
                double nearDeg = 2 * spec.slewing().toleranceDeg();
                deck.goal(
                        plant + "azimuth_deg",
                        azimuthDeg - nearDeg,
                        azimuthDeg + nearDeg,
                        0,
                        lawful && (!byLever || hasLever()));
            }
        }
        if (byLever) {
            deck.set(plant + "lever_percent", 0);
            deck.pause(0.2);
        }
        if (deck.chance(0.2)) {
            deck.command(Command.STOP);
        }
        deck.pause(deck.between(0.01, 4));
    }

    private void holdSwitch(boolean down) {
        String key = plant + (down ? "switch_deploy" : "switch_retract");
        if (deck.chance(0.6)) {
            deck.set(key, true);
            deck.pause(deck.between(0.05, 12));
            if (deck.chance(0.3)) {
                String other = plant + (down ? "switch_retract" : "switch_deploy");
                deck.set(other, true);
                deck.pause(deck.between(0.05, 1));
                deck.set(other, false);
            }
            deck.set(key, false);
            deck.pause(deck.between(0.1, 2));
        }
        deck.set(key, true);
        deck.goal(
                goal(down),
                cycleS,
                berth.isFitted(down ? ThrusterSignals.SWITCH_DEPLOY : ThrusterSignals.SWITCH_RETRACT));
        deck.set(key, false);
        deck.pause(0.2);
    }

    /** Takes the gear over part-way, pumps what is safe to pump, and hands it back. */
    private void pump() {
        deck.command(action(!deck.state().equals(DrivenDevice.DEPLOYED)));
        deck.pause(deck.between(0.1, cycleS / 3));
        if (!berth.isFitted(ThrusterSignals.HAND_PUMP)) {
            send(false);
            return;
        }
        deck.set(plant + "hand_pump", true);
        deck.pause(1);
        boolean clear = deck.number(plant + "hatch") > 0.99
                && deck.number(plant + "pin_a") + deck.number(plant + "pin_b") < 0.01;
        String part = plant + (clear ? "pump_leg" : "pump_hatch");
        deck.set(part, clear ? -1 : 1);
        deck.pause(deck.between(0.5, 10));
        deck.set(part, 0);
        deck.pause(1);
        deck.set(plant + "hand_pump", false);
        deck.pause(1);
        send(deck.chance(0.5));
    }

    /** Lets the boat gather way, so that a thruster that is out must stow itself. */
    private void speedUp() {
        boolean override = deck.chance(0.3);
        if (!override) {
            send(true);
        }
        deck.set(
                "boat.speed_kn",
                deck.between(spec.limits().retractSpeedKn() + 0.2, spec.limits().retractSpeedKn() + 3));
        if (override) {
            deck.command(ThrusterSpec.DEPLOY, Map.of("override", true));
            deck.goal(DrivenDevice.DEPLOYED, cycleS, true);
            deck.command(ThrusterSpec.RETRACT);
        }
        deck.goal(DrivenDevice.STOWED, cycleS + 3, true);
        deck.set("boat.speed_kn", slowKn());
    }

    /** The least supply may not lift the leg the last of the way, so only a safe end is owed. */
    private void runOnLeastSupply(boolean down) {
        deck.set(plant + "supply_bar", spec.hydraulics().leastSupplyPa() / Units.BAR);
        deck.pause(1);
        deck.command(action(down));
        deck.goal(
                goal(down),
                cycleS,
                spec.hydraulics().leastSupplyPa() >= AMPLE * spec.hydraulics().liftPa(spec.leg()));
        deck.set(plant + "supply_bar", ampleBar());
        deck.pause(4);
        deck.command(Command.RESET);
        send(down);
    }

    private double slowKn() {
        return deck.between(-1, spec.limits().deploySpeedKn());
    }

    private double ampleBar() {
        Hydraulics rated = spec.hydraulics();
        double leastPa = Math.max(rated.leastSupplyPa(), AMPLE * rated.liftPa(spec.leg()));
        return deck.between(
                Math.min(leastPa, rated.greatestSupplyPa()) / Units.BAR, rated.greatestSupplyPa() / Units.BAR);
    }

    private static String action(boolean down) {
        return down ? ThrusterSpec.DEPLOY : ThrusterSpec.RETRACT;
    }

    private static String goal(boolean down) {
        return down ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED;
    }

    private boolean hasLever() {
        return berth.isFitted(ThrusterSignals.LEVER_PERCENT) && berth.isFitted(ThrusterSignals.LEVER_DEG);
    }
}
