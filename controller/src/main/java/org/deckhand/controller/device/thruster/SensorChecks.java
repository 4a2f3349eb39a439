package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;

/** Looks for sensors that are dead, that chatter, or that contradict each other. Each answer is empty if none does. */
final class SensorChecks {
    /** A switch and an analog sensor are read at different moments, so they may differ for this long. */
    private static final double SKEW_S = 0.3;
    /** A made limit switch is contradicted by a stroke this many end zones away. */
    private static final double FAR_ZONES = 3;
    /** An open one is contradicted by a stroke within this share of the end zone. */
    private static final double NEAR_ZONES = 0.25;

    private final ThrusterGear gear;
    private final Input[] switches;
    private final Input[] needed;
    private final Input[] dispensable;
    private final Warning[] ignored;
    private final Stopwatch skewed;
    private String disagreement = "";
    private String chattering = "";
    private String dead = "";

    SensorChecks(DeviceContext context, ThrusterGear gear, SupplyMonitor supply, ThrustOrder order) {
        this.gear = gear;
        LegPosition leg = gear.leg;
        switches = new Input[] {
            leg.stowedSwitch,
            leg.deployedSwitch,
            gear.pinA.low,
            gear.pinA.high,
            gear.pinB.low,
            gear.pinB.high,
            gear.hatch.low,
            gear.hatch.high,
            gear.azimuth.centredSwitch
        };
        needed = new Input[] {
            leg.strokeMm, leg.capBar, leg.rodBar, supply.supplyBar, gear.azimuth.degrees, gear.propulsion.rpm
        };
        dispensable = new Input[] {supply.oilC, order.leverPercent, order.leverDeg};
        ignored = new Warning[dispensable.length];
        for (int i = 0; i < ignored.length; i++) {
            ignored[i] = context.warning(ThrusterReason.SENSOR_IGNORED, dispensable[i].name());
        }
        skewed = context.stopwatch();
    }

    void update(boolean readable) {
        chattering = "";
        for (Input input : switches) {
            // Steering back and forth across the centre works that switch as fast as chatter would.
            boolean excused = input == gear.azimuth.centredSwitch && gear.azimuth.valve.restS() < SKEW_S;
            chattering = input.chattering() && !excused ? input.name() : chattering;
        }
        dead = "";
        for (Input input : needed) {
            dead = input.fitted() && !input.known() ? input.name() : dead;
        }
        for (int i = 0; i < ignored.length; i++) {
            ignored[i].set(readable && dispensable[i].fitted() && !dispensable[i].known());
        }
        String slow = switchAgainstAnalog();
        boolean lasting = skewed.heldS(!slow.isEmpty()) >= SKEW_S;
        disagreement = switchAgainstSwitch();
        if (disagreement.isEmpty() && lasting) {
            disagreement = slow;
        }
    }

    private String switchAgainstSwitch() {
        LegPosition leg = gear.leg;
        if (leg.stowedSwitch.on() && leg.deployedSwitch.on()) {
            return "leg_stowed and leg_deployed are both on";
        }
        if (gear.pinA.atBothEnds()) {
            return "pin_a_in and pin_a_out are both on";
        }
        if (gear.pinB.atBothEnds()) {
            return "pin_b_in and pin_b_out are both on";
        }
        if (gear.hatch.atBothEnds()) {
            return "hatch_closed and hatch_open are both on";
        }
        if (!leg.stowedSwitch.on() && (gear.pinA.high.on() || gear.pinB.high.on())) {
            return "a lock pin reads in, but leg_stowed is off";
        }
        return leg.deployedSwitch.on() && gear.hatch.low.on() ? "leg_deployed and hatch_closed are both on" : "";
    }

    private String switchAgainstAnalog() {
        LegPosition leg = gear.leg;
        double strokeMm = leg.strokeMm.value();
        if (contradicts(leg.stowedSwitch, leg.fullMm - strokeMm)) {
            return "leg_stowed and stroke_mm disagree";
        }
        if (contradicts(leg.deployedSwitch, strokeMm)) {
            return "leg_deployed and stroke_mm disagree";
        }
        return gear.azimuth.contradictory() ? "azimuth_centred and azimuth_deg disagree" : "";
    }

    private boolean contradicts(Input limit, double fromEndMm) {
        double zones = fromEndMm / gear.leg.zoneMm;
        return limit.on() ? Math.abs(zones) > FAR_ZONES : zones < NEAR_ZONES;
    }

    String disagreement() {
        return disagreement;
    }

    String chattering() {
        return chattering;
    }

    String dead() {
        return dead;
    }
}
