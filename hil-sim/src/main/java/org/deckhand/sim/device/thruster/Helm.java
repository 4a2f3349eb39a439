package org.deckhand.sim.device.thruster;

import java.util.Map;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** What every operator of a thruster does, careful or not: sends it up or down, and sets the boat's speed. */
final class Helm {
    /** By now the controller has forgotten the shallows. */
    static final double SOUNDINGS_S = 12;

    /** What the design allows for a deployment or a stowing, over the time of a stroke. */
    private static final double STROKES = 2;
    /** How often the crew try again when the sea or a false reading has stopped them. */
    private static final int TRIES = 3;

    final double cycleS;

    private final OperatorControls controls;
    private final PlantContext context;
    private final ThrusterSpec spec;
    private final Hindrances hindrances;

    Helm(OperatorControls controls, PlantContext context, Hindrances hindrances) {
        this.controls = controls;
        this.context = context;
        this.hindrances = hindrances;
        spec = (ThrusterSpec) context.spec();
        cycleS = STROKES * spec.hydraulics().strokeS();
    }

    void send(boolean down) {
        insist(goal(down), cycleS, () -> controls.command(action(down)));
    }

    void override() {
        insist(DrivenDevice.DEPLOYED, cycleS, () -> controls.command(ThrusterSpec.DEPLOY, Map.of("override", true)));
    }

    /** Asks for a state, which is owed unless the sea or a false reading stands in its way at every try. */
    void insist(String state, double withinS, Runnable ask) {
        for (int i = 0; i < TRIES; i++) {
            double fromS = context.time().nowS() - SOUNDINGS_S;
            ask.run();
            if (!controls.rough()) {
                controls.goal(state, withinS, true);
                return;
            }
            if (controls.goal(state, withinS, false) || !controls.healthy() || !thwartedSince(fromS)) {
                controls.goal(state, 0, true);
                return;
            }
            controls.pause(SOUNDINGS_S);
            controls.command(Command.RESET);
        }
    }

    boolean thwartedSince(double fromS) {
        return hindrances.since(fromS)
                || context.world().liedWithin(context.time().nowS() - fromS);
    }

    /** Makes this speed through the water. */
    void sail(double waterKn) {
        controls.set("boat.speed_kn", Math.rint(100 * (waterKn - context.world().streamKn())) / 100);
    }

    /** Slows, and waits for a speed that was swinging to be seen to have fallen back. */
    void slowDown() {
        controls.set("boat.speed_kn", slowKn());
        controls.pause(8);
    }

    double slowKn() {
        return controls.between(Math.min(-1, fastestSlowKn()), fastestSlowKn());
    }

    /** Over the ground. In a stream the boat must go slower than her limit, or even astern. */
    double fastestSlowKn() {
        double streamKn = context.world().streamKn();
        return spec.limits().deploySpeedKn() - (streamKn > 0 ? streamKn + 0.01 : 0);
    }

    static String action(boolean down) {
        return down ? ThrusterSpec.DEPLOY : ThrusterSpec.RETRACT;
    }

    static String goal(boolean down) {
        return down ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED;
    }
}
