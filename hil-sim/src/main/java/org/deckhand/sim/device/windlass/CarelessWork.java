package org.deckhand.sim.device.windlass;

import static org.deckhand.sim.device.windlass.WindlassKeys.localSwitch;
import static org.deckhand.sim.device.windlass.WindlassKeys.plant;

import java.util.List;
import java.util.Map;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.windlass.WindlassPhase;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** What people do to a windlass when they do not look or think. Each act leaves the switches and the guards as it found them. */
final class CarelessWork {
    private static final List<String> ACTIONS = List.of(
            WindlassSpec.DEPLOY,
            WindlassSpec.RETRACT,
            WindlassSpec.OPEN,
            WindlassSpec.JOG_UP,
            WindlassSpec.JOG_DOWN,
            Command.STOP,
            Command.RESET);

    private static final double CLEAR_M = 1.5;

    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final Seamanship crew;
    private final PlantContext context;

    CarelessWork(PlantContext context, WindlassSpec spec, WindlassDynamics machine, Seamanship crew) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
        this.crew = crew;
    }

    void act(OperatorControls controls) {
        if (machine.arm != null && !machine.arm.lively() && machine.rodeM() < WindlassDynamics.LEFT_M) {
            keepTrying(controls);
        }
        int first = context.isFitted(WindlassSignals.SWITCH_UP) ? 0 : 3;
        switch (first + controls.pick(9 - first)) {
            case 0 -> holdPastTheEnd(controls);
            case 1 -> pressBoth(controls);
            case 2 -> reverseAtOnce(controls);
            case 3 -> workGuard(controls, WindlassSignals.LOCKER_OPEN);
            case 4 -> workGuard(controls, WindlassSignals.STOPPER_ENGAGED);
            case 5 -> sendFlurry(controls);
            case 6 -> haulAgainstTheWeather(controls);
            case 7 -> jogPastTheEnd(controls);
            default -> letGoAtSpeed(controls);
        }
        controls.command(Command.STOP);
        controls.pause(2);
    }

    /** An arm that does not open is reset and tried again, with no look at why. */
    private void keepTrying(OperatorControls controls) {
        for (int tries = controls.pick(12); tries > 0; tries--) {
            controls.command(WindlassSpec.OPEN);
            controls.await(WindlassPhase.SEATED.state(), 25);
            controls.command(Command.RESET);
        }
    }

    private void holdPastTheEnd(OperatorControls controls) {
        boolean up = controls.chance(0.8);
        double leftM = up ? machine.rodeM() : spec.chain().lengthM() - machine.rodeM();
        double seconds = Math.rint(leftM / (0.7 * machine.drivetrain.freeSpeedMS())) + controls.between(30, 60);
        crew.motorUp(controls);
        controls.hold(localSwitch(controls, up), seconds);
        if (controls.chance(0.5)) {
            controls.pause(controls.between(0.1, 1));
            controls.hold(localSwitch(controls, up), controls.between(1, 30));
        }
    }

    private void jogPastTheEnd(OperatorControls controls) {
        controls.command(WindlassSpec.DEPLOY, Map.of(WindlassSpec.RODE_M, spec.greatestRodeM()));
        controls.await(DrivenDevice.DEPLOYED, WindlassPlant.longestPressS(spec));
        for (int left = 5 + controls.pick(25); left > 0; left--) {
            controls.command(WindlassSpec.JOG_DOWN);
            controls.pause(controls.between(0.2, 0.7));
        }
    }

    private void pressBoth(OperatorControls controls) {
        boolean up = controls.chance(0.4);
        controls.set(localSwitch(controls, up), true);
        controls.pause(controls.chance(0.3) ? 0 : controls.between(0, 25));
        controls.set(localSwitch(controls, !up), true);
        controls.pause(controls.between(0.02, 3));
        boolean upFirst = controls.chance(0.5);
        controls.set(localSwitch(controls, upFirst), false);
        controls.pause(controls.between(0, 4));
        controls.set(localSwitch(controls, !upFirst), false);
    }

    private void reverseAtOnce(OperatorControls controls) {
        controls.hold(localSwitch(controls, false), controls.between(1, 25));
        boolean up = true;
        for (int left = 1 + controls.pick(8); left > 0; left--) {
            controls.pause(controls.between(0, 0.1));
            controls.hold(localSwitch(controls, up), controls.between(0.1, 4));
            up = !up;
        }
    }

    /** A guard is worked in mid-run, and the command sent again at once, without a look at why it stopped. */
    private void workGuard(OperatorControls controls, SignalSpec guard) {
        if (!context.isFitted(guard)) {
            return;
        }
        String action = machine.rodeM() < 1 ? WindlassSpec.DEPLOY : WindlassSpec.RETRACT;
        send(controls, action);
        controls.pause(controls.between(2, 25));
        boolean stopsAFall = guard == WindlassSignals.STOPPER_ENGAGED && action.equals(WindlassSpec.DEPLOY);
        if (stopsAFall && machine.rodeM() < CLEAR_M) {
            // To knock the stopper off here is to drop the arm or the anchor by hand, which no controller can prevent.
            return;
        }
        controls.set(plant(controls, guard.name()), true);
        controls.pause(controls.between(0.05, 3));
        controls.command(Command.RESET);
        send(controls, action);
        controls.pause(controls.between(0, 3));
        controls.set(plant(controls, guard.name()), false);
        send(controls, action);
        controls.pause(controls.between(0, 10));
    }

    private void sendFlurry(OperatorControls controls) {
        for (int left = 5 + controls.pick(25); left > 0; left--) {
            String action = ACTIONS.get(controls.pick(ACTIONS.size()));
            if (machine.arm != null || !action.equals(WindlassSpec.OPEN)) {
                send(controls, action);
            }
            controls.pause(controls.chance(0.7) ? controls.between(0, 0.3) : controls.between(2, 8));
        }
    }

    /** Nobody starts the engine, and whatever latches is reset and tried again. */
    private void haulAgainstTheWeather(OperatorControls controls) {
        crew.fallBack(controls);
        if (machine.rodeM() < machine.rode.stillHeightM()) {
            double rodeM = Math.min(Math.rint(3 * machine.rode.stillHeightM()), spec.greatestRodeM());
            controls.command(WindlassSpec.DEPLOY, Map.of(WindlassSpec.RODE_M, rodeM));
            controls.await(DrivenDevice.DEPLOYED, 30 + Math.rint(2 * rodeM / machine.drivetrain.freeSpeedMS()));
        }
        for (int tries = 1 + controls.pick(5); tries > 0; tries--) {
            controls.command(WindlassSpec.RETRACT);
            controls.await(DrivenDevice.STOWED, controls.between(5, 30));
            controls.command(Command.RESET);
        }
    }

    private void letGoAtSpeed(OperatorControls controls) {
        controls.set("boat.speed_kn", controls.between(spec.limits().speedKn() + 1, 15));
        controls.pause(controls.between(0, 3));
        double rodeM = controls.between(2, Seamanship.SHORT_RODE_M);
        controls.command(WindlassSpec.DEPLOY, Map.of(WindlassSpec.RODE_M, rodeM, "override", controls.chance(0.5)));
        controls.pause(controls.between(1, 10));
        if (context.isFitted(WindlassSignals.SWITCH_DOWN)) {
            controls.hold(localSwitch(controls, false), controls.between(1, 20));
        }
        controls.set("boat.speed_kn", 0);
        controls.pause(2);
    }

    private void send(OperatorControls controls, String action) {
        controls.command(
                action,
                action.equals(WindlassSpec.DEPLOY)
                        ? Map.of(WindlassSpec.RODE_M, controls.between(2, Seamanship.SHORT_RODE_M))
                        : Map.of());
    }
}
