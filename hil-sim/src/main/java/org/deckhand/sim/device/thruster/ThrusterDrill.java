package org.deckhand.sim.device.thruster;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterPhase;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.device.DrivenDrill;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** Deploys the thruster, thrusts off the centreline, and stows it. */
final class ThrusterDrill extends DrivenDrill {
    private static final List<MovingPart> PARTS = List.of(
            new MovingPart("stroke_mm", 5, 1, "mm of the leg"),
            new MovingPart("hatch", 0.05, 100, "% of the hatch"),
            new MovingPart("pin_a", 0.05, 100, "% of pin A"),
            new MovingPart("pin_b", 0.05, 100, "% of pin B"),
            new MovingPart("azimuth_deg", 3, 1, "° of the pod"),
            new MovingPart("prop_rpm", 20, 1, "rpm of the propeller"));

    private static final double PERCENT = 60;
    private static final double BEARING_DEG = 30;
    private static final double ON_BEARING_DEG = 15;

    /** The propeller must reach this share of the speed that was ordered. */
    private static final double USEFUL = 0.5;

    private final ThrusterSpec spec;

    ThrusterDrill(PlantContext context, Plant plant) {
        super(context, plant, ThrusterSignals.SWITCH_DEPLOY, ThrusterSignals.SWITCH_RETRACT);
        spec = (ThrusterSpec) context.spec();
    }

    @Override
    public double depthM() {
        return Math.max(super.depthM(), 2 * spec.limits().leastDepthM());
    }

    @Override
    protected boolean takesTheKey() {
        return false;
    }

    /** Thrusts to starboard and then to port, so that both slewing valves have worked. */
    @Override
    protected boolean use(OperatorControls controls, Means means) {
        boolean byLever = means == Means.SWITCHES && context.isFitted(ThrusterSignals.LEVER_PERCENT);
        double bearingDeg = byLever && !context.isFitted(ThrusterSignals.LEVER_DEG)
                ? 0
                : Math.min(BEARING_DEG, spec.slewing().limitDeg());
        boolean worked = thrust(controls, byLever, bearingDeg) && thrust(controls, byLever, -bearingDeg);
        if (byLever) {
            controls.set(key("lever_percent"), 0);
        }
        awaitWork(controls, () -> false);
        return worked;
    }

    private boolean thrust(OperatorControls controls, boolean byLever, double bearingDeg) {
        double forS = 2 * Math.abs(bearingDeg) / spec.slewing().rateDegS()
                + spec.motor().topRadS() / spec.drive().rampRadS2()
                + 2;
        double usefulRpm = USEFUL * Math.sqrt(PERCENT / 100) * spec.drive().fullRadS() / Units.RPM;
        if (byLever) {
            controls.set(key("lever_deg"), bearingDeg);
            controls.set(key("lever_percent"), PERCENT);
        }
        for (int s = 0; s < forS; s++) {
            if (!byLever) {
                controls.command(
                        ThrusterSpec.THRUST,
                        Map.of(ThrusterSpec.PERCENT, PERCENT, ThrusterSpec.AZIMUTH_DEG, bearingDeg));
            }
            controls.pause(1);
        }
        return read(controls, "prop_rpm") > usefulRpm
                && Math.abs(read(controls, "azimuth_deg") - bearingDeg) < ON_BEARING_DEG;
    }

    @Override
    protected List<List<Consumer<OperatorControls>>> moreExercises() {
        Consumer<OperatorControls> gatherWay = controls -> {
            controls.set("boat.speed_kn", spec.limits().retractSpeedKn() + 1);
            controls.await(DrivenDevice.STOWED, 2 * spec.hydraulics().longestStrokeS());
            controls.set("boat.speed_kn", 0);
        };
        Consumer<OperatorControls> down = out(Means.COMMANDS);
        return List.of(
                List.of(down, gatherWay),
                List.of(hindered(true, "stuck-pin-a", ThrusterPhase.WORK_PINS_IN)),
                List.of(hindered(true, "blocked-hatch", ThrusterPhase.EASE_HATCH)),
                List.of(down, hindered(false, "stuck-pin-a", ThrusterPhase.WORK_PINS_OUT)),
                List.of(down, hindered(false, "blocked-hatch", ThrusterPhase.BACK_OFF)));
    }

    @Override
    public List<MovingPart> parts() {
        return PARTS;
    }

    @Override
    public List<Advice> advice() {
        return List.of(
                Advice.of("A second pump. The hand pump stows the leg.", "lost-supply"),
                Advice.of("Spare hoses and seals, and a way to chain the leg up.", "burst-hose", "leaking-seal"),
                Advice.of(
                        "A manual override on each valve. The hand pump stows the leg.",
                        "stuck-*valve",
                        "open.dead",
                        "close.dead",
                        "raise.dead",
                        "lower.dead",
                        "lock.dead",
                        "unlock.dead",
                        "slew_*.dead"),
                Advice.of("Access to free the part from inside the hull.", "stuck-pin-*", "blocked-*", "stuck-azimuth"),
                Advice.of(
                        "A brake on the propeller's shaft, and the drive's own local controls.",
                        "windmilling-propeller",
                        "drive_enable.*",
                        "rpm_demand.dead",
                        "rpm_demand.intermittent"),
                Advice.of("A rope cutter, and a guard on the duct.", "fouled-propeller"),
                Advice.of("A second cooling fan, and a standby oil cooler.", "overheating", "hot-oil"),
                Advice.of("A second relief valve.", "stuck-relief"),
                Advice.of("Spare oil, and a drip tray with a switch.", "leaking-tank"),
                Advice.of("A lever with two sensors on each axis, which compares them itself.", "lever_*"));
    }
}
