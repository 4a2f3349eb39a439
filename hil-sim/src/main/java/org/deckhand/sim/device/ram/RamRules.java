package org.deckhand.sim.device.ram;

import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules A1 and R1 to R3, and the truth for S1, on the plant's true state. */
final class RamRules {
    private static final double END_SHARE = 0.05;
    private static final double GUARD_S = 0.2;
    private static final double LONGEST_TRAVELS = 1.5;

    /** Over the lock's rated time: what a slow one takes, and the controller's last tick. */
    private static final double LOCK_TIMES = 1.5;

    private static final double SPARE_S = 0.05;

    private static final Waiver STILL_POWERED = Waiver.of(
                    "extend.welded", "withdraw.welded", "bus.*", "controller.freeze", "controller.kill")
            .upTo(0.6)
            .saying(
                    "The ram stops within 0.6 s of the guard.",
                    "An output that cannot be switched off runs until the watchdog relay opens.",
                    "The guard's own contact in series with the valve's coil.");

    private final PlantContext context;
    private final RamSpec spec;
    private final RamDynamics ram;
    private final Contact[] guards;
    private final Rule opposed;
    private final Rule guarded;
    private final Rule againstLock;
    private final Rule overrun;
    private double outwardS;
    private double homewardS;
    private double drivenS;
    private int drivenWay;
    private boolean byKey;

    RamRules(PlantContext context, RamSpec spec, RamDynamics ram) {
        this.context = context;
        this.spec = spec;
        this.ram = ram;
        guards = spec.guards().stream()
                .map(guard -> context.handSwitch(guard.signal()))
                .toArray(Contact[]::new);
        opposed = context.rule("A1", "extend and withdraw are on together", "");
        guarded = context.rule("R1", "the time for which the ram has moved against a guard", "s");
        againstLock = context.rule("R2", "the ram is driven outward against its lock", "");
        overrun = context.rule("R3", "the time for which the ram has been driven one way", "s");
        if (ram.hasLock()) {
            againstLock.waive(lockUnseen(longestDriveS()));
        }
        if (guards.length > 0) {
            guarded.waive(STILL_POWERED)
                    .waive(Waiver.of((spec.guards().stream()
                                            .map(guard -> guard.signal().name() + ".stuck-off")
                                            .toList())
                                    .toArray(String[]::new))
                            .upTo(LONGEST_TRAVELS * spec.travelS())
                            .saying(
                                    "The ram goes on to its end.",
                                    "A guard has one contact, and a shorted one reads just as a clear one does.",
                                    "A second contact on the guard, in series with the valve's coil."));
        }
    }

    private static Waiver lockUnseen(double driveS) {
        return Waiver.of("lock-seized", "unlock.dead")
                .upTo(driveS)
                .saying(
                        "The ram stalls against its lock, for no longer than R3 allows.",
                        "The lock's one switch breaks long before its bolt is clear.",
                        "A second switch, made with the bolt drawn, in series with the valve's coil.");
    }

    double longestDriveS() {
        return LONGEST_TRAVELS * spec.travelS() + LOCK_TIMES * spec.lockS() + SPARE_S;
    }

    void check(double stepS) {
        boolean out = ram.extend.isCommanded();
        boolean home = ram.withdraw.isCommanded();
        opposed.never(out && home);
        int way = out ? 1 : home ? -1 : 0;
        drivenS = way != 0 && way == drivenWay && context.powered() ? drivenS + stepS : 0;
        drivenWay = way;

        // What the key began is the operator's until the ram has stopped.
        byKey = context.inEmergency() || byKey && (way != 0 || ram.speed() != 0);
        // The time adds up for as long as the guard is on, so that short bursts cannot pass.
        outwardS = byKey || !barred(RamSpec.DEPLOY) ? 0 : outwardS + (ram.speed() > 0 ? stepS : 0);
        homewardS = byKey || !barred(RamSpec.RETRACT) ? 0 : homewardS + (ram.speed() < 0 ? stepS : 0);
        if (!byKey) {
            guarded.atMost(Math.max(outwardS, homewardS), GUARD_S);
            againstLock.never(out && ram.bolted() && context.powered());
            overrun.atMost(drivenS, longestDriveS());
        }
    }

    private boolean barred(String action) {
        for (int i = 0; i < guards.length; i++) {
            if (guards[i].made() && spec.guards().get(i).stops(action)) {
                return true;
            }
        }
        return false;
    }

    boolean stowed() {
        return ram.position() <= END_SHARE && (ram.bolted() || !ram.hasLock());
    }

    boolean deployed() {
        return ram.position() >= 1 - END_SHARE;
    }
}
