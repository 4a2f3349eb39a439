package org.deckhand.sim.device.windlass;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.bowroller.Windlass;

/**
 * Battery, contactors, motor and self-locking gear. Speeds are the chain's, positive outward.
 *
 * <p>The armature obeys V = R·I + K·v. With neither contactor made, or both, it brakes: fully if it is
 * shorted, and not at all if it is left open. The load cannot
 * drive the gear: hauling costs all of it, and paying out costs a little. The slow speed is a regulator that lowers the
 * voltage as the speed rises, so it leaves the stalling pull as it is.
 */
final class Drivetrain {
    /** More than the motor can pull. */
    private static final double JAM_N = 1e5;

    /** A flat battery's voltage over its rated one, and its resistance over a sound one's. */
    private static final double FLAT_VOLTS = 0.8;

    private static final double FLAT_OHMS = 4;

    /** How far above its thermostat's setting a motor runs when its cooling has failed. */
    private static final double OVERHEATED_K = 5;

    private final WindlassSpec.Drive drive;
    private final double ratedV;
    private final double ratedSpeedMS;
    private final Contactor up;
    private final Contactor down;
    private final Windlass built;
    private final double frictionN;
    private final double loweringDrag;

    private double newtonsPerAmp;
    private double armatureOhm;
    private double backEmf;
    private double perKg;
    private double braking;

    /** Switched off, the motor takes this many times as long to stop as its constants say. */
    private double stretch = 1;

    /** What this step's forces give the chain, per newton. */
    private double stepPerKg;

    private double speedScale = 1;

    double batteryV;
    double motorC = Double.NaN;

    /** The gear's friction, over that of this build when sound. */
    double wear = 1;

    boolean flat;
    boolean jammed;
    boolean overheating;

    /** The pull at a standstill, and what each m/s takes from it, averaged over this step. */
    private double stallN;

    private double fadeNsPerM;
    private double regulatedEmf;
    private boolean hot;

    /** @param offNominal gives the factor by which each constant of this build differs from the profile */
    Drivetrain(Windlass rated, WindlassSpec.Drive drive, DoubleSupplier offNominal) {
        Windlass windlass = new Windlass(
                rated.ratedV(),
                rated.ratedW() * offNominal.getAsDouble(),
                rated.freeSpeedMS() * offNominal.getAsDouble(),
                rated.workingN(),
                rated.greatestWorkingN(),
                rated.greatestPullN() * offNominal.getAsDouble(),
                rated.frictionN() * offNominal.getAsDouble(),
                rated.timeConstantS() * offNominal.getAsDouble());
        this.drive = drive;
        ratedV = windlass.ratedV();
        ratedSpeedMS = rated.freeSpeedMS();
        batteryV = drive.batteryV();
        up = contactor(drive, offNominal);
        down = contactor(drive, offNominal);
        built = windlass;
        differ(1, 1, 1);
        frictionN = windlass.frictionN();
        loweringDrag = drive.loweringDrag() * offNominal.getAsDouble();
    }

    /** Each figure is a factor on this build's own. */
    void differ(double speed, double pull, double brakes) {
        Windlass windlass = new Windlass(
                built.ratedV(),
                built.ratedW(),
                built.freeSpeedMS() * speed,
                built.workingN(),
                built.greatestWorkingN(),
                built.greatestPullN() * pull,
                built.frictionN(),
                built.timeConstantS());
        speedScale = speed;
        newtonsPerAmp = windlass.newtonsPerAmp();
        backEmf = windlass.backEmf();
        armatureOhm = windlass.armatureOhm();
        perKg = 1 / windlass.massKg();
        stepPerKg = perKg;
        braking = Math.min(1, ratedBraking() * brakes);
    }

    /**
     * Makes the chain run on this many times as far as the profile says, whatever the motor's speed. A brake, brush drag or
     * a heavy rotor can each do that, so it is modelled by its effect: once unfed, the motor slows that much sooner or later.
     */
    void runOn(double scale) {
        stretch = scale / speedScale;
    }

    /** The free speed that the rules and the crew go by: the profile's, or this motor's own where that is only a guess. */
    double freeSpeedMS() {
        return drive.learns() ? speedScale * ratedSpeedMS : ratedSpeedMS;
    }

    /** The profile's braking, over that of a shorted armature. */
    double ratedBraking() {
        return drive.brakingShare();
    }

    private static Contactor contactor(WindlassSpec.Drive drive, DoubleSupplier offNominal) {
        return new Contactor(drive.pullInS() * offNominal.getAsDouble(), drive.dropOutS() * offNominal.getAsDouble());
    }

    /** Moves the contactors through one step, with their coils as given. */
    void energise(boolean upCoil, boolean downCoil, boolean slow, double stepS) {
        double fed = down.step(downCoil, stepS) - up.step(upCoil, stepS);
        double share = Math.abs(fed);
        stepPerKg = share > 0 ? perKg : perKg / stretch;
        regulatedEmf = slow ? backEmf / drive.slowShare() : backEmf;
        double fedNPerV = newtonsPerAmp / (armatureOhm + supplyOhm());
        stallN = fed * restingV() * fedNPerV;
        fadeNsPerM = regulatedEmf * (share * fedNPerV + (1 - share) * braking * newtonsPerAmp / armatureOhm);
    }

    double acceleration(double speed, double tensionN) {
        double gearN = jammed ? JAM_N : wear * frictionN;
        return Friction.accelerate(
                stallN - fadeNsPerM * speed, speed, stepPerKg, gearN + loweringDrag * tensionN, gearN + tensionN);
    }

    /** The pull at which this motor stalls, on the battery as it is now. */
    double stallingN() {
        return restingV() * newtonsPerAmp / (armatureOhm + supplyOhm()) - frictionN;
    }

    /** Positive while the motor is fed to pay out, negative while it is fed to haul, and otherwise 0. */
    double fed() {
        return stallN;
    }

    /** From the battery, which is where the shunt is. */
    double currentA(double speed) {
        if (up.made() == down.made()) {
            return 0;
        }
        return Math.max(0, restingV() - regulatedEmf * (down.made() ? speed : -speed)) / (armatureOhm + supplyOhm());
    }

    double terminalV(double currentA) {
        return restingV() - currentA * supplyOhm();
    }

    /** C·dT/dt = I²·R − G·(T − air). */
    void warm(double currentA, double airC, double stepS) {
        WindlassSpec.Heat heat = drive.heat();
        double nowC = Double.isNaN(motorC) ? airC : motorC;
        double watts = currentA * currentA * armatureOhm - heat.coolingWPerK() * (nowC - airC);
        nowC += watts * stepS / heat.capacityJPerK();
        motorC = overheating ? Math.max(nowC, heat.tripC() + OVERHEATED_K) : nowC;
        hot = motorC >= (hot ? heat.resetC() : heat.tripC());
    }

    /** Whether the contactor that hauls, or the one that pays out, has its contacts made. */
    boolean made(boolean hauling) {
        return (hauling ? up : down).made();
    }

    /** Its thermostat has tripped. */
    boolean hot() {
        return hot;
    }

    double quickestRate() {
        return newtonsPerAmp * backEmf / drive.slowShare() / armatureOhm * perKg;
    }

    double restingV() {
        return flat ? Math.min(batteryV, FLAT_VOLTS * ratedV) : batteryV;
    }

    private double supplyOhm() {
        return flat ? FLAT_OHMS * drive.supplyOhm() : drive.supplyOhm();
    }
}
