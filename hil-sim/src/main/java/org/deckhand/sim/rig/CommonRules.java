package org.deckhand.sim.rig;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Time;
import org.deckhand.sim.safety.Rule;
import org.jspecify.annotations.Nullable;

/** Rules S1 to S5 for one device: what the controller says and does, held against the plant's true state. */
final class CommonRules {
    /** A state that was true when it was claimed may be wrong for as long as its sensors take to say so. */
    private static final double SENSING_S = 0.1;

    private static final double POWER_OFF_S = 0.3;

    /** A command that finds the power off may take this much longer, to prove the relay and close it. */
    private static final double POWER_UP_S = 1;

    private final PlantContext context;
    private final SleepRule sleep;
    private final Plant plant;
    private final Time time;
    private final Rule truthful;
    private final Rule powerOff;
    private final Rule still;
    private final Rule ends;

    private String state = Device.UNKNOWN;
    private boolean claimed;
    private double trueAtS;
    private boolean asked;
    private int hands;
    private Plant.@Nullable Goal goal;
    private String action = "";
    private double commandedS;
    private double warnedS = Double.NEGATIVE_INFINITY;

    CommonRules(PlantContext context, Plant plant) {
        this.context = context;
        this.plant = plant;
        time = context.time();
        sleep = new SleepRule(context, plant);
        truthful = context.rule("S1", "the time for which stowed or deployed has been reported falsely", "s");
        powerOff = context.rule("S2", "the time for which power stays on after the controller has stopped", "s");
        still = context.rule("S3", "the gear is driven after a start or reset, with no new command or press", "");
        ends = context.rule("S4", "the time that a command has taken", "s");
    }

    void started() {
        sleep.started();
        state = Device.UNKNOWN;
        claimed = false;
        asked = false;
        goal = null;
    }

    void answered(Command command, boolean accepted) {
        plant.heard(command, accepted);
        if (accepted) {
            accepted(command);
        }
    }

    void accepted(Command command) {
        if (command.is(Command.STOP)) {
            goal = null;
        } else if (command.is(Command.SLEEP)) {
            sleep.sentToSleep();
        } else if (command.is(Command.WAKE)) {
            sleep.woken();
        } else if (context.spec().actions().stream().anyMatch(each -> each.moves() && command.is(each.name()))) {
            asked = true;
            goal = plant.goalOf(command);
            action = command.action();
            commandedS = time.nowS() + (context.powered() ? 0 : POWER_UP_S);
            sleep.woken();
        }
    }

    void told(Notice notice) {
        Finding finding = notice.finding();
        switch (notice.type()) {
            case RESET -> asked = false;
            case WARNING -> warnedS = time.nowS();
            // Any other note is the controller's word that it has taken over, as in an automatic retraction.
            case NOTE -> goal = finding != null && finding.reason() == CommonReason.TRYING_AGAIN ? goal : null;
            case STATE -> {
                state = notice.state();
                claimed = state.equals(DrivenDevice.STOWED) || state.equals(DrivenDevice.DEPLOYED);
                trueAtS = time.nowS() - SENSING_S;
                checkClaim();
            }
            default -> {}
        }
    }

    /** After each step of a running controller. */
    void check(Device device) {
        int now = plant.hands();
        if ((now & ~hands) != 0) {
            asked = true;
            goal = null;
        }
        hands = now;
        sleep.check(!(device instanceof DrivenDevice<?> driven) || driven.awake());
        plant.watch(device);
        still.never(!asked && plant.isDriven());
        checkClaim();
        Plant.Goal owed = goal;
        if (owed != null) {
            checkGoal(owed, device);
        }
    }

    /** After each step with the controller frozen or dead. */
    void checkUnattended(double forS) {
        goal = null;
        hands = plant.hands();
        trueAtS = time.nowS();
        if (context.hasWatchdog() && context.powered()) {
            powerOff.atMost(forS, POWER_OFF_S);
        }
    }

    private void checkClaim() {
        if (!claimed || plant.isTruly(state)) {
            trueAtS = time.nowS();
        } else {
            truthful.atMost(time.nowS() - trueAtS, SENSING_S - 1e-6);
        }
    }

    private void checkGoal(Plant.Goal owed, Device device) {
        if (device.busy()) {
            ends.atMost(time.nowS() - commandedS, owed.withinS());
            return;
        }
        goal = null;
        boolean explained = device.fault() != null || time.nowS() - warnedS < SENSING_S;
        if (owed.state() != null && !state.equals(owed.state()) && !explained) {
            ends.breach(action + " ended in " + state + ", not " + owed.state() + ", with no fault or warning");
        }
    }
}
