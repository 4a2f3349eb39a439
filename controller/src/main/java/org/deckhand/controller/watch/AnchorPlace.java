package org.deckhand.controller.watch;

import org.deckhand.controller.core.Antenna;
import org.deckhand.controller.core.BoatPosition;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Globe;
import org.deckhand.controller.core.SharedControls;

/**
 * Where the anchor lies, which is stored, and where the boat is from it. With a heading the boat is her bow, and without one
 * she is her antenna.
 */
final class AnchorPlace {

    /** From this far off, and this share of her reach, the way that the boat has fallen back shows through a receiver's error. */
    private static final double FALLEN_BACK_M = 15;

    private static final double FALLEN_BACK_SHARE = 0.6;

    private final SharedControls shared;
    private final BoatPosition position;
    private final Antenna antenna;

    private final Gauge marked;
    private final Gauge markLatitude;
    private final Gauge markLongitude;

    /** The mark is where the antenna was, because nothing said which way the bow pointed. */
    private final Gauge markedAtAntenna;

    /** How far the anchor may be from a mark that was made late, with no heading to point to it. */
    private final Gauge doubt;

    // How far the place has been corrected from the mark.
    private final Gauge settledEast;
    private final Gauge settledNorth;

    // Where the bow last was with the anchor hanging under it.
    private double hungLatitudeDeg;
    private double hungLongitudeDeg;
    private boolean hungAtAntenna;

    // The boat from the anchor, at the last look.
    private double eastM;
    private double northM;

    AnchorPlace(DeviceContext context, SharedControls shared) {
        this.shared = shared;
        position = shared.position();
        antenna = shared.antenna();
        marked = context.memory("watch_marked", 0);
        markLatitude = context.memory("watch_latitude_deg", 0);
        markLongitude = context.memory("watch_longitude_deg", 0);
        markedAtAntenna = context.memory("watch_at_antenna", 0);
        doubt = context.memory("watch_doubt_m", 0);
        settledEast = context.memory("watch_settled_east_m", 0);
        settledNorth = context.memory("watch_settled_north_m", 0);
    }

    boolean marked() {
        return marked.on();
    }

    void forget() {
        marked.set(false);
    }

    /** The anchor hangs under the bow. If it is next heard of on the bottom, this is where it came down. */
    void noteBow(SteadyFix steady) {
        hungLatitudeDeg = Globe.latitudeDeg(position.latitudeDeg(), bowNorthM() - steady.doubtedNorthM());
        hungLongitudeDeg =
                Globe.longitudeDeg(position.longitudeDeg(), bowEastM() - steady.doubtedEastM(), position.latitudeDeg());
        hungAtAntenna = !hasHeading();
    }

    void markNoted() {
        mark(hungLatitudeDeg, hungLongitudeDeg);
        markedAtAntenna.set(hungAtAntenna);
    }

    /** A boat at anchor points at it, so it is taken to lie this far ahead of the bow. */
    void markAhead(double aheadM, SteadyFix steady) {
        noteBow(steady);
        markNoted();
        if (hasHeading()) {
            moveMark(aheadM * StrictMath.sin(headingRad()), aheadM * StrictMath.cos(headingRad()));
        } else if (aheadM > 0) {
            doubt.set(aheadM + antenna.fromBowM());
            markedAtAntenna.set(false);
        }
    }

    /** The crew say where it lies from the bow. With no heading, the bow is taken to point that way. */
    void markAt(double bearingDeg, double distanceM) {
        double bearingRad = Math.toRadians(bearingDeg);
        double awayM = distanceM + (hasHeading() ? 0 : antenna.aftM());
        mark(position.latitudeDeg(), position.longitudeDeg());
        moveMark(bowEastM() + awayM * StrictMath.sin(bearingRad), bowNorthM() + awayM * StrictMath.cos(bearingRad));
    }

    private void mark(double northDeg, double eastDeg) {
        markLatitude.set(northDeg);
        markLongitude.set(eastDeg);
        marked.set(true);
        markedAtAntenna.set(false);
        doubt.set(0);
        settledEast.set(0);
        settledNorth.set(0);
    }

    private void moveMark(double byEastM, double byNorthM) {
        markLongitude.set(Globe.longitudeDeg(markLongitude.value(), byEastM, markLatitude.value()));
        markLatitude.set(Globe.latitudeDeg(markLatitude.value(), byNorthM));
    }

    /** Finds the boat from the anchor, by the last fix. */
    void look() {
        eastM = Globe.eastM(markLongitude.value(), position.longitudeDeg(), markLatitude.value())
                + bowEastM()
                - settledEast.value();
        northM = Globe.northM(markLatitude.value(), position.latitudeDeg()) + bowNorthM() - settledNorth.value();
    }

    /**
     * A boat lets go head to wind and then falls back, so the way that she has gone shows where her bow was. That corrects a
     * mark made with no heading, once. It is never moved so far that the boat could not be where she is.
     */
    void findBow(double reachM) {
        double distanceM = distanceM();
        if (markedAtAntenna.on() && distanceM >= Math.max(FALLEN_BACK_M, FALLEN_BACK_SHARE * reachM)) {
            double awayM = Math.max(0, Math.min(antenna.aftM(), reachM + antennaM() - distanceM));
            moveMark(-awayM * eastM / distanceM, -awayM * northM / distanceM);
            markedAtAntenna.set(false);
            look();
        }
    }

    /** Moves the place towards the boat, but no further from the mark than a bound. */
    void settle(double byM, double boundM) {
        double toEastM = settledEast.value() + byM * eastM / distanceM();
        double toNorthM = settledNorth.value() + byM * northM / distanceM();
        double allowedM = Math.max(boundM, Globe.length(settledEast.value(), settledNorth.value()));
        double wantedM = Globe.length(toEastM, toNorthM);
        double share = wantedM > allowedM ? allowedM / wantedM : 1;
        settledEast.set(share * toEastM);
        settledNorth.set(share * toNorthM);
        look();
    }

    double distanceM() {
        return Globe.length(eastM, northM);
    }

    double steadyDistanceM(SteadyFix steady) {
        return Globe.length(eastM - steady.leadEastM(), northM - steady.leadNorthM());
    }

    /** Of the anchor from the boat, from true north. */
    double bearingDeg() {
        return (Math.toDegrees(StrictMath.atan2(eastM, northM)) + 180) % 360;
    }

    /** How much further than the rode's reach the boat may seem to be from the place, by a perfect receiver. */
    double allowanceM() {
        return antennaM() + doubt.value();
    }

    double latitudeDeg() {
        return Globe.latitudeDeg(markLatitude.value(), settledNorth.value());
    }

    double longitudeDeg() {
        return Globe.longitudeDeg(markLongitude.value(), settledEast.value(), markLatitude.value());
    }

    private double antennaM() {
        return hasHeading() ? 0 : antenna.fromBowM();
    }

    private double bowEastM() {
        return hasHeading() ? antenna.bowEastM(headingRad()) : 0;
    }

    private double bowNorthM() {
        return hasHeading() ? antenna.bowNorthM(headingRad()) : 0;
    }

    private boolean hasHeading() {
        return !Double.isNaN(shared.headingDeg());
    }

    private double headingRad() {
        return Math.toRadians(shared.headingDeg());
    }
}
