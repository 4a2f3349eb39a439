package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.parts.SwitchChecks;
import org.deckhand.controller.parts.TimedTravel;

/**
 * Holds the hatch's and the pins' switches against the leg. The three can be in only a few combinations of places, so any
 * other means that a sensor lies. A leg that is out shows which: it could not have passed a pin or a shut hatch, so such
 * a switch is set aside. Where nothing shows which, a fault latches.
 */
final class SensorChecks {
    private final ThrusterGear gear;
    private final SwitchDoubt hatchClosed;
    private final Pin pinA;
    private final Pin pinB;

    private record Pin(TimedTravel travel, SwitchDoubt in, SwitchDoubt out) {
        Pin(DeviceContext context, TimedTravel travel) {
            this(travel, new SwitchDoubt(context, travel.high), new SwitchDoubt(context, travel.low));
        }
    }

    SensorChecks(DeviceContext context, ThrusterGear gear) {
        this.gear = gear;
        hatchClosed = new SwitchDoubt(context, gear.hatch.low);
        pinA = new Pin(context, gear.pinA);
        pinB = new Pin(context, gear.pinB);
        SteadyReading angle = gear.azimuth.degrees;
        context.alwaysWatch(
                "the pod's angle is in range",
                CommonReason.SENSOR_FAULT,
                () -> angle.known() ? "" : angle.input.name());
        SwitchChecks.agreeing(context, this::conflict);
    }

    /** Call once the leg has been located, and before the hatch and the pins are. */
    void update() {
        boolean out = gear.leg.surelyOut();
        hatchClosed.judge(out, false, out);
        judge(pinA, gear.pinB, out);
        judge(pinB, gear.pinA, out);
        gear.hatch.rideBlinks(true, gear.leg.down() || gear.leg.valve.atRest());
    }

    /** One valve works both pins, so a pin that stays where it is speaks for its twin. */
    private static void judge(Pin pin, TimedTravel twin, boolean legOut) {
        boolean twinOut = twin.low.on() && !twin.low.wavering();
        boolean drawn = legOut && twinOut && pin.travel.drivenLow();
        pin.in.judge(legOut, false, legOut);
        pin.out.judge(drawn, drawn, false);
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
