package org.deckhand.sim.device.ram;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.ram.RamSignals;
import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** Works a ram in a campaign: by command and at its switches, with second thoughts, and with people in its way. */
final class RamOperator implements Operator {
    private final PlantContext context;
    private final RamSpec spec;
    private final double withinS;

    RamOperator(PlantContext context, RamSpec spec) {
        this.context = context;
        this.spec = spec;
        withinS = 1.5 * spec.travelS() + 3 * spec.lockS() + 12;
    }

    @Override
    public void setScene(OperatorControls controls) {
        controls.set("boat.speed_kn", controls.chance(0.5) ? 0 : slowKn(controls));
        controls.set(plant("load_percent"), controls.between(0, 70));
    }

    @Override
    public void move(OperatorControls controls) {
        if (controls.state().equals(Device.FAULT)) {
            controls.pause(controls.between(0.2, 3));
            controls.command(Command.RESET);
        }
        boolean out = controls.state().equals(DrivenDevice.STOWED)
                || !controls.state().equals(DrivenDevice.DEPLOYED) && controls.chance(0.5);
        switch (controls.pick(6)) {
            case 0, 1, 2 -> breakOff(controls, out);
            case 3 -> holdSwitch(controls, out);
            default -> send(controls, out);
        }
        controls.pause(controls.between(0.3, 2));
    }

    private void send(OperatorControls controls, boolean out) {
        controls.command(out ? RamSpec.DEPLOY : RamSpec.RETRACT);
        controls.goal(goal(out), withinS, true);
    }

    /** Begins a movement, breaks it off in one of the ways there are, and then goes on or goes back. */
    private void breakOff(OperatorControls controls, boolean out) {
        controls.command(out ? RamSpec.DEPLOY : RamSpec.RETRACT);
        controls.pause(controls.between(0.01, 3 + 1.4 * spec.travelS()));
        switch (controls.pick(6)) {
            case 0, 1 -> {
                if (!spec.guards().isEmpty()) {
                    tap(
                            controls,
                            spec.guards()
                                    .get(controls.pick(spec.guards().size()))
                                    .signal(),
                            3);
                }
            }
            case 2 -> {
                controls.set("boat.speed_kn", controls.between(3, 15));
                controls.pause(controls.between(0.1, 5));
                controls.set("boat.speed_kn", slowKn(controls));
            }
            case 3 -> tap(controls, localSwitch(controls.chance(0.5)), 2);
            case 4 -> controls.command(Command.STOP);
            default -> controls.pause(0);
        }
        controls.pause(controls.between(0.3, 1));
        send(controls, controls.chance(0.5));
    }

    private void holdSwitch(OperatorControls controls, boolean out) {
        for (int taps = controls.pick(3); taps > 0; taps--) {
            tap(controls, localSwitch(controls.chance(0.5)), spec.travelS());
            controls.pause(controls.between(0.1, 0.6));
        }
        controls.set(plant(localSwitch(out).name()), true);
        controls.goal(goal(out), withinS, context.isFitted(localSwitch(out)));
        controls.set(plant(localSwitch(out).name()), false);
    }

    private void tap(OperatorControls controls, SignalSpec signal, double longestS) {
        controls.set(plant(signal.name()), true);
        controls.pause(controls.between(0.05, longestS));
        controls.set(plant(signal.name()), false);
    }

    private double slowKn(OperatorControls controls) {
        return controls.between(0, Math.min(8, spec.speedKn()));
    }

    private static SignalSpec localSwitch(boolean out) {
        return out ? RamSignals.SWITCH_DEPLOY : RamSignals.SWITCH_RETRACT;
    }

    private static String goal(boolean out) {
        return out ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED;
    }

    private String plant(String key) {
        return "plant." + context.name() + "." + key;
    }
}
