package org.deckhand.sim.device.windlass;

import static org.deckhand.sim.device.windlass.WindlassKeys.plant;

import org.deckhand.protocol.Command;
import org.deckhand.sim.device.OperatorControls;

/** What now and then befalls a boat that lies to her anchor in a rough run, for the anchor watch to be judged by. */
final class AnchorTrouble {

    /** Each of these takes minutes, in which nothing else is tried. */
    private static final double CHANCE = 0.15;

    private static final double LEAST_SCOPE = 2;

    /** A squall is short, and loads gear that is at rest. That is when a part that has failed gives way. */
    private static final double SQUALL_CHANCE = 0.6;

    private AnchorTrouble() {}

    private static void squall(OperatorControls controls) {
        double windKn = controls.number("sea.wind_kn");
        controls.pause(controls.between(2, 5));
        controls.set("sea.wind_kn", controls.between(30, 45));
        controls.pause(controls.between(8, 20));
        controls.set("sea.wind_kn", windKn);
        controls.pause(2);
    }

    static void perhaps(OperatorControls controls, WindlassDynamics machine) {
        boolean onTheBottom = machine.rodeM() > machine.rode.stillHeightM();
        if (controls.rough() && !controls.healthy() && onTheBottom && controls.chance(SQUALL_CHANCE)) {
            squall(controls);
        }
        if (!controls.rough()
                || machine.rodeM() < LEAST_SCOPE * machine.rode.stillHeightM()
                || !controls.chance(CHANCE)) {
            return;
        }
        switch (controls.pick(4)) {
            case 0 -> {
                controls.set("sea.wind_from_deg", controls.between(90, 270));
                controls.set("sea.stream_from_deg", controls.between(0, 360));
                controls.pause(controls.between(60, 150));
            }
            case 1 -> {
                controls.pause(controls.between(0, 40));
                controls.set("boat.fix", false);
                controls.pause(controls.between(10, 45));
                controls.set("boat.fix", true);
            }
            default -> {
                controls.hold(plant(controls, "dragging"), controls.between(150, 210));
                controls.command(Command.SILENCE);
            }
        }
    }
}
