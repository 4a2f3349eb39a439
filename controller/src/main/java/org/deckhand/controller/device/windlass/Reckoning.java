package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.parts.SensorDoubt;

/**
 * Works without the gypsy's sensor, once a hand has gone on after it failed. The rode then follows the motor's estimate
 * alone, with a doubt that grows. That assumes that the chain does move. If pulses return, it may have been jammed all along,
 * and the whole reckoning is in doubt.
 */
final class Reckoning {
    /** The estimate may be out by this fraction: motors differ, and the voltage may not be known. */
    static final double ERROR = 0.45;

    /** The sensor is trusted again after so many pulses that each come within half a turn of where they are due. */
    private static final int REVIVING_PULSES = 3;

    private final double pulseM;
    private final Input gypsy;
    private final WindlassMotor motor;
    private final SensorDoubt givenUp;

    /** The part of the reckoned chain that is not yet in the doubt. */
    private final Gauge unproven;

    /** The sensor's pulses, where they come too fast for the motor to have brought them. */
    private final StrayPulses slips;

    private int soundPulses;
    private double sinceEdgeM;

    Reckoning(DeviceContext context, double pulseM, WindlassMotor motor) {
        this.pulseM = pulseM;
        this.motor = motor;
        gypsy = context.input(WindlassSignals.GYPSY);
        unproven = context.memory("reckoned_m", 0);
        slips = new StrayPulses(context, gypsy);
        givenUp = new SensorDoubt(context, gypsy);
    }

    void begin() {
        soundPulses = 0;
        givenUp.set(true);
    }

    void end() {
        givenUp.set(false);
    }

    boolean active() {
        return givenUp.active();
    }

    /**
     * Returns the chain that has just been heard going out on the clutch.
     *
     * @param steady the motor is at full speed, where its estimate is good
     */
    double follow(boolean steady) {
        double movedM = Math.abs(motor.movedM());
        unproven.add(Math.max(0, 1 - error()) * movedM);
        sinceEdgeM += movedM;
        // Only a load turns the gypsy faster than the motor does.
        boolean outran = gypsy.rose() && steady && sinceEdgeM * mostOverPace() < (1 - ERROR) * pulseM;
        slips.sense(outran, true);
        double slippedM = outran ? slips.sureTurns() * (pulseM - motor.direction().sign * sinceEdgeM) : 0;
        if (gypsy.rose()) {
            soundPulses = steady && Math.abs(sinceEdgeM / pulseM - 1) < 0.5 ? soundPulses + 1 : 0;
            sinceEdgeM = 0;
        }
        return slippedM;
    }

    /** The fraction by which the estimate may be out. It is more for a motor whose pace is not known. */
    double error() {
        double leastOverPace = motor.scale.least(motor.direction()) / motor.scale.pace(motor.direction());
        return ERROR + Math.max((1 + ERROR) * (mostOverPace() - 1), (1 - ERROR) * (1 - leastOverPace));
    }

    private double mostOverPace() {
        return Math.max(1, motor.scale.most(motor.direction()) / motor.scale.pace(motor.direction()));
    }

    /** The sensor's pulses have come back. */
    boolean revived() {
        return soundPulses >= REVIVING_PULSES;
    }

    double unprovenM() {
        return unproven.value();
    }

    /** The reckoned chain has been put in the doubt, or the rode is known again. */
    void settle() {
        unproven.set(0);
    }
}
