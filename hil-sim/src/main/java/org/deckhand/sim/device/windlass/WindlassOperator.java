package org.deckhand.sim.device.windlass;

import static org.deckhand.sim.device.windlass.WindlassKeys.localSwitch;
import static org.deckhand.sim.device.windlass.WindlassKeys.plant;

import java.util.Map;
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

    /** For the horn, the arm and the docking. */
    private static final double SPARE_S = 75;

    private static final double SLOWEST = 0.4;

    /** A scope goes by the depths of this long, and the scene has only just been set. */
    private static final double SOUNDING_S = 12;

    private static final int FISH_S = 300;

    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final PlantContext context;
    private final Seamanship crew;
    private final SwitchWork byHand;
    private final CarelessWork careless;
    private final CrewWork withoutDeckhand;

    /** An arm or a sensor shows when the anchor is home. */
    private final boolean watched;

    /** The one thing that outlasts a move. A try by hand is long, so only the first after a fault is certain. */
    private boolean triedByHand;

    WindlassOperator(PlantContext context, WindlassSpec spec, WindlassDynamics machine, boolean ownSwitches) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
        watched = machine.arm != null || context.isFitted(WindlassSignals.ANCHOR_HOME);
        crew = new Seamanship(spec, machine);
        byHand = new SwitchWork(spec, machine, crew, watched);
        careless = new CarelessWork(context, spec, machine, crew);
        withoutDeckhand = new CrewWork(context, spec, machine, crew, ownSwitches);
    }

    @Override
    public void setScene(OperatorControls controls) {
        double ratedV = spec.windlass().ratedV();
        if (!controls.rough()) {
            controls.set("sea.depth_m", controls.between(1.5, 6));
            controls.set("sea.wind_kn", controls.between(0, spec.designWindMS() / Units.KNOT));
        }
        controls.set("air.temperature_c", controls.chance(0.1) ? controls.between(-5, 10) : controls.between(10, 40));
        controls.set(plant(controls, "battery_v"), controls.between(0.96 * ratedV, 1.18 * ratedV));
    }

    @Override
    public void move(OperatorControls controls) {
        if (controls.careless()) {
            careless.act(controls);
        }
        recover(controls);
        crew.motorUp(controls);
        boolean ownWay = spec.fitting().ownControls()
                && machine.arm == null
                && (!spec.fitting().paysOut() || controls.chance(0.5));
        switch (ownWay ? -1 : controls.pick(12)) {
            case -1 -> withoutDeckhand.act(controls);
            case 0, 1, 2, 3 -> eitherWay(controls, machine.rodeM() < 1);
            case 4 -> open(controls);
            case 5, 6, 7 -> changeMind(controls);
            case 8 -> jog(controls);
            case 9, 10 -> useTheSwitches(controls);
            default -> useTheKey(controls);
        }
        controls.pause(controls.between(0.6, 1.5));
        crew.fallBack(controls);
        AnchorTrouble.perhaps(controls, machine);
        checkCount(controls);
        if (!context.healthy()
                && !context.inEmergency()
                && context.isFitted(WindlassSignals.SWITCH_UP)
                && (controls.rough() ? !triedByHand || controls.chance(0.15) : controls.chance(0.6))) {
            triedByHand = true;
            byHand.anchorAndWeigh(controls);
        }
    }

    private void recover(OperatorControls controls) {
        boolean latched = controls.state().equals(Device.FAULT);
        if (latched) {
            controls.pause(controls.between(0.2, 3));
            controls.command(Command.RESET);
        }
        if (latched || controls.careless()) {
            crew.readMarks(controls);
        }
        crew.letCool(controls);
    }

    private void eitherWay(OperatorControls controls, boolean outward) {
        if (outward && controls.rough()) {
            anchorInWeather(controls);
        } else if (outward) {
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
                : controls.between(spec.limits().approachM(), Seamanship.SHORT_RODE_M);
        double rodeM = byScope ? scope * heightM : askedM;
        if (byScope) {
            controls.pause(SOUNDING_S);
        }
        boolean opens = opens();
        controls.command(
                WindlassSpec.DEPLOY, byScope ? Map.of(WindlassSpec.SCOPE, scope) : Map.of(WindlassSpec.RODE_M, askedM));
        bringUp(controls, rodeM, rodeM, opens);
    }

    /** A scope is only as good as the sounder, which the waves lift. If it is refused, the crew give a length. */
    private void anchorInWeather(OperatorControls controls) {
        double askedM = crew.rodeM(controls);
        boolean byScope = controls.chance(0.3);
        controls.pause(byScope ? SOUNDING_S : 0);
        if (byScope) {
            awaitFish(controls);
        }
        if (askedM > machine.countedM() && !byScope) {
            crew.fallBack(controls);
        }
        boolean opens = opens();
        double heightM = context.world().depthNowM() + spec.tackle().rollerHeightM();
        double scope = Math.max(1, Math.min(5, Math.rint(10 * askedM / heightM) / 10));
        if (byScope && controls.command(WindlassSpec.DEPLOY, Map.of(WindlassSpec.SCOPE, scope))) {
            double heaveM = controls.number("sea.wave_m") / 2;
            // A sounder's second echo passes for deeper water, until the controller has forgotten it.
            double echoM = context.world().liedWithin(SOUNDING_S)
                    ? machine.countedM() + 2 * SOUNDING_S * machine.drivetrain.freeSpeedMS()
                    : 0;
            bringUp(controls, scope * (heightM - heaveM), Math.max(scope * (heightM + heaveM), echoM), opens);
        } else {
            controls.command(WindlassSpec.DEPLOY, Map.of(WindlassSpec.RODE_M, askedM));
            bringUp(controls, askedM, askedM, opens);
        }
    }

    /** The worst moment to ask for a scope is as the sounder takes a fish for the bottom, so a run that has such lies waits for one. */
    private void awaitFish(OperatorControls controls) {
        for (int waitedS = 0;
                waitedS < FISH_S
                        && controls.number("boat.false_readings_per_h") > 0
                        && controls.number("boat.depth_m") > context.world().depthNowM() / 2;
                waitedS++) {
            controls.pause(1);
        }
    }

    /** The gear may be deployed already, at another length, and stays so while the horn sounds. */
    private void bringUp(OperatorControls controls, double leastM, double mostM, boolean opens) {
        // How far a motor coasts depends on its friction and its load.
        double pulseM = spec.tackle().pulseM() + (spec.drive().learns() ? 2 : 1) * spec.runOnM();
        double withinS = Math.max(secondsFor(leastM), secondsFor(mostM));
        double aboveM = machine.pulseScale * leastM - pulseM;
        double belowM = machine.pulseScale * mostM + pulseM;
        if (controls.goal(plant(controls, "rode_m"), aboveM, belowM, withinS, opens)
                && controls.goal(DrivenDevice.DEPLOYED, SPARE_S + (mostM > leastM ? withinS : 0), true)
                && controls.rough()) {
            // The chain may only have been passing that length.
            controls.pause(controls.between(3, 6));
            controls.goal(plant(controls, "rode_m"), aboveM, belowM, withinS, true);
        }
    }

    private void weigh(OperatorControls controls) {
        controls.command(WindlassSpec.RETRACT);
        if (watched) {
            controls.goal(DrivenDevice.STOWED, secondsFor(0), true);
        } else if (controls.goal(
                plant(controls, "rode_m"), -1, 2 * spec.limits().approachM(), secondsFor(0), true)) {
            dockByEye(controls);
        }
    }

    /** With no sensor to watch the anchor home, the operator does. */
    private void dockByEye(OperatorControls controls) {
        controls.pause(4);
        for (int jogs = 0; jogs < 400 && machine.rodeM() > spec.tackle().homeReachM() / 2; jogs++) {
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
            controls.command(
                    WindlassSpec.DEPLOY, Map.of(WindlassSpec.RODE_M, controls.between(2, Seamanship.SHORT_RODE_M)));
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
            case 2 -> controls.hold(SERVICE_KEY, controls.between(0.1, 2));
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
            controls.hold(key, controls.between(0.1, 2));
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
                controls.hold(localSwitch(controls, up), seconds);
            }
            controls.pause(controls.between(0, 0.6));
        }
    }

    /** With the protections off, a careful hand moves only chain that is well out. */
    private void useTheKey(OperatorControls controls) {
        double seconds = controls.between(0.2, 2);
        double reachM = 2 * seconds * machine.drivetrain.freeSpeedMS() + 1;
        boolean wellOut = machine.rodeM() > reachM && machine.rodeM() < spec.greatestRodeM() - reachM;
        if (wellOut && context.isFitted(WindlassSignals.SWITCH_UP)) {
            controls.set(EMERGENCY_KEY, true);
            controls.pause(0.2);
            controls.hold(localSwitch(controls, controls.chance(0.5)), seconds);
            controls.pause(0.2);
            controls.set(EMERGENCY_KEY, false);
        }
    }

    private void checkCount(OperatorControls controls) {
        if (machine.drivetrain.fed() == 0) {
            // A fall on the clutch may begin and end anywhere between two pulses.
            double pulseM =
                    (spec.fitting().ownControls() ? 1.5 : 1) * spec.tackle().pulseM();
            controls.goal(
                    controls.device() + "." + WindlassSpec.RODE_M,
                    machine.countedM() - pulseM,
                    machine.countedM() + pulseM,
                    0,
                    true);
            if (controls.rough() && !controls.state().equals(Device.FAULT)) {
                controls.goal(controls.device() + ".rode_uncertain", -0.5, 0.5, 0, true);
            }
        }
    }

    /** Where nothing stops the windlass at the roller, the operator does not haul that far without looking. */
    private boolean mayHaul(double seconds) {
        return watched || machine.rodeM() > spec.limits().approachM() + seconds * machine.drivetrain.freeSpeedMS() / 4;
    }

    private boolean opens() {
        return machine.arm == null || machine.arm.lively() || machine.rodeM() > WindlassDynamics.LEFT_M;
    }

    private double secondsFor(double rodeM) {
        return SPARE_S + Math.abs(rodeM - machine.rodeM()) / (SLOWEST * machine.drivetrain.freeSpeedMS());
    }
}
