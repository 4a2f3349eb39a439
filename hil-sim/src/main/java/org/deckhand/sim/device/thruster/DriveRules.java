package org.deckhand.sim.device.thruster;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules T3 and T8: the propeller is driven only with the leg down, and not for long if it cannot turn. */
final class DriveRules {
    private static final double FALSE_DEMAND_S = 0.1;
    private static final double FOULED_S = 31;
    /** A lesser demand than this cannot be told from none. */
    private static final double DEMAND_RPM = 15;

    /** Until a fault has told the crew, a demand of more than this share of full speed is given up after {@link #FIRST_S}. */
    private static final double FIRM_SHARE = 0.35;

    private static final double FIRST_S = 3;
    /** A propeller races if it is this share of full speed above its demand, and above {@link #FAST_SHARE} of full speed. */
    private static final double RACING_SHARE = 0.4;

    private static final double FAST_SHARE = 0.6;
    private static final double RACING_S = 0.8;

    private final PlantContext context;
    private final ThrusterSpec spec;
    private final double fullRpm;
    private final String falseDemand;
    private final String rope;
    private final boolean hasTachometer;
    private final Trunk trunk;
    private final Pod pod;
    private final Rule speed;
    private final Rule duration;
    private final Rule fouled;
    private final Rule fouledAtFirst;
    private final Rule racing;
    private double drivenS;
    private double fouledS;
    private double firmlyFouledS;
    private double lastDemandRpm;
    private boolean runningDown;
    private double racingS;
    private boolean told;

    DriveRules(PlantContext context, ThrusterSpec spec, Trunk trunk, Pod pod) {
        this.context = context;
        this.spec = spec;
        fullRpm = spec.drive().fullRadS() / Units.RPM;
        falseDemand = context.name() + ".rpm_demand.welded";
        rope = context.name() + ".fouled-propeller";
        hasTachometer = context.isFitted(ThrusterSignals.PROP_RPM);
        this.trunk = trunk;
        this.pod = pod;
        String why =
                "The drive must be enabled to hold the propeller, and a false demand shows only as speed at the next reading.";
        String cover =
                "The drive has its own enable input, apart from its demand. Set its own ramp no faster than is needed.";
        speed = context.rule("T3", "the speed at which the propeller is driven without the leg down", "rpm");
        duration = context.rule("T3", "the time for which the propeller is driven without the leg down", "s");
        if (hasTachometer) {
            speed.waive(Waiver.of("rpm_demand.welded")
                    .upTo(150)
                    .saying("The propeller is driven to less than 150 rpm.", why, cover));
            duration.waive(Waiver.of("rpm_demand.welded")
                    .upTo(FALSE_DEMAND_S)
                    .saying("The propeller is driven for a tenth of a second at a time.", why, cover));
        }
        waiveBoth(
                Barriers.unseenBy(context, ThrusterSignals.PROP_RPM, "rpm_demand.welded"),
                Math.ceil(spec.hydraulics().longestStrokeS() + 30),
                "Only prop_rpm shows a false demand, and the drive is enabled for the whole of a movement of the leg.",
                "A sound prop_rpm.");

        waiveBoth(
                Waiver.of("rpm_demand.welded").pairedWith("drive_enable.welded", "controller.*", "bus.*"),
                1.5,
                "The drive cannot be switched off, so it runs until the power has been cut.",
                Barriers.CUT);
        waiveBoth(
                Waiver.of(Barriers.RAISES_LEG).pairedWith("leg_deployed.*", "stroke_mm.*", "controller.*", "bus.*"),
                0.5,
                "With one witness gone, the leg is seen to rise only as it leaves its end zone.",
                Barriers.CUT);
        Waiver partWay = Barriers.unseenBy(context, ThrusterSignals.STROKE_MM, Barriers.falselyOn("leg_deployed"))
                .upTo(Math.floor(trunk.fullM() / Units.MM - Trunk.LEG_END_MM))
                .saying(
                        "The leg has at least left its upper switch.",
                        "With the leg at rest, only stroke_mm speaks against that switch.",
                        "A sound stroke_mm.");
        speed.waive(partWay, () -> trunk.strokeM() / Units.MM);
        duration.waive(partWay, () -> trunk.strokeM() / Units.MM);

        fouled = context.rule("T8", "the time for which a fouled propeller has been driven without a break", "s");
        fouledAtFirst = context.rule(
                "T8", "the time for which a fouled propeller has been driven hard with no fault shown", "s");
        waiveFouled();
        racing = context.rule("T6", "the time for which the propeller has been driven far faster than its demand", "s");
    }

    private void waiveFouled() {
        fouled.waive(
                Barriers.unseenBy(context, ThrusterSignals.PROP_RPM, "fouled-propeller")
                        .upTo(spec.drive().winding().hotC() + 10)
                        .saying(
                                "The motor gets at most 10 °C hotter than hot_c.",
                                "Only prop_rpm shows that the propeller does not turn.",
                                "A sound prop_rpm, motor_hot, and the drive's own stall trip."),
                pod::windingC);
        fouled.waive(
                Waiver.of("fouled-propeller")
                        .pairedWith("rpm_demand.welded")
                        .upTo(spec.drive().winding().hotC() + 10)
                        .saying(
                                "The motor gets at most 10 °C hotter than hot_c.",
                                "A propeller that is stalled under a false demand reads just as one that is held still.",
                                "The drive's own stall protection."),
                pod::windingC);
    }

    private void waiveBoth(Waiver.Draft faults, double mostS, String why, String cover) {
        Waiver waiver = faults.upTo(mostS)
                .saying("The propeller is driven for " + Numbers.plain(mostS) + " s at a time.", why, cover);
        speed.waive(waiver, () -> drivenS);
        duration.waive(waiver);
    }

    void watch(Device device) {
        told |= device.fault() != null;
    }

    void check(double dtS) {
        boolean driven = pod.motoring() && !pod.stopped() && !trunk.legDown();
        drivenS = driven ? drivenS + dtS : 0;
        speed.atMost(driven ? Math.abs(pod.rpm()) : 0, Pod.STOPPED_RPM);
        duration.atMost(drivenS, 0);
        fouledS = pod.fouled() && Math.abs(pod.demandRpm()) > DEMAND_RPM ? fouledS + dtS : 0;
        fouled.atMost(fouledS, FOULED_S);
        double demandRpm = Math.abs(pod.demandRpm());
        runningDown = demandRpm < lastDemandRpm || runningDown && demandRpm == lastDemandRpm;
        lastDemandRpm = demandRpm;
        boolean firmly = pod.fouled()
                && !told
                && demandRpm > FIRM_SHARE * fullRpm
                && hasTachometer
                && context.soleFault().equals(rope);
        firmlyFouledS = firmly ? firmlyFouledS + (runningDown ? 0 : dtS) : 0;
        fouledAtFirst.atMost(firmlyFouledS, FIRST_S);
        racingS = races() ? racingS + dtS : 0;
        racing.atMost(racingS, RACING_S);
    }

    /** In a fast stream, or one that the log has said is fast, the water could be turning it as fast. */
    private boolean races() {
        double rpm = Math.abs(pod.rpm());
        return pod.motoring()
                && rpm > FAST_SHARE * fullRpm
                && rpm > Math.abs(pod.askedRpm()) + RACING_SHARE * fullRpm
                && hasTachometer
                && context.soleFault().equals(falseDemand)
                && SelfRetraction.knots(context.world()) <= spec.limits().retractSpeedKn()
                && !context.world().liedWithin(2);
    }
}
