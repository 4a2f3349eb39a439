package org.deckhand.sim.device.thruster;

import java.util.Map;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterSignals;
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
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** The retractable thruster. It starts stowed, with its leg at rest on its pins. */
public final class ThrusterPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(ThrusterSpec.TYPE, ThrusterPlant::new, ThrusterDrill::new);

    /** Each small movement is given this many times its rated time, and {@link #VALVES_S} more. */
    private static final double SLOWEST = 1.5;

    private static final double VALVES_S = 1;
    private static final double LIFT_S = 3;
    private static final double ORDER_S = 2;
    /** A valve is shut this long after a switch or the lever has been let go. */
    private static final double LETTING_GO_S = 0.3;
    /** The demand has reached zero, and the drive has been let go, this long after the time of its ramp. */
    private static final double BESIDES_RAMP_S = 0.8;

    private final PlantContext context;
    private final ThrusterSpec spec;

    private final OilSupply oil;
    private final Trunk trunk;
    private final Pod pod;
    private final ThrusterWires wires;
    private final Rule opposed;
    private final LegRules legRules;
    private final LockRules lockRules;
    private final DriveRules driveRules;
    private final LimitRules limitRules;
    private final RunawayRules runawayRules;
    private final SelfRetraction selfRetraction;
    private final Hindrances hindrances;
    private final ThrustRules thrustRules;
    private final ThrusterAvailability availability;
    private final double runDownS;
    /** A deployment or a retraction is in hand, which the lever does not take over. */
    private boolean travelling;

    /** The controller's state is stowed at this moment. */
    private boolean reportsStowed;

    /** It is truly stowed, and the controller has found that too since it was last out. */
    private boolean provedStowed = true;

    private ThrusterPlant(PlantContext context) {
        this.context = context;
        spec = (ThrusterSpec) context.spec();

        ThrusterFaults faults = new ThrusterFaults(context);
        ThrusterTolerances tolerances = new ThrusterTolerances(context);
        oil = new OilSupply(context, spec, faults);
        trunk = new Trunk(context, spec, oil, faults, tolerances.mass);
        pod = new Pod(context, spec, oil, faults, tolerances);
        wires = new ThrusterWires(context, spec, tolerances);
        runDownS = spec.motor().topRadS() / spec.drive().rampRadS2() + BESIDES_RAMP_S;
        opposed = context.rule("A1", "opposite outputs are on together", "");
        hindrances = new Hindrances(context, spec, oil, trunk);
        legRules = new LegRules(context, trunk, pod, wires);
        lockRules = new LockRules(context, spec.pins(), trunk, hindrances);
        driveRules = new DriveRules(context, spec, trunk, pod);
        thrustRules = new ThrustRules(context, spec, trunk, pod, wires.lever);
        limitRules = new LimitRules(context, oil, trunk, pod, wires, faults);
        runawayRules = new RunawayRules(context, spec, trunk, pod);
        selfRetraction = new SelfRetraction(context, spec.limits(), trunk);

        availability = new ThrusterAvailability(context, oil, pod, wires, thrustRules, hindrances);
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
        opposed.never(trunk.legOil.commandedBothWays()
                || trunk.pinOil.commandedBothWays()
                || trunk.hatchOil.commandedBothWays()
                || pod.slewOil.commandedBothWays());
        legRules.check();
        lockRules.check(stepS);
        driveRules.check(stepS);
        thrustRules.check(stepS);
        limitRules.check(stepS);
        runawayRules.step(stepS);
        selfRetraction.step(stepS, wires.sayInUse());
        hindrances.step(thrustRules.overridden());
        availability.check(stepS, trunk.legDown(), trunk.stowed());
    }

    @Override
    public void watch(Device device) {
        reportsStowed = device.state().equals(DrivenDevice.STOWED);
        provedStowed = trunk.stowed() && (provedStowed || reportsStowed);
        travelling &= device.busy();
        driveRules.watch(device);
        limitRules.watch(device);
    }

    @Override
    public void heard(Command command, boolean accepted) {
        availability.heard(command, accepted);
        if (accepted) {
            thrustRules.accepted(command);
            limitRules.accepted(command);
            selfRetraction.accepted(command);
            travelling = command.is(ThrusterSpec.RETRACT)
                    || command.is(ThrusterSpec.DEPLOY) && !trunk.deployed()
                    || travelling && !command.is(Command.STOP) && !command.is(ThrusterSpec.THRUST);
        }
    }

    @Override
    public boolean isTruly(String state) {
        return state.equals(DrivenDevice.STOWED) ? trunk.stowed() : trunk.deployed();
    }

    @Override
    public boolean isDriven() {
        return trunk.legOil.commanded() || trunk.pinOil.commanded() || trunk.hatchOil.commanded() || pod.commanded();
    }

    @Override
    public boolean runsAway() {
        return runawayRules.runsAway();
    }

    @Override
    public int hands() {
        boolean onLever =
                wires.lever.percent() != 0 && wires.lever.wirePercent() != 0 && trunk.legDown() && !travelling;
        return wires.switchHands() | (onLever ? 4 : 0);
    }

    /** Only the propeller takes time to stop. Meanwhile the leg may be pressed down, and the hatch held open. */
    @Override
    public double windDownS() {
        boolean atOnce = trunk.pinOil.commanded()
                || pod.slewOil.commanded()
                || trunk.legOil.commanded() && !(trunk.legDown() && trunk.legOil.drivenDown())
                || trunk.hatchOil.commanded() && (trunk.locked() || trunk.hatchOil.drivenDown());
        return atOnce ? LETTING_GO_S : runDownS;
    }

    /** A command to thrust stands for its 2 s even if a hand touches a lever that then takes no effect. */
    @Override
    public boolean mayMoveByItself() {
        return selfRetraction.allowed() || thrustRules.commanded();
    }

    /** A lever whose wires lie takes over as a hand does. */
    @Override
    public boolean takesOverFor(String code) {
        return selfRetraction.begunBy(code)
                || code.equals("lever-in-use") && (wires.lever.wirePercent() != 0 || wires.lever.percent() != 0);
    }

    @Override
    public boolean hindered() {
        return hindrances.now();
    }

    @Override
    public double longestPressS() {
        return spec.hydraulics().longestStrokeS()
                + besidesStrokeS(spec.slewing().limitDeg());
    }

    /** The time to stop the propeller, centre the pod, work the hatch both ways, lift the leg and give the pins every try. */
    private double besidesStrokeS(double offCentreDeg) {
        double smallS =
                offCentreDeg / spec.slewing().rateDegS() + 2 * spec.hatch().travelS();
        return runDownS
                + LIFT_S
                + SLOWEST * smallS
                + spec.pins().tries() * (SLOWEST * spec.pins().travelS() + 2 * VALVES_S);
    }

    @Override
    public Goal goalOf(Command command) {
        if (command.is(ThrusterSpec.THRUST)) {
            return new Goal(null, ORDER_S + runDownS);
        }
        boolean down = command.is(ThrusterSpec.DEPLOY);
        boolean there = context.healthy() && (down ? trunk.deployed() : trunk.locked());
        double strokeS = there ? 0 : spec.hydraulics().longestStrokeS();
        return new Goal(
                down ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED,
                context.hornS() + strokeS + besidesStrokeS(Math.abs(pod.azimuthDeg())));
    }

    @Override
    public void waive(CommonChecks checks) {
        waiveFalseState(checks.truthful());
        waiveUnasked(checks);
        runawayRules.waive(checks.runaway());
    }

    private void waiveFalseState(Rule truthful) {
        DoubleSupplier legOffMm = () -> Math.min(trunk.belowTopMm(), trunk.strokeM() / Units.MM);
        String bound = "The leg itself is within 5 mm of its end.";
        String why = "Between its two switches, only the time that it was driven says where the part is.";
        String cover = "A second switch at each end.";
        truthful.waive(
                Waiver.of(Barriers.falselyOn("hatch_*"))
                        .pairedWith("open.*", "close.*", "*-hatch*", "lost-supply")
                        .upTo(Trunk.LEG_END_MM)
                        .saying(bound, why, cover),
                legOffMm);
        truthful.waive(
                Waiver.of(Barriers.falselyOn("pin_*"))
                        .pairedWith("lock.*", "unlock.*", "stuck-pin*")
                        .upTo(Trunk.LEG_END_MM)
                        .saying(bound, why, cover),
                legOffMm);

        truthful.waive(
                Barriers.unseenBy(context, ThrusterSignals.STROKE_MM, Barriers.falselyOn("leg_deployed"))
                        .upTo(Math.floor(trunk.fullM() / Units.MM - Trunk.LEG_END_MM))
                        .saying(
                                "Only deployed is false, and the leg has at least left its upper switch.",
                                "With the leg at rest, only stroke_mm speaks against that switch.",
                                "A sound stroke_mm."),
                () -> reportsStowed ? Double.POSITIVE_INFINITY : trunk.strokeM() / Units.MM);
    }

    private void waiveUnasked(CommonChecks checks) {
        checks.unasked()
                .waive(
                        Waiver.of("bus.*")
                                .upTo(0.5)
                                .saying(
                                        "An output stays on, but has power for 0.5 s at most.",
                                        "The controller cannot reach the pin.",
                                        "The watchdog relay, whose heartbeat is on a pin of the computer's own."),
                        () -> context.powered() ? checks.unaskedS().getAsDouble() : 0);
        double mostS = Math.ceil(10 * runDownS) / 10;
        checks.unasked()
                .waive(
                        Lever.pushedByItself(context)
                                .upTo(mostS)
                                .saying(
                                        "Only a thruster that is down is driven, and for at most "
                                                + Numbers.plain(mostS)
                                                + " s after the lever's wires last said that it was pushed.",
                                        Lever.LIKE_A_HAND,
                                        Lever.SECOND_CHANNEL),
                        () -> trunk.legDown() ? thrustRules.wiresCentredS() : Double.POSITIVE_INFINITY);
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
        new ThrusterOperator(controls, context, hindrances).setScene();
    }

    @Override
    public void move(OperatorControls controls) {
        new ThrusterOperator(controls, context, hindrances).move();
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

    /** A hatch that was shut in short bursts is not yet proved shut, and until it is the thruster must stay ready. */
    @Override
    public boolean maySleep() {
        return trunk.stowed() && provedStowed;
    }
}
