package org.deckhand.deploy.station;

import java.util.List;
import java.util.function.Consumer;
import org.deckhand.controller.adapter.web.BenchPanel;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.rig.PacedRig;
import org.deckhand.sim.safety.Violation;

/** The dashboard's bench panel, over the same catalogue that scenarios use. */
record SimulatedBench(PacedRig paced) implements BenchPanel {
    @Override
    public List<Dial> telemetry() {
        return paced.call(rig -> rig.simulation().catalogue().settings().values().stream()
                .map(setting ->
                        new Dial(setting.name(), setting.flag(), setting.value(), setting.least(), setting.most()))
                .toList());
    }

    @Override
    public List<Fault> faults() {
        return paced.call(rig -> rig.simulation().catalogue().faults().values().stream()
                .map(fault -> new Fault(fault.name(), fault.kind().what(), fault.active()))
                .toList());
    }

    @Override
    public List<String> brokenRules() {
        return paced.call(rig -> rig.simulation().referee().violations().stream()
                .map(Violation::toString)
                .toList());
    }

    @Override
    public void set(String key, double value) {
        change(catalogue -> catalogue.set(key, value));
    }

    @Override
    public void inject(String name, boolean injected) {
        change(injected ? catalogue -> catalogue.inject(name) : catalogue -> catalogue.clear(name));
    }

    private void change(Consumer<Catalogue> change) {
        paced.await(rig -> {
            change.accept(rig.simulation().catalogue());
            return true;
        });
    }
}
