package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.SwitchChecks;
import org.deckhand.controller.parts.SwitchDoubt;
import org.deckhand.controller.parts.TimedTravel;

/**
 * Holds the hatch's and the pins' switches against the leg. The three can be in only a few combinations of places, so any
 * other means that a sensor lies. A leg that is out shows which: it could not have passed a pin or a shut hatch, so such
 * a switch is set aside. So is a switch at the far end that stays on when its part has come home. Where nothing shows which, a fault latches.
 */
final class SensorChecks {
    /** A hatch that reads open again has to stay so for this long. */
    private static final double OPEN_AGAIN_S = 0.5;
    /** A hatch that creeps is still at its end for this share of its travel time, so a blink that short can be waited out. */
    private static final double NEAR_END = 0.02;
    /** The state may lag the truth by this much more. */
    private static final double SENSING_S = 0.09;

    private final ThrusterGear gear;
    private final double hatchBlinkS;
    private final SwitchDoubt hatchOpen;
    /** Stored, since a valve that passes outlasts a restart. */
    private final Gauge unproved;

    private final Warning unprovedAlarm;
    private final Stopwatch seenOpen;
    private final SwitchDoubt hatchClosed;
    private final Pin pinA;
    private final Pin pinB;

    private record Pin(TimedTravel travel, SwitchDoubt in, SwitchDoubt out) {
        Pin(DeviceContext context, TimedTravel travel) {
            this(travel, SwitchDoubt.witnessed(context, travel.high), SwitchDoubt.witnessed(context, travel.low));
        }
    }

    SensorChecks(DeviceContext context, ThrusterGear gear, HatchSpec hatch) {
        this.gear = gear;
        hatchBlinkS = Math.min(LimitSwitches.BLINK_AT_REST_S, NEAR_END * hatch.travelS() + SENSING_S);
        hatchClosed = SwitchDoubt.witnessed(context, gear.hatch.low);
        hatchOpen = SwitchDoubt.witnessed(context, gear.hatch.high);
        unproved = context.memory("hatch_unproved", 0);
        unprovedAlarm = context.alarm(ThrusterReason.HATCH_UNPROVED, "");
        seenOpen = context.stopwatch();
        pinA = new Pin(context, gear.pinA);
        pinB = new Pin(context, gear.pinB);
        SteadyReading angle = gear.azimuth.degrees;
        context.alwaysWatch(
                "the pod's angle is in range",
                CommonReason.SENSOR_FAULT,
                () -> angle.known() ? "" : angle.input.name());
        SwitchChecks.agreeing(context, this::conflict);
    }

    /**
     * Call once the leg has been located, and before the hatch and the pins are.
     *
     * @param stowed nothing is lost by a fault, so no switch is set aside
     */
    void update(boolean stowed) {
        boolean out = gear.leg.surelyOut();
        hatchClosed.judge(out, false, out);
        judgeHatchOpen(stowed);
        judge(pinA, gear.pinB, out, stowed);
        judge(pinB, gear.pinA, out, stowed);
        gear.hatch.rideBlinks(false, false);
        if (gear.hatchValve.atRest() && gear.hatch.low.on() != gear.hatch.high.on()) {
            (gear.hatch.low.on() ? gear.hatch.low : gear.hatch.high).doubtChangeFor(hatchBlinkS);
        }
    }

    /**
     * When hatch_open fails, nothing shows whether the switch has died or the hatch is creeping shut. The leg may then not
     * travel. But thrust does not need it, and nor does a leg that is up, so it latches nothing.
     */
    private void judgeHatchOpen(boolean stowed) {
        Input limit = gear.hatch.high;
        boolean closing = gear.hatchValve.explains(-1);
        boolean shut = gear.hatch.low.on() && gear.hatch.mayBeLow();
        hatchOpen.judge(shut && closing, false, shut);

        boolean fails = limit.chattering() || (limit.fell() && !closing || !limit.on() && gear.leg.down());
        boolean openAgain = seenOpen.heldS(limit.on() && !fails) >= OPEN_AGAIN_S;
        boolean lasts = unproved.on() && !openAgain && (fails || !stowed);
        unproved.set(!gear.handPump.on() && (fails && !stowed || lasts));
        unprovedAlarm.set(unproved.on());
        limit.distrust(unproved.on() || hatchOpen.aside());
    }

    /** The hatch may be creeping shut, so the controller must keep it from moving. */
    boolean hatchUnproved() {
        return unproved.on();
    }

    /** One valve works both pins, so each speaks for its twin. */
    private void judge(Pin pin, TimedTravel twin, boolean legOut, boolean stowed) {
        boolean twinOut = twin.low.on() && !twin.low.wavering();
        boolean drivenIn = pin.travel.high.value() > 0 && !twin.low.on() && !gear.pinValve.explains(-1);
        pin.in.judge(legOut, false, legOut);
        pin.out.judge(!stowed, twinOut && pin.travel.leftAtLow(), drivenIn);
        pin.travel.rideBlinks(twinOut, twin.high.on() && !twin.high.wavering());
    }

    private String conflict() {
        LegPosition leg = gear.leg;
        if (leg.stowedSwitch.value() == 0 && (gear.pinA.high.value() > 0 || gear.pinB.high.value() > 0)) {
            return "a lock pin reads in, but leg_stowed is off";
        }
        if (leg.deployedSwitch.value() > 0 && gear.hatch.low.value() > 0) {
            return "leg_deployed and hatch_closed are both on";
        }
        return gear.azimuth.contradictory() ? "azimuth_centred and azimuth_deg disagree" : "";
    }
}
