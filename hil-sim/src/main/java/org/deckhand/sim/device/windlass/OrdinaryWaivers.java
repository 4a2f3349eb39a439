package org.deckhand.sim.device.windlass;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** What an ordinary windlass does for want of a watchdog relay, and where its one magnet cannot show what the crew have done. */
final class OrdinaryWaivers extends WindlassWaivers {
    private static final String WATCHDOG = "A watchdog relay. Until then, the windlass's breaker.";
    private static final String NO_RELAY =
            "With no watchdog relay, nothing can take the power from an output that stays on.";
    private static final String HOME_SENSOR = "An anchor_home sensor, which sets the count at each weighing.";
    private static final String TO_THE_END = "The chain goes no further than its bitter end.";
    private static final String MARKS = "Painted marks on the chain, to check the count by.";

    private static final double STOPPED_M_S = 0.001;

    private final CountRule count;

    OrdinaryWaivers(PlantContext context, WindlassDynamics machine, WindlassRules rules, CountRule count) {
        super(context, machine, rules);
        this.count = count;
    }

    void offer(Plant.CommonChecks checks) {
        if (!context.hasWatchdog() && spec.fitting().hauls()) {
            forNoWatchdog(checks);
        }
        forTheCount(checks.truthful());
        if (spec.fitting().ownControls() && !context.isFitted(WindlassSignals.ANCHOR_HOME)) {
            forTheCrewsWork(checks.truthful());
        }
    }

    private void forNoWatchdog(Plant.CommonChecks checks) {
        Waiver runs = Waiver.of(WELDS)
                .upTo(BITTER_END)
                .alarmWithin(longestPressS(), "still-driven", "may-be-stalled", "end-near")
                .saying(
                        TO_THE_END
                                + " An alarm sounds at once if Deckhand was driving, and otherwise at either end, within "
                                + onePress(),
                        NO_RELAY + " One that closes by itself reads just as the boat's own switch does.",
                        WATCHDOG);
        checks.runaway().waive(runs, chainsOut);
        checks.asleep().waive(runs, chainsOut);
        rules.paidOut.waive(
                Waiver.of(both(STOPPED, "down.welded")).upTo(BITTER_END).saying(TO_THE_END, NO_RELAY, WATCHDOG),
                chainsOut);
        Waiver stalls =
                Waiver.of(both(STOPPED, "up.welded")).upTo(LoadRules.STALL_BLOW).saying(STALL_BLOW, NO_RELAY, WATCHDOG);
        rules.load.docking.waive(stalls, pulls);
        Waiver holdsOn = Waiver.of(both(STOPPED, "up.welded"))
                .upTo(LoadRules.STALL_BLOW)
                .saying(
                        STALL_BLOW + " What a wave adds once the gypsy has stopped is the weather's load.",
                        NO_RELAY,
                        WATCHDOG);
        DoubleSupplier motorPulls =
                () -> machine.state[WindlassDynamics.MOTOR_M_S] < -STOPPED_M_S ? pulls.getAsDouble() : 0;
        rules.load.stalls.waive(holdsOn, motorPulls);
        if (current) {
            rules.load.haulsOn.waive(holdsOn, motorPulls);
        }
        Waiver guard = Waiver.of(both(STOPPED, WELDS)).upTo(BITTER_END).saying(TO_THE_END, NO_RELAY, WATCHDOG);
        if (context.isFitted(WindlassSignals.LOCKER_OPEN)) {
            rules.locker.rule.waive(guard, chainsOut);
        }
        if (context.isFitted(WindlassSignals.STOPPER_ENGAGED)) {
            rules.stopper.rule.waive(guard, chainsOut);
        }
    }

    private void forTheCount(Rule truthful) {
        Waiver unseen = Waiver.of(both(NO_PULSES, "clutch-slipping"))
                .upTo(CountRule.TURNS_WITH_FAULT)
                .saying(
                        "The count is within 4 turns, but for the chain that has moved without the motor.",
                        "Only the gypsy's pulses show such chain, and they show no direction.",
                        MARKS);
        count.near.waive(unseen, count::poweredErrorTurns);
        truthful.waive(unseen, count::poweredErrorTurns);
        Waiver unheard = Waiver.of(NO_PULSES)
                .upTo(CountRule.TURNS_WITH_FAULT)
                .saying(
                        "Until the next set-rode, even if the sensor works again, the count is within 4 turns, but for the chain that moved with no pulse, no output, and no sense or both.",
                        "Such chain reads just as chain at rest does, and later pulses say nothing of it.",
                        MARKS);
        count.near.waiveFromThenOn(unheard, count::heardErrorTurns);
        truthful.waiveFromThenOn(unheard, count::heardErrorTurns);
        if (spec.fitting().ownControls()) {
            Waiver unsensed = Waiver.of("sense_up.stuck-off", "sense_up.intermittent-off")
                    .upTo(CountRule.TURNS_WITH_FAULT)
                    .saying(
                            "The count is within 4 turns, but for a haul that begins within 6 s of chain falling on the clutch.",
                            "With no sense, such a haul reads as more of the fall.",
                            MARKS);
            count.near.waive(unsensed, count::sensedErrorTurns);
            truthful.waive(unsensed, count::sensedErrorTurns);
        }
    }

    private void forTheCrewsWork(Rule truthful) {
        truthful.waive(
                Waiver.lacking(WindlassSignals.ANCHOR_HOME.name())
                        .upTo(CountRule.TURNS)
                        .saying(
                                "After the crew have moved the chain themselves, or a faulty sense_up has said so, the state is as true as rule C1 makes the count.",
                                "A person who hauls to the last turn and lets go is taken to have docked the anchor. Chain that leaves on the clutch shows only when the magnet comes round.",
                                HOME_SENSOR),
                () -> !count.crewWorked()
                        ? Double.POSITIVE_INFINITY
                        : count.misled() ? count.unexplainedTurns() : count.errorTurns());
        String why =
                "The crew have moved chain that no count could follow, as while Deckhand was off, and have not given the rode since.";
        rules.load.docking.waive(
                Waiver.lacking(WindlassSignals.ANCHOR_HOME.name())
                        .upTo(LoadRules.STALL_BLOW)
                        .saying(STALL_BLOW, why, HOME_SENSOR),
                whenMisled(pulls));
        rules.paidOut.waive(
                Waiver.lacking(WindlassSignals.ANCHOR_HOME.name())
                        .upTo(BITTER_END)
                        .saying(TO_THE_END, why, HOME_SENSOR),
                whenMisled(chainsOut));
    }

    private DoubleSupplier whenMisled(DoubleSupplier measure) {
        return () -> count.misled() ? measure.getAsDouble() : Double.POSITIVE_INFINITY;
    }
}
