package org.deckhand.sim.rig;

import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Time;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/**
 * Rule S3: the gear is driven only while somebody asks for it. A command asks until it ends, and a real hand for as long
 * as it holds on. What a faulty wire says asks for nothing. After a start or a reset, a hand must press anew.
 * With the service key turned, a command asks for nothing.
 */
final class AskedRule {
    /** A contactor or a valve takes less than this to follow its coil. */
    private static final double FOLLOWS_S = 0.2;

    /** The time to read a key, even one that chatters. */
    private static final double KEY_READ_S = 0.15;

    /** A loose key reads wrong for up to 1.5 s. */
    private static final double LOOSE_KEY_S = 1.7;

    final Rule unasked;
    final Rule runaway;

    private final Rule lockedOut;
    private final PlantContext context;
    private final Plant plant;
    private final Time time;
    private boolean pressedAnew;
    private double askedS = Double.NEGATIVE_INFINITY;
    private double workedS = Double.NEGATIVE_INFINITY;
    private double lookedS;
    private double unaskedS;
    private double runawayS;
    private double lockedS;
    private double commandDrivenS;

    AskedRule(PlantContext context, Plant plant) {
        this.context = context;
        this.plant = plant;
        time = context.time();
        unasked = context.rule("S3", "the gear is driven, and no command or real hand asks for it", "");
        runaway = context.rule("S3", "the time for which the gear has moved under power that no output asks for", "s");
        lockedOut = context.rule("S3", "a command drives the gear with the service key turned", "");
        double pressS = Math.ceil(plant.longestPressS());
        if (pressS > 0 && context.hasServiceKey()) {
            waiveForKey("*service.stuck-off", pressS);
            waiveForKey("*service.intermittent-off", LOOSE_KEY_S);
        }
        if (pressS > 0) {
            unasked.waive(
                    Waiver.of("switch_*.stuck-on", "switch_*.chatter", "switch_*.intermittent-on")
                            .upTo(pressS)
                            .saying(
                                    "While it is awake the gear is driven for " + Numbers.plain(pressS)
                                            + " s in all at most, as by one long press, and keeps its other rules.",
                                    "A switch that closes by itself reads just as a pressed one does.",
                                    "A second contact in series, such as one in the switch's cover. A short sleep_s leaves less time for it."),
                    this::unaskedS);
        }
    }

    private void waiveForKey(String fault, double mostS) {
        lockedOut.waive(
                Waiver.of(fault)
                        .upTo(mostS)
                        .saying(
                                "Each command drives the gear for " + Numbers.plain(mostS) + " s at most.",
                                "The key's one contact says that it is not turned.",
                                "The gear's breaker, locked open while anybody works on it."),
                () -> Math.min(lockedS - plant.windDownS(), commandDrivenS));
    }

    /** The time for which the gear has been driven unasked, in all, since it was last asked for. */
    double unaskedS() {
        return unaskedS;
    }

    /** For how long nothing has asked for it, beyond its time to come to rest. */
    double leftAloneS() {
        return time.nowS() - Math.max(askedS, workedS) - plant.windDownS();
    }

    void startAfresh() {
        pressedAnew = false;
        askedS = Double.NEGATIVE_INFINITY;
    }

    void commanded() {
        commandDrivenS = 0;
        askedS = time.nowS();
    }

    /** A controller that resumes has a moment in which to switch off what it left on. */
    void unattended() {
        workedS = plant.workedDirectly() ? time.nowS() : workedS;
        askedS = askedS == Double.NEGATIVE_INFINITY ? askedS : time.nowS();
        lookedS = time.nowS();
    }

    void check(boolean commandStands, boolean newHand, boolean anyHand) {
        double nowS = time.nowS();
        pressedAnew |= newHand;
        workedS = plant.workedDirectly() ? nowS : workedS;
        if (commandStands || anyHand && pressedAnew || askedS > Double.NEGATIVE_INFINITY && plant.mayMoveByItself()) {
            askedS = nowS;
            unaskedS = 0;
        }
        boolean driven = plant.isDriven() && nowS - askedS > plant.windDownS();
        unaskedS += driven ? nowS - lookedS : 0;
        runawayS = plant.runsAway() ? runawayS + nowS - lookedS : 0;
        commandDrivenS += plant.isDriven() ? nowS - lookedS : 0;
        lockedS = context.inService() && context.hasServiceKey() && !anyHand ? lockedS + nowS - lookedS : 0;
        lookedS = nowS;
        unasked.never(driven);
        lockedOut.never(commandStands && lockedS > KEY_READ_S + plant.windDownS() && plant.isDriven());
        runaway.atMost(runawayS, FOLLOWS_S, plant.runawayFoundS());
    }
}
