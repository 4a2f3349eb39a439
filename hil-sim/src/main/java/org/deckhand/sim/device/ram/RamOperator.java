package org.deckhand.sim.device.ram;

import java.util.Map;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.ram.RamSignals;
import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** Works a ram in a campaign: by command and at its switches, with second thoughts, and with people in its way. */
final class RamOperator implements Operator {
    /** The tries that a crew gives gear which a wave or a false speed has stopped. */
    private static final int TRIES = 3;

    /** By this long after a false speed, nothing that it did still stands. */
    private static final double LIE_PASSED_S = 4;

    /** The power may have to come on first, and a switch that has been tapped often must be held for a while. */
    private static final double BEGINS_S = 3;

    private final PlantContext context;
    private final RamSpec spec;
    private final RamRules rules;
    private final double withinS;
    private final String key;
    private final String serviceKey;

    RamOperator(PlantContext context, RamSpec spec, RamRules rules) {
        this.context = context;
        this.spec = spec;
        this.rules = rules;
        withinS = rules.longestCommandS(true) + BEGINS_S;
        key = context.isFitted(StopAndKeys.EMERGENCY) ? plant("emergency") : "plant.boat.emergency";
        serviceKey = context.isFitted(StopAndKeys.SERVICE) ? plant("service") : "plant.boat.service";
    }

    @Override
    public void setScene(OperatorControls controls) {
        controls.set("boat.speed_kn", controls.chance(0.5) ? 0 : slowKn(controls));
        controls.set(plant("load_percent"), controls.between(0, 70));
    }

    @Override
    public void move(OperatorControls controls) {
        if (controls.careless() && controls.chance(0.7)) {
            blunder(controls);
        }
        resetIfFaulted(controls);
        boolean out = controls.state().equals(DrivenDevice.STOWED)
                || !controls.state().equals(DrivenDevice.DEPLOYED) && controls.chance(0.5);
        int way = controls.pick(6);
        if (way < 3) {
            breakOff(controls, out);
            out = controls.chance(0.5);
        } else if (way == 3) {
            for (int taps = controls.pick(3); taps > 0; taps--) {
                tap(controls, localSwitch(controls.chance(0.5)), spec.travelS());
                controls.pause(controls.between(0.1, 0.6));
            }
        }
        if (!bring(controls, out, way == 3) && !controls.healthy()) {
            insist(controls, out);
        }
        controls.pause(controls.between(0.3, 2));
    }

    private void resetIfFaulted(OperatorControls controls) {
        if (controls.state().equals(Device.FAULT)) {
            controls.pause(controls.between(0.2, 3));
            controls.command(Command.RESET);
        }
    }

    /** Sends it to one end, and again if the sea or a false speed has truly stopped it. Otherwise the first try is owed. */
    private boolean bring(OperatorControls controls, boolean out, boolean byHand) {
        boolean possible = !(out && rules.tooFast()) && (!byHand || context.isFitted(localSwitch(out)));
        for (int left = TRIES; left > 0; left--) {
            double fromS = context.time().nowS();
            boolean came = attempt(controls, out, byHand);
            double tookS = context.time().nowS() - fromS;
            if (came || !(rules.labouredWithin(tookS) || context.world().liedWithin(tookS + LIE_PASSED_S))) {
                boolean there = controls.goal(goal(out), 0, possible);
                letGo(controls, out, byHand);
                return there;
            }
            letGo(controls, out, byHand);
            controls.pause(LIE_PASSED_S);
            controls.command(Command.WAKE);
        }
        return false;
    }

    /** It leaves a switch held. */
    private boolean attempt(OperatorControls controls, boolean out, boolean byHand) {
        if (byHand) {
            if (controls.number(context.name() + ".awake") == 0) {
                controls.command(Command.WAKE);
                controls.pause(0.1);
            }
            controls.set(plant(localSwitch(out).name()), true);
        } else {
            controls.command(out ? RamSpec.DEPLOY : RamSpec.RETRACT);
        }
        return controls.goal(goal(out), withinS, false);
    }

    private void letGo(OperatorControls controls, boolean out, boolean byHand) {
        if (byHand) {
            controls.set(plant(localSwitch(out).name()), false);
        }
    }

    /** After a fault a crew does not give up: it resets and holds the switch, and then does the same with the key turned. */
    private void insist(OperatorControls controls, boolean out) {
        resetIfFaulted(controls);
        controls.pause(0.5);
        boolean came = attempt(controls, out, true);
        letGo(controls, out, true);
        if (!came) {
            controls.set(key, true);
            controls.pause(0.5);
            tap(controls, localSwitch(out), withinS);
            controls.set(key, false);
        }
    }

    /** Begins a movement, and breaks it off in one of the ways there are. */
    private void breakOff(OperatorControls controls, boolean out) {
        if (controls.chance(0.7)) {
            controls.command(out ? RamSpec.DEPLOY : RamSpec.RETRACT);
        } else {
            controls.set(plant(localSwitch(out).name()), true);
        }
        controls.pause(controls.between(0.01, 3 + 1.4 * spec.travelS()));
        switch (controls.pick(7)) {
            case 0, 1 -> {
                if (!spec.guards().isEmpty()) {
                    tap(controls, anyGuard(controls), 3);
                }
            }
            case 2 -> speedUp(controls, 6);
            case 3 -> tap(controls, localSwitch(controls.chance(0.5)), 2);
            case 4 -> controls.command(Command.STOP);
            case 5 -> controls.hold(serviceKey, controls.between(0.1, 3));
            default -> controls.pause(0);
        }
        letGo(controls, out, true);
        controls.pause(controls.between(0.3, 1));
    }

    /** Works it with no look at the guards or the log, and keeps on at whatever is refused. */
    private void blunder(OperatorControls controls) {
        SignalSpec guard = spec.guards().isEmpty() || controls.chance(0.3) ? null : anyGuard(controls);
        if (guard != null) {
            controls.set(plant(guard.name()), true);
        }
        if (controls.chance(0.3)) {
            controls.set("boat.speed_kn", controls.between(4, 20));
        }
        for (int left = 2 + controls.pick(5); left > 0; left--) {
            boolean out = controls.chance(0.6);
            switch (controls.pick(6)) {
                case 0 ->
                    controls.command(out ? RamSpec.DEPLOY : RamSpec.RETRACT, Map.of("override", controls.chance(0.3)));
                case 1 -> controls.command(controls.chance(0.5) ? Command.RESET : Command.WAKE);
                case 2 -> controls.set(key, controls.chance(0.6));
                case 3 -> controls.set(plant(localSwitch(out).name()), true);
                default -> tap(controls, localSwitch(out), 2 * withinS);
            }
            controls.pause(controls.between(0.05, spec.travelS()));
        }
        controls.set(key, false);
        controls.pause(controls.between(0.05, 2));
        letGo(controls, true, true);
        letGo(controls, false, true);
        if (guard != null) {
            controls.set(plant(guard.name()), false);
        }
        controls.set("boat.speed_kn", slowKn(controls));
        controls.command(Command.STOP);
        controls.pause(1.5);
    }

    private void speedUp(OperatorControls controls, double longestS) {
        controls.set("boat.speed_kn", controls.between(3, 15));
        controls.pause(controls.between(0.1, longestS));
        controls.set("boat.speed_kn", slowKn(controls));
    }

    private void tap(OperatorControls controls, SignalSpec signal, double longestS) {
        controls.hold(plant(signal.name()), controls.between(0.05, longestS));
    }

    private SignalSpec anyGuard(OperatorControls controls) {
        return spec.guards().get(controls.pick(spec.guards().size())).signal();
    }

    /** A speed that, with the stream, is within the limit if any is. */
    private double slowKn(OperatorControls controls) {
        return controls.between(
                0, Math.max(0, Math.min(8, spec.speedKn() - context.world().streamKn() - 0.01)));
    }

    private static SignalSpec localSwitch(boolean out) {
        return out ? RamSignals.SWITCH_DEPLOY : RamSignals.SWITCH_RETRACT;
    }

    private static String goal(boolean out) {
        return out ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED;
    }

    private String plant(String name) {
        return "plant." + context.name() + "." + name;
    }
}
