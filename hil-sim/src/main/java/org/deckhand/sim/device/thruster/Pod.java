package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.DriveSpec;
import org.deckhand.controller.device.thruster.SlewingSpec;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.device.HydraulicActuator;
import org.deckhand.sim.plant.Actuator;
import org.deckhand.sim.plant.Dynamics;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;

/** The pod at the foot of the leg: its slewing gear, its propeller, and the motor with its drive. */
final class Pod implements Dynamics {
    static final double STOPPED_RPM = 5;

    /** The drive's speed loop closes an error in about this time, if it has the torque. */
    private static final double LOOP_S = 0.04;
    /** It lets go this long after losing its enable or its power, and brakes meanwhile. */
    private static final double RELEASE_S = 0.15;
    /** Sticking takes this long instead of no time, so that the equation is not stiff. */
    private static final double EASE_S = 0.01;
    /** The stops lie this far past the furthest order. */
    private static final double OVERTRAVEL_DEG = 5;

    private static final double WINDMILLING_MS = 3 * Units.KNOT;

    /** A rope winds on and stops the propeller in about this time. */
    private static final double ROPE_S = 0.1;
    /** With no cooling, the winding heats this many times as fast. */
    private static final double UNCOOLED = 300;

    final OilCircuit slewOil;
    final HydraulicActuator azimuth;
    private final DriveSpec drive;
    private final OilSupply oil;
    private final ThrusterFaults faults;
    private final ThrusterTolerances tolerances;
    private final Blades blades;
    private final Actuator enable;
    private final Actuator demand;
    private final Setting airC;
    private final Integrator integrator;
    private final double[] radS = new double[1];
    private final double stopDeg;
    private final double strength;
    private final double frictionNm;
    private final double loopS;
    private final double releaseS;
    private double holdsForS;
    private double demandRadS;
    /** What the drive aims at, after its own gain and ramp. */
    private double aimRadS;

    private double inflowMS;
    private boolean ramping;
    private double cosine = 1;
    private double thrustN;
    private double motorNm;
    private double windingC;

    Pod(PlantContext context, ThrusterSpec spec, OilSupply oil, ThrusterFaults faults, ThrusterTolerances tolerances) {
        this.tolerances = tolerances;
        this.oil = oil;
        this.faults = faults;
        drive = spec.drive();
        blades = new Blades(drive.propeller(), drive.astern());
        enable = context.actuator(ThrusterSignals.DRIVE_ENABLE);
        demand = context.actuator(ThrusterSignals.RPM_DEMAND);
        integrator = context.integrator(this, 1);
        strength = context.vary(1);
        frictionNm = context.vary(drive.frictionNm());
        loopS = context.vary(LOOP_S);
        releaseS = context.vary(RELEASE_S);
        slewOil = new OilCircuit(
                context, oil, "pod", ThrusterSignals.SLEW_STARBOARD, ThrusterSignals.SLEW_PORT, faults.slewValve);
        SlewingSpec rated = spec.slewing();
        azimuth = new HydraulicActuator(
                rated.torqueNm(),
                context.vary(rated.frictionNm()),
                rated.workingPa(),
                context.vary(rated.rateDegS()),
                0);
        stopDeg = rated.endless() ? Double.POSITIVE_INFINITY : rated.limitDeg() + OVERTRAVEL_DEG;
        airC = context.world().airC.onSet(now -> windingC = now);
        windingC = airC.value();
        context.truth("motor_c", () -> windingC);
        context.setting("motor_c", windingC, -40, 250)
                .rated(-40, drive.winding().hotC())
                .onSet(now -> windingC = now);
    }

    /** @param exposure how much of the stream reaches it */
    void step(double dtS, double streamMS, double exposure) {
        slewOil.step(dtS);
        azimuth.step(
                dtS,
                slewOil.opening(),
                oil,
                faults.stuckAzimuth.active() ? Double.POSITIVE_INFINITY : 0,
                -stopDeg,
                stopDeg);
        if (azimuth.speed() != 0) {
            cosine = Math.cos(azimuth.position() * Units.DEGREE);
        }
        boolean windmilling = faults.windmilling.active();
        inflowMS = exposure * cosine * (windmilling && Math.abs(streamMS) < WINDMILLING_MS ? WINDMILLING_MS : streamMS);
        holdsForS = windmilling ? 0 : enable.on() ? releaseS : holdsForS - dtS;
        demandRadS = enable.on() ? demand.level() * Units.RPM : 0;
        aim(dtS);
        if (fouled()) {
            radS[0] *= Math.max(0, 1 - dtS / ROPE_S);
        } else if (radS[0] != 0 || aimRadS != 0 || inflowMS != 0 && holdsForS <= 0) {
            integrator.advance(radS, dtS);
        }
        radS[0] = Math.abs(radS[0]) < 1e-9 ? 0 : radS[0];
        boolean idle = radS[0] == 0 && inflowMS == 0 && aimRadS == 0;
        thrustN = idle ? 0 : blades.thrustN(radS[0], inflowMS);
        motorNm = idle ? 0 : motorNm(radS[0], loadNm(radS[0]));
        warm(dtS);
    }

    private void aim(double dtS) {
        double wantedRadS = demandRadS * tolerances.driveGain.value();
        double share = tolerances.driveRamp.value();
        if (share > 0 && enable.on()) {
            double fromRadS = ramping ? aimRadS : radS[0];
            wantedRadS = fromRadS + within(wantedRadS - fromRadS, drive.rampRadS2() * dtS / share);
        }
        ramping = enable.on();
        aimRadS = wantedRadS;
    }

    @Override
    public void rates(double[] state, double[] rates) {
        double loadNm = loadNm(state[0]);
        rates[0] = (motorNm(state[0], loadNm) - loadNm) / drive.inertiaKgM2();
    }

    private double loadNm(double atRadS) {
        double waterNm = blades.torqueNm(atRadS, inflowMS);

        return waterNm + within(drive.inertiaKgM2() * atRadS / EASE_S - waterNm, frictionNm);
    }

    /** The drive's integral term is taken to have found the load. */
    private double motorNm(double atRadS, double loadNm) {
        if (holdsForS <= 0) {
            return 0;
        }
        double wantedNm = loadNm + drive.inertiaKgM2() * (aimRadS - atRadS) / loopS;
        double mostNm = drive.motor().availableNm(atRadS);
        if (wantedNm * atRadS < 0) {
            mostNm = Math.min(mostNm, tolerances.braking.value() * drive.motor().ratedW() / Math.abs(atRadS));
        }
        return within(wantedNm, strength * mostNm);
    }

    private static double within(double value, double limit) {
        return value > limit ? limit : value < -limit ? -limit : value;
    }

    private void warm(double dtS) {
        DriveSpec.Winding winding = drive.winding();
        double load = motorNm / drive.motor().ratedNm();
        double lossC = winding.riseC() * load * load * (faults.overheating.active() ? UNCOOLED : 1);
        windingC += (lossC - (windingC - airC.value())) * dtS / winding.heatingS();
    }

    /** A pod with no stops has no turns to count, so its angle wraps dead astern. */
    double azimuthDeg() {
        return Double.isInfinite(stopDeg) ? withinHalfTurn(azimuth.position()) : azimuth.position();
    }

    static double withinHalfTurn(double deg) {
        return deg - 360 * Math.floor((deg + 180) / 360);
    }

    /** The drive has its enable and its power. */
    boolean enabled() {
        return enable.on();
    }

    /** What the board asks for, which a failed output may not pass on. */
    double askedRpm() {
        return demand.commanded();
    }

    double demandRpm() {
        return demandRadS / Units.RPM;
    }

    double rpm() {
        return radS[0] / Units.RPM;
    }

    boolean stopped() {
        return Math.abs(rpm()) <= STOPPED_RPM;
    }

    boolean fouled() {
        return faults.fouled.active();
    }

    /** Along the shaft. */
    double thrustN() {
        return thrustN;
    }

    double thrustAheadN() {
        return thrustN * cosine;
    }

    double motorNm() {
        return motorNm;
    }

    double windingC() {
        return windingC;
    }

    /** The drive is turning the propeller, not braking or holding it. */
    boolean motoring() {
        return holdsForS > 0 && demandRadS * radS[0] > 0;
    }

    boolean commanded() {
        return slewOil.commanded() || demand.isCommanded();
    }
}
