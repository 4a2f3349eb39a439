package org.deckhand.controller.device.thruster;

import java.util.List;
import java.util.Map;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.design.ThrusterDesign;
import org.deckhand.mechanics.propeller.Propeller;
import org.deckhand.mechanics.thruster.Cylinder;
import org.deckhand.mechanics.thruster.Leg;
import org.deckhand.mechanics.thruster.Motor;
import org.deckhand.protocol.Action;

/** A thruster's section of the profile. */
public record ThrusterSpec(
        LegSpec legSpec,
        HydraulicsSpec hydraulics,
        LockPinSpec pins,
        HatchSpec hatch,
        SlewingSpec slewing,
        DriveSpec drive,
        ThrusterLimits limits,
        ThrusterDesign design)
        implements DrivenSpec {
    public static final String TYPE = "thruster";
    public static final String DEPLOY = "deploy";
    public static final String RETRACT = "retract";
    public static final String THRUST = "thrust";
    public static final String PERCENT = "percent";
    public static final String AZIMUTH_DEG = "azimuth_deg";
    /** The state while the hand pump is selected. */
    public static final String MANUAL = "manual";

    public static ThrusterSpec read(Node device) {
        LegSpec leg = LegSpec.read(device.get("linkage"), device.get("leg"));
        HydraulicsSpec hydraulics = HydraulicsSpec.read(device.get("hydraulics"));
        return new ThrusterSpec(
                leg,
                hydraulics,
                LockPinSpec.read(device.get("pins"), leg),
                HatchSpec.read(device.get("hatch"), hydraulics),
                SlewingSpec.read(device.get("slewing"), hydraulics),
                DriveSpec.read(device.get("propeller"), device.get("motor")),
                ThrusterLimits.read(device.section("limits")),
                ThrusterDesignReader.read(device));
    }

    public Leg leg() {
        return legSpec.leg();
    }

    public Cylinder cylinder() {
        return hydraulics.cylinder();
    }

    public Propeller propeller() {
        return drive.propeller();
    }

    public Motor motor() {
        return drive.motor();
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<SignalSpec> ownSignals() {
        return ThrusterSignals.ALL;
    }

    @Override
    public List<Action> ownActions() {
        return List.of(
                Action.of(DEPLOY, Action.Effect.SEQUENCE),
                Action.of(RETRACT, Action.Effect.SEQUENCE),
                Action.of(
                        THRUST,
                        Action.Effect.HELD,
                        new Action.Parameter(PERCENT, -100, 100, true),
                        new Action.Parameter(AZIMUTH_DEG, -slewing.limitDeg(), slewing.limitDeg(), false)));
    }

    @Override
    public List<String> states() {
        return List.of(
                DrivenDevice.STOWED,
                "opening",
                "unlocking",
                "lowering",
                DrivenDevice.DEPLOYED,
                "stopping",
                "centring",
                "raising",
                "locking",
                "closing",
                DrivenDevice.STOPPED,
                MANUAL,
                Device.FAULT,
                Device.UNKNOWN);
    }

    @Override
    public List<Reason> reasons() {
        return List.of(ThrusterReason.values());
    }

    @Override
    public Map<String, Object> drawing() {
        return ThrusterDrawing.of(this);
    }

    @Override
    public Device create(DeviceContext context, SharedControls shared) {
        return new ThrusterController(context, shared, this);
    }

    @Override
    public double sleepS() {
        return limits.sleepS();
    }

    @Override
    public double speedKn() {
        return limits.deploySpeedKn();
    }
}
