package org.deckhand.controller.device.windlass;

/**
 * Runs the windlass for the emergency key. Nothing may stop it for good (see {@link KeyLimits}), but at full speed it would throw the arm against its stops.
 * So where the sensors say that the arm is travelling it is eased, though never for longer than that travel could take,
 * because it may be those sensors that have failed. A press that has eased the arm shut ends there, and a new one hauls.
 */
final class KeyDrive {
    private final WindlassGear gear;
    private final KeyLimits keyLimits;
    private ChainDirection lastWay = ChainDirection.OUT;
    private double easedS;
    private boolean driven;
    private boolean easedThisPress;

    KeyDrive(WindlassGear gear, KeyLimits keyLimits) {
        this.keyLimits = keyLimits;
        this.gear = gear;
    }

    /** Call in each evaluation, before any {@link #run}. */
    void sense(boolean keyTurned) {
        keyLimits.sense(keyTurned);
        easedThisPress &= driven;

        driven = false;
        easedS = keyTurned ? easedS : 0;
    }

    /** Returns the limit that must end this press, in words, or an empty string. */
    String run(ChainDirection way, double elapsedS) {
        driven = true;
        String limit = keyLimits.newlyMet(way);
        if (limit.isEmpty()) {
            move(way, elapsedS);
        }
        return limit;
    }

    private void move(ChainDirection way, double elapsedS) {
        easedS = way == lastWay ? easedS : 0;
        lastWay = way;
        WindlassSpec.Limits limits = gear.spec.limits();
        if (travels(way) && easedS < (way == ChainDirection.OUT ? limits.openS() : limits.shutS())) {
            if (!easedThisPress) {
                gear.inching.restart();
            }
            easedThisPress = true;
            easedS += elapsedS;
            gear.inching.stepArm(way);
        } else if (!(easedThisPress && way == ChainDirection.IN && gear.arm.shut())) {
            gear.motor.run(way, false);
            if (gear.motor.driven()) {
                gear.slack.runsFree();
            }
        }
    }

    private boolean travels(ChainDirection way) {
        Roller arm = gear.arm;
        return arm.swings()
                && !arm.unreadable()
                && (way == ChainDirection.OUT ? !arm.open() : !arm.shut() && gear.anchor.seenHome());
    }
}
