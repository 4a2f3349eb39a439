package org.deckhand.deploy.demo;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.deckhand.controller.core.Device;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.plant.DemoScript;
import org.deckhand.sim.rig.PacedRig;
import org.deckhand.sim.rig.Rig;

/** Leads one device's script. Its waits are judged on the rig's thread, so they hold at any speed. */
final class DemoRunner implements DemoScript {
    private static final double RESEND_S = 0.2;

    private final PacedRig paced;
    private final Narrator narrator;
    private final String device;

    /** The script cannot go on, for the reason in the message. */
    private static final class CutShort extends RuntimeException {
        private static final long serialVersionUID = 1L;

        CutShort(String why) {
            super(why);
        }
    }

    DemoRunner(PacedRig paced, Narrator narrator, String device) {
        this.paced = paced;
        this.narrator = narrator;
        this.device = device;
    }

    /** Returns whether the script reached its end. */
    boolean lead() {
        try {
            if (paced.call(rig -> rig.device(device).fault() != null)) {
                say("A fault is latched from the last run in this data folder. Resetting it.");
                carryOut(Command.of(Command.RESET));
            }
            paced.call(rig -> rig.simulation().plant(device)).show(this);
            return true;
        } catch (CutShort e) {
            say("The tour ends here: " + e.getMessage());
            return false;
        }
    }

    @Override
    public void say(String sentence) {
        act(rig -> narrator.say(rig, device, "> " + sentence));
    }

    @Override
    public void set(String key, double value) {
        act(rig -> rig.simulation().catalogue().set(key, value));
    }

    @Override
    public double reading(String name) {
        return paced.call(rig -> rig.hub().view().find(device).orElseThrow().number(name));
    }

    @Override
    public void carryOut(Command command) {
        carryOut(command, "");
    }

    @Override
    public void carryOut(Command command, String endState) {
        act(rig -> send(rig, command));
        paced.await(rig -> !rig.device(device).busy());
        act(rig -> {
            String goal = !endState.isEmpty()
                    ? endState
                    : rig.simulation().plant(device).goalOf(command).state();
            String state = rig.device(device).state();
            if (state.equals(Device.FAULT) || goal != null && !command.is(Command.RESET) && !goal.equals(state)) {
                throw new CutShort(command.action() + " ended in the state " + state + ".");
            }
        });
    }

    @Override
    public void hold(Command command, double seconds) {
        double endS = paced.call(Rig::nowS) + seconds;
        double[] sendS = {0};
        paced.await(rig -> {
            if (rig.nowS() >= sendS[0]) {
                send(rig, command);
                sendS[0] = rig.nowS() + RESEND_S;
            } else if (!rig.device(device).busy()) {
                throw new CutShort(command.action() + " was stopped.");
            }
            return rig.nowS() >= endS;
        });
    }

    @Override
    public void pause(double seconds) {
        double endS = paced.call(Rig::nowS) + seconds;
        paced.await(rig -> rig.nowS() >= endS);
    }

    private void send(Rig rig, Command command) {
        Map<String, Object> payload = new LinkedHashMap<>(command.arguments());
        payload.put("action", command.action());
        if (command.override()) {
            payload.put("override", true);
        }
        Reply reply = rig.command(device, Payloads.json(payload));
        if (!reply.accepted()) {
            throw new CutShort(reply.message());
        }
    }

    private void act(Consumer<Rig> work) {
        paced.await(rig -> {
            work.accept(rig);
            return true;
        });
    }
}
