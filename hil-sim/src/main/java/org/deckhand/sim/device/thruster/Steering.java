package org.deckhand.sim.device.thruster;

import java.util.Map;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;

/** The operator's use of a thruster that is down: a few orders of thrust and bearing, by the lever or by command. */
final class Steering {
    /** A command that was refused for a false reading is sent again this much later. */
    private static final double LIE_LASTS_S = 12;

    private final OperatorControls controls;
    private final PlantContext context;
    private final ThrusterSpec spec;
    private final String plant;

    Steering(OperatorControls controls, PlantContext context) {
        this.controls = controls;
        this.context = context;
        spec = (ThrusterSpec) context.spec();
        plant = "plant." + controls.device() + ".";
    }

    void steer(boolean byLever) {
        boolean lawful = controls.state().equals(DrivenDevice.DEPLOYED);
        double fromS = context.time().nowS() - LIE_LASTS_S;
        double limitDeg = spec.slewing().limitDeg();
        for (int i = controls.pick(3); i >= 0; i--) {
            double percent = (controls.chance(0.7) ? 1 : -1) * (controls.chance(0.3) ? 100 : controls.between(35, 100));
            double azimuthDeg = controls.chance(0.2) ? 0 : controls.between(-limitDeg, limitDeg);
            double swingS = Math.abs(azimuthDeg - controls.number(plant + "azimuth_deg"))
                    / spec.slewing().rateDegS();
            boolean patient = controls.chance(0.4);
            double forS = patient ? 1.5 * swingS + 2 : controls.between(0.1, 4);
            if (byLever) {
                controls.set(plant + "lever_deg", azimuthDeg);
                controls.set(plant + "lever_percent", percent);
                controls.pause(forS);
            }
            for (double s = 0; !byLever && s < forS; s += 1.5) {
                controls.command(
                        ThrusterSpec.THRUST,
                        Map.of(ThrusterSpec.PERCENT, percent, ThrusterSpec.AZIMUTH_DEG, azimuthDeg));
                controls.pause(Math.min(1.5, Math.ceil(100 * (forS - s)) / 100));
            }
            double nearDeg = 2 * spec.slewing().toleranceDeg()
                    + Math.abs(controls.number(plant + "azimuth_zero_deg"))
                    + Math.abs(azimuthDeg * (controls.number(plant + "azimuth_gain") - 1));
            // An endless pod's angle wraps dead astern, where no one range holds it.
            if (patient && !(spec.slewing().endless() && Math.abs(azimuthDeg) > 180 - nearDeg)) {
                controls.goal(
                        plant + "azimuth_deg",
                        azimuthDeg - nearDeg,
                        azimuthDeg + nearDeg,
                        0,
                        lawful
                                && (byLever
                                        ? hasLever()
                                        : !context.world()
                                                .liedWithin(context.time().nowS() - fromS)));
            }
        }
        if (byLever) {
            controls.set(plant + "lever_percent", 0);
            controls.pause(0.2);
        }
        if (controls.chance(0.2)) {
            controls.command(Command.STOP);
        }
        controls.pause(controls.between(0.01, 4));
    }

    private boolean hasLever() {
        return context.isFitted(ThrusterSignals.LEVER_PERCENT) && context.isFitted(ThrusterSignals.LEVER_DEG);
    }
}
