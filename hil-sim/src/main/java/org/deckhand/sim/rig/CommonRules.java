package org.deckhand.sim.rig;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Time;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules S1 to S6 and V6 for one device: what the controller says and does, held against the plant's true state. */
final class CommonRules {
    /** A state that was true when it was claimed may be wrong for as long as its sensors take to say so. */
    private static final double SENSING_S = 0.1;

    private static final double POWER_OFF_S = 0.3;

    private static final Waiver LAST_EDGE = Waiver.of("controller.restart")
            .pairedWith("controller.freeze", "controller.kill")
            .upTo(0.55)
            .saying(
                    "The power is off 0.55 s after the controller has stopped.",
                    "A heartbeat that was left high falls as the computer loses its supply, and the relay takes that for one more beat.",
                    "A watchdog relay that is triggered by rising edges only.");

    private static final Waiver WELDED_RELAY = Waiver.of("watchdog.welded")
            .pairedWith("controller.restart")
            .upTo(0.55)
            .saying(
                    "The power stays on for the 0.5 s of the restart, in which every output is off.",
                    "A computer with no supply can open nothing, and the relay that should is welded.",
                    "power_on, by which each start finds a welded relay.");

    private final PlantContext context;
    private final SleepRule sleep;
    private final AskedRule asked;
    private final GoalRule goal;
    private final WeldRules welds;
    private final BlinkRule blink;
    private final Plant plant;
    private final Time time;
    private final Rule truthful;
    private final Rule powerOff;

    private String state = Device.UNKNOWN;
    private boolean claimed;
    private double trueAtS;
    private int hands;

    CommonRules(PlantContext context, Plant plant) {
        this.context = context;
        this.plant = plant;
        time = context.time();
        sleep = new SleepRule(context, plant);
        asked = new AskedRule(context, plant);
        goal = new GoalRule(context, plant);
        welds = new WeldRules(context);
        blink = new BlinkRule(context);
        truthful = context.rule("S1", "the time for which stowed or deployed has been reported falsely", "s");
        powerOff = context.rule("S2", "the time for which power stays on after the controller has stopped", "s");
        if (context.hasWatchdog()) {
            powerOff.waive(LAST_EDGE).waive(WELDED_RELAY);
        }
        plant.waive(new Plant.CommonChecks(truthful, asked.unasked, asked::unaskedS, asked.runaway, sleep.undriven));
    }

    void started() {
        sleep.started();
        asked.startAfresh();
        goal.drop();
        state = Device.UNKNOWN;
        claimed = false;
    }

    double leftAloneS() {
        return asked.leftAloneS();
    }

    void answered(Command command, boolean accepted) {
        context.disturb();
        plant.heard(command, accepted);
        if (accepted) {
            accepted(command);
        }
    }

    void accepted(Command command) {
        if (command.is(Command.STOP)) {
            goal.drop();
        } else if (command.is(Command.SLEEP)) {
            sleep.sentToSleep();
        } else if (command.is(DrivenSpec.REPAIRED)) {
            welds.mended();
        } else if (command.is(Command.WAKE)) {
            sleep.woken();
        } else if (context.spec().actions().stream().anyMatch(each -> each.moves() && command.is(each.name()))) {
            goal.owe(command, state);
            asked.commanded();
            sleep.woken();
        }
    }

    void told(Notice notice) {
        heardOfBoat(notice);
        goal.told(notice);
        Finding finding = notice.finding();
        if (notice.type() == BoatEvent.Type.FAULT && finding != null) {
            welds.latched(finding);
        }
        if (notice.type() == BoatEvent.Type.STATE && (!plant.outrunsABlink() || notice.fault() != null)
                || finding != null && finding.reason() == CommonReason.SENSOR_DOUBTED) {
            blink.upset();
        }
        if (notice.type() == BoatEvent.Type.RESET) {
            asked.startAfresh();
        } else if (notice.type() == BoatEvent.Type.STATE) {
            state = notice.state();
            claimed = state.equals(DrivenDevice.STOWED) || state.equals(DrivenDevice.DEPLOYED);
            trueAtS = time.nowS() - SENSING_S;
            checkClaim();
        }
    }

    /** A warning of the whole boat's reaches the crew as well as one of the device's own. */
    void heardOfBoat(Notice notice) {
        context.disturb();
        Finding finding = notice.finding();
        if (finding != null && (notice.type() == BoatEvent.Type.WARNING || notice.type() == BoatEvent.Type.FAULT)) {
            context.referee().told(finding.code());
        }
    }

    /** After each step of a running controller. */
    void check(Device device) {
        int now = plant.hands();
        boolean newHand = (now & ~hands) != 0;
        hands = now;
        context.referee().latched(device.fault() != null);
        boolean awake = !(device instanceof DrivenDevice<?> driven) || driven.awake();
        sleep.check(awake, state.equals(DrivenDevice.STOWED), asked.unaskedS());
        welds.check(device.fault(), awake);
        blink.check(state, device.busy() || hands != 0 || plant.isDriven());
        plant.watch(device);
        goal.check(device, state, newHand);
        asked.check(goal.owed(), newHand, hands != 0);
        checkClaim();
    }

    /** After each step with the controller frozen or dead. */
    void checkUnattended(double forS) {
        goal.unattended();
        asked.unattended();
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
}
