package org.deckhand.controller.device.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.BarredBand;
import org.deckhand.protocol.Action;

/**
 * A shaft line in the profile. Its barred bands are worked out once, when it is read.
 *
 * @param main it is a main shaft, which has {@code trip}, {@code slowdown} and {@code healthy} in place of a run permit
 */
public record ShaftSpec(
        ShaftDesign design,
        List<BarredBand> barredBands,
        boolean main,
        Limits limits,
        Sampling sampling,
        Physics physics)
        implements DeviceSpec {
    public static final String TYPE = "shaft-line";

    /** Where the alarms are set. A speed that is not known leaves {@code overspeedRpm} infinite. */
    public record Limits(
            double turningRpm, double overspeedRpm, double dwellS, double alarmC, double tripC, double riseCMin) {}

    /** How long one sample stands, for the speed and for the most seldom read of the bearings. */
    public record Sampling(double speedS, double bearingS) {
        /** A wild sample is waited out for no longer than this, so that an overheated bearing is acted on in 2 s. */
        private static final double LONGEST_S = 1;

        /** Heat is slow, so even a sensor that is read often can be given this long. */
        private static final double LEAST_BEARING_S = 0.5;

        /** A sample may come this late. */
        private static final double LATE_S = 0.1;

        double speedSpanS() {
            return Math.min(speedS, LONGEST_S) + LATE_S;
        }

        double bearingSpanS() {
            return Math.min(Math.max(bearingS, LEAST_BEARING_S), LONGEST_S) + LATE_S;
        }
    }

    /** What only the simulator needs. Heat capacity and cooling go by a bearing's running surface. */
    public record Physics(
            double rampRadS2,
            double slowdownShare,
            double lockShare,
            double friction,
            double dryFriction,
            double heatCapacityJM2K,
            double coolingWM2K,
            double ambientC) {}

    static ShaftSpec read(Node shaft, Set<String> fitted) {
        ShaftDesign design = ShaftDesignReader.read(shaft);
        Node signals = shaft.section("signals");
        return new ShaftSpec(
                design,
                design.barredBands(),
                isMain(signals, fitted),
                limits(shaft.section("limits"), design),
                new Sampling(
                        sampleS(signals, ShaftSignals.RPM.name()),
                        design.bearings().stream()
                                .mapToDouble(bearing -> sampleS(signals, bearing.signal()))
                                .max()
                                .orElse(0)),
                physics(shaft.section("plant")));
    }

    private static boolean isMain(Node signals, Set<String> fitted) {
        Optional<String> mainOutput = Stream.of(ShaftSignals.TRIP, ShaftSignals.SLOWDOWN, ShaftSignals.HEALTHY)
                .map(SignalSpec::name)
                .filter(fitted::contains)
                .findFirst();
        if (mainOutput.isPresent() && fitted.contains(ShaftSignals.RUN_PERMIT.name())) {
            throw signals.get(mainOutput.get())
                    .error("is for a main shaft, and cannot go with run_permit. Keep run_permit if the shaft may safely"
                            + " stop whenever anything fails. Otherwise use trip, slowdown and healthy in its place.");
        }
        String confirm = ShaftSignals.ESTOP_CONFIRM.name();
        if (fitted.contains(confirm) && !(mainOutput.isPresent() && fitted.contains(StopAndKeys.ESTOP.name()))) {
            throw signals.get(confirm)
                    .error("is the second contact of a main shaft's own stop, so it needs estop and trip beside it.");
        }
        return mainOutput.isPresent();
    }

    private static double sampleS(Node signals, String name) {
        return signals.find(name)
                .filter(Node::isMapping)
                .map(entry -> 1 / Wire.AnalogIn.readRateHz(entry))
                .orElse(0.0);
    }

    private static Limits limits(Node node, ShaftDesign design) {
        double alarmC = node.get("bearing_alarm_c", 65).between(0, 200).number();
        Node trip = node.get("bearing_trip_c", alarmC + 10);
        if (trip.number() <= alarmC) {
            throw trip.error("must be above bearing_alarm_c, so that the alarm comes first.");
        }
        double ratedRpm =
                design.drive().map(drive -> drive.ratedRadS() / Units.RPM).orElse(Double.POSITIVE_INFINITY);
        Node turning = node.get("turning_rpm", Math.min(3, ratedRpm / 2)).positive();
        if (turning.number() >= ratedRpm) {
            throw turning.error("must be below drive.rated_rpm, or the shaft would never count as turning.");
        }
        return new Limits(
                turning.number(),
                ratedRpm
                        * (1 + node.get("overspeed_percent", 10).between(1, 100).si()),
                node.get("barred_dwell_s", 15).between(0.1, 3600).number(),
                alarmC,
                trip.number(),
                node.get("bearing_rise_c_min", 5).between(0.5, 100).number());
    }

    private static Physics physics(Node node) {
        return new Physics(
                node.get("ramp_rpm_s", 4).between(0.01, 10_000).si(),
                node.get("slowdown_percent", 40).between(5, 100).si(),
                node.get("lock_percent", 30).between(1, 1000).si(),
                node.get("friction", 0.003).between(1e-5, 1).number(),
                node.get("dry_friction", 0.05).between(1e-5, 1).number(),
                node.get("heat_capacity_j_m2_k", 100_000).between(1000, 1e8).number(),
                node.get("cooling_w_m2_k", 110).between(1, 10_000).number(),
                node.get("ambient_c", 25).between(-20, 60).number());
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<SignalSpec> signals() {
        List<SignalSpec> signals =
                new ArrayList<>(List.of(ShaftSignals.RPM, ShaftSignals.LOCK_ENGAGED, ShaftSignals.LUBE_OK));
        design.bearings().forEach(bearing -> signals.add(ShaftSignals.temperature(bearing)));
        signals.addAll(
                main
                        ? List.of(
                                ShaftSignals.TRIP,
                                ShaftSignals.SLOWDOWN,
                                ShaftSignals.HEALTHY,
                                ShaftSignals.MAIN_HEARTBEAT,
                                StopAndKeys.ESTOP,
                                ShaftSignals.ESTOP_CONFIRM,
                                ShaftSignals.MAIN_EMERGENCY)
                        : List.of(
                                ShaftSignals.RUN_PERMIT,
                                ShaftSignals.HEARTBEAT,
                                StopAndKeys.ESTOP,
                                StopAndKeys.EMERGENCY));
        return List.copyOf(signals);
    }

    @Override
    public boolean onDeck() {
        return !main;
    }

    @Override
    public List<String> cautions(Predicate<SignalSpec> fitted) {
        List<String> cautions = new ArrayList<>();
        if (main && fitted.test(StopAndKeys.ESTOP) && !fitted.test(ShaftSignals.ESTOP_CONFIRM)) {
            cautions.add(
                    "estop alone only asks for slowdown, because a broken wire must not stop a main shaft. Wire the button straight to the drive, and its second contact to estop_confirm");
        }
        if (Math.max(sampling.speedS(), sampling.bearingS()) > Sampling.LONGEST_S) {
            cautions.add(
                    "a sensor is read less than once a second, so one wild sample of it is believed. Raise its rate_hz");
        }
        return cautions;
    }

    @Override
    public List<Action> actions() {
        return List.of();
    }

    @Override
    public List<String> states() {
        return ShaftController.STATES;
    }

    @Override
    public List<Reason> reasons() {
        return main ? MainShaftReason.all() : List.of(ShaftReason.values());
    }

    @Override
    public Map<String, Object> drawing() {
        return ShaftDrawing.of(this);
    }

    @Override
    public Device create(DeviceContext context, SharedControls shared) {
        return main ? new MainShaftController(context, shared, this) : new PermitController(context, shared, this);
    }
}
