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
import java.util.function.Predicate;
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
    private static final int MOST_AIMED = 120;

    /** What a seed injects is known without playing it, so this many times the survey's seeds are sifted. */
    private static final int SIFTED = 30;

    /** Once there is a finding, so many more runs of each sort may look for a failure. */
    private static final int AFTER_A_FINDING = 12;

    /** So many runs of each sort are searched for a second protection that stands in for the first. */
    private static final int BACKED_RUNS = 15;

    /** So many protections may stand in, each for the one before. */
    private static final int MOST_BACKERS = 4;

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
     * @param fault its fault or its pair; empty for a seed that has none
     */
    private record Run(boolean isSeed, long number, String fault) {
        Stream<String> faults() {
            return Stream.of(fault.split(Pattern.quote(FmeaRow.AND)));
        }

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
                .mapToObj(number -> new Run(false, number, faults.get((int) number - 1)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(all, new Random(1));
        trials = all;
        seeds = SeedRuns.each(range).mapToObj(this::seed).toList();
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

    private Run seed(long number) {
        return new Run(true, number, String.join(FmeaRow.AND, seedRuns.faults(number)));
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
                trialsOf(lost::names),
                trialsOf(lost::pointsTo));
        Verdict verdict = new Verdict(Sign.NONE, "");
        for (int sort = 0; sort < sorts.size(); sort++) {
            List<Run> runs = sorts.get(sort);
            int left = verdict.sign != Sign.NONE && sort >= 2 ? 0 : AFTER_A_FINDING;
            for (int i = 0; i < runs.size() && left > 0; i++) {
                Verdict now = tryWithout(lost, runs.get(i));
                if (now.sign == Sign.FAILURE) {
                    return now;
                }
                verdict = verdict.sign == Sign.NONE ? now : verdict;
                left -= verdict.sign == Sign.NONE ? 0 : 1;
            }
        }
        if (verdict.sign != Sign.NONE) {
            return verdict;
        }
        return firstBacked(lost, sorts)
                .or(() -> firstAmong(lost, aimedAt(lost)))
                .orElse(verdict);
    }

    private Optional<Verdict> firstAmong(Protection lost, List<Run> runs) {
        return runs.stream()
                .map(run -> tryWithout(lost, run))
                .filter(verdict -> verdict.sign != Sign.NONE)
                .findFirst()
                .or(() -> firstBacked(lost, List.of(runs)));
    }

    private Optional<Verdict> firstBacked(Protection lost, List<List<Run>> sorts) {
        return sorts.stream()
                .flatMap(runs -> runs.stream()
                        .filter(run -> lost.mayShowIn(sound(run).met()))
                        .limit(BACKED_RUNS))
                .map(run -> backed(lost, run))
                .flatMap(Optional::stream)
                .findFirst();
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

    /** The survey may have missed a protection's moment, or it may need a pair. These have none but the chosen faults. */
    private List<Run> trialsOf(Predicate<String> chosen) {
        return inTurn(
                trials.stream().filter(run -> run.faults().allMatch(chosen)).toList(), MOST_NAMED);
    }

    /**
     * The survey's seeds meet any one fault seldom. These are the seeds of a longer campaign whose only fault has given the
     * protection work, or is one that its message points to.
     */
    private List<Run> aimedAt(Protection lost) {
        Set<String> telling = surveyed.keySet().stream()
                .filter(run -> toldOf(lost, run))
                .map(Run::fault)
                .collect(Collectors.toSet());
        return inTurn(
                LongStream.rangeClosed(1, (long) SIFTED * seeds.size())
                        .mapToObj(this::seed)
                        .filter(run -> !run.fault.isEmpty() && !run.isPair() && !surveyed.containsKey(run))
                        .filter(run -> telling.contains(run.fault) || lost.pointsTo(run.fault))
                        .toList(),
                MOST_AIMED);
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

    /** Each that stands in is tried alone. If that shows nothing, those that stand in for all of them are left out too. */
    private Optional<Verdict> backed(Protection lost, Run run) {
        List<String> backers = standIns(lost, run, List.of());
        for (String second : backers) {
            Optional<Verdict> alone = behind(lost, run, List.of(second));
            if (alone.isPresent()) {
                return alone;
            }
        }
        for (int tried = 1, round = 0; round < MOST_BACKERS && !backers.isEmpty(); round++) {
            Optional<Verdict> together = backers.size() > tried ? behind(lost, run, backers) : Optional.empty();
            tried = backers.size();
            backers = Stream.concat(backers.stream(), standIns(lost, run, backers).stream())
                    .toList();
            if (together.isPresent() || backers.size() == tried) {
                return together;
            }
        }
        return Optional.empty();
    }

    /** The titles of those that give the same code, or that speak up only once it and these others are gone. */
    private List<String> standIns(Protection lost, Run run, List<String> others) {
        Set<String> gone = with(lost, others);
        Set<String> codes = new HashSet<>(play(run, gone).met());
        codes.removeIf(code -> !code.equals(lost.code()) && sound(run).met().contains(code));
        return protections.stream()
                .filter(each -> !gone.contains(each.title()) && codes.contains(each.code()))
                .map(Protection::title)
                .toList();
    }

    private Optional<Verdict> behind(Protection lost, Run run, List<String> backers) {
        Verdict both = compare(play(run, Set.copyOf(backers)), play(run, with(lost, backers)));
        return both.sign == Sign.NONE
                ? Optional.empty()
                : Optional.of(new Verdict(
                        Sign.BACKED, "and without \"" + String.join("\", \"", backers) + "\", " + both.where));
    }

    private static Set<String> with(Protection lost, List<String> others) {
        return Stream.concat(Stream.of(lost.title()), others.stream()).collect(Collectors.toSet());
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
        if (run.isSeed) {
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
