package org.deckhand.sim.device.thruster;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.device.thruster.HydraulicsSpec;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Rules T9 to T11: the thruster does not set out beyond its limits, does not strain on, and tells the crew what keeps them from
 * their thrust. Each check is owed where its own sensor is fitted, and nothing is wrong but the cause that it is about.
 */
final class LimitRules {
    /** A cause has stood for this long, besides the horn's time, before it must bar the way. */
    private static final double KNOWN_S = 4;
    /** A gauge may be out by this share, a thermometer by {@link #GAUGE_C}, and a log by {@link #LOG_KN}. */
    private static final double GAUGE_SHARE = 0.07;

    private static final double GAUGE_C = 2;
    private static final double LOG_KN = 0.1;
    /** A hand on the lever may thrust this far over the limit, and the lever is refused only after a false speed would be over. */
    private static final double HAND_KN = 2;

    private static final double SURELY_FAST_S = 7;
    private static final double STOPS_S = 0.5;
    /** A stroke that has stalled may be its sensor, until the pressures show an obstacle. */
    private static final double PUSHES_S = 12;
    /** Nearer to an end than this, a leg that stands may have arrived. */
    private static final double CLEAR_MM = 15;

    private static final double STIRS_MM = 5;
    /** A pod that does not turn may be driven for this long, besides its time to cross the centre's switch. */
    private static final double SLEWS_S = 1.5;

    private static final double POURS_S = 1.5;
    private static final double TOLD_S = 1.5;

    /** A switch that chatters is right for moments, and must change several times before that is more than a blink. */
    private static final double CHATTER_S = 3;

    private static final List<String> FALSE_SWITCHES =
            List.of("leg_stowed.stuck-off", "leg_stowed.chatter", "leg_deployed.stuck-on", "leg_deployed.chatter");

    private final PlantContext context;
    private final ThrusterSpec spec;
    private final OilSupply oil;
    private final Trunk trunk;
    private final Pod pod;
    private final ThrusterWires wires;
    private final ThrusterFaults faults;
    private final Cause[] causes;
    private final Rule fastThrust;
    private final Rule keyed;
    private final Rule hotThrust;
    private final Rule pushing;
    private final Rule slewing;
    private final Rule pouring;
    private final Rule angleTold;
    private final Rule leverTold;
    private final Rule switchTold;
    private String soleFault = "";
    private String ownFault = "";
    private boolean overridden;
    private double hatchRestS;
    private double keyS;
    private double fastS;
    private boolean enabledTooFast;
    private double hotS;
    private double pushedS;
    private double pushedAtMm;
    private double slewedS;
    private double pouredS;
    private double angleLostS;
    private double switchLiedS = Double.NEGATIVE_INFINITY;
    private double switchToldS;
    private @Nullable Device controller;
    private boolean pushedSinceStart;
    private double startedS;

    /** One reason not to leave the stowed position. */
    private final class Cause {
        private final Rule rule;
        private final String fault;
        private final double knownS;
        private final BooleanSupplier stands;
        private double stoodS;

        /** @param fault the one that brings it about */
        Cause(String words, boolean sensed, String fault, double moreS, BooleanSupplier stands) {
            rule = context.rule("T9", "a deployment begins " + words, "");
            this.fault = fault;
            knownS = context.hornS() + KNOWN_S + moreS;
            this.stands = sensed ? stands : () -> false;
        }

        void check(double dtS, boolean begins) {
            stoodS = onlyFaultIs(fault) && stands.getAsBoolean() ? stoodS + dtS : 0;
            rule.never(begins && stoodS > knownS);
        }
    }

    LimitRules(PlantContext context, OilSupply oil, Trunk trunk, Pod pod, ThrusterWires wires, ThrusterFaults faults) {
        this.context = context;
        spec = (ThrusterSpec) context.spec();
        this.oil = oil;
        this.trunk = trunk;
        this.pod = pod;
        this.wires = wires;
        this.faults = faults;
        causes = causes();
        fastThrust = context.rule("T9", "thrust begins with the boat far too fast", "");
        keyed = context.rule("T9", "a movement is accepted by command with the emergency key turned", "");
        hotThrust = context.rule("T10", "the time for which a hot motor has been driven", "s");
        pushing = context.rule("T10", "the time for which a blocked leg has been pushed", "s");
        slewing = context.rule("T10", "the time for which a stuck pod has been driven", "s");
        pouring = context.rule("T10", "the time for which oil has poured from a burst hose", "s");
        angleTold = context.rule("T11", "the time for which the pod's angle has been lost with no fault shown", "s");
        switchTold = context.rule("T11", "the time for which a stowed leg's switch has lied with nothing shown", "s");
        leverTold = context.rule("T11", "the time for which a lever pushed since a start has shown no fault", "s");
    }

    private Cause[] causes() {
        HydraulicsSpec rated = spec.hydraulics();
        boolean log = context.boat().hasSpeed();
        boolean gauge = context.isFitted(ThrusterSignals.SUPPLY_BAR);
        return new Cause[] {
            new Cause(
                    "with the boat too fast",
                    log,
                    "",
                    0,
                    () -> !overridden && above(spec.limits().deploySpeedKn())),
            new Cause(
                    "by command with the boat's speed unknown",
                    log,
                    "boat.speed.lost",
                    context.boat().staleS(),
                    () -> !context.healthy()
                            && !overridden
                            && !wires.deployPressed()
                            && Double.isNaN(context.world().reading(Instrument.SPEED_KN))),
            new Cause(
                    "on too low a supply",
                    gauge,
                    "lost-supply",
                    0,
                    () -> oil.pumpPa() < (1 - GAUGE_SHARE) * rated.leastSupplyPa()),
            new Cause(
                    "on too high a supply",
                    gauge,
                    "stuck-relief",
                    0,
                    () -> oil.pumpPa() > (1 + GAUGE_SHARE) * rated.greatestSupplyPa()),
            new Cause("with the oil low", context.isFitted(ThrusterSignals.OIL_LOW), "leaking-tank", 0, oil::low),
            new Cause(
                    "with the oil too hot",
                    context.isFitted(ThrusterSignals.OIL_C),
                    "hot-oil",
                    0,
                    () -> oil.celsius() > rated.oil().hottestC() + GAUGE_C)
        };
    }

    private boolean above(double limitKn) {
        return SelfRetraction.knots(context.world()) > limitKn + LOG_KN
                && !context.world().liedWithin(1);
    }

    private boolean onlyFaultIs(String fault) {
        return context.healthy() || !fault.isEmpty() && ownFault.equals(fault);
    }

    void accepted(Command command) {
        overridden |= command.override();
        boolean moves = spec.actions().stream().anyMatch(each -> each.moves() && command.is(each.name()));
        keyed.never(moves && context.healthy() && context.inEmergency() && keyS > STOPS_S);
    }

    void check(double dtS) {
        if (!context.soleFault().equals(soleFault)) {
            soleFault = context.soleFault();
            ownFault = soleFault.replaceFirst("^" + Pattern.quote(context.name() + "."), "");
        }
        // A hatch that backs off at once from closing is not the start of a deployment.
        boolean begins = trunk.hatchOil.commandedUp() && hatchRestS > STOPS_S && trunk.stowed();
        hatchRestS = trunk.hatchOil.commanded() ? 0 : hatchRestS + dtS;
        for (Cause cause : causes) {
            cause.check(dtS, begins);
        }
        keyS = context.inEmergency() ? keyS + dtS : 0;
        checkThrust(dtS);
        checkLeg(dtS);
        boolean angleLost =
                wires.angleLost() && (onlyFaultIs("azimuth_deg.open") || onlyFaultIs("azimuth_deg.shorted"));
        angleLostS = angleLost && controller != null && controller.fault() == null ? angleLostS + dtS : 0;
        angleTold.atMost(angleLostS, TOLD_S);
    }

    private void checkThrust(double dtS) {
        boolean fast = context.healthy()
                && context.boat().hasSpeed()
                && above(spec.limits().retractSpeedKn() + HAND_KN);
        fastS = fast ? fastS + dtS : 0;
        enabledTooFast = pod.enabled() ? enabledTooFast && fast : fastS > SURELY_FAST_S;
        boolean driven = pod.demandRpm() != 0;
        fastThrust.never(driven && enabledTooFast && !overridden);
        hotS = driven && wires.motorHot() && onlyFaultIs("overheating") ? hotS + dtS : 0;
        hotThrust.atMost(hotS, spec.drive().winding().graceS() + STOPS_S);
        boolean stuck = faults.stuckAzimuth.active() && ownFault.equals("stuck-azimuth");
        slewedS = stuck && pod.slewOil.commanded() && pod.slewOil.flows() ? slewedS + dtS : 0;
        slewing.atMost(
                slewedS, SLEWS_S + spec.slewing().switchDeg() / spec.slewing().rateDegS());
    }

    private void checkLeg(double dtS) {
        boolean driven = trunk.legOil.commanded() && trunk.legOil.flows();
        double mm = trunk.strokeM() / Units.MM;
        boolean blocked = driven
                && ownFault.equals("blocked-leg")
                && Math.min(mm, trunk.belowTopMm()) > CLEAR_MM
                && Math.abs(mm - pushedAtMm) < STIRS_MM;
        pushedAtMm = blocked ? pushedAtMm : mm;
        pushedS = blocked && context.isFitted(ThrusterSignals.STROKE_MM) ? pushedS + dtS : 0;
        pushing.atMost(pushedS, PUSHES_S);
        boolean pours = driven && faults.burstHose.active() && ownFault.equals("burst-hose");
        pouredS = pours && !oil.dry() && context.isFitted(ThrusterSignals.SUPPLY_BAR) ? pouredS + dtS : 0;
        pouring.atMost(pouredS, POURS_S);
    }

    /** A controller that starts is a new object. */
    void watch(Device device) {
        double nowS = context.time().nowS();
        if (!device.equals(controller)) {
            controller = device;
            startedS = nowS;
            pushedSinceStart = true;
        }
        overridden &= device.busy();
        pushedSinceStart &= wires.lever.firmlyPushed() && device.fault() == null;
        if (pushedSinceStart && onlyFaultIs("controller.restart")) {
            leverTold.atMost(nowS - startedS, TOLD_S);
        }
        switchLiedS = wires.legSwitchLies() ? nowS : switchLiedS;
        boolean lying =
                nowS - switchLiedS < STOPS_S && trunk.stowed() && !device.busy() && FALSE_SWITCHES.contains(ownFault);
        switchToldS = lying && showsNothing(device) ? switchToldS : nowS;
        switchTold.atMost(nowS - switchToldS, CHATTER_S);
    }

    private static boolean showsNothing(Device device) {
        for (int i = 0; i < device.warnings().size(); i++) {
            if (device.warnings().get(i).active()) {
                return false;
            }
        }
        return device.fault() == null;
    }
}
