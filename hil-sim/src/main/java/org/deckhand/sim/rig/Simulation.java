package org.deckhand.sim.rig;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.sim.device.Drill;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.SharedPlantState;
import org.deckhand.sim.plant.SimulatedWires;
import org.deckhand.sim.plant.Time;
import org.deckhand.sim.plant.World;
import org.deckhand.sim.safety.Referee;

/** A boat's gear with no controller: its plants, wires, faults and rules. One thread at a time may use it. */
public final class Simulation {
    private final Profile profile;
    private final SharedPlantState shared;
    private final long stepUs;

    private final boolean[] stepped;
    private final PlantContext[] contexts;
    private final Plant[] plants;
    private final StopRule[] stopRules;
    /** The fault that each forced input counts as. */
    private final Map<Signal, String> forced = new HashMap<>();

    private final Map<String, Signal> inputs = new LinkedHashMap<>();

    public Simulation(Profile profile, Physics physics) {
        this(profile, physics, 0);
    }

    Simulation(Profile profile, Physics physics, long startUs) {
        this.profile = profile.requireWired();
        stepUs = physics.stepUs();

        SplittableRandom luck = new SplittableRandom(physics.seed());
        shared = SharedPlantState.of(profile, new Time(startUs), luck.split(), physics.seed());
        List<Boat.Gear> gear = profile.boat().gear();
        contexts = new PlantContext[gear.size()];
        plants = new Plant[gear.size()];
        stopRules = new StopRule[gear.size()];
        stepped = new boolean[gear.size()];
        for (int i = 0; i < plants.length; i++) {
            contexts[i] = new PlantContext(gear.get(i), shared, luck.split(), physics.spread(), physics.method());
            plants[i] = PlantKinds.of(contexts[i]).builder().apply(contexts[i]);
            stopRules[i] = new StopRule(contexts[i], contexts[i].estop());
        }
        for (Signal signal : profile.signals().all()) {
            if (signal.kind().isInput()) {
                inputs.put(signal.key(), signal);
            }
        }
    }

    public void step() {
        step(stepUs);
    }

    /** Every machine is so steady that a tick may be crossed in one step. */
    boolean steady() {
        for (PlantContext context : contexts) {
            if (!context.steady()) {
                return false;
            }
        }
        return shared.wires().quiet();
    }

    void step(long byUs) {
        double stepS = byUs / 1e6;
        shared.time().advance(byUs);
        shared.world().step(stepS);
        shared.wires().step();
        for (int i = 0; i < plants.length; i++) {
            stepped[i] = contexts[i].step(plants[i], byUs);
            stopRules[i].check(stepS, plants[i].hands());
        }
    }

    /** Whether the last step reached the machine at this place in the profile. One that lies still is passed over between ticks. */
    boolean stepped(int index) {
        return stepped[index];
    }

    /** Something has happened to the whole boat that the catalogue does not know of. */
    void disturb() {
        for (PlantContext context : contexts) {
            context.disturb();
        }
    }

    /** Holds an input at a value, whatever the plant does. For the waivers, that is the same as its being stuck. */
    public void force(String signal, double value) {
        Signal input = input(signal);
        String like = !input.kind().isDigital() ? ".frozen" : value > 0 ? ".stuck-on" : ".stuck-off";
        endForce(input);
        forced.put(input, input.key() + like);
        referee().faultHappened(input.key() + like);
        shared.wires().force(input, value);
    }

    public void release(String signal) {
        endForce(input(signal));
        shared.wires().force(input(signal), Double.NaN);
    }

    private void endForce(Signal input) {
        disturb();
        String fault = forced.remove(input);
        if (fault != null) {
            referee().faultEnded(fault);
        }
    }

    /** An input by its key. The boat's own may go without {@code boat.}. */
    public Signal input(String key) {
        Signal own = inputs.get(Boat.NAME + "." + key);
        return own != null ? own : Catalogue.named(inputs, key, "input");
    }

    /** What can be forced, by key. */
    public Map<String, Signal> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    public Plant plant(String device) {
        return plants[indexOf(device)];
    }

    public Drill drill(String device) {
        return PlantKinds.of(context(device)).drill().apply(context(device), plant(device));
    }

    PlantContext context(String device) {
        return contexts[indexOf(device)];
    }

    private int indexOf(String device) {
        return profile.boat().gear().indexOf(profile.boat().find(device).orElseThrow());
    }

    public Profile profile() {
        return profile;
    }

    /** What can be read, set and injected. */
    public Catalogue catalogue() {
        return shared.catalogue();
    }

    public Referee referee() {
        return shared.referee();
    }

    public World world() {
        return shared.world();
    }

    public SimulatedWires wires() {
        return shared.wires();
    }

    public Time time() {
        return shared.time();
    }

    public long stepUs() {
        return stepUs;
    }
}
