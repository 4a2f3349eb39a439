package org.deckhand.controller.watch;

import org.deckhand.controller.core.BoatPosition;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Globe;
import org.deckhand.controller.core.Stopwatch;

/**
 * The antenna's place, without a receiver's leaps. A reflected signal throws the fixes tens of metres off for part of a minute,
 * and gives itself away by steps that no boat could make: a boat is heavy, and goes on much as she was going. After such a
 * step the fixes are followed only at a creep. That is still faster than a slow drag, so it costs that no time.
 */
final class SteadyFix {

    /** A fix has leapt if it is this far from where the boat was going, and a little more for each second missed. */
    private static final double LEAP_M = 2.5;

    private static final double LEAP_M_PER_S = 0.5;

    /** The boat's velocity is the mean of this long. */
    private static final double VELOCITY_S = 10;

    private static final double DOUBT_S = 30;
    private static final double CREEP_M_S = 0.3;

    /** No reflection throws a fix this far. */
    private static final double BELIEVED_M = 100;

    /** A receiver that has leapt about for this long always does, and is best taken at its word. */
    private static final double RESTLESS_S = 120;

    private final BoatPosition position;
    private final Stopwatch sinceFix;
    private final Stopwatch sinceLeap;
    private final Stopwatch doubtedFor;

    private long fixes;
    private double latitudeDeg = Double.NaN;
    private double longitudeDeg = Double.NaN;
    private double eastMS;
    private double northMS;
    private boolean doubted;
    private boolean restless;

    /** The doubt began with the boat going so fast that a hard turn or a crash stop may have been the leap. */
    private boolean underWay;

    // How far the last fix is from the steady place.
    private double leadEastM;
    private double leadNorthM;

    SteadyFix(DeviceContext context, BoatPosition position) {
        this.position = position;
        sinceFix = context.stopwatch();
        sinceLeap = context.stopwatch();
        doubtedFor = context.stopwatch();
    }

    /** Takes the newest fix, and says whether there was one. */
    boolean update() {
        if (fixes == position.fixes()) {
            return false;
        }
        double seconds = Math.max(1, sinceFix.seconds());
        double eastM = Globe.eastM(longitudeDeg, position.longitudeDeg(), latitudeDeg);
        double northM = Globe.northM(latitudeDeg, position.latitudeDeg());
        fixes = position.fixes();
        latitudeDeg = position.latitudeDeg();
        longitudeDeg = position.longitudeDeg();
        sinceFix.restart();
        if (Globe.length(eastM, northM) < BELIEVED_M) {
            follow(eastM, northM, seconds);
        }
        restless = doubtedFor.heldS(doubted) > RESTLESS_S;
        if (!doubted || !(Globe.length(eastM, northM) < BELIEVED_M && leadM() < BELIEVED_M)) {
            leadEastM = 0;
            leadNorthM = 0;
        }
        return true;
    }

    /** The boat is under way with her anchor home, so her steps are real, however sharply she turns or stops. */
    void believe() {
        doubted = false;
        eastMS = 0;
        northMS = 0;
        leadEastM = 0;
        leadNorthM = 0;
    }

    private void follow(double eastM, double northM, double seconds) {
        double surpriseEastM = eastM - eastMS * seconds;
        double surpriseNorthM = northM - northMS * seconds;
        if (Globe.length(surpriseEastM, surpriseNorthM) > LEAP_M + LEAP_M_PER_S * (seconds - 1)) {
            underWay = doubted ? underWay : Globe.length(eastMS, northMS) > LEAP_M / 2;
            sinceLeap.restart();
            doubted = true;
        }
        doubted &= sinceLeap.seconds() < DOUBT_S;
        eastMS += surpriseEastM / Math.max(seconds, VELOCITY_S);
        northMS += surpriseNorthM / Math.max(seconds, VELOCITY_S);
        leadEastM += eastM;
        leadNorthM += northM;
        double creepM = CREEP_M_S * seconds;
        double kept = leadM() > creepM ? 1 - creepM / leadM() : 0;
        leadEastM *= kept;
        leadNorthM *= kept;
    }

    private double leadM() {
        return Globe.length(leadEastM, leadNorthM);
    }

    /** A fix has leapt lately. */
    boolean doubted() {
        return doubted;
    }

    /** The steady place is a better guess than the last fix. */
    boolean better() {
        return doubted && !restless && !underWay;
    }

    /** How far east of the best guess at the antenna's place the last fix is. */
    double doubtedEastM() {
        return better() ? leadEastM : 0;
    }

    double doubtedNorthM() {
        return better() ? leadNorthM : 0;
    }

    /** How far east of the steady place the last fix is. */
    double leadEastM() {
        return leadEastM;
    }

    double leadNorthM() {
        return leadNorthM;
    }
}
