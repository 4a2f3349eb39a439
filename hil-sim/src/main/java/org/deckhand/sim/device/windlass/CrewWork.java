package org.deckhand.sim.device.windlass;

import static org.deckhand.sim.device.windlass.WindlassKeys.localSwitch;
import static org.deckhand.sim.device.windlass.WindlassKeys.plant;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** What a crew do with the boat's own controls, the clutch, the crank and the drum. Each act leaves all of them as it found them. */
final class CrewWork {
    private static final double GLANCE_S = 0.1;

    /** A person lets go of a control that has moved no chain for this long. */
    private static final double PATIENCE_S = 3;

    /** A fall of this many turns has shown which way it goes. */
    private static final double PLAIN_FALL_TURNS = 8;

    private final PlantContext context;
    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final Seamanship crew;
    private final boolean hasSwitches;
    private final boolean powersDown;

    /** @param hasSwitches the boat has its own switches as well as the remote */
    CrewWork(PlantContext context, WindlassSpec spec, WindlassDynamics machine, Seamanship crew, boolean hasSwitches) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
        this.crew = crew;
        this.hasSwitches = hasSwitches;
        powersDown = context.isFitted(WindlassSignals.SENSE_DOWN);
    }

    void act(OperatorControls controls) {
        if (controls.careless() && controls.chance(0.3)) {
            holdPastTheEnd(controls);
        }
        if (machine.rodeM() < 1 && controls.chance(0.85)) {
            letGo(controls);
            controls.pause(controls.between(0.3, 8));
        }
        switch (controls.pick(9)) {
            case 0, 1, 2 -> weigh(controls);
            case 3 -> letGo(controls);
            case 4 -> tap(controls);
            case 5 -> crank(controls);
            case 6 -> warp(controls);
            default -> interfere(controls);
        }

        backOffTheEnd(controls);
        controls.pause(controls.between(2.5, 6));
        readMarks(controls, controls.number(controls.device() + ".rode_uncertain") > 0);
    }

    private void backOffTheEnd(OperatorControls controls) {
        if (letGoM() > spec.tackle().usableM()) {
            crew.motorUp(controls);
            holdUntil(controls, control(controls, true), () -> letGoM() < spec.greatestRodeM());
        }
    }

    private void letGo(OperatorControls controls) {
        double moreM = machine.rodeM() + controls.between(1, Seamanship.SHORT_RODE_M);
        double rodeM = Math.min(spec.greatestRodeM(), controls.rough() ? Math.max(moreM, crew.rodeM(controls)) : moreM);
        // A fall that follows the motor closely may be taken for its overrun, and then the count need only be called
        // uncertain.
        boolean rested = controls.chance(0.7);
        controls.pause(rested ? 6 : 0);
        boolean fromHome = rested && controls.state().equals(DrivenDevice.STOWED);
        crew.fallBack(controls);
        boolean byMotor = powersDown && controls.chance(0.5);
        holdUntil(
                controls,
                byMotor ? control(controls, false) : plant(controls, CrewControls.CLUTCH_OPEN),
                () -> machine.countedM() > rodeM);
        // Chain that stops and starts with the anchor on the bottom may pass for a gypsy that rocks.
        boolean fell = machine.rodeM() > PLAIN_FALL_TURNS * spec.tackle().pulseM()
                && machine.rodeM() < machine.rode.stillHeightM();
        if (fromHome && (byMotor || fell)) {
            controls.goal(controls.device() + ".rode_uncertain", -0.5, 0.5, 1, true);
        }
    }

    private void weigh(OperatorControls controls) {
        // A quicker reversal may rightly leave the count uncertain.
        controls.pause(1.5);
        boolean certain = controls.number(controls.device() + ".rode_uncertain") == 0;
        crew.motorUp(controls);
        holdUntil(
                controls,
                control(controls, true),
                () -> machine.rodeM() < spec.tackle().homeReachM() / 2);
        if (certain && machine.rodeM() < spec.tackle().homeReachM() / 2) {
            controls.goal(DrivenDevice.STOWED, 5, true);
        }
    }

    /** Short presses either way, with no rest before a reversal. */
    private void tap(OperatorControls controls) {
        for (int left = 1 + controls.pick(8); left > 0; left--) {
            controls.hold(control(controls, controls.chance(0.5)), controls.between(0.02, 2.5));
            controls.pause(controls.chance(0.3) ? 0 : controls.between(0, 1.5));
        }
    }

    private void crank(OperatorControls controls) {
        crew.motorUp(controls);
        controls.pause(6);
        controls.set(plant(controls, CrewControls.CRANK), controls.between(0.02, 0.25));
        controls.pause(controls.between(1, 40));
        controls.set(plant(controls, CrewControls.CRANK), 0);
        controls.pause(2);
        readMarks(controls, true);
    }

    /** The drum turns with the motor. Either the clutch is opened with the chain on its stopper, or the chain is lifted off. */
    private void warp(OperatorControls controls) {
        List<String> keys = controls.chance(0.5)
                ? List.of(WindlassSignals.STOPPER_ENGAGED.name(), CrewControls.CLUTCH_OPEN)
                : List.of(CrewControls.CHAIN_OFF);
        controls.pause(2);
        keys.forEach(key -> controls.set(plant(controls, key), true));
        controls.hold(control(controls, true), controls.between(0.5, 40));
        controls.pause(3);
        for (int i = keys.size() - 1; i >= 0; i--) {
            controls.set(plant(controls, keys.get(i)), false);
        }
        controls.pause(1);
        readMarks(controls, true);
    }

    /** Somebody presses a control while Deckhand, or somebody else, is working the windlass. */
    private void interfere(OperatorControls controls) {
        boolean up = controls.chance(0.5);
        String other = plant(controls, up ? CrewControls.REMOTE_UP : CrewControls.REMOTE_DOWN);
        boolean byCommand = spec.fitting().hauls() && controls.chance(0.75);
        if (byCommand && up) {
            controls.command(WindlassSpec.RETRACT);
        } else if (byCommand) {
            controls.command(
                    WindlassSpec.DEPLOY, Map.of(WindlassSpec.RODE_M, controls.between(2, Seamanship.SHORT_RODE_M + 5)));
        } else {
            controls.set(other, true);
        }
        controls.pause(controls.between(0, 8));
        controls.hold(control(controls, controls.chance(0.5)), controls.between(0.05, 6));
        controls.pause(controls.between(0, 1));
        controls.set(other, false);
        controls.command(Command.STOP);
    }

    private void holdPastTheEnd(OperatorControls controls) {
        if (controls.chance(0.8)) {
            controls.hold(
                    control(controls, true),
                    Math.rint(machine.rodeM() / machine.drivetrain.freeSpeedMS()) + controls.between(1, 25));
        } else {
            holdUntil(
                    controls,
                    control(controls, false),
                    () -> letGoM() > spec.tackle().usableM());
        }
        controls.pause(3);
    }

    /** What the gypsy has let go, which at the bitter end is more than the rode. */
    private double letGoM() {
        return machine.state[WindlassDynamics.GYPSY_M] / machine.pulseScale;
    }

    private String control(OperatorControls controls, boolean up) {
        return hasSwitches && controls.chance(0.7)
                ? localSwitch(controls, up)
                : plant(controls, up ? CrewControls.REMOTE_UP : CrewControls.REMOTE_DOWN);
    }

    private void holdUntil(OperatorControls controls, String key, BooleanSupplier done) {
        controls.set(key, true);
        double bestM = letGoM();
        for (double idleS = 0; idleS < PATIENCE_S && !done.getAsBoolean(); idleS += GLANCE_S) {
            controls.pause(GLANCE_S);
            boolean headway = key.endsWith("up") ? letGoM() < bestM - 0.05 : letGoM() > bestM + 0.05;
            bestM = headway ? letGoM() : bestM;
            idleS = headway ? 0 : idleS;
        }
        controls.set(key, false);
    }

    /** With a fault they do so only now and then, so that the controller also has to work from a count that is wrong. */
    private void readMarks(OperatorControls controls, boolean needed) {
        if (needed && (context.healthy() || controls.chance(0.5))) {
            boolean home = machine.rodeM() < spec.tackle().homeReachM() / 2;
            controls.command(
                    WindlassSpec.SET_RODE,
                    Map.of(
                            WindlassSpec.RODE_M,
                            home ? 0 : Math.min(spec.chain().lengthM(), Math.rint(100 * machine.countedM()) / 100)));
        }
    }
}
