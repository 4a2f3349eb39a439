package org.deckhand.sim.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.parts.Sleep;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.sequence.Phase;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** The drill of gear that goes out and comes home, by command or at a pair of switches. */
public abstract class DrivenDrill implements Drill {
    protected static final double GLANCE_S = OperatorControls.GLANCE_S;

    /** A person tries a switch so many times. */
    private static final int PRESSES = 4;

    private static final double LONGEST_S = 300;
    private static final double TAP_S = 0.4;

    protected final PlantContext context;
    protected final Plant plant;
    private final SignalSpec outSwitch;
    private final SignalSpec homeSwitch;

    protected DrivenDrill(PlantContext context, Plant plant, SignalSpec outSwitch, SignalSpec homeSwitch) {
        this.context = context;
        this.plant = plant;
        this.outSwitch = outSwitch;
        this.homeSwitch = homeSwitch;
    }

    /** What {@code deploy} is sent with. */
    protected Map<String, ?> deployArguments() {
        return Map.of();
    }

    protected boolean isOut(OperatorControls controls) {
        return plant.isTruly(DrivenDevice.DEPLOYED);
    }

    @Override
    public boolean isStowed(OperatorControls controls) {
        return plant.isTruly(DrivenDevice.STOWED);
    }

    /** Does whatever the gear goes out for. */
    protected boolean use(OperatorControls controls, Means means) {
        return true;
    }

    /** What the crew do at the switches with gear that will not come home. */
    protected void stayOut(OperatorControls controls) {}

    /** The emergency key lets the switches work this gear past its protections. */
    protected boolean takesTheKey() {
        return true;
    }

    /** Exercises for the steps that a plain round does not reach. */
    protected List<List<Consumer<OperatorControls>>> moreExercises() {
        return List.of();
    }

    @Override
    public List<List<Consumer<OperatorControls>>> exercises() {
        List<List<Consumer<OperatorControls>>> all = new ArrayList<>();
        Consumer<OperatorControls> sleep = controls -> controls.command(Command.SLEEP);
        all.add(List.of(sleep));
        if (means().contains(Means.COMMANDS)) {
            all.add(List.of(out(Means.COMMANDS), controls -> use(controls, Means.COMMANDS), home(Means.COMMANDS)));
            all.add(List.of(out(Means.COMMANDS), sleep));
            all.add(List.of(this::stopPartWay));
        }
        if (means().contains(Means.SWITCHES)) {
            all.add(List.of(out(Means.SWITCHES), controls -> use(controls, Means.SWITCHES), home(Means.SWITCHES)));
        }
        all.addAll(moreExercises());
        return all;
    }

    protected final Consumer<OperatorControls> out(Means means) {
        return controls -> go(controls, true, means);
    }

    protected final Consumer<OperatorControls> home(Means means) {
        return controls -> go(controls, false, means);
    }

    /** Stops it once its first part has gone a fair way. */
    private void stopPartWay(OperatorControls controls) {
        MovingPart part = parts().get(0);
        double from = read(controls, part.key());
        controls.command("deploy", deployArguments());
        awaitWork(controls, () -> Math.abs(read(controls, part.key()) - from) > 20 * part.still());
        controls.command(Command.STOP);
    }

    /** Reaches a step that only trouble leads to. The trouble passes as the step begins, and any fault is then reset. */
    protected final Consumer<OperatorControls> hindered(boolean out, String fault, Phase until) {
        return controls -> {
            controls.inject(fault);
            controls.command(out ? "deploy" : "retract", out ? deployArguments() : Map.of());
            awaitWork(controls, () -> until.title().equals(controls.step()));
            controls.clear(fault);
            awaitWork(controls, () -> false);
            controls.command(Command.RESET);
        };
    }

    @Override
    public List<Means> means() {
        if (!context.isFitted(outSwitch) || !context.isFitted(homeSwitch)) {
            return List.of(Means.COMMANDS);
        }
        return takesTheKey() ? List.of(Means.values()) : List.of(Means.COMMANDS, Means.SWITCHES);
    }

    @Override
    public boolean work(OperatorControls controls, Means means) {
        String key =
                context.isFitted(StopAndKeys.EMERGENCY) ? key(StopAndKeys.EMERGENCY.name()) : "plant.boat.emergency";
        if (means == Means.KEY) {
            controls.set(key, true);
            controls.pause(1);
        }
        // Gear that is out already proves nothing by being out, so it comes home first.
        boolean wasOut = !isStowed(controls);
        boolean home = !wasOut || go(controls, false, means);
        boolean used = home && go(controls, true, means) && use(controls, means);
        home = home && go(controls, false, means);
        if (!home && means == Means.SWITCHES) {
            stayOut(controls);
        }
        if (means == Means.KEY) {
            controls.set(key, false);
        }
        return used && home;
    }

    private boolean go(OperatorControls controls, boolean out, Means means) {
        BooleanSupplier arrived = () -> out ? isOut(controls) : isStowed(controls);
        if (means == Means.COMMANDS) {
            controls.command(out ? "deploy" : "retract", out ? deployArguments() : Map.of());
            awaitWork(controls, () -> false);
        } else {
            wake(controls);
            for (int i = 0; i < PRESSES && !arrived.getAsBoolean(); i++) {
                press(
                        controls,
                        out ? outSwitch : homeSwitch,
                        () -> arrived.getAsBoolean() && mayLetGo(controls, out, means));
            }
        }
        controls.pause(1);
        return arrived.getAsBoolean();
    }

    /** The gear has arrived. Unless the key is turned, the controller may still have the last of the movement to make. */
    protected boolean mayLetGo(OperatorControls controls, boolean out, Means means) {
        return means == Means.KEY || controls.step() == null;
    }

    protected final void awaitWork(OperatorControls controls, BooleanSupplier enough) {
        String busy = controls.device() + ".busy";
        double waitedS = 0;
        do {
            controls.pause(GLANCE_S);
            waitedS += GLANCE_S;
        } while (waitedS < LONGEST_S && controls.number(busy) > 0 && !enough.getAsBoolean());
    }

    protected final void press(OperatorControls controls, SignalSpec button, BooleanSupplier done) {
        controls.holdUntil(key(button.name()), done, () -> position(controls), LONGEST_S);
        controls.pause(1);
    }

    /** One number that changes when any part moves. */
    private double position(OperatorControls controls) {
        double sum = 0;
        for (MovingPart part : parts()) {
            sum += read(controls, part.key()) / part.still();
        }
        return sum;
    }

    protected void wake(OperatorControls controls) {
        String awake = controls.device() + ".awake";
        if (controls.number(awake) == 0 && context.isFitted(Sleep.ENABLE)) {
            tap(controls, Sleep.ENABLE);
        }
        if (controls.number(awake) == 0) {
            tap(controls, outSwitch);
            tap(controls, homeSwitch);
        }
    }

    private void tap(OperatorControls controls, SignalSpec button) {
        controls.hold(key(button.name()), TAP_S);
        controls.pause(TAP_S);
    }

    protected final double read(OperatorControls controls, String name) {
        return controls.number(key(name));
    }

    protected final String key(String name) {
        return "plant." + context.name() + "." + name;
    }
}
