package org.deckhand.sim.rig;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Response;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Time;
import org.deckhand.sim.safety.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Rule S4: an accepted movement ends in its goal, and in its time. To end short of it the controller must say why, with a
 * fault or with a warning that bars the movement, and there must truly be a cause.
 */
final class GoalRule {
    /** A command that finds the power off may take this much longer, to prove the relay and close it. */
    private static final double POWER_UP_S = 1;

    /** The warning that explains an end comes with it. */
    private static final double TOGETHER_S = 0.1;

    /** A cause may have passed this long before the movement ends. An instrument's reading lasts as long. */
    private static final double CAUSE_S = 12;

    private final PlantContext context;
    private final Plant plant;
    private final Time time;
    private final Rule inTime;
    private final Rule reached;
    private Plant.@Nullable Goal goal;
    private String action = "";
    private double commandedS;
    private boolean thereAlready;
    private double barredS = Double.NEGATIVE_INFINITY;
    private double takenOverS = Double.NEGATIVE_INFINITY;
    private double causeS = Double.NEGATIVE_INFINITY;

    GoalRule(PlantContext context, Plant plant) {
        this.context = context;
        this.plant = plant;
        time = context.time();
        inTime = context.rule("S4", "the time that a command has taken", "s");
        reached = context.rule("S4", "a command ends short of its goal", "");
    }

    /** @param state the one that the device is in, having taken the command */
    void owe(Command command, String state) {
        Plant.Goal asked = plant.goalOf(command);
        // The notice that a switch has taken over may be heard before the answer to a command of the same instant.
        goal = takenOverS == time.nowS() ? null : asked;
        action = command.action();
        thereAlready = state.equals(asked.state());
        commandedS = time.nowS() + (context.powered() ? 0 : POWER_UP_S);
    }

    void drop() {
        goal = null;
    }

    /** A command may outlive a short freeze, and has its time afresh. */
    void unattended() {
        commandedS = time.nowS();
    }

    boolean owed() {
        return goal != null;
    }

    void told(Notice notice) {
        Finding finding = notice.finding();
        if (finding == null) {
            return;
        }
        Response response = finding.reason().meaning().response();
        boolean bars =
                notice.type() == BoatEvent.Type.WARNING && (response == Response.BAR || response == Response.LATCH);
        if (bars || plant.explainsAnEnd(finding.code())) {
            barredS = time.nowS();
        }
        // A faulty switch takes over as a hand does, and so may a movement that the gear's true state calls for.
        if (finding.reason() == CommonReason.LOCAL_CONTROL ? !context.healthy() : plant.takesOverFor(finding.code())) {
            takenOverS = finding.reason() == CommonReason.LOCAL_CONTROL ? time.nowS() : takenOverS;
            drop();
        }
    }

    /** A real hand takes over from a command. After a fault its switch may be dead, so the controller must say that it has. */
    void check(Device device, String state, boolean newHand) {
        Plant.Goal owed = goal;
        if (owed == null) {
            return;
        }
        if (newHand && context.healthy()) {
            drop();
            return;
        }
        double nowS = time.nowS();
        if (plant.hindered() || context.estop().pressed() || context.inEmergency() || context.inService()) {
            causeS = nowS;
        }
        if (device.busy()) {
            thereAlready = false;
            inTime.atMost(nowS - commandedS, owed.withinS() + (owed.state() == null ? 0 : plant.earnedS()));
            return;
        }
        drop();
        if (owed.state() != null && !thereAlready && !state.equals(owed.state())) {
            String end = action + " ended in " + state + ", not " + owed.state();
            if (device.fault() == null && nowS - barredS >= TOGETHER_S) {
                reached.breach(end + ", with no fault or warning that says why");
            } else if (context.healthy()
                    && nowS - causeS > CAUSE_S
                    && !context.world().liedWithin(CAUSE_S)) {
                reached.breach(end + ", though nothing was wrong and nothing stood in its way");
            }
        }
    }
}
