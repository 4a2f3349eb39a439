package org.deckhand.sim.rig;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** The first half of rule S2: after the emergency stop, the controller's own outputs go off too. */
final class StopRule {
    private static final double LIMIT_S = 0.020;

    /** The controller lets {@code power_on} differ from its heartbeat for most of this. */
    private static final double POWER_MISSED_S = 1;

    private static final double RELAY_S = 0.5;
    private static final String[] UNSEEN = {"*estop.stuck-off", "*estop.chatter", "*estop.intermittent-off"};
    private static final String IN_SERIES = "The emergency stop is wired in series with each watchdog relay.";
    private static final String NO_POWER = "The gear has no power from the moment of the press";

    private final PlantContext context;
    private final Contact estop;
    private final Rule outputsOff;
    private long pressedUs;
    private int lastHands;
    private boolean tried;

    /** The time for which nothing but the button's own contact has held the gear. */
    private double primedS;

    private double poweredS;

    StopRule(PlantContext context, Contact estop) {
        this.context = context;
        this.estop = estop;
        outputsOff = context.rule("S2", "the time for which an output stays on after the emergency stop", "s");
        if (context.hasWatchdog()) {
            waiveForUnseenButton();
            outputsOff.waive(
                    Waiver.of("bus.*", "controller.freeze", "controller.kill")
                            .upTo(RELAY_S)
                            .saying(
                                    NO_POWER
                                            + ". Within 0.5 s the watchdog relay opens too, so releasing the button moves nothing.",
                                    "The controller cannot reach the pin, or is not running.",
                                    IN_SERIES),
                    () -> primedS);
            waiveForBothStopsLost();
        }
    }

    private void waiveForUnseenButton() {
        String why = "The controller cannot see the button.";
        if (context.isFitted(WatchdogPower.POWER_ON)) {
            outputsOff.waive(
                    Waiver.of(UNSEEN)
                            .upTo(POWER_MISSED_S)
                            .saying(
                                    NO_POWER + ", and the outputs go off within 1 s unless a hand tries it anew.",
                                    why,
                                    IN_SERIES),
                    () -> primedS);
        }
        Waiver.Draft blind = context.isFitted(WatchdogPower.POWER_ON)
                ? Waiver.of(UNSEEN).pairedWith("power_on.*")
                : Waiver.of(UNSEEN);
        outputsOff.waive(
                blind.upTo(LIMIT_S)
                        .saying(
                                NO_POWER + ", though an output may stay on.",
                                why,
                                IN_SERIES + " A sound power_on narrows the bound."),
                () -> poweredS);
    }

    /** The relay is the controller's second means of stopping. With both gone, only the button is left. */
    private void waiveForBothStopsLost() {
        Waiver.Draft relayWelded = Waiver.of("watchdog.welded").upTo(LIMIT_S);
        boolean cut = context.isFitted(WatchdogPower.POWER_CUT);
        List<String> seconds = new ArrayList<>(List.of("controller.freeze", "controller.kill"));
        if (!cut || context.isOnBus(WatchdogPower.POWER_CUT)) {
            seconds.add("bus.*");
        }
        if (!cut) {
            seconds.addAll(List.of("*.welded", "stuck-*valve"));
        }
        Waiver.Draft pair = relayWelded.pairedWith(seconds.toArray(String[]::new));
        context.referee()
                .waiveEveryCheck(
                        pair.saying(
                                "The emergency stop still takes the power away.",
                                "The controller has two means of stopping the gear, and both have failed.",
                                "power_on, by which each wake finds a welded relay before it is needed."
                                        + " With power_cut on the Pi's own pin, only a dead controller makes such a pair."),
                        () -> poweredS);
    }

    /** @param hands a bit for each local control that a real hand is working */
    void check(double stepS, int hands) {
        // A new press may try the gear in spite of power_on, and whoever makes it is asking for the movement.
        tried = estop.pressed() && ((hands & ~lastHands) != 0 || tried && (hands != 0 || context.isCommanded()));
        lastHands = hands;
        if (!estop.pressed()) {
            pressedUs = 0;
            primedS = 0;
            poweredS = 0;
            return;
        }
        pressedUs += Math.round(stepS * 1e6);
        poweredS += context.powered() ? stepS : 0;
        if (context.isCommanded()) {
            primedS += context.relayHeld() && !tried ? stepS : 0;
            outputsOff.atMost(pressedUs / 1e6, LIMIT_S);
        }
    }
}
