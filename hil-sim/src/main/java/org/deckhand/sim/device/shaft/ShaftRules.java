package org.deckhand.sim.device.shaft;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.FaultNames;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;
import org.jspecify.annotations.Nullable;

/** Rules L1 to L4 and V5: what the ship is told, held against the line's true state. */
final class ShaftRules {
    private static final double UNFIT_S = 0.1;
    private static final double UNFIT_WITH_FAULT_S = 0.5;

    /** A loose wire's first two spells cannot be told from the truth. */
    private static final double LOOSE_S = 3;

    /** A trip may follow its true cause by this long, which is as long as a sensor may lag. */
    private static final double TRIP_FOLLOWS_S = 2;

    /** A shaft is surely over a speed at this many times it, whatever the tachometer's tolerance. */
    private static final double SURELY = 1.05;
    /** The faults of the line itself, which leave every sensor and wire sound. */
    private static final List<String> OF_THE_LINE =
            List.of("runaway", "wiped-bearing", "lost-cooling", "lost-lubrication", "slipping-lock");

    private static final String LIES = "The one switch reads just as a healthy one does.";
    private static final String LOCK_INTERLOCK = "The lock's own interlock in the drive.";
    private static final String SECOND_SWITCH = "A second lubrication switch, on the ship's alarm panel.";

    private final PlantContext context;
    private final DriveContacts contacts;
    private final BearingHeat bearings;
    private final boolean main;
    private final Rule unlocked;
    private final Rule oiled;
    private final BearingRule[] cool;
    private final @Nullable WitnessRule witnessed;
    private final LatchRule latch;
    private final LastSeen lastSeen;
    private final ShaftSpec.Limits limits;
    private final List<String> ofTheLine;
    private final boolean hasTachometer;
    private final boolean hasOwnStop;
    private final boolean hasLockSwitch;
    private final boolean hasLubeSwitch;
    private final Rule available;
    private final String weldedTrip;
    private final double tripC;

    /** A bearing that runs dry must be acted on at this temperature: its alarm on a main shaft, and otherwise its trip. */
    private final double backstopC;

    private @Nullable Device controller;
    private double watchedS = Double.NEGATIVE_INFINITY;
    private double lockedS;
    private double readLockedS;
    private double dryS;
    private double readDryS;
    private double heatChangedS;
    private boolean wasLubricated = true;
    private double dryAndHotS;
    private double soundS = Double.POSITIVE_INFINITY;
    private boolean wasHot;
    private boolean tripEarned;

    /** @param torqueShare the drive's torque, over its rated one */
    ShaftRules(
            PlantContext context,
            ShaftSpec spec,
            BearingHeat bearings,
            DriveContacts contacts,
            DoubleSupplier torqueShare) {
        this.context = context;
        this.bearings = bearings;
        this.contacts = contacts;
        main = spec.main();
        limits = spec.limits();
        lastSeen = new LastSeen(context);
        latch = new LatchRule(context);
        ofTheLine =
                OF_THE_LINE.stream().map(each -> context.name() + "." + each).toList();
        hasTachometer = context.isFitted(ShaftSignals.RPM);
        hasOwnStop = context.isFitted(StopAndKeys.ESTOP) && context.isFitted(ShaftSignals.ESTOP_CONFIRM);
        tripC = spec.limits().tripC();
        backstopC = (main ? spec.limits().alarmC() : tripC) + BearingRule.HOT_BY_C;
        String had = main || !contacts.fitted() ? "raised no alarm" : "had its run permit";
        unlocked = context.rule("L1", "the time for which a locked shaft has " + had, "s");
        oiled = context.rule("L1", "the time for which a dry shaft has " + had, "s");
        boolean[] fitted = new boolean[bearings.count()];
        for (int i = 0; i < fitted.length; i++) {
            fitted[i] = context.isFitted(
                    ShaftSignals.temperature(spec.design().bearings().get(i)));
        }
        cool = IntStream.range(0, fitted.length)
                .mapToObj(i -> new BearingRule(context, spec, bearings, i, fitted, had, this::alarmStands, lastSeen))
                .toArray(BearingRule[]::new);
        witnessed = main ? new WitnessRule(context, contacts, lastSeen) : null;
        hasLockSwitch = context.isFitted(ShaftSignals.LOCK_ENGAGED);
        hasLubeSwitch = context.isFitted(ShaftSignals.LUBE_OK);
        available = context.rule(
                "V5", "a main shaft is tripped, though it is lubricated and cool and nobody has stopped it", "");
        weldedTrip = context.name() + "." + ShaftSignals.TRIP.name() + ".welded";
        waiveForLock(torqueShare);
        waiveForLubrication();
        waiveForKey();
        if (contacts.fitted() && !context.hasWatchdog()) {
            waiveForNoWatchdog(torqueShare);
        }
    }

    private void waiveForLock(DoubleSupplier torqueShare) {
        if (!hasLockSwitch) {
            waiveUnseenLock(
                    Waiver.lacking("lock_engaged"), "The lock has no switch.", "The signal lock_engaged.", torqueShare);
            return;
        }
        unlocked.waive(
                Waiver.of("lock_engaged.stuck-off")
                        .upTo(UNFIT_WITH_FAULT_S)
                        .saying(
                                "It is acted on within 0.5 s of the switch reading engaged. Until then nothing is done, and the lock can be wrecked.",
                                LIES,
                                LOCK_INTERLOCK),
                () -> readLockedS);
        waiveLoose(unlocked, "lock_engaged.intermittent-off", LOCK_INTERLOCK);
    }

    private void waiveUnseenLock(Waiver.Draft draft, String why, String hardware, DoubleSupplier torqueShare) {
        unlocked.waive(
                draft.upTo(PropulsionDrive.OVERLOAD + 1e-9)
                        .saying(
                                "Nothing is done, and the lock can be wrecked: it takes up to 125 % of the rated torque, which is all that the drive can give.",
                                why, hardware),
                torqueShare);
    }

    private void waiveForLubrication() {
        boolean fitted = hasLubeSwitch;
        oiled.waive(
                (fitted ? Waiver.of("lube_ok.stuck-on") : Waiver.lacking("lube_ok"))
                        .upTo(BearingRule.HOT_S)
                        .saying(
                                "It is acted on within 2 s of " + (fitted ? "the switch reading dry, or of " : "")
                                        + "any sound thermometer's bearing passing " + Numbers.plain(backstopC)
                                        + " °C.",
                                fitted ? LIES : "The lubrication has no switch.",
                                fitted ? SECOND_SWITCH : "The signal lube_ok."),
                () -> Math.max(readDryS, dryAndHotS));
        if (fitted) {
            waiveLoose(oiled, "lube_ok.intermittent-on", SECOND_SWITCH);
        }
    }

    private static void waiveLoose(Rule check, String fault, String hardware) {
        String why = "The switch reads well for up to 1.5 s. Only once it has taken that back is it known to be loose.";
        check.waive(Waiver.of(fault).upTo(LOOSE_S).saying("It lasts 3 s in all at most.", why, hardware));
        check.waive(Waiver.of(fault)
                .pairedWith(
                        "controller.*", "run_permit.welded", "healthy.welded", "bus.*", "lock_engaged.*", "lube_ok.*")
                .upTo(2 * LOOSE_S)
                .saying("It lasts 6 s in all at most.", "The second fault hides or lengthens those spells.", hardware));
    }

    /** On a main shaft the key raises the alarm, so a false one breaks nothing. */
    private void waiveForKey() {
        if (main || !contacts.fitted()) {
            return;
        }
        Waiver.Draft dry = Waiver.of(FaultNames.FALSE_KEY).pairedWith("lube_ok.stuck-on");
        String bound =
                "The permit stays while the key seems turned, and for 2 s after. But the overheated bearing has latched its fault by then.";
        String why = "A shorted wire reads just as a turned key does, and a ship in danger must be able to run on.";
        String hardware = "A key with a second contact, which bridges the permit itself.";
        for (BearingRule each : cool) {
            each.rule()
                    .waive(
                            Waiver.of(FaultNames.FALSE_KEY)
                                    .upTo(BearingRule.HOT_S)
                                    .alarmWithin(0, "bearing-hot")
                                    .saying(bound, why, hardware),
                            lastSeen::sinceKeyS);
        }
        oiled.waive(
                dry.upTo(BearingRule.HOT_S).saying(bound, why, hardware),
                () -> Math.max(
                        readDryS,
                        controller != null && controller.fault() != null ? lastSeen.sinceKeyS() : dryAndHotS));
    }

    private void waiveForNoWatchdog(DoubleSupplier torqueShare) {
        String[] held = {"controller.freeze", main ? "healthy.welded" : "run_permit.welded"};
        String why = "With no watchdog relay, nothing else can open the circuit.";
        String hardware = "A watchdog relay on heartbeat.";
        waiveUnseenLock(Waiver.of(held), why, hardware, torqueShare);
        for (int i = 0; i < cool.length; i++) {
            cool[i].waiveUnnoticed(cool[i].rule(), Waiver.of(held), why, hardware);
        }
        cool[0].waiveUnnoticed(oiled, Waiver.of(held), why, hardware);
    }

    /** Call after each step of a running controller. */
    void watch(Device device) {
        controller = device;
        // A controller that has only just started or resumed needs a moment to find a dead sensor.
        if (!context.healthy() && (!running() || alarmStands("sensor-dead"))) {
            lastSeen.deadSensorShown();
        }
        watchedS = context.time().nowS();
        latch.watch(device);
    }

    void reset() {
        latch.reset();
    }

    /** No sensor, wire or controller has failed. */
    private boolean sensorsSound() {
        return context.healthy() || ofTheLine.contains(context.soleFault());
    }

    void heatChanged(boolean lubricated) {
        double nowS = context.time().nowS();
        boolean afresh = lubricated && !wasLubricated || !sensorsSound();
        for (BearingRule each : cool) {
            each.heatChanged(nowS - heatChangedS, afresh);
        }
        heatChangedS = nowS;
        wasLubricated = lubricated;
    }

    /** Each time adds up for as long as its cause lasts, so that a permit given in bursts cannot pass. */
    void check(double stepS, Contact lock, Contact lube, double rpm) {
        lastSeen.lookAtKey();
        boolean locked = lock.made();
        boolean lubricated = lube.made();
        boolean allWell = contacts.fitted()
                ? contacts.allWell()
                : (locked || !lubricated || bearings.hottestC() > tripC) && showsNothing();
        boolean byKey = !main && contacts.fitted() && context.inEmergency();
        lockedS = locked ? lockedS + (allWell ? stepS : 0) : 0;
        dryS = lubricated ? 0 : dryS + (allWell ? stepS : 0);
        dryAndHotS = lubricated || byKey || showAbove(backstopC) == 0 ? 0 : dryAndHotS + (allWell ? stepS : 0);
        readLockedS = allWell && hasLockSwitch && lock.level() ? readLockedS + stepS : 0;
        readDryS = allWell && hasLubeSwitch && !lube.level() ? readDryS + stepS : 0;
        if (allWell) {
            unlocked.atMost(lockedS, UNFIT_S, UNFIT_WITH_FAULT_S);
            oiled.atMost(dryS, UNFIT_S, UNFIT_WITH_FAULT_S);
        }
        // The checks need a look only while some bearing is hot, and once more to see that it has cooled.
        boolean hot = bearings.hottestC() > tripC;
        for (int i = 0; (hot || wasHot) && i < cool.length; i++) {
            cool[i].check(stepS, allWell, byKey);
        }
        wasHot = hot;
        boolean readsLocked = hasLockSwitch && lock.level();
        boolean dry = hasLubeSwitch && !lubricated && !lube.level();
        double sensedRpm = hasTachometer && sensorsSound() ? Math.abs(rpm) : 0;
        if (witnessed != null) {
            boolean alone = locked && readsLocked || sensedRpm > SURELY * limits.overspeedRpm();
            checkWitnesses(witnessed, stepS, alone, dry && !readsLocked);
            checkTrip(stepS, lubricated);
        } else if (contacts.fitted()) {
            boolean harmed = (dry || locked && readsLocked) && sensedRpm > 2 * limits.turningRpm()
                    || showAbove(tripC + BearingRule.HOT_BY_C) > 0
                    || context.estop().pressed();
            latch.check(stepS, sensorsSound(), harmed, allWell);
        }
    }

    /** @param alone there is a witness that asks for slowdown, and never counts towards a trip */
    private void checkWitnesses(WitnessRule rule, double stepS, boolean alone, boolean dry) {
        int hot = showAbove(tripC + BearingRule.HOT_BY_C);
        int distressed = 0;
        for (int i = 0; (dry || hot > 0) && i < cool.length; i++) {
            distressed += cool[i].showsDistress() ? 1 : 0;
        }
        boolean stopped = hasOwnStop && sensorsSound() && context.estop().pressed();
        boolean two = dry && distressed > 0 || hot > 0 && distressed > 1 || stopped;
        rule.check(stepS, running() && (alone || dry || hot > 0), running() && two);
        latch.check(stepS, sensorsSound() && context.isFitted(ShaftSignals.TRIP), two, !contacts.tripAsked());
    }

    private boolean running() {
        return context.time().nowS() - watchedS <= 2 * Core.TICK_S;
    }

    /** How many bearings are above this temperature, with thermometers that truly say so. */
    private int showAbove(double limitC) {
        int count = 0;
        for (int i = 0; bearings.hottestC() > limitC && i < cool.length; i++) {
            count += cool[i].showsAbove(limitC) ? 1 : 0;
        }
        return count;
    }

    /** Where there is no contact to judge: a running controller says that the shaft is fit to run, and warns of nothing. */
    private boolean showsNothing() {
        Device device = controller;
        if (device == null || !running()) {
            return false;
        }
        boolean fit = device.state().equals("ready") || device.state().equals("turning");
        return fit && !alarmStands("");
    }

    /** @param code empty for any */
    private boolean alarmStands(String code) {
        List<Warning> warnings = controller == null ? List.of() : controller.warnings();
        for (int i = 0; i < warnings.size(); i++) {
            Finding finding = warnings.get(i).finding();
            if (warnings.get(i).active()
                    && finding != null
                    && (code.isEmpty() || finding.code().equals(code))) {
                return true;
            }
        }
        return false;
    }

    /** A trip that had a true cause may stand until it is released. To come back it needs a true cause again. */
    private void checkTrip(double stepS, boolean lubricated) {
        boolean cause = !lubricated
                || bearings.hottestC() >= tripC - BearingRule.HOT_BY_C
                || context.estop().pressed();
        soundS = cause ? 0 : soundS + stepS;
        tripEarned = (contacts.tripped() || contacts.tripAsked()) && (tripEarned || soundS <= TRIP_FOLLOWS_S);
        String fault = context.soleFault();
        boolean owed = context.healthy() || !fault.isEmpty() && !fault.equals(weldedTrip);
        available.never(owed && contacts.tripped() && !tripEarned);
    }
}
