package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.thruster.Motor;

/** The propeller's drive: ramps its speed within the motor's torque and power, and proves that it has stopped. */
final class Propulsion {
    /** The pause at zero before turning the other way. */
    private static final double REVERSAL_S = 0.3;
    /** The drive's contactor and speed loop take this long to catch up with a demand. */
    private static final double FOLLOW_S = 0.3;
    /** The speed may be this share of full speed away from its demand, but not for {@link #ASTRAY_S}. */
    private static final double ASTRAY_SHARE = 0.2;

    private static final double ASTRAY_S = 2;
    /** A free propeller slows by at least this share of the ramp. */
    private static final double COAST_SHARE = 0.1;
    /** The least share of the ramp, so that the last few rpm do not take for ever. */
    private static final double CRAWL_SHARE = 0.05;

    /** A stream from behind the blades adds no more than this times ρV²D³ to their torque at the bollard. */
    private static final double STREAM_TORQUE = 0.05;

    /** A propeller may outrun both its demand and the stream for this long. */
    private static final double RACING_S = 0.5;
    /** A drive fails suddenly. An error that grows by less than this share of full speed each second is only warned of. */
    private static final double CREEP_SHARE = 0.035;
    /** No drive changes its speed by this share of full speed between two samples. */
    private static final double JUMP_SHARE = 0.15;
    /** The water at the pod may run this much faster than the log says. */
    private static final double EDDY_KN = 1;

    /** Thrust is whole with the pod this near its order. */
    private static final double ON_BEARING_DEG = 10;
    /** From here in, the propeller gathers speed up to {@link #SPIN_UP_PERCENT} of full thrust. Further off it waits. */
    private static final double NEAR_BEARING_DEG = 45;

    private static final double SPIN_UP_PERCENT = 15;

    /** A propeller that reads less than half its demand may be fouled, so it is driven for no longer than this at a time. */
    private static final double BLIND_S = 30;
    /** A demand of this many times the speed that counts as still must show at the sensor. */
    private static final double CLEARLY = 4;

    /** A coasting propeller may pass through its demand, but does not stay by it for this long. */
    private static final double OBEYED_S = 0.5;

    /** The drive is sure to hold the propeller against this share of the motor's torque. */
    private static final double HOLDS_SHARE = 0.75;

    /** A drive that has begun to slow the propeller takes off the speed that counts as still within this time. */
    private static final double GAINING_S = 0.15;
    /** In the trunk the propeller stands, so a reading that stays near zero for this long is its sensor's error. */
    private static final double ZEROING_S = 2;

    private static final double HOUR_S = 3600;

    final Output enable;
    final Output demand;
    final SteadyReading rpm;
    final RunawayCheck runaway;
    private final DriveSpec drive;
    private final Motor usable;
    private final double fullRpm;
    private final double rampRpmS;
    private final double stillRpm;
    private final double bollardNmPerRpm2;
    private final double bollardNPerRpm2;
    private final double windmillRpmPerKn;
    private final double streamNmPerKn2;
    private final Stopwatch held;
    private final Stopwatch astray;
    private final Stopwatch racing;
    private final Stopwatch blind;
    private final Stopwatch obeying;
    private final Stopwatch sinceAsked;
    private final Stopwatch sinceGained;
    private final Stopwatch sinceHeld;
    private final Stopwatch housed;
    /** Stored: what its sensor reads with the propeller at rest. */
    private final Gauge zeroRpm;

    private final double limitKn;
    private final Warning unproved;
    private final Gauge thrustN;
    private final Gauge runHours;
    private double elapsedS;
    private double speedKn;
    /** The most that the stream can add to the torque, turning the way that was last ordered. */
    private double streamNm;
    /** The fastest that it can be turning, reckoned without its sensor. */
    private double mostRpm;

    private double slowestHeldRpm = Double.POSITIVE_INFINITY;
    /** Its speed when the hold began, or last gained on it; NaN while it is not held. */
    private double gainedAtRpm = Double.NaN;

    private boolean gained;
    private boolean zeroed;
    /** The drive has slowed it only so far, as it does under a false demand, and has been let go. */
    private boolean holdGivenUp;

    private boolean heldLongEnough;
    private boolean following = true;
    /** The part of its reading's error that came too slowly for a failure of the drive. */
    private double creptRpm;

    private boolean races;
    /** It has read still under a demand, and that latched a fault. */
    private boolean failedStill;
    /** The crew has reset that fault, so it may be the sensor that is dead. */
    private boolean stillExcused;

    private boolean triedBlind;
    private boolean worked;
    private boolean obeys;
    private int lastSense;

    /** @param limitKn the fastest that the boat should go with the thruster down */
    Propulsion(DeviceContext context, DriveSpec drive, double limitKn) {
        this.limitKn = limitKn;
        this.drive = drive;
        enable = context.output(ThrusterSignals.DRIVE_ENABLE);
        demand = context.output(ThrusterSignals.RPM_DEMAND);
        usable = drive.usable();
        fullRpm = drive.fullRadS() / Units.RPM;
        rampRpmS = drive.rampRadS2() / Units.RPM;
        stillRpm = drive.stillRadS() / Units.RPM;
        rpm = SteadyReading.optional(context, ThrusterSignals.PROP_RPM, JUMP_SHARE * fullRpm, SteadyReading.FAST_S);
        runaway = new RunawayCheck(context, rpm, stillRpm);
        bollardNmPerRpm2 = drive.propeller().torqueNm(Units.RPM, 0);
        bollardNPerRpm2 = drive.propeller().thrustN(Units.RPM, 0);
        // A free propeller turns no faster than one that screws through the water with no thrust.
        double advancePerTurnM =
                drive.propeller().zeroThrustAdvanceRatio() * drive.propeller().diameterM();
        windmillRpmPerKn = 60 * Units.KNOT / advancePerTurnM;
        streamNmPerKn2 = STREAM_TORQUE
                * drive.propeller().waterKgM3()
                * Units.KNOT
                * Units.KNOT
                * Math.pow(drive.propeller().diameterM(), 3);
        held = context.stopwatch();
        astray = context.stopwatch();
        racing = context.stopwatch();
        blind = context.stopwatch();
        obeying = context.stopwatch();
        sinceAsked = context.stopwatch();
        sinceGained = context.stopwatch();
        sinceHeld = context.stopwatch();
        housed = context.stopwatch();
        zeroRpm = context.memory("rpm_zero", 0);
        context.ridesThrough("a propeller that reads under half its demand, where that may be its sensor", BLIND_S);
        unproved = context.warning(ThrusterReason.THRUST_UNPROVED, "");
        context.ridesThrough("a propeller that does not follow its demand", ASTRAY_S);
        context.ridesThrough("a propeller that outruns its demand", RACING_S);
        thrustN = context.gauge("thrust_n");
        runHours = context.counter("run_hours");
        mostRpm = fullRpm;
    }

    /** @param sheltered it is inside the hull, where no stream turns it */
    void update(double elapsedS, boolean powered, double speedKn, boolean sheltered) {
        this.elapsedS = elapsedS;
        this.speedKn = speedKn;
        boolean driving = enable.on() && powered;
        if (driving) {
            mostRpm = Math.max(Math.abs(demand.value()), mostRpm - rampRpmS * elapsedS);
        } else {
            double windmillRpm = Double.isNaN(speedKn) ? fullRpm : windmillRpmPerKn * Math.abs(speedKn);
            mostRpm = Math.max(windmillRpm, mostRpm - COAST_SHARE * rampRpmS * elapsedS);
        }
        heldLongEnough = held.heldS(driving && mostRpm == 0) >= FOLLOW_S;
        boolean holding = driving && !demand.on();
        slowestHeldRpm =
                holding && rpm.known() ? Math.min(slowestHeldRpm, Math.abs(rpm.value())) : Double.POSITIVE_INFINITY;
        watchHold(holding);
        learnZero(sheltered && !enable.on());
        watchSpeed(driving, powered, sheltered);
        double turningRpm = demand.on() && rpm.known() ? rpm.value() : demand.value();
        thrustN.set(bollardNPerRpm2 * turningRpm * Math.abs(turningRpm) * (turningRpm < 0 ? drive.astern() : 1));
        if (demand.on()) {
            lastSense = demand.value() > 0 ? 1 : -1;
            runHours.add(elapsedS / HOUR_S);
        }
    }

    /** Once in each stay in the trunk, so that noise does not wear the store. */
    private void learnZero(boolean inTrunk) {
        boolean settled = housed.heldS(inTrunk && Math.abs(rpm.value()) <= stillRpm) >= ZEROING_S;
        if (settled && !zeroed) {
            zeroRpm.set(Math.max(-stillRpm / 2, Math.min(stillRpm / 2, rpm.value())));
        }
        zeroed = settled;
    }

    /**
     * A false demand that is below the speed of a windmilling propeller does not speed it up. It shows as a hold that
     * begins well and then gains no more. A hold that has yet to begin is given its time, since a drive may be slow to start.
     */
    private void watchHold(boolean holding) {
        double nowRpm = holding ? Math.abs(rpm.value()) : Double.NaN;
        if (Double.isNaN(nowRpm + gainedAtRpm) || nowRpm <= gainedAtRpm - stillRpm) {
            gained = !Double.isNaN(nowRpm + gainedAtRpm);
            gainedAtRpm = nowRpm;
            sinceGained.restart();
        }
        double patienceS = Math.max(GAINING_S, CLEARLY * stillRpm / rampRpmS);
        holdGivenUp = gained && nowRpm > 2 * stillRpm && sinceGained.seconds() >= patienceS
                || holdGivenUp && rpm.known() && sinceHeld.seconds() < FOLLOW_S;
    }

    private void watchSpeed(boolean driving, boolean powered, boolean sheltered) {
        double knots = Math.abs(speedKn);
        double streamRpm = sheltered ? 0 : windmillRpmPerKn * knots;
        double anyStreamRpm =
                sheltered ? 0 : windmillRpmPerKn * (knots + EDDY_KN > limitKn ? knots + EDDY_KN : limitKn);
        runaway.update(enable.on(), powered, streamRpm, anyStreamRpm);

        double marginRpm = ASTRAY_SHARE * fullRpm;
        double errorRpm = rpm.value() - demand.value();
        if (driving && Math.abs(errorRpm - creptRpm) < marginRpm / 2) {
            double stepRpm = CREEP_SHARE * fullRpm * elapsedS;
            creptRpm += Math.max(-stepRpm, Math.min(stepRpm, errorRpm - creptRpm));
        } else if (driving && Math.abs(errorRpm) <= stillRpm) {
            creptRpm = 0;
        }
        boolean off = driving && Math.abs(errorRpm) > marginRpm;
        boolean suddenlyOff = off && Math.abs(errorRpm - creptRpm) > marginRpm;
        double fastestRpm = Math.max(Math.abs(demand.value()), anyStreamRpm);
        races = racing.heldS(suddenlyOff && Math.abs(rpm.value()) > fastestRpm) >= RACING_S;
        boolean lags = astray.heldS(suddenlyOff) >= ASTRAY_S;
        failedStill = (failedStill || lags) && (readsStill() || !driving && failedStill);
        stillExcused = failedStill && (stillExcused || !driving);
        boolean asked = driving && Math.abs(demand.value()) > CLEARLY * stillRpm;
        worked = sinceAsked.heldS(!asked) < 2 * REVERSAL_S;
        boolean close = Math.abs(errorRpm) <= ASTRAY_SHARE * Math.abs(demand.value()) + 2 * stillRpm;
        obeys = obeying.heldS(close || !enable.on()) >= OBEYED_S;
        boolean tooLong = blind.heldS(asked && Math.abs(rpm.value()) < Math.abs(demand.value()) / 2) >= BLIND_S;
        triedBlind = tooLong || triedBlind && !driving;
        following = (!lags || stillExcused) && !tooLong;
        boolean excused = stillExcused || Math.abs(creptRpm) > marginRpm / 2 && rpm.known();
        unproved.set(excused && (unproved.active() || (stillExcused ? lags : off && !suddenlyOff)));
    }

    /**
     * Ramps towards a share of full thrust. Thrust goes as the square of the speed. Against the boat's way it is less.
     *
     * @param shortOfDeg how far the pod has still to turn
     */
    void thrust(double orderPercent, double azimuthDeg, double shortOfDeg) {
        double mostPercent = shortOfDeg <= ON_BEARING_DEG ? 100 : shortOfDeg <= NEAR_BEARING_DEG ? SPIN_UP_PERCENT : 0;
        double percent = Math.max(-mostPercent, Math.min(mostPercent, orderPercent));
        double againstKn = -Math.signum(percent) * speedKn * StrictMath.cos(azimuthDeg * Units.DEGREE);
        streamNm = againstKn > 0 ? streamNmPerKn2 * againstKn * againstKn : 0;
        double mostShare = Math.max(0, 1 - streamNm / (bollardNmPerRpm2 * fullRpm * fullRpm));
        double targetRpm = Math.copySign(fullRpm * Math.sqrt(Math.min(mostShare, Math.abs(percent) / 100)), percent);
        double fromRpm = demand.value();
        // A propeller that is still turning is picked up where it is. Its sensor may lie, so never against the order or
        // beyond it.
        if (!enable.on() && Math.abs(rpm.value()) > stillRpm) {
            fromRpm = Math.max(Math.min(0, targetRpm), Math.min(Math.max(0, targetRpm), rpm.value()));
        }
        boolean pausing = fromRpm == 0 && targetRpm * lastSense < 0 && demand.steadyS() < REVERSAL_S;
        ramp(fromRpm, pausing || targetRpm * fromRpm < 0 ? 0 : targetRpm);
    }

    /** Ramps down, and then keeps the passing water from turning it. */
    void holdStill() {
        sinceHeld.restart();
        if (!holdGivenUp) {
            ramp(demand.value(), 0);
        }
    }

    private void ramp(double fromRpm, double toRpm) {
        double rateRpmS = rampRpmS;
        if (Math.abs(toRpm) > Math.abs(fromRpm)) {
            double spareNm = usable.availableNm(fromRpm * Units.RPM) - bollardNmPerRpm2 * fromRpm * fromRpm - streamNm;
            double spareRpmS = spareNm / drive.inertiaKgM2() / Units.RPM;
            rateRpmS = Math.max(CRAWL_SHARE * rampRpmS, Math.min(rampRpmS, spareRpmS));
        }
        double stepRpm = rateRpmS * elapsedS;
        enable.set(true);
        demand.set(Math.abs(toRpm - fromRpm) <= stepRpm ? toRpm : fromRpm + Math.copySign(stepRpm, toRpm - fromRpm));
    }

    /**
     * Stopped by two witnesses: its sensor, and the time for which the drive has held it. Time alone will do only in a stream
     * that the drive can hold it against.
     */
    boolean provenStill() {
        boolean overpowered =
                streamNmPerKn2 * speedKn * speedKn > HOLDS_SHARE * drive.motor().ratedNm();
        return heldLongEnough && readsStill() && (rpm.known() || !overpowered);
    }

    /** The demand has been at zero for long enough to let the drive go. */
    boolean runDown() {
        return !demand.on() && demand.steadyS() >= FOLLOW_S;
    }

    boolean readsStill() {
        return !(Math.abs(rpm.value() - zeroRpm.value()) > stillRpm);
    }

    /** It has not sped up since the drive was told to hold it. */
    boolean held() {
        return !(Math.abs(rpm.value()) > slowestHeldRpm + 2 * stillRpm);
    }

    boolean following() {
        return following;
    }

    /** It has been driven for as long as it may be while it reads far too slow. */
    boolean triedBlind() {
        return triedBlind;
    }

    /** It is asked to turn, or was just before a reversal, so that obeying is more than standing still. */
    boolean worked() {
        return worked;
    }

    /** It turns faster than either its demand or the stream would turn it. */
    boolean races() {
        return races;
    }

    /** Its sensor shows it close to its demand, as it would not be without power. */
    boolean seenToObey() {
        return enable.on() && obeys;
    }

    /** The time to stop it from the fastest that it can be turning now. */
    double stoppingS() {
        return mostRpm / rampRpmS + FOLLOW_S;
    }
}
