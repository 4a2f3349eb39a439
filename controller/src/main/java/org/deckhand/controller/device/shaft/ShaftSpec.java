package org.deckhand.controller.device.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.BarredBand;
import org.deckhand.protocol.Action;

/** A shaft line in the profile. Its barred bands are worked out once, when it is read. */
public record ShaftSpec(ShaftDesign design, List<BarredBand> barredBands, Limits limits, Physics physics)
        implements DeviceSpec {
    public static final String TYPE = "shaft-line";

    /** Where the alarms are set. A speed that is not known leaves {@code overspeedRpm} infinite. */
    public record Limits(
            double turningRpm, double overspeedRpm, double dwellS, double alarmC, double tripC, double riseCMin) {}

    /** What only the simulator needs. Heat capacity and cooling go by a bearing's running surface. */
    public record Physics(
            double rampRadS2,
            double lockShare,
            double friction,
            double dryFriction,
            double heatCapacityJM2K,
            double coolingWM2K,
            double ambientC) {}

    public static ShaftSpec read(Node shaft) {
        ShaftDesign design = ShaftDesignReader.read(shaft);
        return new ShaftSpec(
                design, design.barredBands(), limits(shaft.section("limits"), design), physics(shaft.section("plant")));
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
        signals.addAll(List.of(ShaftSignals.RUN_PERMIT, ShaftSignals.HEARTBEAT));
        return List.copyOf(signals);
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
        return List.of(ShaftReason.values());
    }

    @Override
    public Map<String, Object> drawing() {
        return ShaftDrawing.of(this);
    }

    @Override
    public Device create(DeviceContext context, SharedControls shared) {
        return new ShaftController(context, shared, this);
    }
}
