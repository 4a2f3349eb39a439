package org.deckhand.sim.device.thruster;

import java.util.Map;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.Deck;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.PlantKind;
import org.deckhand.sim.plant.Berth;
import org.deckhand.sim.plant.Knob;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.Tour;

/** The retractable thruster. It starts stowed, with its leg at rest on its pins. */
public final class ThrusterPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(ThrusterSpec.TYPE, ThrusterPlant::new);

    /** For all that a sequence does besides the stroke, every try of the pins included. */
    private static final double BESIDES_STROKE_S = 45;
    /** A thrust order lasts 2 s, and the drive is let go soon after the ramp. */
    private static final double BESIDES_RAMP_S = 3;

    private final Berth berth;
    private final ThrusterSpec spec;
    private final Knob speedKn;
    private final OilSupply oil;
    private final Trunk trunk;
    private final Pod pod;
    private final Instruments instruments;
    private final ThrusterRules rules;

    private ThrusterPlant(Berth berth) {
        this.berth = berth;
        spec = (ThrusterSpec) berth.spec();
        speedKn = berth.world().speedKn;
        ThrusterFaults faults = new ThrusterFaults(berth);
        oil = new OilSupply(berth, spec, faults);
        trunk = new Trunk(berth, spec, oil, faults);
        pod = new Pod(berth, spec, oil, faults);
        instruments = new Instruments(berth, spec);
        rules = new ThrusterRules(berth, oil, trunk, pod);
        berth.truth("stroke_mm", () -> trunk.strokeM() / Units.MM);
        berth.truth("hatch", trunk.hatch::position);
        berth.truth("pin_a", trunk.pinA::position);
        berth.truth("pin_b", trunk.pinB::position);
        berth.truth("azimuth_deg", pod.azimuth::position);
        berth.truth("prop_rpm", pod::rpm);
        berth.truth("thrust_n", pod::thrustN);
        berth.truth("motor_nm", pod::motorNm);
        berth.truth("cap_bar", () -> trunk.capPa() / Units.BAR);
        berth.truth("rod_bar", () -> trunk.rodPa() / Units.BAR);
        berth.truth("pin_load_n", trunk::pinsN);
    }

    @Override
    public void step(double stepS) {
        double streamMS = speedKn.value() * Units.KNOT;
        oil.step(stepS, Math.abs(trunk.legOil.opening()));
        pod.step(stepS, streamMS, trunk.exposure());
        trunk.step(stepS, pod.thrustAheadN(), streamMS);
        instruments.sense(oil, trunk, pod);
        rules.check(stepS);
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
        return instruments.hands();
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
    public void show(Tour tour) {
        double abeamDeg = Math.min(90, spec.slewing().limitDeg());
        tour.say("Deploying the thruster: the hatch opens, the leg is lifted off its pins, and down it goes.");
        tour.carryOut(Command.of(ThrusterSpec.DEPLOY));
        tour.hold(thrust(60, 0), 4);
        tour.say("Thrusting ahead: " + pull(tour) + ".");
        tour.hold(thrust(60, abeamDeg), 5);
        tour.say("Slewed to " + Numbers.fixed(tour.reading("azimuth_deg"), 0) + "° to starboard: " + pull(tour) + ".");
        tour.say("Stowing the thruster: the propeller stops and the pod centres before the leg may rise.");
        tour.carryOut(Command.of(ThrusterSpec.RETRACT));
    }

    @Override
    public void setScene(Deck deck) {
        new Helmsman(deck, berth).setScene();
    }

    @Override
    public void move(Deck deck) {
        new Helmsman(deck, berth).move();
    }

    private static String pull(Tour tour) {
        return Numbers.fixed(tour.reading("thrust_n") / Units.KILONEWTON, 1) + " kN at "
                + Numbers.fixed(tour.reading("prop_rpm"), 0) + " rpm";
    }

    private static Command thrust(double percent, double azimuthDeg) {
        return new Command(
                ThrusterSpec.THRUST,
                Map.of(ThrusterSpec.PERCENT, percent, ThrusterSpec.AZIMUTH_DEG, azimuthDeg),
                false);
    }
}
