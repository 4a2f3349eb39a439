package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** What gets past the locker's switch, the stopper's, or the end of the usable chain. */
final class GuardWaivers extends WindlassWaivers {
    /** The relay's time and the contactor's. */
    private static final double RELAY_S = 0.4;

    GuardWaivers(PlantContext context, WindlassDynamics machine, WindlassRules rules) {
        super(context, machine, rules);
    }

    void offer() {
        forGuard(rules.locker.rule, WindlassSignals.LOCKER_OPEN);
        forGuard(rules.stopper.rule, WindlassSignals.STOPPER_ENGAGED);
        forTheEnd();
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
        if (!context.hasWatchdog()) {
            return;
        }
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
                        .upTo(1)
                        .saying(
                                "The chain may reach its bitter end, but the motor's own share of it is less than its length.",
                                "Chain that slips with nothing to count it leaves the count too low.",
                                lashing),
                () -> rules.motorOutM() / machine.rode.lengthM());
        if (!context.hasWatchdog()) {
            return;
        }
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
            waiveUnseenWeld(
                    rules.paidOut,
                    Waiver.of("down.welded").pairedWith(NO_PULSES),
                    "The chain may reach its bitter end.",
                    NO_WITNESS,
                    lashing + " A sound current_a removes it.");
        }
    }
}
