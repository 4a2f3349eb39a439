package org.deckhand.sim.device.ram;

import java.util.List;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.device.ram.RamSignals;
import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.World;
import org.deckhand.sim.safety.FaultNames;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;
import org.jspecify.annotations.Nullable;

/** Rules A1 and R1 to R4, and the truth for S1 and S4, on the plant's true state. */
final class RamRules {
    static final String KEY_WHY = "A shorted wire reads just as a turned key does.";
    static final String KEY_HARDWARE = "A key with two contacts in series.";

    private static final double END_SHARE = 0.05;
    private static final double LONGEST_TRAVELS = 1.5;

    /** Over the lock's rated time: what a slow one takes, and the controller's last tick. */
    private static final double LOCK_TIMES = 1.5;

    private static final double SPARE_S = 0.05;

    /** A lock that will not open may be waited for this many times its rated time, and this long besides. */
    private static final double UNLOCKING_TIMES = 2.7;

    private static final double STUCK_LOCK_S = 1;

    // A slow bolt may all but shoot and be drawn again in this many times its rated time. Its switch takes this long to
    // be believed.
    private static final double SHOT_AND_DRAWN = 2.5;
    private static final double SHOT_SEEN_S = 0.3;

    /** The key's own filter, and a tick. */
    private static final double KEY_OFF_S = 0.1;

    /** The speed is told once a second. */
    private static final double AT_SPEED_S = 1.2;

    /** The same, and the 3 s for which a false speed may stand. */
    private static final double UNTOLD_S = 4.2;

    /** A false speed may keep a true alarm going for this long after the boat has slowed. */
    private static final double SLOWED_S = 5;

    /** The time to see a pump run, and for the watchdog relay to open even if the controller then fails. */
    private static final double WELD_S = 0.8;

    private static final String[] FALSE_ENDS = {
        "extended.stuck-on", "extended.intermittent-on", "extended.chatter",
        "withdrawn.stuck-on", "withdrawn.intermittent-on", "withdrawn.chatter",
        "locked.stuck-on", "locked.intermittent-on", "locked.chatter"
    };

    /** What can leave the gear elsewhere than the time for which it was driven says. */
    private static final String[] FALSE_TIME = {
        "blocked",
        "lost-supply",
        "leaking-seal",
        "lock-seized",
        "load_percent",
        "extend.*",
        "withdraw.*",
        "unlock.*",
        "heartbeat.*",
        "power_cut.*",
        "controller.*",
        "locked.*"
    };

    private final PlantContext context;
    private final RamSpec spec;
    private final RamDynamics ram;
    private final RamGuardRule[] guards;
    private final Rule opposed;
    private final Rule againstLock;
    private final Rule overrun;
    private final Rule outAtSpeed;
    private final Rule untold;
    private final Rule falseAlarm;

    final double weldFoundS;
    private @Nullable Device controller;
    private double drivenS;
    private double boltedS;
    private int drivenWay;

    private double sinceKeyS = Double.POSITIVE_INFINITY;
    private boolean sentOut;
    private boolean overridden;
    private double atSpeedS;
    private double untoldS;
    private double watchedS;
    private double fastS = Double.NEGATIVE_INFINITY;
    private double labouredS = Double.NEGATIVE_INFINITY;

    RamRules(PlantContext context, RamSpec spec, RamDynamics ram) {
        this.context = context;
        this.spec = spec;
        this.ram = ram;
        guards = spec.guards().stream()
                .map(guard -> new RamGuardRule(context, guard, Math.ceil(longestDriveS())))
                .toArray(RamGuardRule[]::new);
        opposed = context.rule("A1", "extend and withdraw are on together", "");
        againstLock = context.rule("R2", "the ram is driven outward against its lock", "");
        overrun = context.rule("R3", "the time for which the ram has been driven one way", "s");
        outAtSpeed =
                context.rule("R4", "the time for which the ram has been driven outward above its speed limit", "s");
        untold = context.rule("R4", "the time for which the ram has been out above its speed limit with no alarm", "s");
        falseAlarm = context.rule("R4", "out-at-speed sounds, though the boat has not been above the limit", "");

        // With nothing to show that its pump runs, it must leave a limit switch, or outlast the wait for its lock.
        weldFoundS = WELD_S + (context.isFitted(RamSignals.RUNNING) ? 0 : END_SHARE * spec.travelS() + unlockingS());
        overrun.waive(Waiver.of("bus.*", "controller.freeze", "controller.kill")
                .upTo(longestDriveS() + RamGuardRule.RELAY_S)
                .saying(
                        "It is driven for 0.6 s longer at most.",
                        "An output that cannot be switched off runs until the watchdog relay opens.",
                        "The relief valve, or limit switches of the drive's own."));
        if (ram.hasLock()) {
            waiveForLock();
        }
        if (Double.isFinite(spec.speedKn())) {
            outAtSpeed.waive(
                    Waiver.of(FaultNames.FALSE_KEY)
                            .upTo(longestDriveS())
                            .alarmWithin(0, "emergency-key")
                            .saying(
                                    "Only a held switch moves it, with the horn sounding and emergency-key shown, for no longer at a time than R3 allows.",
                                    KEY_WHY,
                                    KEY_HARDWARE),
                    () -> drivenS);
            waiveFalseEnd(untold);
        }
    }

    private void waiveForLock() {
        String[] unpowered = {"unlock.dead", "unlock.intermittent"};
        String why = "The lock's one switch breaks long before its bolt is clear.";
        String remedy = "A second switch, made with the bolt drawn, in series with the valve's coil.";
        double shotS = SHOT_AND_DRAWN * spec.lockS() + SHOT_SEEN_S;
        againstLock.waive(
                Waiver.of(unpowered)
                        .upTo(shotS)
                        .saying(
                                "The ram stalls against its lock for " + Numbers.plain(shotS) + " s at a time at most.",
                                "The lock's one switch makes only once its bolt is nearly home.",
                                remedy),
                () -> boltedS);
        for (Waiver.Draft unseen : List.of(
                Waiver.of("lock-seized"),
                Waiver.of(unpowered).pairedWith("locked.*", "*emergency.*", "bus.*", "controller.*"))) {
            againstLock.waive(
                    unseen.upTo(longestDriveS())
                            .saying(
                                    "The ram stalls against its lock, for no longer at a time than R3 allows.",
                                    why,
                                    remedy),
                    () -> drivenS);
        }
    }

    void waive(Plant.CommonChecks checks) {
        waiveFalseEnd(checks.truthful());
        checks.runaway()
                .waive(Waiver.of("extend.welded", "withdraw.welded")
                        .pairedWith("running.*", "extended.*", "withdrawn.*", "*emergency.*")
                        .upTo(longestDriveS())
                        .saying(
                                "The ram goes on to its end, for no longer than R3 allows.",
                                "The second fault hides the weld, or keeps the power on as the key would.",
                                "The emergency stop, and the guards' own contacts in series with the valve's coils."));
        checks.unasked()
                .waive(
                        Waiver.of("switch_*.intermittent-on", "switch_*.chatter")
                                .pairedWith("*")
                                .upTo(1.7)
                                .saying(
                                        "Each spell drives it for 1.7 s at most, and it keeps its other rules.",
                                        "Each spell reads as a new press, and the second fault keeps the gear from the end that would stop them.",
                                        "A second contact in series with the switch."),
                        () -> drivenS);
    }

    private void waiveFalseEnd(Rule check) {
        check.waive(
                Waiver.of(FALSE_ENDS)
                        .pairedWith(FALSE_TIME)
                        .upTo(longestDriveS())
                        .saying(
                                "The gear may be anywhere between its stops, and nothing says so. It is driven for no longer at a time than R3 allows.",
                                "An end has two witnesses, its switch and the lock or the time driven, and both are false.",
                                "A second limit switch at each end, with a lamp of its own."),
                () -> drivenS);
    }

    double longestDriveS() {
        return LONGEST_TRAVELS * spec.travelS() + LOCK_TIMES * spec.lockS() + SPARE_S;
    }

    /** The horn, the wait for a slow lock on the way out, and the longest drive. */
    double longestCommandS(boolean out) {
        return context.hornS() + (out ? unlockingS() : 0) + longestDriveS() + RamGuardRule.STOPS_S;
    }

    private double unlockingS() {
        return ram.hasLock() ? UNLOCKING_TIMES * spec.lockS() + STUCK_LOCK_S : 0;
    }

    void sent(Command command) {
        sentOut = command.is(RamSpec.DEPLOY);
        overridden = sentOut && (command.override() || overridden);
    }

    /** The last command was to deploy. */
    boolean sentOut() {
        return sentOut;
    }

    /** A guard, the boat's speed or a wave truly stands in the way of the last command. */
    boolean hindered() {
        for (RamGuardRule guard : guards) {
            if (guard.bars(sentOut ? 1 : -1)) {
                return true;
            }
        }
        return labouredWithin(longestDriveS()) || sentOut && !overridden && tooFast();
    }

    /** A wave has slowed it within this time. */
    boolean labouredWithin(double seconds) {
        return context.time().nowS() - labouredS <= seconds;
    }

    /** Through the water or over the ground. */
    boolean tooFast() {
        World world = context.world();
        return Math.max(Math.abs(world.waterSpeedKn()), Math.abs(world.speedKn.value())) > spec.speedKn();
    }

    private boolean knownTooFast() {
        return tooFast() && !Double.isNaN(context.world().reading(Instrument.SPEED_KN));
    }

    void check(double stepS) {
        boolean out = ram.extend.isCommanded();
        boolean home = ram.withdraw.isCommanded();
        opposed.never(out && home);
        int way = out ? 1 : home ? -1 : 0;
        drivenS = way != 0 && way == drivenWay && context.powered() ? drivenS + stepS : 0;
        drivenWay = way;
        labouredS = ram.labouring() ? context.time().nowS() : labouredS;
        overrun.atMost(drivenS, longestDriveS());

        boolean byKey = context.inEmergency();
        sinceKeyS = byKey ? 0 : sinceKeyS + stepS;
        int moving = (int) Math.signum(ram.speed());
        for (RamGuardRule guard : guards) {
            guard.check(stepS, moving, way, byKey);
        }

        boolean pushed = out && context.powered();
        boltedS = pushed && ram.bolted() && !byKey ? boltedS + stepS : 0;
        againstLock.never(pushed && ram.bolted() && sinceKeyS > KEY_OFF_S);
        if (byKey || overridden || !knownTooFast()) {
            atSpeedS = 0;
        } else if (pushed) {
            atSpeedS += stepS;
            outAtSpeed.atMost(atSpeedS, AT_SPEED_S);
        }
    }

    /** Call after each step of a running controller. One that has been restarted, or has stood still, has its time afresh. */
    void watch(Device device) {
        double nowS = context.time().nowS();
        boolean unbroken = device.equals(controller) && nowS - watchedS <= 2 * Core.TICK_S;
        controller = device;
        overridden &= device.busy();
        boolean owed = unbroken && ram.position() > END_SHARE && knownTooFast() && !alarms(device);
        untoldS = owed ? untoldS + nowS - watchedS : 0;
        watchedS = nowS;
        untold.atMost(untoldS, UNTOLD_S);
        fastS = tooFast() ? nowS : fastS;
        falseAlarm.never(nowS - fastS > SLOWED_S && context.healthy() && alarms(device));
    }

    private static boolean alarms(Device device) {
        List<Warning> warnings = device.warnings();
        for (int i = 0; i < warnings.size(); i++) {
            Finding finding = warnings.get(i).finding();
            if (warnings.get(i).active() && finding != null && finding.code().equals("out-at-speed")) {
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
