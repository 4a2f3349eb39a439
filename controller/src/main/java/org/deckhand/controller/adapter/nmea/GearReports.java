package org.deckhand.controller.adapter.nmea;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.view.BoatView;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.nmea.GearStatus;
import org.deckhand.protocol.nmea.ThrusterStatus;
import org.deckhand.protocol.nmea.ThrusterStatus.Travel;
import org.deckhand.protocol.nmea.WindlassStatus;
import org.deckhand.protocol.nmea.WindlassStatus.Direction;
import org.jspecify.annotations.Nullable;

/** Puts the devices for which NMEA 2000 has messages into its terms. Each sort is numbered from 0, in the profile's order. */
final class GearReports {
    static final Map<String, WindlassStatus.Event> WINDLASS_EVENTS = Map.ofEntries(
            Map.entry("sensor-fault", WindlassStatus.Event.SENSOR_ERROR),
            Map.entry("sensor-chatter", WindlassStatus.Event.SENSOR_ERROR),
            Map.entry("sensors-disagree", WindlassStatus.Event.SENSOR_ERROR),
            Map.entry("gypsy-erratic", WindlassStatus.Event.SENSOR_ERROR),
            Map.entry("chain-not-moving", WindlassStatus.Event.NO_MOTION),
            Map.entry("windlass-dead", WindlassStatus.Event.NO_MOTION),
            Map.entry("gypsy-still", WindlassStatus.Event.NO_MOTION),
            Map.entry("may-be-stalled", WindlassStatus.Event.NO_MOTION),
            Map.entry("end-of-chain", WindlassStatus.Event.END_OF_RODE),
            Map.entry("end-near", WindlassStatus.Event.END_OF_RODE),
            Map.entry("low-voltage", WindlassStatus.Event.UNDER_VOLTAGE),
            Map.entry("overload", WindlassStatus.Event.OVER_CURRENT),
            Map.entry("motor-hot", WindlassStatus.Event.OVER_TEMPERATURE));
    static final Map<String, ThrusterStatus.Event> THRUSTER_EVENTS = Map.of(
            "boat-too-fast", ThrusterStatus.Event.BOAT_TOO_FAST,
            "overspeed", ThrusterStatus.Event.BOAT_TOO_FAST,
            "motor-hot", ThrusterStatus.Event.MOTOR_HOT,
            "motor-overheating", ThrusterStatus.Event.MOTOR_HOT,
            "oil-low", ThrusterStatus.Event.OIL_LOW,
            "oil-hot", ThrusterStatus.Event.OIL_HOT);
    private static final double HOUR_S = 3600;

    private GearReports() {}

    static List<GearStatus> of(Boat boat, BoatView view) {
        List<GearStatus> reports = new ArrayList<>();
        int windlasses = 0;
        int thrusters = 0;
        for (Boat.Gear gear : boat.gear()) {
            DeviceView device = view.find(gear.name()).orElseThrow();
            if (gear.spec() instanceof WindlassSpec) {
                reports.add(windlass(windlasses++, device.withoutLostCount()));
            } else if (gear.spec() instanceof ThrusterSpec spec) {
                reports.add(thruster(thrusters++, spec, device));
            }
        }
        return reports;
    }

    private static WindlassStatus windlass(int instance, DeviceView device) {
        return new WindlassStatus(
                instance,
                direction(device),
                fitted(device, "slow") != null,
                device.flag("slow"),
                fitted(device, "power_on"),
                fitted(device, "stopper_engaged"),
                fitted(device, "wash"),
                // Docked is "stowed" alone: an anchor that is home on a jammed arm must not look secured for sea.
                device.state().equals(Device.UNKNOWN)
                        ? null
                        : (Boolean) device.state().equals(DrivenDevice.STOWED),
                Math.max(0, device.number("rode_m")),
                Math.abs(device.number("chain_m_s")),
                device.number("supply_v"),
                Math.abs(device.number("current_a")),
                device.number("run_hours") * HOUR_S,
                events(device, WINDLASS_EVENTS, WindlassStatus.Event.SYSTEM_ERROR));
    }

    /** The way in which the motor is driven, by Deckhand or by the boat's own controls. */
    private static Direction direction(DeviceView device) {
        boolean down = device.flag("down") || device.flag("sense_down");
        boolean up = device.flag("up") || device.flag("sense_up");
        return down == up ? Direction.OFF : down ? Direction.DOWN : Direction.UP;
    }

    private static ThrusterStatus thruster(int instance, ThrusterSpec spec, DeviceView device) {
        return new ThrusterStatus(
                instance,
                device.state().equals(DrivenDevice.DEPLOYED),
                device.flag("drive_enable"),
                device.flag("lower") ? Travel.EXTEND : device.state().equals("raising") ? Travel.RETRACT : Travel.OFF,
                device.flag("drive_enable") ? device.number("order_percent") : 0,
                Math.toRadians(device.number("azimuth_deg")),
                spec.motor().ratedW(),
                spec.motor().topRadS() / Units.RPM,
                device.number("run_hours") * HOUR_S,
                events(device, THRUSTER_EVENTS, ThrusterStatus.Event.OTHER_FAULT));
    }

    /** The bits for the fault, the warnings and the interlocks that block. Any fault also sets the general one. */
    private static <E> Set<E> events(DeviceView device, Map<String, E> byCode, E anyFault) {
        Set<E> events = new HashSet<>();
        Stream.of(
                        Stream.ofNullable(device.fault()),
                        device.warnings().stream(),
                        device.interlocks().stream()
                                .filter(DeviceView.Guard::blocks)
                                .flatMap(guard -> Stream.ofNullable(guard.failure())))
                .flatMap(findings -> findings)
                .flatMap(finding -> Stream.ofNullable(byCode.get(finding.code())))
                .forEach(events::add);
        if (device.fault() != null) {
            events.add(anyFault);
        }
        return events;
    }

    private static @Nullable Boolean fitted(DeviceView device, String signal) {
        return Double.isNaN(device.number(signal)) ? null : (Boolean) device.flag(signal);
    }
}
