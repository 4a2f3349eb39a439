package org.deckhand.sim.device.windlass;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.windlass.WindlassPhase;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** Works the anchor in a campaign: mostly by the book, and now and then with a change of mind or a heavy hand. */
final class WindlassOperator implements Operator {
    private static final String READY = WindlassPhase.SEATED.state();
    private static final String EMERGENCY_KEY = "plant.boat.emergency";
    private static final String SERVICE_KEY = "plant.boat.service";

    /** Short rodes keep a run short. It is the ends of a movement that can go wrong. */
    private static final double USUAL_RODE_M = 9;

    /** For the horn, the arm and the docking. */
    private static final double SPARE_S = 75;

    private static final double SLOWEST = 0.4;

    /** A scope goes by the depths of this long, and the scene has only just been set. */
    private static final double SOUNDING_S = 12;

    /** More presses than rule V1 lets a controller drop. */
    private static final int PRESSES = 6;

    /** A person lets go of a switch that has done nothing for this long, and of any after the longer time. */
    private static final double PATIENCE_S = 4.5;

    private static final double LONGEST_PRESS_S = 150;
    private static final double GLANCE_S = 0.1;

    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final PlantContext context;

    WindlassOperator(PlantContext context, WindlassSpec spec, WindlassDynamics machine) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
    }

    @Override
    public void setScene(OperatorControls controls) {
        double ratedV = spec.windlass().ratedV();
        controls.set("sea.depth_m", controls.between(1.5, 6));
        controls.set("sea.wind_kn", controls.between(0, spec.designWindMS() / Units.KNOT));
        controls.set("air.temperature_c", controls.chance(0.1) ? controls.between(-5, 10) : controls.between(10, 40));
        controls.set(plant(controls, "battery_v"), controls.between(0.96 * ratedV, 1.18 * ratedV));
    }

    @Override
    public void move(OperatorControls controls) {
        recover(controls);
        switch (controls.pick(12)) {
            case 0, 1, 2, 3 -> eitherWay(controls, machine.rodeM() < 1);
            case 4 -> open(controls);
            case 5, 6, 7 -> changeMind(controls);
            case 8 -> jog(controls);
            case 9, 10 -> useTheSwitches(controls);
            default -> useTheKey(controls);
        }
        controls.pause(controls.between(0.6, 1.5));
        checkCount(controls);
        if (!context.healthy()
                && !context.inEmergency()
                && context.isFitted(WindlassSignals.SWITCH_UP)
                && controls.chance(0.6)) {
            carryOnByHand(controls);
        }
    }

    /** After a fault, the crew anchor and weigh with the switches alone: no key, no reset and no screen. */
    private void carryOnByHand(OperatorControls controls) {
        if (machine.rodeM() > WindlassDynamics.LEFT_M && controls.chance(0.5)) {
            weighByHand(controls);
        }
        double rodeM = Math.min(machine.rodeM() + controls.between(3, USUAL_RODE_M), spec.greatestRodeM());
        pressUntil(controls, false, () -> machine.rodeM() > rodeM);
        weighByHand(controls);
    }

    private void weighByHand(OperatorControls controls) {
        boolean watched = machine.arm != null || context.isFitted(WindlassSignals.ANCHOR_HOME);
        pressUntil(
                controls,
                true,
                () -> watched
                        ? controls.state().equals(DrivenDevice.STOWED)
                        : machine.rodeM() < spec.limits().approachM() / 2);
    }

    private void pressUntil(OperatorControls controls, boolean up, BooleanSupplier done) {
        for (int presses = 0; presses < PRESSES && !done.getAsBoolean(); presses++) {
            controls.set(localSwitch(controls, up), true);
            double idleS = 0;
            for (double heldS = 0;
                    heldS < LONGEST_PRESS_S && idleS < PATIENCE_S && !done.getAsBoolean();
                    heldS += GLANCE_S) {
                double gypsyM = machine.state[WindlassDynamics.GYPSY_M];
                controls.pause(GLANCE_S);
                idleS = Math.abs(machine.state[WindlassDynamics.GYPSY_M] - gypsyM) > 1e-4 ? 0 : idleS + GLANCE_S;
            }
            controls.set(localSwitch(controls, up), false);
            controls.pause(controls.between(0.3, 2));
        }
    }

    private static void recover(OperatorControls controls) {
        if (controls.state().equals(Device.FAULT)) {
            controls.pause(controls.between(0.2, 3));
            controls.command(Command.RESET);
        }
    }

    private void eitherWay(OperatorControls controls, boolean outward) {
        if (outward) {
            anchor(controls);
        } else {
            weigh(controls);
        }
    }

    private void anchor(OperatorControls controls) {
        double heightM = controls.number("sea.depth_m") + spec.tackle().rollerHeightM();
        boolean byScope = controls.chance(0.3);
        double scope = controls.between(1, 3);
        double askedM = controls.chance(0.03)
                ? spec.greatestRodeM()
                : controls.between(spec.limits().approachM(), USUAL_RODE_M);
        double rodeM = byScope ? scope * heightM : askedM;
        if (byScope) {
            controls.pause(SOUNDING_S);
        }
        boolean opens = opens();
        controls.command(
                WindlassSpec.DEPLOY, byScope ? Map.of(WindlassSpec.SCOPE, scope) : Map.of(WindlassSpec.RODE_M, askedM));
        // The gear may be deployed already, at another length, and stays so while the horn sounds.
        double pulseM = spec.tackle().pulseM();
        if (controls.goal(plant(controls, "rode_m"), rodeM - pulseM, rodeM + pulseM, secondsFor(rodeM), opens)) {
            controls.goal(DrivenDevice.DEPLOYED, SPARE_S, true);
        }
    }

    private void weigh(OperatorControls controls) {
        controls.command(WindlassSpec.RETRACT);
        if (machine.arm != null || context.isFitted(WindlassSignals.ANCHOR_HOME)) {
            controls.goal(DrivenDevice.STOWED, secondsFor(0), true);
        } else if (controls.goal(
                plant(controls, "rode_m"), -1, 2 * spec.limits().approachM(), secondsFor(0), true)) {
            dockByEye(controls);
        }
    }

    /** With no sensor to watch the anchor home, the operator does. */
    private void dockByEye(OperatorControls controls) {
        controls.pause(4);
        for (int jogs = 0; jogs < 150 && machine.rodeM() > spec.tackle().homeReachM() / 2; jogs++) {
            if (!controls.command(WindlassSpec.JOG_UP)) {
                return;
            }
            controls.pause(0.8);
        }
        if (machine.rodeM() < spec.tackle().homeReachM()) {
            controls.command(WindlassSpec.SET_RODE, Map.of(WindlassSpec.RODE_M, 0));
        }
        controls.goal(DrivenDevice.STOWED, 1, true);
    }

    private void open(OperatorControls controls) {
        boolean opens = opens();
        if (machine.arm != null && machine.rodeM() < WindlassDynamics.LEFT_M) {
            controls.command(WindlassSpec.OPEN);
            controls.goal(READY, SPARE_S, opens);
        }
    }

    /** Begins a movement, breaks it off in one of the ways there are, and then goes on or goes back. */
    private void changeMind(OperatorControls controls) {
        if (machine.rodeM() < 1 && !controls.state().equals(READY) || controls.chance(0.3)) {
            controls.command(WindlassSpec.DEPLOY, Map.of(WindlassSpec.RODE_M, controls.between(2, USUAL_RODE_M)));
        } else {
            controls.command(WindlassSpec.RETRACT);
        }
        controls.pause(controls.between(0, 25));
        switch (controls.pick(7)) {
            case 0 ->
                briefly(controls, plant(controls, WindlassSignals.LOCKER_OPEN.name()), WindlassSignals.LOCKER_OPEN);
            case 1 -> {
                // Nobody drops a stopper on a chain that holds a moving arm.
                if (machine.rodeM() > 2) {
                    briefly(
                            controls,
                            plant(controls, WindlassSignals.STOPPER_ENGAGED.name()),
                            WindlassSignals.STOPPER_ENGAGED);
                }
            }
            case 2 -> hold(controls, SERVICE_KEY, controls.between(0.1, 2));
            case 3 -> {
                controls.set("boat.speed_kn", spec.limits().speedKn() + 1);
                controls.pause(controls.between(0.1, 2));
                controls.set("boat.speed_kn", 0);
            }
            case 4 -> controls.pause(0);
            default -> controls.command(Command.STOP);
        }
        controls.pause(controls.between(0.3, 1));
        recover(controls);
        eitherWay(controls, controls.chance(0.5));
    }

    private void briefly(OperatorControls controls, String key, SignalSpec sensor) {
        if (context.isFitted(sensor)) {
            hold(controls, key, controls.between(0.1, 2));
        }
    }

    private void jog(OperatorControls controls) {
        for (int bursts = 1 + controls.pick(3); bursts > 0; bursts--) {
            boolean up = controls.chance(0.5);
            for (int left = 1 + controls.pick(10); left > 0 && (!up || mayHaul(0.6)); left--) {
                controls.command(up ? WindlassSpec.JOG_UP : WindlassSpec.JOG_DOWN);
                controls.pause(controls.between(0.1, 0.7));
            }
        }
    }

    private void useTheSwitches(OperatorControls controls) {
        for (int presses = 1 + controls.pick(4);
                presses > 0 && context.isFitted(WindlassSignals.SWITCH_UP);
                presses--) {
            boolean up = controls.chance(0.5);
            double seconds = controls.chance(0.5) ? controls.between(0.02, 1) : controls.between(1, 18);
            if (!up || mayHaul(seconds)) {
                hold(controls, localSwitch(controls, up), seconds);
            }
            controls.pause(controls.between(0, 0.6));
        }
    }

    /** With the protections off, a careful hand moves only chain that is well out. */
    private void useTheKey(OperatorControls controls) {
        double seconds = controls.between(0.2, 2);
        double reachM = 2 * seconds * spec.windlass().freeSpeedMS() + 1;
        boolean wellOut = machine.rodeM() > reachM && machine.rodeM() < spec.greatestRodeM() - reachM;
        if (wellOut && context.isFitted(WindlassSignals.SWITCH_UP)) {
            controls.set(EMERGENCY_KEY, true);
            controls.pause(0.2);
            hold(controls, localSwitch(controls, controls.chance(0.5)), seconds);
            controls.pause(0.2);
            controls.set(EMERGENCY_KEY, false);
        }
    }

    private void checkCount(OperatorControls controls) {
        if (machine.drivetrain.fed() == 0) {
            double pulseM = spec.tackle().pulseM();
            controls.goal(
                    controls.device() + "." + WindlassSpec.RODE_M,
                    machine.rodeM() - pulseM,
                    machine.rodeM() + pulseM,
                    0,
                    true);
        }
    }

    /** Where nothing stops the windlass at the roller, the operator does not haul that far without looking. */
    private boolean mayHaul(double seconds) {
        return machine.arm != null
                || context.isFitted(WindlassSignals.ANCHOR_HOME)
                || machine.rodeM()
                        > spec.limits().approachM() + seconds * spec.windlass().freeSpeedMS() / 4;
    }

    private boolean opens() {
        return machine.arm == null || machine.arm.lively() || machine.rodeM() > WindlassDynamics.LEFT_M;
    }

    private double secondsFor(double rodeM) {
        return SPARE_S
                + Math.abs(rodeM - machine.rodeM()) / (SLOWEST * spec.windlass().freeSpeedMS());
    }

    private static void hold(OperatorControls controls, String key, double seconds) {
        controls.set(key, true);
        controls.pause(seconds);
        controls.set(key, false);
    }

    private static String localSwitch(OperatorControls controls, boolean up) {
        return plant(controls, (up ? WindlassSignals.SWITCH_UP : WindlassSignals.SWITCH_DOWN).name());
    }

    private static String plant(OperatorControls controls, String key) {
        return "plant." + controls.device() + "." + key;
    }
}
