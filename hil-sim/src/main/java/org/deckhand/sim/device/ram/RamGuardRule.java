package org.deckhand.sim.device.ram;

import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.FaultNames;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rule R1 for one guard. Each has a check and waivers of its own, so that one guard's fault excuses no other. */
final class RamGuardRule {
    /** A ram comes to rest within this of anything that should stop it. */
    static final double STOPS_S = 0.2;

    /** It does so within this if only the watchdog relay can stop it. */
    static final double RELAY_S = 0.6;

    /** A guard that was clear for less than this has not come on anew. */
    private static final double CLEAR_S = 0.25;

    private static final double LOOSE_S = 1.7;
    private static final String IN_SERIES = "A second contact on the guard, in series with the valve's coil.";

    private final Contact contact;
    private final boolean barsOut;
    private final boolean barsHome;
    private final Rule guarded;

    /** The movement against it in all since it came on, and the part of that which has had no break. */
    private double againstS;

    private double unbrokenS;

    /** It came on while the ram was being driven, and that drive has not ended. */
    private boolean cameUnderWay;

    private double clearS = Double.POSITIVE_INFINITY;

    RamGuardRule(PlantContext context, RamSpec.Guard guard, double longestDriveS) {
        contact = context.handSwitch(guard.signal());
        barsOut = guard.stops(RamSpec.DEPLOY);
        barsHome = guard.stops(RamSpec.RETRACT);
        String name = guard.signal().name();
        guarded = context.rule("R1", "the time for which the ram has moved against " + name, "s");
        String toItsEnd = "The ram goes on to its end, for " + Numbers.plain(longestDriveS) + " s at a time at most.";
        guarded.waive(
                Waiver.of("extend.welded", "withdraw.welded", "bus.*", "controller.freeze", "controller.kill")
                        .upTo(RELAY_S)
                        .saying(
                                "The ram stops within 0.6 s each time.",
                                "An output that cannot be switched off runs until the watchdog relay opens.",
                                "The guard's own contact in series with the valve's coil."),
                () -> unbrokenS);
        guarded.waive(
                Waiver.of(name + ".stuck-off")
                        .upTo(longestDriveS)
                        .saying(
                                toItsEnd,
                                "A guard has one contact, and a shorted one reads just as a clear one does.",
                                IN_SERIES),
                () -> unbrokenS);
        guarded.waive(
                Waiver.of(name + ".intermittent-off")
                        .upTo(LOOSE_S)
                        .saying(
                                "The ram stops within 1.7 s each time.",
                                "The guard reads clear for up to 1.5 s at a time.",
                                IN_SERIES),
                () -> unbrokenS);
        guarded.waive(
                Waiver.of(FaultNames.FALSE_KEY)
                        .upTo(STOPS_S)
                        .alarmWithin(0, "emergency-key")
                        .saying(
                                "Only a new press moves it, with the horn sounding and emergency-key shown. A guard that comes on still stops it in 0.2 s.",
                                RamRules.KEY_WHY,
                                RamRules.KEY_HARDWARE),
                () -> cameUnderWay ? unbrokenS : 0);
        guarded.waive(
                Waiver.of(FaultNames.FALSE_KEY)
                        .pairedWith(name + ".*", "extend.welded", "withdraw.welded")
                        .upTo(longestDriveS)
                        .alarmWithin(0, "emergency-key")
                        .saying(
                                toItsEnd,
                                "The key seems turned, and the guard's coming on cannot be seen or acted on.",
                                RamRules.KEY_HARDWARE),
                () -> unbrokenS);
    }

    /** It is truly on, and bars this way, which is 1 for outward and −1 for homeward. */
    boolean bars(int way) {
        return contact.made() && (way > 0 ? barsOut : way < 0 && barsHome);
    }

    /**
     * The time adds up for as long as the guard is on, so that short bursts cannot pass.
     *
     * @param moving the way in which it moves under power, or 0
     * @param driven the way in which the controller drives it, or 0
     */
    void check(double stepS, int moving, int driven, boolean byKey) {
        boolean on = contact.made();
        cameUnderWay = on && bars(driven) && (cameUnderWay || clearS > CLEAR_S);
        clearS = on ? 0 : clearS + stepS;
        boolean against = bars(moving) && !byKey;
        againstS = !on || byKey ? 0 : againstS + (against ? stepS : 0);
        unbrokenS = against ? unbrokenS + stepS : 0;
        if (against) {
            guarded.atMost(againstS, STOPS_S);
        }
    }
}
