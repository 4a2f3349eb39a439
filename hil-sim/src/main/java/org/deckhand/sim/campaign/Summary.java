package org.deckhand.sim.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deckhand.protocol.Numbers;
import org.deckhand.report.TextWrap;
import org.deckhand.sim.campaign.PlanResult.Heading;
import org.deckhand.sim.campaign.PlanResult.Mark;

/** What a campaign's runs came to. Its size does not grow with their number. */
public final class Summary {
    /** With this many healthy runs of one kind of gear and no work finished, it does not work, whatever the rules say. */
    private static final int ENOUGH_HEALTHY_RUNS = 20;

    private final String title;
    private final Map<Mark, Long> runsByMark = new HashMap<>();
    private final Map<String, List<Long>> failedSeeds = new TreeMap<>();
    private long runs;
    private long failed;
    private long throughChips;
    private final Map<String, Long> healthyByType = new TreeMap<>();
    private final Map<String, Long> finishedByType = new TreeMap<>();
    private long goals;
    private long goalsReached;
    private double seconds;

    Summary(String title, Set<Mark> reachable) {
        this.title = title;
        reachable.forEach(mark -> runsByMark.put(mark, 0L));
    }

    /** Returns how many runs have failed in this one's way. */
    int add(PlanResult run) {
        runs++;
        seconds += run.seconds();
        throughChips += run.plan().setup().chips() ? 1 : 0;
        healthyByType.merge(run.plan().type(), run.healthy() ? 1L : 0L, Long::sum);
        boolean finished = run.healthy() && run.passed() && run.goalsReached() > 0;
        finishedByType.merge(run.plan().type(), finished ? 1L : 0L, Long::sum);
        goals += run.goals();
        goalsReached += run.goalsReached();
        run.reached().forEach(mark -> runsByMark.merge(mark, 1L, Long::sum));
        if (run.passed()) {
            return 0;
        }
        failed++;
        List<Long> alike = failedSeeds.computeIfAbsent(run.failure(), kind -> new ArrayList<>());
        alike.add(run.plan().setup().seed());
        return alike.size();
    }

    public boolean passed() {
        return failed == 0 && idleGear().isEmpty();
    }

    /** A complaint for each kind of gear that got nothing done, so that one kind's work cannot cover for another. */
    List<String> idleGear() {
        return healthyByType.entrySet().stream()
                .filter(each ->
                        each.getValue() >= ENOUGH_HEALTHY_RUNS && finishedByType.getOrDefault(each.getKey(), 0L) == 0)
                .map(each -> "no healthy run of a " + each.getKey() + " finished any work.")
                .toList();
    }

    private static long sum(Map<String, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public long runs() {
        return runs;
    }

    public long failed() {
        return failed;
    }

    /** Of virtual time. */
    public double seconds() {
        return seconds;
    }

    public String text() {
        StringBuilder text = new StringBuilder("Campaign of seeds " + title + ". Each count is a number of runs.\n");
        runsByMark.keySet().stream().map(Mark::type).distinct().sorted().forEach(type -> {
            text.append('\n').append(type).append('\n');
            list(text, type, Heading.STATE, "states");
            list(text, type, Heading.TRANSITION, "transitions");
            list(text, type, Heading.ROUGHNESS, "rough parts");
            list(text, type, Heading.INJECTED, "faults injected");
            list(text, type, Heading.LATCHED, "faults latched");
            list(text, type, Heading.LATCHED_WHILE_HEALTHY, "faults latched with none injected");
            list(text, type, Heading.WAIVER, "waivers used");
            text.append("  finished work: " + finishedByType.getOrDefault(type, 0L) + " of "
                    + healthyByType.getOrDefault(type, 0L) + " with no fault\n");
        });
        text.append("\nRuns: " + runs + ", in " + Numbers.fixed(seconds / 3600, 1) + " h of virtual time, "
                + throughChips + " of them through the chip drivers.\n");
        text.append("Finished work: " + sum(finishedByType) + " of the " + sum(healthyByType)
                + " runs with no fault had a goal and reached it. Goals owed: " + goals + ", reached: " + goalsReached
                + ".\n");
        failedSeeds.forEach((kind, seeds) -> text.append(TextWrap.wrapped(
                "FAIL  ",
                kind + ", " + seeds.size() + " x: seed "
                        + seeds.stream().limit(10).map(String::valueOf).collect(Collectors.joining(", "))
                        + (seeds.size() > 10 ? " and more" : ""))));
        idleGear().forEach(complaint -> text.append("FAIL  " + complaint + "\n"));
        return text.append((runs - failed) + " passed, " + failed + " failed.\n")
                .toString();
    }

    private void list(StringBuilder text, String type, Heading heading, String label) {
        Map<String, Long> counts = new TreeMap<>();
        List<String> missed = new ArrayList<>();
        runsByMark.forEach((mark, count) -> {
            if (mark.type().equals(type) && mark.heading() == heading) {
                counts.put(mark.name(), count);
            }
        });
        counts.forEach((name, count) -> {
            if (count == 0) {
                missed.add(name);
            }
        });
        missed.forEach(counts::remove);
        text.append("  " + label + ": " + counts.size() + "\n");
        text.append(TextWrap.wrapped(
                "    ",
                counts.entrySet().stream()
                        .map(each -> each.getKey() + " " + each.getValue())
                        .toList(),
                ";"));
        text.append(TextWrap.wrapped("    never reached: ", missed, ";"));
    }
}
