package org.deckhand.sim.plant;

import java.util.SplittableRandom;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.sim.safety.Referee;

/** What all of one simulation's machines share. */
public record SharedPlantState(
        Profile profile,
        Time time,
        Catalogue catalogue,
        World world,
        SimulatedWires wires,
        Referee referee,
        Contact estop,
        Contact emergencyKey,
        Contact serviceKey) {

    /** Fits the boat's own buttons, keys and horn. They are settings under {@code plant.boat}. */
    public static SharedPlantState of(Profile profile, Time time, SplittableRandom luck, long seed) {
        Referee referee = new Referee(time::nowS);
        Catalogue catalogue = new Catalogue(referee);
        // The weather and the loose wires have luck of their own, so that a run without them is the same as ever.
        SplittableRandom roughLuck = new SplittableRandom(seed ^ 0x5EA5EA5EAL);
        World world = new World(
                catalogue, time, roughLuck.split(), profile.boat().antenna(), new SplittableRandom(seed ^ 0xF1CED));
        SimulatedWires wires =
                new SimulatedWires(profile.signals(), profile.wiring(), time, catalogue, luck, roughLuck);
        Contact estop = handSwitch(Boat.NAME, SharedControls.ESTOP, wires, catalogue);
        handSwitch(Boat.NAME, SharedControls.RESET_BUTTON, wires, catalogue);
        Contact emergencyKey = handSwitch(Boat.NAME, SharedControls.EMERGENCY, wires, catalogue);
        Contact serviceKey = handSwitch(Boat.NAME, SharedControls.SERVICE, wires, catalogue);
        wires.actuator(Boat.NAME, SharedControls.HORN);
        return new SharedPlantState(profile, time, catalogue, world, wires, referee, estop, emergencyKey, serviceKey);
    }

    static Contact handSwitch(String owner, SignalSpec spec, SimulatedWires wires, Catalogue catalogue) {
        Contact contact = wires.contact(owner, spec);
        catalogue
                .addSetting("plant." + owner + "." + spec.name(), true, 0, 0, 1)
                .onSet(now -> contact.set(now > 0));
        return contact;
    }
}
