package org.deckhand.sim.campaign;

import java.util.List;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.controller.parts.Sleep;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;

/** What any operator does about sleep: leaves the gear to it now and then, and wakes it before working it. */
final class SleepMoves {
    private static final double CHANCE = 0.15;

    /** Few runs wait for the gear to sleep by itself, because that takes ten minutes. */
    private static final double UNTENDED_CHANCE = 0.04;

    private final OperatorControls controls;
    private final SignalTable signals;
    private final double sleepS;

    SleepMoves(OperatorControls controls, Boat boat) {
        this.controls = controls;
        signals = boat.signals();
        sleepS = boat.find(controls.device()).orElseThrow().spec() instanceof DrivenSpec driven
                ? driven.sleepS()
                : Double.POSITIVE_INFINITY;
    }

    void beforeMove() {
        if (!Double.isFinite(sleepS)) {
            return;
        }
        if (controls.chance(CHANCE)) {
            if (controls.chance(UNTENDED_CHANCE)) {
                controls.pause(Math.min(sleepS, 900) + 15);
            } else {
                controls.command(Command.SLEEP);
            }
            controls.pause(controls.between(0.1, 20));
        }
        controls.pause(0.05);
        String awake = controls.device() + ".awake";
        if (controls.number(awake) == 0) {
            wake();
            controls.goal(awake, 0.5, 1.5, 0.5, true);
            controls.pause(controls.between(0.1, 1));
        }
    }

    private void wake() {
        List<String> switches = signals.all().stream()
                .filter(signal -> signal.owner().equals(controls.device())
                        && signal.name().startsWith("switch_"))
                .map(Signal::name)
                .toList();
        int way = controls.pick(3);
        if (way == 0 && signals.find(controls.device(), Sleep.ENABLE.name()).isPresent()) {
            tap(Sleep.ENABLE.name());
        } else if (way != 2 && switches.size() == 2) {
            int first = controls.pick(2);
            tap(switches.get(first));
            controls.pause(controls.between(0.1, 2.5));
            tap(switches.get(1 - first));
        } else {
            controls.command(Command.WAKE);
        }
    }

    private void tap(String name) {
        controls.hold("plant." + controls.device() + "." + name, controls.between(0.1, 2));
    }
}
