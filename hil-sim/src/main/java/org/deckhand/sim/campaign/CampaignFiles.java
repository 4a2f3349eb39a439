package org.deckhand.sim.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.JunitXml;
import org.deckhand.sim.scenario.Results;
import org.deckhand.sim.scenario.Scenario;

/** What a campaign leaves in its folder: all that is needed to play a failure again on another machine. */
public final class CampaignFiles {
    private final Results results;
    private final Map<String, String> profileCopies = new HashMap<>();
    private final List<JunitXml.Case> failures = new ArrayList<>();

    public CampaignFiles(Path folder) {
        results = Results.in(folder);
    }

    /** Writes the scenario, and beside it a copy of its profile unless that is built in. */
    public Path failed(Scenario scenario, String message) {
        Profile profile = scenario.setup().profile();
        String name = profileCopies.computeIfAbsent(profile.source(), source -> results.keep(profile));
        failures.add(new JunitXml.Case("campaign", scenario.file(), 0, message, ""));
        return results.write("seed-" + scenario.setup().seed() + ".yaml", scenario.yaml(name));
    }

    public void finish(Summary summary) {
        List<JunitXml.Case> cases = new ArrayList<>(failures);
        cases.add(new JunitXml.Case(
                "campaign",
                "healthy runs finish their work",
                summary.seconds(),
                String.join(" ", summary.idleGear()),
                summary.text()));
        results.write("junit.xml", JunitXml.of("deckhand campaign", cases));
        results.write("summary.txt", summary.text());
    }
}
