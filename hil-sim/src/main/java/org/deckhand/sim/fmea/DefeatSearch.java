package org.deckhand.sim.fmea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.SeedRuns;
import org.deckhand.sim.campaign.Seeds;

/**
 * Measures the bench itself. It leaves each protection of one boat out in turn, and sees whether the failure analysis or the
 * campaign finds that, with no scenario written for it.
 *
 * <p>To play all of both for each protection would take hours. So a share of them is played once with nothing left out, and
 * only the runs in which a protection had work to do are played again without it.
 */
public final class DefeatSearch {
    // The most runs of each sort that are played without one protection.
    private static final int MOST_TRIALS = 80;
    private static final int MOST_SEEDS = 120;
    private static final int MOST_NAMED = 150;

    /** Once there is a finding, so many more runs of each sort may look for a failure. */
    private static final int AFTER_A_FINDING = 12;

    /** So many runs of each sort are searched for a second protection that stands in for the first. */
    private static final int BACKED_RUNS = 15;

    private final Fmea fmea;
    private final SeedRuns seedRuns;
    private final List<Protection> protections;
    private final List<Run> trials;
    private final List<Run> seeds;
    private final List<String> failures = new ArrayList<>();
    private final Map<Run, PlayedRun> surveyed = new HashMap<>();
    private final Map<Run, PlayedRun> sound = new ConcurrentHashMap<>();

    /** How a loss was found, from the strongest sign. */
    public enum Sign {
        /** A rule was broken, or a goal missed, so that the command fails. */
        FAILURE,
        /** A row of the analysis reads worse. */
        FINDING,
        /** A second protection stands in for it. With that one left out too, its loss is a failure or a finding. */
        BACKED,
        NONE
    }

    /** @param where the trial or the seed that showed it, and how */
    public record Verdict(Sign sign, String where) {}

    /**
     * A trial of the analysis, or a seed.
     *
     * @param fault the trial's; empty for a seed
     */
    private record Run(long number, String fault) {
        boolean isPair() {
            return fault.contains(FmeaRow.AND);
        }
    }

    /** @param oneIn of each fault's trials, one in so many is first played with nothing left out */
    public DefeatSearch(Profile profile, int oneIn, Seeds range, OrderedWorkers workers) {
        fmea = new Fmea(profile, true, Set.of(), TrueGear.AS_PROFILE);
        seedRuns = new SeedRuns(profile);
        protections = Protection.of(profile);
        List<String> faults = fmea.faultsOfFirstDevice();
        List<Run> all = LongStream.rangeClosed(1, faults.size())
                .mapToObj(number -> new Run(number, faults.get((int) number - 1)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(all, new Random(1));
        trials = all;
        seeds = SeedRuns.each(range).mapToObj(seed -> new Run(seed, "")).toList();
        // A shard would take the same few situations of every fault wherever its stride divides their number.
        Map<String, Integer> counts = new HashMap<>();
        List<Run> survey = new ArrayList<>(seeds);
        for (Run run : trials) {
            if (!run.isPair() && (counts.merge(run.fault, 1, Integer::sum) - 1) % oneIn == 0) {
                survey.add(run);
            }
        }
        workers.work(survey.size(), i -> sound(survey.get((int) i)), played -> {
            if (!played.failure().isEmpty()) {
                failures.add(played.title() + ": " + played.failure());
            }
        });
        surveyed.putAll(sound);
    }

    /** The runs that failed with nothing left out. They can show no loss. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    public List<Protection> protections() {
        return protections;
    }

    /** Any thread may call it. */
    public Verdict without(Protection lost) {
        List<List<Run>> sorts = List.of(
                trialsFor(lost),
                seeds.stream()
                        .filter(run -> toldOf(lost, run))
                        .limit(MOST_SEEDS)
                        .toList(),
                namedBy(lost));
        Verdict verdict = new Verdict(Sign.NONE, "");
        for (List<Run> runs : sorts) {
            int left = verdict.sign != Sign.NONE && runs.equals(sorts.get(2)) ? 0 : AFTER_A_FINDING;
            for (int i = 0; i < runs.size() && left > 0; i++) {
                Verdict now = tryWithout(lost, runs.get(i));
                if (now.sign == Sign.FAILURE) {
                    return now;
                }
                verdict = verdict.sign == Sign.NONE ? now : verdict;
                left -= verdict.sign == Sign.NONE ? 0 : 1;
            }
        }
        return verdict.sign != Sign.NONE
                ? verdict
                : sorts.stream()
                        .flatMap(runs -> runs.stream()
                                .filter(run -> lost.mayShowIn(sound(run).met()))
                                .limit(BACKED_RUNS))
                        .map(run -> backed(lost, run))
                        .filter(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .findFirst()
                        .orElse(verdict);
    }

    /** Those of the survey come first, and then the same faults in other situations.  */
    private List<Run> trialsFor(Protection lost) {
        List<Run> telling = trials.stream().filter(run -> toldOf(lost, run)).toList();
        Set<String> faults = telling.stream().map(Run::fault).collect(Collectors.toSet());
        Stream<Run> others = trials.stream().filter(run -> faults.contains(run.fault) && !surveyed.containsKey(run));
        return inTurn(Stream.concat(telling.stream(), others).toList(), MOST_TRIALS);
    }

    /** No fault has a second trial before each has had its first. */
    private static List<Run> inTurn(List<Run> runs, int most) {
        Map<String, Integer> turns = new HashMap<>();
        Map<Run, Integer> turn = new HashMap<>();
        runs.forEach(run -> turn.put(run, turns.merge(run.fault, 1, Integer::sum)));
        return runs.stream()
                .sorted(Comparator.comparingInt(run -> turn.getOrDefault(run, 0)))
                .limit(most)
                .toList();
    }

    /** The survey may have missed its moment, or it may need a pair. So the faults that its title names come last. */
    private List<Run> namedBy(Protection lost) {
        return inTurn(
                trials.stream()
                        .filter(run -> Stream.of(run.fault.split(Pattern.quote(FmeaRow.AND)))
                                .allMatch(lost::names))
                        .toList(),
                MOST_NAMED);
    }

    private boolean toldOf(Protection lost, Run run) {
        PlayedRun played = surveyed.get(run);
        return played != null && lost.mayShowIn(played.met());
    }

    private Verdict tryWithout(Protection lost, Run run) {
        PlayedRun before = sound(run);
        return lost.mayShowIn(before.met())
                ? compare(before, play(run, Set.of(lost.title())))
                : new Verdict(Sign.NONE, "");
    }

    /** The second is one that gives the same code, or one that speaks up only once the first is gone. */
    private Optional<Verdict> backed(Protection lost, Run run) {
        Set<String> codes = new HashSet<>(play(run, Set.of(lost.title())).met());
        codes.removeIf(code -> !code.equals(lost.code()) && sound(run).met().contains(code));
        for (Protection second : protections) {
            if (!second.title().equals(lost.title()) && codes.contains(second.code())) {
                Verdict both =
                        compare(play(run, Set.of(second.title())), play(run, Set.of(second.title(), lost.title())));
                if (both.sign != Sign.NONE) {
                    return Optional.of(
                            new Verdict(Sign.BACKED, "and without \"" + second.title() + "\", " + both.where));
                }
            }
        }
        return Optional.empty();
    }

    private static Verdict compare(PlayedRun before, PlayedRun after) {
        if (!before.failure().isEmpty()) {
            return new Verdict(Sign.NONE, "");
        }
        if (!after.failure().isEmpty()) {
            return new Verdict(Sign.FAILURE, after.title() + ": " + after.failure());
        }
        String worse = after.worseThan(before);
        return new Verdict(
                worse.isEmpty() ? Sign.NONE : Sign.FINDING, worse.isEmpty() ? "" : after.title() + ": " + worse);
    }

    private PlayedRun sound(Run run) {
        PlayedRun known = sound.get(run);
        if (known == null) {
            known = play(run, Set.of());
            sound.put(run, known);
        }
        return known;
    }

    private PlayedRun play(Run run, Set<String> defeated) {
        if (run.fault.isEmpty()) {
            SeedRuns.Run played = seedRuns.run(run.number, defeated);
            return new PlayedRun("seed " + run.number, played.failure(), null, played.met());
        }
        Fmea.Tried tried = fmea.run(run.number, defeated);
        FmeaRow row = tried.row();
        Set<String> met = new HashSet<>(tried.said());
        met.add(row.fault());
        return new PlayedRun(
                row.fault() + ", " + row.situation(),
                row.passed() ? "" : row.failure().replaceFirst(":.*", ""),
                row,
                met);
    }
}
