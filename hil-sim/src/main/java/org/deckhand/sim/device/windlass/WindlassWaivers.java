package org.deckhand.sim.device.windlass;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** The rules that no software can keep through some fault of this gear. */
final class WindlassWaivers {
    private static final String[] WELDS = {"up.welded", "down.welded"};
    private static final String[] STOPPED = {"controller.freeze", "controller.kill"};
    private static final String[] NO_CURRENT = {"current_a.*", "bus.*"};

    private static final String[] NO_PULSES = {"magnet-missing", "gypsy.*"};
    private static final String[] NO_CUT = {"power_cut.dead", "power_cut.intermittent"};
    private static final String[] FALSE_KEY = {"*emergency.stuck-on", "*emergency.intermittent-on", "*emergency.chatter"
    };

    private static final String CLUTCH = "The windlass's clutch, set to slip at its greatest working load.";
    private static final String BREAKER = "The windlass's breaker.";
    private static final String STALL_BLOW =
            "Tension stays under 2.2 times the windlass's greatest pull, the blow of a stall from full speed.";
    private static final String RELAY =
            "The windlass runs until the watchdog relay opens, 0.25 s after the last heartbeat.";

    private static final String NO_WITNESS = "The gypsy is the only witness of a weld, and it has failed.";

    /** The blow of a stall where power_cut stops the motor first, over its greatest pull. */
    private static final double CUT_BLOW = 1.7;

    /** The relay's time and the contactor's. */
    private static final double RELAY_S = 0.4;

    /** An arm with no angle is inched for at most this many times its usual time. */
    private static final double BLIND_OPENINGS = 3;

    /** The whole chain, and what its lashing gives. */
    private static final double BITTER_END = 1.01;

    /** An arm that falls freely through its whole travel. */
    private static final double FREE_FALL_RAD_S = 8;

    private static final Waiver UNSEEN = Waiver.of(WELDS)
            .upTo(1.3)
            .saying(
                    "On a windlass with no sensor but the gypsy's, the anchor is within 1.3 turns of where it is said to be.",
                    "Nothing shows that the chain moves until the magnet comes round, and the weld may let go before then.",
                    "The chain stopper and the windlass's breaker, or an anchor_home sensor.");

    private final PlantContext context;
    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final WindlassRules rules;
    private final boolean current;
    private final boolean cut;

    /** The tension over the windlass's greatest pull. */
    private final DoubleSupplier pulls;

    /** The rode over the chain's true length. */
    private final DoubleSupplier chainsOut;

    private WindlassWaivers(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassRules rules) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
        this.rules = rules;
        current = context.isFitted(WindlassSignals.CURRENT_A);
        cut = context.isFitted(WatchdogPower.POWER_CUT);
        chainsOut = () -> machine.rodeM() / machine.rode.lengthM();
        pulls = () -> rules.load.tensionN() / spec.windlass().greatestPullN();
    }

    static WindlassWaivers offer(
            PlantContext context,
            WindlassSpec spec,
            WindlassDynamics machine,
            WindlassRules rules,
            CommandRules times) {
        WindlassWaivers waivers = new WindlassWaivers(context, spec, machine, rules);
        waivers.forWelds();
        waivers.forLoads();
        waivers.forGuard(rules.locker.rule, WindlassSignals.LOCKER_OPEN);
        waivers.forGuard(rules.stopper.rule, WindlassSignals.STOPPER_ENGAGED);
        waivers.forTheEnd();
        waivers.forFalseKey(times);
        if (machine.arm != null) {
            waivers.forUnseenArm(times);
        }
        return waivers;
    }

    /** Where nothing but the gypsy shows where the anchor is. */
    void forUnwatchedAnchor(Rule truthful) {
        truthful.waive(UNSEEN, rules::turnsFromRoller);
        rules.load.docking.waive(
                Waiver.of("gypsy.intermittent-*")
                        .upTo(LoadRules.STALL_BLOW)
                        .saying(
                                STALL_BLOW,
                                "In a haul, a pulse that is skipped cannot always be told from a load that slows the motor.",
                                "An anchor_home sensor."),
                pulls);
        truthful.waive(
                Waiver.of("up.welded")
                        .pairedWith(NO_PULSES)
                        .upTo(LoadRules.STALL_BLOW)
                        .saying(
                                "The anchor is hauled home while it is called deployed. " + STALL_BLOW,
                                NO_WITNESS,
                                "An anchor_home sensor, or current_a."),
                pulls);
    }

    /** Rule S3. A welded contactor has two witnesses: the current, at once, and the gypsy's pulses. */
    void forRunaway(Rule runaway) {
        runaway.waive(withNoCurrent(WELDS)
                .upTo(4)
                .saying(
                        "The power is cut within 4 s.",
                        "With no current to go by, pulses that follow a stop could be the windlass's overrun, until there are too many.",
                        "A sound current_a, or contactors that report back."));
    }

    private void forWelds() {
        rules.reversal.waive(
                Waiver.of(WELDS)
                        .upTo(0)
                        .saying(
                                "The outputs still rest for 0.5 s between them, though the motor may not.",
                                "A contactor that closes by itself just before a reversal has not yet shown in the current or at the gypsy.",
                                "A changeover contactor, which cannot feed both directions at once."),
                rules::restOwedByOutputsS);
        rules.load.docking.waive(
                Waiver.of(STOPPED).upTo(LoadRules.STALL_BLOW).saying(STALL_BLOW, RELAY, CLUTCH), pulls);
        // The current shows a weld within a tenth of a second, and power_cut then ends it at once.
        if (current && cut) {
            rules.load.docking.waive(
                    Waiver.of("up.welded")
                            .upTo(CUT_BLOW)
                            .saying(
                                    "Tension stays under 1.7 times the windlass's greatest pull.",
                                    "The current takes a tenth of a second to show the weld, and by then the windlass is at speed.",
                                    CLUTCH),
                    pulls);
        }
        rules.load.docking.waive(
                slowWeld("up.welded").upTo(LoadRules.STALL_BLOW).saying(STALL_BLOW, RELAY, CLUTCH), pulls);
        if (machine.arm != null) {
            rules.slack.waive(
                    withNoCurrent("down.welded")
                            .upTo(3)
                            .saying(
                                    "Slack stays under 3 m: half for the weld, and half for the one further try that a reset allows.",
                                    "The gypsy takes three turns to show a weld, and an arm on cold springs does not follow.",
                                    "A sound current_a narrows the bound. Until then, open the breaker before anyone goes near the arm."));
            rules.slack.waive(
                    (cut ? Waiver.of("down.welded").pairedWith(NO_CUT) : Waiver.of("down.welded"))
                            .upTo(0.9)
                            .saying(
                                    "Slack stays under 0.9 m: 0.45 m for the weld, and as much for the one further try that a reset allows.",
                                    "The windlass pays out until the watchdog relay opens, and an arm on cold springs does not follow.",
                                    "A sound power_cut removes it. Until then, open the breaker before anyone goes near the arm."));
        }
    }

    /** A weld that runs on, because the current that would show it or the cut that would end it is missing or has failed. */
    private Waiver.Draft slowWeld(String weld) {
        return current && cut ? Waiver.of(weld).pairedWith(both(NO_CURRENT, NO_CUT)) : Waiver.of(weld);
    }

    private Waiver.Draft withNoCurrent(String... faults) {
        return current ? Waiver.of(faults).pairedWith(NO_CURRENT) : Waiver.of(faults);
    }

    private void forLoads() {
        LoadRules load = rules.load;
        if (current) {
            load.haulsOn.waive(
                    Waiver.of(NO_CURRENT)
                            .upTo(LoadRules.STALL_BLOW)
                            .saying(
                                    STALL_BLOW + " The limit on a stall's time stands.",
                                    "Only the current tells a heavy load from a slow motor.",
                                    CLUTCH),
                    pulls);
        }
        load.stalls.waive(withNoCurrent("switch_up.stuck-on", "switch_up.intermittent-on")
                .upTo(LoadRules.BY_EYE_S)
                .saying(
                        "The windlass stalls for 62 s at most, as under a real hand.",
                        "A new press goes on past a gypsy that has stopped, because it may be the sensor that has failed.",
                        BREAKER + " A sound current_a removes it."));
        load.stalls.waive(
                withNoCurrent("gypsy.intermittent-*", "gypsy.chatter")
                        .upTo(LoadRules.STALL_BLOW)
                        .saying(
                                STALL_BLOW,
                                "False pulses hide a stall, until the step's time is up.",
                                BREAKER + " A sound current_a removes it."),
                pulls);
        load.stalls.waive(
                withNoCurrent("up.welded")
                        .upTo(LoadRules.STALL_BLOW)
                        .saying(
                                STALL_BLOW,
                                "With no current to read, a motor that is stalled behind a weld gives no sign but its heat.",
                                BREAKER + " A sound current_a removes it."),
                pulls);
    }

    /** Between its stops only the angle shows that an arm has jammed. */
    private void forUnseenArm(CommandRules times) {
        Waiver.Draft jam = context.isFitted(WindlassSignals.ARM_DEG)
                ? Waiver.of("arm-jammed").pairedWith("arm_deg.*", "bus.*")
                : Waiver.of("arm-jammed");
        String why = "With no angle, nothing shows that the arm has stopped between its switches.";
        String remedy = "A sound arm_deg. Without it, watch the arm as it moves.";
        rules.load.stalls.waive(jam.upTo(LoadRules.STALL_BLOW).saying(STALL_BLOW, why, remedy), pulls);
        double mostS = (BLIND_OPENINGS + 1)
                * Math.max(spec.limits().openS(), spec.limits().shutS());
        times.travelTime.waive(
                jam.upTo(mostS).saying("The movement ends within " + Numbers.plain(mostS) + " s.", why, remedy));
        rules.slack.waive(
                jam.upTo(mostS)
                        .saying("Each try inches out slack for " + Numbers.plain(mostS) + " s at most.", why, remedy),
                times::travelS);
    }

    private void forGuard(Rule rule, SignalSpec guard) {
        if (!context.isFitted(guard)) {
            return;
        }
        String remedy = "A second contact in the windlass's own supply. Open its breaker before putting a hand in.";
        rule.waive(Waiver.of(guard.name() + ".stuck-off")
                .upTo(longestPressS())
                .saying("The windlass runs for " + onePress(), "The switch says that all is clear.", remedy));
        rule.waive(Waiver.of(guard.name() + ".intermittent-off", guard.name() + ".chatter")
                .upTo(1.7)
                .saying(
                        "The windlass stops within 1.7 s.",
                        "The switch says that all is clear, for up to 1.5 s.",
                        remedy));
        rule.waive(Waiver.of(both(STOPPED, "bus.*", "chip.*"))
                .upTo(RELAY_S)
                .saying(
                        "The windlass stops within 0.4 s.",
                        "The controller cannot read the switch, or is not running.",
                        remedy));
        if (guard == WindlassSignals.LOCKER_OPEN) {
            rule.waive((cut ? Waiver.of(WELDS).pairedWith(NO_CUT) : Waiver.of(WELDS))
                    .upTo(RELAY_S)
                    .saying("The windlass stops within 0.4 s.", RELAY, "A sound power_cut removes it."));
        } else {
            rule.waive(Waiver.of("down.welded")
                    .upTo(1)
                    .saying(
                            "The windlass pays out for 1 s at most: half for the weld, and half for one further try.",
                            "The stopper leaves the power on for hauling, and a weld takes time to show.",
                            BREAKER));
            rule.waive(withNoCurrent("down.welded")
                    .upTo(6)
                    .saying(
                            "The windlass pays out for 6 s at most: half for the weld, and half for one further try.",
                            "The gypsy takes three turns to show a weld.",
                            "A sound current_a narrows the bound."));
        }
    }

    private void forTheEnd() {
        rules.paidOut.waive(
                Waiver.of("clutch-slipping")
                        .upTo(0.1)
                        .saying(
                                "The chain may slip as far as its bitter end, but the motor pays out no more than 0.1 m of the excess.",
                                "A slipping clutch lets the load draw chain with the motor at rest.",
                                "The chain stopper, and the lashing at the bitter end."),
                rules::drivenBeyondM);
        String bound = "The chain goes no further than its bitter end.";
        String lashing = "The chain stopper, and the lashing at the bitter end.";
        rules.paidOut.waive(
                Waiver.of("clutch-slipping")
                        .pairedWith(both(NO_PULSES, "controller.*"))
                        .upTo(BITTER_END)
                        .saying(bound, "Chain that slips with nothing to count it leaves the count too low.", lashing),
                chainsOut);
        rules.paidOut.waive(
                withNoCurrent("down.welded")
                        .upTo(BITTER_END)
                        .alarmWithin(4, "chain-running")
                        .saying(
                                bound + " Its power is cut, with chain-running, within 4 s.",
                                "Pulses alone may be chain on the clutch, so each new press brings the power back, and the weld pays out a little more.",
                                lashing + " A sound current_a removes it."),
                chainsOut);
        if (!current) {
            rules.paidOut.waive(
                    Waiver.of("down.welded")
                            .pairedWith(NO_PULSES)
                            .upTo(BITTER_END)
                            .saying(bound, NO_WITNESS, lashing + " A sound current_a removes it."),
                    chainsOut);
        }
    }

    /**
     * A key that reads turned takes the protections off. The controller still stops a press once at each limit, so these cover
     * only a new press that goes on. The one exception is a haul on the stowed anchor, by which the key shuts a stubborn arm.
     */
    private void forFalseKey(CommandRules times) {
        rules.load.docking.waive(falseKey(LoadRules.STALL_BLOW, STALL_BLOW), pulls);
        String first = "A first press stops at the limit. A new one goes on, ";
        if (machine.arm != null) {
            // The simulated gypsy does not know that the locker is empty, so the time of the press is the bound.
            rules.slack.waive(falseKey(longestPressS(), first + "for " + onePress()), pressedOn(times::travelS));
            times.travelTime.waive(falseKey(longestPressS(), first + "for " + onePress()), pressedOn(times::travelS));
            rules.blow.waive(
                    falseKey(FREE_FALL_RAD_S, first + "and the arm may fall freely, at under 8 rad/s."),
                    pressedOn(() -> Math.abs(machine.state[WindlassDynamics.ARM_RAD_S])));
        }
        Waiver hauls = falseKey(LoadRules.STALL_BLOW, first + "with the tension under 2.2 times the greatest pull.");
        if (current) {
            rules.load.haulsOn.waive(hauls, pressedOn(pulls));
        }
        rules.load.stalls.waive(hauls, pressedOn(pulls));
        for (ChainGuardRule guard : List.of(rules.locker, rules.stopper)) {
            if (context.isFitted(
                    guard == rules.locker ? WindlassSignals.LOCKER_OPEN : WindlassSignals.STOPPER_ENGAGED)) {
                guard.rule.waive(falseKey(longestPressS(), first + "for " + onePress()), pressedOn(guard::againstS));
            }
        }
        rules.paidOut.waive(falseKey(BITTER_END, first + "as far as the bitter end."), pressedOn(chainsOut));
    }

    private static Waiver falseKey(double limit, String bound) {
        return Waiver.of(FALSE_KEY)
                .upTo(limit)
                .alarmWithin(1, "emergency-key")
                .saying(
                        bound + " The horn sounds, and the warning emergency-key stands.",
                        "The key must work whatever has failed, and its wire says that it is turned.",
                        "A key with a second contact in series.");
    }

    private DoubleSupplier pressedOn(DoubleSupplier measure) {
        return () -> rules.pressedOn() ? measure.getAsDouble() : Double.POSITIVE_INFINITY;
    }

    private double longestPressS() {
        return Math.ceil(WindlassPlant.longestPressS(spec));
    }

    private String onePress() {
        return Numbers.plain(longestPressS()) + " s at most, as from one end of the chain to the other.";
    }

    private static String[] both(String[] some, String... more) {
        return Stream.concat(Stream.of(some), Stream.of(more)).toArray(String[]::new);
    }
}
