package org.deckhand.sim.bench;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deckhand.protocol.Numbers;

/**
 * The sum of a bench run.
 *
 * @param waivers how many scenarios used each
 */
public record BenchTotals(int passed, int failed, double seconds, Map<String, Integer> waivers) {
    static BenchTotals of(List<Outcome> outcomes) {
        Map<String, Integer> waivers = new TreeMap<>();
        outcomes.forEach(outcome -> outcome.waivers().forEach(waiver -> waivers.merge(waiver, 1, Integer::sum)));
        int passed = (int) outcomes.stream().filter(Outcome::passed).count();
        return new BenchTotals(
                passed,
                outcomes.size() - passed,
                outcomes.stream().mapToDouble(Outcome::seconds).sum(),
                waivers);
    }

    public String verdict() {
        return passed + " passed, " + failed + " failed, in " + Numbers.fixed(seconds, 0)
                + " s of virtual time. Waivers used: "
                + waivers.values().stream().mapToInt(Integer::intValue).sum() + ".";
    }
}
