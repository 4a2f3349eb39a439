package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;

/**
 * How the real motor differs from its model. Its pace is its speed over the model's, and its stretch is the time that it takes
 * to stop, over the model's. An estimate goes by the likeliest figure, and a check by the least or the most that is possible.
 *
 * <pre>
 * when                                         the pace is          the checks allow
 * the profile's figures are to be believed     1                    that pace, with the tolerances of any motor
 * they are a guess, and no turn has been seen  1                    half to twice
 * some turn has been seen since the start      that turn's          half to twice
 * it has paid out three even turns             theirs               that pace, but for how long it may coast
 * a sound run has been learned                 the usual one        that pace
 * </pre>
 *
 * <p>What has only been seen is not stored, and any three even turns replace it. Gear that has left its usual speed, and
 * has been warned of, is worked as if that had not been learned, so that its count stays right.
 */
final class MotorScale {
    // A guessed speed or overrun may be out by these factors.
    static final double LEAST = 0.5;
    static final double MOST = 2;

    /** A stop may take this many times as long as the stops so far allow, with a lighter load or warmer grease. */
    private static final double STRETCH_MARGIN = 1.3;

    /** After a turn that was impossibly quick, so many are passed over. */
    private static final int SOUND_TURNS = 3;

    /** What the pace since the start rests on, from worst to best. */
    enum Evidence {
        NONE,
        /** A turn in which the motor stopped or started. */
        BROKEN_TURN,
        /** A turn at full speed, which a load may have slowed. */
        WHOLE_TURN,
        EVEN_TURNS
    }

    private final boolean learns;
    private final UsualRun veer;
    private final UsualRun haul;
    private Evidence evidence = Evidence.NONE;
    private double seenPace = 1;
    private int soundTurnsOwed;

    MotorScale(DeviceContext context, WindlassSpec spec) {
        learns = spec.drive().learns();
        veer = new UsualRun(context, spec, ChainDirection.OUT);
        haul = new UsualRun(context, spec, ChainDirection.IN);
    }

    UsualRun usual(ChainDirection way) {
        return way == ChainDirection.IN ? haul : veer;
    }

    /** The gypsy has just shown this pace. One that no such motor has is a sensor's chatter, and may not be the first. */
    void see(double pace, Evidence how) {
        UsualFigure.Band band = UsualRun.GUESSED_SPEED;
        if (pace > band.most()) {
            soundTurnsOwed = SOUND_TURNS;
            seenPace = evidence == Evidence.EVEN_TURNS ? seenPace : 1;
            evidence = evidence == Evidence.EVEN_TURNS ? evidence : Evidence.NONE;
        } else if (soundTurnsOwed > 0) {
            soundTurnsOwed--;
        } else if (how.compareTo(evidence) >= 0 && (how != Evidence.EVEN_TURNS || pace > band.least())) {
            evidence = how;
            seenPace = Math.max(band.least(), pace);
        }
    }

    /** The pace is known well enough to judge the gypsy's pulses by it. */
    boolean sure(ChainDirection way) {
        return !learns || veer.speed.holds() || usual(way).speed.holds() || evidence == Evidence.EVEN_TURNS;
    }

    /** Nothing at all has shown the pace. */
    boolean blind() {
        return learns && evidence == Evidence.NONE && !veer.speed.holds() && !haul.speed.holds();
    }

    double pace(ChainDirection way) {
        if (!learns) {
            return 1;
        }
        UsualFigure usual = usual(way).speed.holds() ? usual(way).speed : veer.speed;
        return usual.holds() ? usual.usual() : evidence == Evidence.NONE ? haul.speed.usual() : seenPace;
    }

    /** The pace for which a step must be sized, or a lost magnet allowed for. */
    double waryPace(ChainDirection way) {
        return blind() ? MOST : pace(way);
    }

    double least(ChainDirection way) {
        return sure(way) ? pace(way) : LEAST;
    }

    /** A haul may have been learned under some load, so it is allowed the pace of paying out as well. */
    double most(ChainDirection way) {
        // A quick motor on a charging battery may have been seen to pass the usual bound.
        return Math.max(pace(way), !sure(way) ? MOST : sure(ChainDirection.OUT) ? pace(ChainDirection.OUT) : 0);
    }

    double stretch(ChainDirection way) {
        UsualRun usual = usual(way).overrun.known() ? usual(way) : veer;
        return learns ? usual.overrun.usual(usual.expectedStretch(pace(way))) : 1;
    }

    /** Paying out, no load helps to stop the motor, so that way bounds both. */
    double mostStretch() {
        double learned = veer.speed.holds() ? STRETCH_MARGIN * veer.overrun.most() : Double.POSITIVE_INFINITY;
        return learns ? Math.min(veer.greatestStretch(), learned) : 1;
    }

    void forget() {
        veer.forget();
        haul.forget();
        evidence = Evidence.NONE;
        seenPace = 1;
    }
}
