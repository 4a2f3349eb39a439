package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Stopwatch;

/**
 * The limits at which a press stops once, even with the emergency key turned. The key may be a stuck wire and the press a
 * shorted one, or the person may not have seen what the controller has. A new press goes on, which a shorted switch cannot
 * make. So no failed sensor can take the gear from a person who holds the key, and each costs one press at most.
 */
final class KeyLimits {
    /** A limit that has been passed stops a press again once the switches have been left for this long. */
    private static final double FORGOTTEN_S = 30;

    /** The arm may lag this many times its limit on slack, so that a sluggish one costs no press. */
    private static final double SLACK_LIMITS = 2;

    private static final Limit[] LIMITS = Limit.values();

    private enum Limit {
        LOCKER("the chain locker is open"),
        STOPPER("the chain stopper is engaged"),
        BITTER_END("the bitter end is near"),
        ROLLER("the anchor is near its roller"),
        SLACK("the arm has stayed shut on a slack chain"),
        OVERLOAD("the windlass is overloaded"),
        STALL("the gypsy has stopped");

        final String words;

        Limit(String words) {
            this.words = words;
        }
    }

    private final WindlassGear gear;
    private final Interlock endNotNear;
    private final Stopwatch sincePress;

    /** A bit for each limit that has stopped a press. */
    private int passed;

    KeyLimits(DeviceContext context, WindlassGear gear, Interlock endNotNear) {
        this.gear = gear;
        this.endNotNear = endNotNear;
        sincePress = context.stopwatch();
    }

    void sense(boolean keyTurned) {
        passed = keyTurned && sincePress.seconds() < FORGOTTEN_S ? passed : 0;
    }

    /** Call in each evaluation of a press. Returns the limit that stops it now, in words, or an empty string. */
    String newlyMet(ChainDirection way) {
        sincePress.restart();
        for (Limit limit : LIMITS) {
            int bit = 1 << limit.ordinal();
            if ((passed & bit) == 0 && meets(limit, way)) {
                passed |= bit;
                return limit.words;
            }
        }
        return "";
    }

    private boolean meets(Limit limit, ChainDirection way) {
        boolean out = way == ChainDirection.OUT;
        ChainCounter counter = gear.counter;
        boolean counted = counter.doubtM() == 0;
        return switch (limit) {
            case LOCKER -> gear.locker.on() && gear.locker.known();
            case STOPPER -> out && gear.stopper.on() && gear.stopper.known();
            case BITTER_END -> out && !endNotNear.holds();
            case ROLLER ->
                !out
                        && !gear.arm.swings()
                        && counted
                        && counter.rodeM() < gear.spec.limits().approachM();
            case SLACK ->
                out
                        && !gear.arm.unreadable()
                        && gear.arm.shut()
                        && gear.slack.behindM(way) > SLACK_LIMITS * gear.slack.limitM(way);
            case OVERLOAD -> gear.motor.driven() && gear.load.pauses(way);
            case STALL -> counted && counter.overdue();
        };
    }
}
