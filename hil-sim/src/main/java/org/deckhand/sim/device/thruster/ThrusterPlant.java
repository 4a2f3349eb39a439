package org.deckhand.sim.device.thruster;

import java.util.Map;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.device.PlantKind;
import org.deckhand.sim.plant.DemoScript;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** The retractable thruster. It starts stowed, with its leg at rest on its pins. */
public final class ThrusterPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(ThrusterSpec.TYPE, ThrusterPlant::new, ThrusterDrill::new);

    /** For all that a sequence does besides the stroke, every try of the pins included. */
    private static final double BESIDES_STROKE_S = 45;
    /** A thrust order lasts 2 s, and the drive is let go soon after the ramp. */
    private static final double BESIDES_RAMP_S = 3;

    private final PlantContext context;
    private final ThrusterSpec spec;

    private final OilSupply oil;
    private final Trunk trunk;
    private final Pod pod;
    private final ThrusterWires wires;
    private final ThrusterRules rules;
    private final ThrustRules thrustRules;
    private final ThrusterAvailability availability;

    private ThrusterPlant(PlantContext context) {
        this.context = context;
        spec = (ThrusterSpec) context.spec();

        ThrusterFaults faults = new ThrusterFaults(context);
        oil = new OilSupply(context, spec, faults);
        trunk = new Trunk(context, spec, oil, faults);
        pod = new Pod(context, spec, oil, faults);
        wires = new ThrusterWires(context, spec);
        rules = new ThrusterRules(context, oil, trunk, pod);
        thrustRules = new ThrustRules(context, spec, trunk, pod, wires.lever);
        availability = new ThrusterAvailability(context, oil, pod, wires, thrustRules);
        context.truth("stroke_mm", () -> trunk.strokeM() / Units.MM);
        context.truth("hatch", trunk.hatch::position);
        context.truth("pin_a", trunk.pinA::position);
        context.truth("pin_b", trunk.pinB::position);
        context.truth("azimuth_deg", pod::azimuthDeg);
        context.truth("prop_rpm", pod::rpm);
        context.truth("thrust_n", pod::thrustN);
        context.truth("motor_nm", pod::motorNm);
        context.truth("cap_bar", () -> trunk.capPa() / Units.BAR);
        context.truth("rod_bar", () -> trunk.rodPa() / Units.BAR);
        context.truth("pin_load_n", trunk::pinsN);
    }

    @Override
    public void step(double stepS) {
        double streamMS = context.world().waterSpeedKn() * Units.KNOT;
        oil.step(stepS, Math.abs(trunk.legOil.opening()));
        pod.step(stepS, streamMS, trunk.exposure());
        trunk.step(stepS, pod.thrustAheadN(), streamMS);
        wires.sense(oil, trunk, pod);
        rules.check(stepS);
        thrustRules.check(stepS, rules.legDown());
        availability.check(rules.legDown(), rules.stowed());
    }

    @Override
    public void heard(Command command, boolean accepted) {
        if (accepted) {
            thrustRules.accepted(command);
        }
        availability.heard(command, accepted);
    }

    @Override
    public boolean isTruly(String state) {
        return state.equals(DrivenDevice.STOWED) ? rules.stowed() : rules.deployed();
    }

    @Override
    public boolean isDriven() {
        return trunk.legOil.commanded() || trunk.pinOil.commanded() || trunk.hatchOil.commanded() || pod.commanded();
    }

    @Override
    public int hands() {
        return wires.hands();
    }

    @Override
    public double windDownS() {
        return spec.motor().topRadS() / spec.drive().rampRadS2() + BESIDES_RAMP_S;
    }

    @Override
    public boolean mayMoveByItself() {
        return !rules.stowed() || isDriven();
    }

    @Override
    public boolean takesOverFor(String code) {
        return code.equals("auto-retract") && mayMoveByItself();
    }

    @Override
    public double longestPressS() {
        return spec.hydraulics().longestStrokeS() + BESIDES_STROKE_S;
    }

    @Override
    public Goal goalOf(Command command) {
        if (command.is(ThrusterSpec.THRUST)) {
            return new Goal(null, spec.motor().topRadS() / spec.drive().rampRadS2() + BESIDES_RAMP_S);
        }
        String state = command.is(ThrusterSpec.DEPLOY) ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED;
        return new Goal(state, spec.hydraulics().longestStrokeS() + BESIDES_STROKE_S);
    }

    @Override
    public void show(DemoScript script) {
        double abeamDeg = Math.min(90, spec.slewing().limitDeg());
        script.say("Deploying the thruster: the hatch opens, the leg is lifted off its pins, and down it goes.");
        script.carryOut(Command.of(ThrusterSpec.DEPLOY));
        script.hold(thrust(60, 0), 4);
        script.say("Thrusting ahead: " + pull(script) + ".");
        script.hold(thrust(60, abeamDeg), 5);
        script.say("Slewed to " + Numbers.fixed(script.reading("azimuth_deg"), 0) + "° to starboard: " + pull(script)
                + ".");
        script.say("Stowing the thruster: the propeller stops and the pod centres before the leg may rise.");
        script.carryOut(Command.of(ThrusterSpec.RETRACT));
    }

    @Override
    public void setScene(OperatorControls controls) {
        new ThrusterOperator(controls, context).setScene();
    }

    @Override
    public void move(OperatorControls controls) {
        new ThrusterOperator(controls, context).move();
    }

    private static String pull(DemoScript script) {
        return Numbers.fixed(script.reading("thrust_n") / Units.KILONEWTON, 1) + " kN at "
                + Numbers.fixed(script.reading("prop_rpm"), 0) + " rpm";
    }

    private static Command thrust(double percent, double azimuthDeg) {
        return new Command(
                ThrusterSpec.THRUST,
                Map.of(ThrusterSpec.PERCENT, percent, ThrusterSpec.AZIMUTH_DEG, azimuthDeg),
                false);
    }

    @Override
    public boolean maySleep() {
        return rules.stowed();
    }
}
