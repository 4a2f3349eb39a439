package org.deckhand.sim.plant;

import java.util.SplittableRandom;
import org.deckhand.controller.core.Antenna;
import org.deckhand.protocol.nmea.Fixes;

/**
 * What the boat's receivers and compass make of her track. The fixes of both receivers go through the same chooser as those from a
 * real gateway.
 */
public final class Navigation {

    // The WGS 84 ellipsoid.
    private static final double EQUATOR_M = 6_378_137;
    private static final double ECCENTRICITY2 = 0.00669438;

    /** Further than any place on the globe. */
    private static final double FURTHEST_M = 2e7;

    private final BoatTrack track;
    private final Antenna antenna;
    private final Time time;
    private final Fixes fixes = new Fixes();
    private final ReceiverError firstError;
    private final ReceiverError secondError;

    private final Setting originLatitude;
    private final Setting originLongitude;
    private final Setting fix;
    private final Setting offEast;
    private final Setting offNorth;
    private final Setting atZero;
    private final Setting leaps;
    private final Setting wanders;
    private final Setting firstReceiver;
    private final Setting secondReceiver;
    private final Setting compass;

    private double northMPerDeg;
    private double eastMPerDeg;
    private long second = Long.MIN_VALUE;
    private boolean newFix;
    private double fixedS = Double.NEGATIVE_INFINITY;
    private double misledS = Double.NEGATIVE_INFINITY;

    Navigation(Catalogue catalogue, Time time, BoatTrack track, Antenna antenna, SplittableRandom luck) {
        this.track = track;
        this.antenna = antenna;
        this.time = time;
        firstError = new ReceiverError(luck.split());
        secondError = new ReceiverError(luck.split());
        originLatitude =
                catalogue.addSetting("boat.latitude_deg", false, 50.15, -85, 85).onSet(now -> relocate());
        originLongitude = catalogue
                .addSetting("boat.longitude_deg", false, -5.05, -180, 180)
                .onSet(now -> relocate());
        fix = catalogue.addSetting("boat.fix", true, 1, 0, 1);
        offEast = catalogue.addSetting("boat.fix_east_m", false, 0, -FURTHEST_M, FURTHEST_M);
        offNorth = catalogue.addSetting("boat.fix_north_m", false, 0, -FURTHEST_M, FURTHEST_M);
        atZero = catalogue.addSetting("boat.fix_at_zero", true, 0, 0, 1);
        leaps = catalogue.addSetting("boat.fix_leaps", true, 0, 0, 1);
        wanders = catalogue.addSetting("boat.fix_wanders", true, 0, 0, 1);
        firstReceiver = catalogue.addSetting("boat.first_receiver", true, 1, 0, 1);
        secondReceiver = catalogue.addSetting("boat.second_receiver_m", false, 0, 0, 100);
        compass = catalogue.addSetting("boat.compass", true, 1, 0, 1);
        measureDegrees();
    }

    private void relocate() {
        misledS = time.nowS();
        measureDegrees();
    }

    private void measureDegrees() {
        double sine = StrictMath.sin(Math.toRadians(originLatitude.value()));
        double flattening = 1 - ECCENTRICITY2 * sine * sine;
        double acrossM = EQUATOR_M / Math.sqrt(flattening);
        northMPerDeg = Math.toRadians(acrossM * (1 - ECCENTRICITY2) / flattening);
        eastMPerDeg = Math.toRadians(acrossM * Math.sqrt(1 - sine * sine));
    }

    /** Of a fix that is new this second; otherwise NaN. */
    double latitudeDeg() {
        listen();
        return newFix ? fixes.latitudeDeg() : Double.NaN;
    }

    double longitudeDeg() {
        listen();
        return newFix ? fixes.longitudeDeg() : Double.NaN;
    }

    double headingDeg() {
        double degrees = Math.toDegrees(track.headingRad());
        return compass.on() ? degrees - 360 * Math.floor(degrees / 360) : Double.NaN;
    }

    private void listen() {
        long now = Math.floorDiv(time.nowUs(), 1_000_000);
        if (now == second) {
            return;
        }
        second = now;
        track.steer();
        long before = fixes.count();
        if (firstReceiver.on()) {
            hear("first", firstError, 0);
        }
        if (secondReceiver.on()) {
            hear("second", secondError, secondReceiver.value());
        }
        newFix = fixes.count() != before;
        fixedS = newFix ? time.nowS() : fixedS;
        misledS = offEast.value() != 0 || offNorth.value() != 0 ? time.nowS() : misledS;
    }

    /** @param forwardM how far ahead of the profile's antenna this receiver's stands */
    private void hear(String receiver, ReceiverError error, double forwardM) {
        double eastM = track.eastM() + offEast.value();
        double northM = track.northM() + offNorth.value();
        if (scatters()) {
            error.step(leaps.on(), wanders.on());
            eastM += error.eastM();
            northM += error.northM();
        }
        if (!fix.on() || scatters() && error.silent()) {
            return;
        }
        double sine = StrictMath.sin(track.headingRad());
        double cosine = StrictMath.cos(track.headingRad());
        double aftM = antenna.aftM() - forwardM;
        double northDeg =
                originLatitude.value() + (northM - aftM * cosine - antenna.starboardM() * sine) / northMPerDeg;
        double eastDeg = originLongitude.value() + (eastM - aftM * sine + antenna.starboardM() * cosine) / eastMPerDeg;
        fixes.accept(
                receiver,
                atZero.on() ? 0 : Math.max(-90, Math.min(90, northDeg)),
                atZero.on() ? 0 : Math.IEEEremainder(eastDeg, 360),
                second * 1000);
    }

    /** The receivers err as real ones do. */
    public boolean scatters() {
        return leaps.on() || wanders.on();
    }

    /** When the last fix was given. */
    public double fixedS() {
        return fixedS;
    }

    /** When a scenario last put the fixes wrong, or moved the whole sea. */
    public double misledS() {
        return misledS;
    }

    /** How far a true fix may be from where a watch can tell that the antenna should be. */
    public double unknownM() {
        return (compass.on() ? 0 : antenna.fromBowM()) + secondReceiver.value();
    }
}
