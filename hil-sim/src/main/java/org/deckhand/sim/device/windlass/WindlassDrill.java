package org.deckhand.sim.device.windlass;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.deckhand.controller.device.windlass.WindlassPhase;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.DrivenDrill;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** Anchors and weighs on a short rode, because it is the ends of a movement that differ. */
final class WindlassDrill extends DrivenDrill {
    private static final MovingPart CHAIN = new MovingPart("rode_m", 0.05, 1, "m of chain");
    private static final MovingPart ARM = new MovingPart("arm_deg", 2, 1, "° of the arm");

    private static final double DEPTH_M = 2;
    private static final String JAM = "arm-jammed";

    /** Enough beyond the slow approach for the windlass to reach its speed, and for the anchor to reach the bottom. */
    private static final double BEYOND_M = 2;

    private final WindlassSpec spec;
    private final boolean hasArm;
    private final boolean homeWatched;
    private final double rodeM;

    WindlassDrill(PlantContext context, Plant plant) {
        super(
                context,
                plant,
                outControl(context),
                ownControls(context) ? SignalSpec.digitalIn(CrewControls.REMOTE_UP) : WindlassSignals.SWITCH_UP);
        spec = (WindlassSpec) context.spec();
        hasArm = spec.swing().isPresent();
        homeWatched = hasArm || context.isFitted(WindlassSignals.ANCHOR_HOME);
        double bottomM = DEPTH_M + spec.tackle().rollerHeightM();
        rodeM = Math.min(
                spec.greatestRodeM(), Math.ceil(Math.max(2 * spec.limits().approachM(), bottomM) + BEYOND_M));
    }

    private static boolean ownControls(PlantContext context) {
        return context.isFitted(WindlassSignals.SENSE_UP);
    }

    /** A windlass that only hauls is let go on its clutch. */
    private static SignalSpec outControl(PlantContext context) {
        if (!ownControls(context)) {
            return WindlassSignals.SWITCH_DOWN;
        }
        return SignalSpec.digitalIn(
                context.isFitted(WindlassSignals.SENSE_DOWN) ? CrewControls.REMOTE_DOWN : CrewControls.CLUTCH_OPEN);
    }

    @Override
    public List<Means> means() {
        if (!ownControls(context)) {
            return super.means();
        }
        return spec.fitting().paysOut() ? List.of(Means.COMMANDS, Means.SWITCHES) : List.of(Means.SWITCHES);
    }

    /** The boat's own controls work whether or not Deckhand sleeps. */
    @Override
    protected void wake(OperatorControls controls) {
        if (!ownControls(context)) {
            super.wake(controls);
        }
    }

    @Override
    public double depthM() {
        return DEPTH_M;
    }

    @Override
    protected Map<String, ?> deployArguments() {
        return Map.of(WindlassSpec.RODE_M, rodeM);
    }

    @Override
    protected boolean isOut(OperatorControls controls) {
        return read(controls, CHAIN.key()) > rodeM - 1;
    }

    /** With no sensor for home, the last of the way is the crew's, by eye. */
    @Override
    public boolean isStowed(OperatorControls controls) {
        return homeWatched
                ? super.isStowed(controls)
                : read(controls, CHAIN.key()) < 1.5 * spec.limits().approachM();
    }

    /** They veer, to lie safely. */
    @Override
    protected void stayOut(OperatorControls controls) {
        double wantedM = read(controls, CHAIN.key()) + BEYOND_M;
        for (int presses = 0; presses < 2 && wantedM > 2 * BEYOND_M && wantedM < spec.greatestRodeM(); presses++) {
            press(controls, outControl(context), () -> read(controls, CHAIN.key()) > wantedM);
        }
    }

    @Override
    protected boolean mayLetGo(OperatorControls controls, boolean out, Means means) {
        return out || !homeWatched || super.mayLetGo(controls, out, means);
    }

    @Override
    protected List<List<Consumer<OperatorControls>>> moreExercises() {
        if (!hasArm) {
            Consumer<OperatorControls> onTheClutch = controls -> controls.hold(key(CrewControls.CLUTCH_OPEN), 2);
            return ownControls(context) ? List.of(List.of(onTheClutch, home(Means.SWITCHES))) : List.of();
        }
        Consumer<OperatorControls> open = controls -> {
            controls.command(WindlassSpec.OPEN);
            awaitWork(controls, () -> false);
        };
        Consumer<OperatorControls> leaveSlack = controls -> {
            controls.inject(JAM);
            open.accept(controls);
            controls.command(Command.RESET);
        };
        return List.of(List.of(open), List.of(leaveSlack, hindered(true, JAM, WindlassPhase.TAKING_UP)));
    }

    @Override
    public List<MovingPart> parts() {
        return hasArm ? List.of(CHAIN, ARM) : List.of(CHAIN);
    }

    @Override
    public List<Advice> advice() {
        return List.of(
                Advice.of(
                        "A winch handle and a clutch, to let go and to weigh by hand.",
                        "up.dead",
                        "down.dead",
                        "up.intermittent",
                        "down.intermittent",
                        "chain-jam"),
                Advice.of("A second battery or the engine's alternator, and a winch handle.", "flat-battery"),
                Advice.of(
                        "A chain stopper or a snubber, and a trial of the clutch under load each season.",
                        "clutch-slipping"),
                Advice.of(
                        "A spare optocoupler, and painted marks on the chain. The boat's own controls work without it.",
                        "sense_*"),
                Advice.of("A tripping line on the anchor's crown.", "fouled-anchor"),
                Advice.of(
                        "A handhold and a prop, to open the arm by hand, and a spare gas spring.",
                        "arm-jammed",
                        "spring-gas-lost"),
                Advice.of("A winch handle, to weigh while the motor cools.", "overheating"),
                Advice.of("A spare magnet and sensor, and painted marks on the chain.", "magnet-missing", "gypsy.*"),
                Advice.of("None is needed for safety. Look for it in use.", "wash.*", "slow.*"));
    }
}
