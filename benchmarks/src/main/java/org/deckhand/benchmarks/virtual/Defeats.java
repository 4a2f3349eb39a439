package org.deckhand.benchmarks.virtual;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Seeds;
import org.deckhand.sim.fmea.DefeatSearch;
import org.deckhand.sim.fmea.Protection;

/** How many of the controller's interlocks and defences the bench misses when they are left out, one at a time. */
public final class Defeats implements Benchmark {
    private static final String PROFILES =
            System.getProperty("profiles", "bow-roller,thruster,shaft-line,main-shaft,platform");
    private static final Seeds SEEDS = Seeds.parse("1.." + Integer.getInteger("seeds", 300));
    private static final int SHARE = Integer.getInteger("share", 11);

    @Override
    public void run(BenchmarkContext shop) {
        OrderedWorkers workers = new OrderedWorkers(Runtime.getRuntime().availableProcessors());
        Map<DefeatSearch.Sign, Integer> counts = new EnumMap<>(DefeatSearch.Sign.class);
        for (String name : PROFILES.split(",", -1)) {
            Profile profile = Profile.load(name);
            DefeatSearch search = new DefeatSearch(profile, SHARE, SEEDS, workers);
            if (!search.failures().isEmpty()) {
                throw new BadInput(name + " fails with nothing left out: "
                        + search.failures().get(0));
            }
            List<Protection> all = search.protections();
            Iterator<Protection> next = all.iterator();
            workers.work(all.size(), i -> search.without(all.get((int) i)), verdict -> {
                counts.merge(verdict.sign(), 1, Integer::sum);
                System.out.println("  " + verdict.sign() + " " + name + " without \""
                        + next.next().title() + "\" " + verdict.where());
            });
        }
        shop.note("losses found by a failure", counts.getOrDefault(DefeatSearch.Sign.FAILURE, 0), "");
        shop.note("losses found by a worse row of fmea", counts.getOrDefault(DefeatSearch.Sign.FINDING, 0), "");
        shop.note(
                "losses found once a second protection is left out too",
                counts.getOrDefault(DefeatSearch.Sign.BACKED, 0),
                "");
        shop.atMost("losses not found", counts.getOrDefault(DefeatSearch.Sign.NONE, 0), "", 0);
    }
}
