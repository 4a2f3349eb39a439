package org.deckhand.sim.fmea;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.safety.Waiver;

/**
 * The results of an analysis, or of some of its shards. They hold all that its report needs, and are stored as JSON.
 *
 * @param shards those that have run, from 1
 * @param waivers every one that the boat could use
 */
public record FmeaResults(
        Origin origin, List<Integer> shards, List<Subject> subjects, List<WaiverNote> waivers, List<FmeaRow> rows) {
    private static final int MOST_TOLD = 10;

    /**
     * What was analysed, and how. Results join only if this is the same.
     *
     * @param caveat names any interlocks that were left out, and how the gear differed from its profile
     */
    public record Origin(
            String boat, String profileHash, String version, boolean pairs, String caveat, int shardCount) {}

    /**
     * One device.
     *
     * @param missedSteps those of its sequences in which nothing was tried
     */
    public record Subject(String device, List<String> situations, List<String> missedSteps, List<FaultNote> faults) {}

    /** @param passing it leaves nothing broken behind, so there is nothing to notice later */
    public record FaultNote(String name, String what, boolean passing, String hardware) {}

    /** A waiver in words. */
    public record WaiverNote(String title, String bound, String hardware) {
        static WaiverNote of(Waiver waiver) {
            return new WaiverNote(waiver.title(), waiver.bound(), waiver.hardware());
        }
    }

    static String hashOf(Profile profile) {
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(profile.text().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, 6);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** With the rows of any shards that it lacks. */
    FmeaResults with(FmeaResults other) {
        Map<Long, FmeaRow> byNumber = new TreeMap<>();
        Stream.concat(other.rows.stream(), rows.stream()).forEach(row -> byNumber.put(row.number(), row));
        return new FmeaResults(
                origin,
                Stream.concat(shards.stream(), other.shards.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                subjects,
                waivers,
                List.copyOf(byNumber.values()));
    }

    /** The first few. */
    public List<Integer> missingShards() {
        return IntStream.rangeClosed(1, origin.shardCount)
                .filter(index -> !shards.contains(index))
                .limit(MOST_TOLD)
                .boxed()
                .toList();
    }

    public boolean passed() {
        return rows.stream().allMatch(FmeaRow::passed);
    }

    /** Empty if every shard has run. */
    String incompleteness() {
        int missing = origin.shardCount - shards.size();
        return missing == 0
                ? ""
                : "This is only " + shards.size() + " of " + origin.shardCount + " shards. Missing: "
                        + missingShards().stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + (missing > MOST_TOLD ? " and more." : ".");
    }

    String verdict() {
        long failed = rows.stream().filter(row -> !row.passed()).count();
        long waived = rows.stream()
                .filter(row -> row.passed() && !row.waivers().isEmpty())
                .count();
        return rows.size() + " trials: " + failed + " failed, and " + waived + " needed a waiver.";
    }

    /** For a terminal. Failures that are alike are told once. */
    public String text(String benchArguments, Path scenarios) {
        StringBuilder text = new StringBuilder();
        Map<String, List<FmeaRow>> failures = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> !row.passed())
                .forEach(row -> failures.computeIfAbsent(
                                row.fault() + row.ruleBroken().replaceFirst(":.*", ""), kind -> new ArrayList<>())
                        .add(row));
        failures.values().forEach(alike -> {
            FmeaRow first = alike.get(0);
            text.append("FAIL  " + first.fault() + ", " + first.situation()
                    + (alike.size() > 1 ? " and " + (alike.size() - 1) + " more" : "") + ": " + first.failure() + "\n");
            text.append("      deckhand bench " + scenarios.resolve(first.scenario()) + benchArguments + "\n");
        });
        for (Effect effect : Effect.values()) {
            text.append(effect.heading() + ": " + effect.in(this).size() + "\n");
        }
        return text.append((verdict() + " " + incompleteness()).strip())
                .append('\n')
                .toString();
    }
}
