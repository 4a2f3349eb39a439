package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignCommandTest {
    @TempDir
    private Path folder;

    private static Cli campaign(String words, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(("campaign " + words).split(" ")),
                        Stream.of(more).map(String::valueOf))
                .toArray(String[]::new));
    }

    private static int count(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .sum();
    }

    private List<Path> failures() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("seed-"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void roughSeedsKeepEveryRuleAndFinishTheirWork() {
        Cli run = campaign("--seeds 1..150 --threads 2 --out", folder);
        assertThat(run.out())
                .endsWith("150 passed, 0 failed.\n")
                .contains(
                        "bow-roller\n",
                        "thruster\n",
                        "shaft-line\n",
                        "stowed > opening",
                        "a pair",
                        "sea.wave_m",
                        "a careless operator");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("150/150 seeds, 0 failed");
        assertThat(count(run.out(), "Finished work: (\\d+)")).isGreaterThan(30);
        assertThat(count(run.out(), "Goals owed: (\\d+)")).isEqualTo(count(run.out(), ", reached: (\\d+)"));
        assertThat(folder.resolve("summary.txt")).hasContent(run.out());
        assertThat(folder.resolve("junit.xml")).content().contains("failures=\"0\"");
    }

    @Test
    void shardsAddUpToTheWholeOnAnyNumberOfThreads() {
        String seeds = "--mild --profile thruster --seeds 5..11";
        String whole = campaign(seeds + " --threads 1").out();
        assertThat(campaign(seeds + " --threads 3").out()).isEqualTo(whole);
        String shards = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> campaign(seeds + " --shard " + i + "/3").out())
                .collect(Collectors.joining());
        for (String figure : List.of("Runs: (\\d+)", "Goals owed: (\\d+)", "stowed > opening (\\d+)")) {
            assertThat(count(shards, figure)).as(figure).isPositive().isEqualTo(count(whole, figure));
        }
    }

    @Test
    void aFailureIsShrunkToAFileThatTheBenchReproduces() throws IOException {
        Cli run = campaign(
                "--mild --profile bow-roller --without locker-open --seeds 20..24 --out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(1);
        Path file = failures().get(0);
        assertThat(run.out())
                .contains("rule A5 is broken on anchor", "deckhand bench " + file + " --without locker-open");
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.startsWith("  - "))
                .hasSizeBetween(2, 8);

        Cli again = Cli.run("bench", file.toString(), "--without", "locker-open");
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.out())
                .contains(run.out()
                        .substring(run.out().indexOf(": step "))
                        .lines()
                        .findFirst()
                        .orElseThrow());
        assertThat(Cli.run("bench", file.toString()).status()).isZero();
    }

    /** With an angle sensor that cannot reach the shut arm, a bow roller faults at once. It does no harm and no work. */
    @Test
    void aControllerThatOnlyEverFaultsCannotPass() throws IOException {
        Path profile = Files.writeString(
                folder.resolve("timid.yaml"),
                BuiltInProfiles.text("bow-roller").replace("reads: [30, 130]", "reads: [30, 100]"));
        Cli run = campaign("--mild --seeds 1..6 --profile", profile, "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("anchor missed its goal", "sensors-disagree", "Finished work: 0 of")
                .doesNotContainPattern("rule (A\\d|S[1235]) is broken");

        Files.delete(profile);
        assertThat(Cli.run("bench", failures().get(0).toString()).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--seeds 9..3 | runs backwards",
                "--seeds 1-3 | as in 1..300",
                "--seeds 1..3 --shard 4/3 | I from 1 to N",
                "--seeds 1..3 --shard 0/0 | I from 1 to N",
                "--seeds 1..3 --threads 0 | --threads must be",
                "--seeds 1..3 --profile thrustr | Did you mean \"thruster\"?",
                "--shard 1/2 | --seeds"
            })
    void refusesBadArguments(String words, String cause) {
        Cli run = campaign(words);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
