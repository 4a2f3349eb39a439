package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.HatchSpec;
import org.deckhand.controller.device.thruster.LockPinSpec;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.device.HydraulicActuator;
import org.deckhand.sim.device.Obstacle;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.World;

/** What moves in the thruster's trunk: the leg, its two lock pins, and the hatch beneath it. */
final class Trunk {
    /** The hatch and the pins count as at an end within this share of their travel. */
    static final double END_SHARE = 0.05;

    /** The leg counts as up or down within this much of its stroke. */
    static final double LEG_END_MM = 5;

    private static final double LEG_END_M = LEG_END_MM * Units.MM;
    /** A pin enters its hole at this share of its travel. Off line, it butts against the leg's guard plate there. */
    private static final double ENTRY = 0.04;
    /** A leg that is not up stops the hatch here. */
    private static final double HATCH_ON_LEG = 0.5;

    private static final double LEAKING_SHARE = 0.25;

    final OilCircuit legOil;
    final OilCircuit pinOil;
    final OilCircuit hatchOil;
    final HydraulicActuator pinA;
    final HydraulicActuator pinB;
    final HydraulicActuator hatch;
    private final ThrusterSpec spec;
    private final World world;
    private final OilSupply oil;
    private final ThrusterFaults faults;
    private final LegDynamics leg;
    private final Integrator integrator;
    private final double[] state = new double[LegDynamics.STATES];
    private final Obstacle underLeg;
    private final Obstacle underHatch;
    private final double binding;

    Trunk(PlantContext context, ThrusterSpec spec, OilSupply oil, ThrusterFaults faults, Setting mass) {
        world = context.world();
        this.spec = spec;
        this.oil = oil;
        this.faults = faults;
        legOil = new OilCircuit(context, oil, "leg", ThrusterSignals.RAISE, ThrusterSignals.LOWER, faults.legValve);
        pinOil = new OilCircuit(context, oil, "pins", ThrusterSignals.LOCK, ThrusterSignals.UNLOCK, faults.pinValve);
        hatchOil =
                new OilCircuit(context, oil, "hatch", ThrusterSignals.OPEN, ThrusterSignals.CLOSE, faults.hatchValve);
        leg = new LegDynamics(spec, context::vary);
        mass.onSet(now -> leg.massScale = now);
        integrator = context.integrator(leg, LegDynamics.STATES);
        state[LegDynamics.STROKE] = leg.restingM();
        pinA = pin(context);
        pinB = pin(context);
        binding = context.vary(spec.pins().binding());
        HatchSpec rated = spec.hatch();
        hatch = new HydraulicActuator(
                rated.forceN(),
                context.vary(rated.frictionN()),
                rated.workingPa(),
                context.vary(1 / rated.travelS()),
                0);
        underLeg = new Obstacle(
                faults.blockedLeg,
                context.luck(),
                leg.fullM(),
                this::strokeM,
                () -> leg.inLine(strokeM()) ? -1 : legOil.opening());
        underHatch = new Obstacle(faults.blockedHatch, context.luck(), 1, hatch::position, hatch::speed);
    }

    private HydraulicActuator pin(PlantContext context) {
        LockPinSpec rated = spec.pins();
        // They have a reducing valve of their own, set low enough for the weakest supply.
        double workingPa = spec.hydraulics().leastSupplyPa() / 2;
        return new HydraulicActuator(
                rated.forceN(), context.vary(rated.frictionN()), workingPa, context.vary(1 / rated.travelS()), 1);
    }

    /**
     * @param thrustN the propeller's, along the boat
     * @param streamMS the water's speed past the hull, from ahead
     */
    void step(double dtS, double thrustN, double streamMS) {
        legOil.step(dtS);
        pinOil.step(dtS);
        hatchOil.step(dtS);
        double headPa = spec.propeller().waterKgM3() * streamMS * Math.abs(streamMS) / 2;
        moveLeg(dtS, thrustN - headPa * spec.legSpec().dragAreaM2() * exposure());
        if (pinOil.opening() != 0 || pinA.speed() != 0 || pinB.speed() != 0) {
            double loadN = pinsN() / (engaged(pinA) && engaged(pinB) ? 2 : 1);
            movePin(dtS, pinA, loadN, faults.pinA.active());
            movePin(dtS, pinB, loadN, faults.pinB.active());
        }
        hatch.step(
                dtS,
                hatchOil.opening(),
                oil,
                Math.abs(headPa) * spec.hatch().dragAreaM2() * hatch.position(),
                Math.max(exposure() > HATCH_ON_LEG ? HATCH_ON_LEG : 0, underHatch.least()),
                Math.min(1, underHatch.most()));
    }

    private void moveLeg(double dtS, double pushN) {
        boolean burst = faults.burstHose.active() && !oil.byHand();
        leg.opening = legOil.opening();
        leg.supplyPa = burst ? 0 : oil.deliveredPa();
        leg.flowShare = oil.flowShare();
        leg.drag = oil.drag();
        leg.capLeakM3SPa = faults.leakingSeal.active()
                ? LEAKING_SHARE * leg.ratedFlowM3S() / spec.hydraulics().supplyPa()
                : 0;
        leg.pushN = pushN;
        leg.weightScale = leg.massScale * (1 + world.heaveMS2() * (1 / Units.G));
        leg.onPins = engaged(pinA) || engaged(pinB);
        leg.floorM = Math.max(0, underLeg.least());
        leg.ceilingM = Math.min(leg.fullM(), underLeg.most());
        integrator.advance(state, dtS);
    }

    private void movePin(double dtS, HydraulicActuator pin, double loadN, boolean seized) {
        boolean engaged = engaged(pin);
        double resistanceN = seized ? Double.POSITIVE_INFINITY : engaged ? binding * loadN : 0;
        pin.step(dtS, pinOil.opening(), oil, resistanceN, 0, engaged || inLine() ? 1 : ENTRY);
    }

    private static boolean engaged(HydraulicActuator pin) {
        return pin.position() > ENTRY;
    }

    /** How much of the leg stands in the stream, from 0 stowed to 1 down. */
    double exposure() {
        return Math.max(0, Math.min(1, 1 - strokeM() / leg.restingM()));
    }

    double strokeM() {
        return state[LegDynamics.STROKE];
    }

    double fullM() {
        return leg.fullM();
    }

    /** See {@link LegDynamics#oilM}. */
    double oilM() {
        return leg.oilM(state);
    }

    double loadPa() {
        return leg.loadPa(strokeM());
    }

    boolean cylindersCarryWeight() {
        return leg.carriesWeight(state);
    }

    boolean stowed() {
        return locked() && hatch.position() <= END_SHARE;
    }

    boolean deployed() {
        return legDown() && hatchOpen() && pinsOut();
    }

    boolean locked() {
        return legUp() && pinsIn();
    }

    boolean legUp() {
        return strokeM() >= fullM() - LEG_END_M;
    }

    double belowTopMm() {
        return (fullM() - strokeM()) / Units.MM;
    }

    boolean legDown() {
        return strokeM() <= LEG_END_M;
    }

    boolean hatchOpen() {
        return hatch.position() >= 1 - END_SHARE;
    }

    boolean pinsOut() {
        return pinA.position() <= END_SHARE && pinB.position() <= END_SHARE;
    }

    boolean pinsIn() {
        return pinA.position() >= 1 - END_SHARE && pinB.position() >= 1 - END_SHARE;
    }

    double speedMS() {
        return state[LegDynamics.SPEED];
    }

    double capPa() {
        return Math.max(0, state[LegDynamics.CAP]);
    }

    double rodPa() {
        return Math.max(0, state[LegDynamics.ROD]);
    }

    /** What the pins bear between them, at the pistons. */
    double pinsN() {
        return leg.pinsN(strokeM(), speedMS());
    }

    boolean inLine() {
        return leg.inLine(strokeM());
    }
}
