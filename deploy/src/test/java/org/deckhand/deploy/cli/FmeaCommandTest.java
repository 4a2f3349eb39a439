package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FmeaCommandTest {
    /** As little gear as can be analysed, so that the whole of it is quick. */
    private static final String SMALL = """
            format: 1
            boat: skiff
            horn_s: 1
            signals:
              estop: {gpio: 17, active: high}
              horn: {gpio: 24}
            devices:
              lid:
                type: ram
                travel_s: 2
                signals:
                  heartbeat: {gpio: 25}
                  extend: {gpio: 20}
                  withdraw: {gpio: 21}
                  extended: {gpio: 5, active: low}
                  withdrawn: {gpio: 6, active: low}
            """;

    @TempDir
    private static Path folder;

    private static Path profile;
    private static Cli whole;

    @BeforeAll
    static void analyseTheSmallBoat() throws IOException {
        profile = Files.writeString(folder.resolve("skiff.yaml"), SMALL);
        whole = fmea(profile, "--out", folder.resolve("whole"));
    }

    private static Cli fmea(Object... words) {
        return Cli.run(Stream.concat(Stream.of("fmea"), Stream.of(words).map(String::valueOf))
                .toArray(String[]::new));
    }

    private static List<String> rows(String out) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("fmea.csv"));
    }

    private static String row(String fault, String situation) throws IOException {
        return rows("whole").stream()
                .filter(line -> line.startsWith("lid," + fault + ",\"" + situation + "\","))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void triesEveryFaultInEverySituation() throws IOException {
        assertThat(whole.status()).as(whole.out()).isZero();
        List<String> rows = rows("whole");
        assertThat(rows.get(0)).startsWith("device,fault,situation,noticed_s,code,rule_broken,waiver,still_works");
        long faults = rows.stream()
                .skip(1)
                .map(line -> line.split(",", -1)[1])
                .distinct()
                .count();
        long situations = rows.stream()
                .skip(1)
                .map(line -> line.split("\"", -1)[1])
                .distinct()
                .count();
        assertThat(faults).isGreaterThan(30);
        assertThat(situations).isGreaterThan(5);
        assertThat(rows).hasSize(1 + (int) (faults * situations));
        assertThat(whole.err()).contains(faults * situations + "/" + faults * situations + " trials");
    }

    @Test
    void tellsWhatMovesWhatIsLostAndWhatIsNeverNoticed() throws IOException {
        assertThat(row("lid.extend.welded", "stowed: at rest")).contains("% of its travel");
        assertThat(row("lid.withdraw.dead", "deployed: at rest"))
                .contains(",not-stowed,", ",false,", "it is not stowed");
        assertThat(row("boat.estop.stuck-off", "stowed: at rest")).contains("rest\",,,,,true,\"as usual\",,");
        assertThat(folder.resolve("whole/fmea.html"))
                .content()
                .containsSubsequence(
                        "<h2 id=\"MOVES\">",
                        "To close: power_cut",
                        "lid.extend.welded",
                        "<h2 id=\"TAKES\">",
                        "lid.withdraw.dead",
                        "<h2 id=\"HIDES\">",
                        "boat.estop.stuck-off",
                        "no test of the boat");
    }

    @Test
    void everyLinkIsAScenarioThatTheBenchPlays() throws IOException {
        List<Path> links = Pattern.compile("href=\"\\./([^\"]+)\"")
                .matcher(Files.readString(folder.resolve("whole/fmea.html")))
                .results()
                .map(link -> folder.resolve("whole").resolve(link.group(1)))
                .distinct()
                .toList();
        assertThat(links).hasSize(rows("whole").size() - 1).allMatch(Files::isRegularFile);
        assertThat(Files.readString(links.get(0))).contains("inject: ");
        assertThat(Cli.run("bench", links.get(0).toString()).status()).isZero();
    }

    @Test
    void shardsMergeIntoTheSameReport() throws IOException {
        Cli first = fmea(profile, "--shard", "1/2", "--out", folder.resolve("one"));
        assertThat(first.status()).isZero();
        assertThat(first.out()).contains("only 1 of 2 shards. Missing: 2.");
        assertThat(fmea(profile, "--merge", folder.resolve("one"), "--out", folder.resolve("half"))
                        .status())
                .isEqualTo(1);

        fmea(profile, "--shard", "0/2", "--threads", "1", "--out", folder.resolve("two"));
        Cli merged =
                fmea(profile, "--merge", folder.resolve("one"), folder.resolve("two"), "--out", folder.resolve("both"));
        assertThat(merged.status()).isZero();
        assertThat(rows("both")).isEqualTo(rows("whole"));
        assertThat(folder.resolve("both/fmea.html")).hasSameTextualContentAs(folder.resolve("whole/fmea.html"));
        String last = rows("both").get(rows("both").size() - 1).replaceAll(".*,|\"", "");
        assertThat(Cli.run("bench", folder.resolve("both").resolve(last).toString())
                        .status())
                .isZero();

        assertThat(fmea("hatch", "--merge", folder.resolve("one"), "--out", folder.resolve("other"))
                        .err())
                .contains("another profile");
        Files.writeString(folder.resolve("two/fmea-shard-2-of-2.json"), "{\"origin\": ");
        Cli damaged = fmea(profile, "--merge", folder.resolve("two"), "--out", folder.resolve("both"));
        assertThat(damaged.status()).isEqualTo(2);
        assertThat(damaged.err()).contains("fmea-shard-2-of-2.json: it is damaged");
    }

    @Test
    void shardsThatShareAFolderJoinByThemselves() throws IOException {
        for (String shard : List.of("1/100", "2/100")) {
            fmea(profile, "--pairs", "--shard", shard, "--out", folder.resolve("pairs"));
        }
        assertThat(folder.resolve("pairs/fmea.html")).content().contains("only 2 of 100 shards");
        assertThat(rows("pairs")).anyMatch(line -> line.matches("lid,\"[\\w.-]+ \\+ [\\w.-]+\",.*"));
    }

    @Test
    void findsADefenceThatIsLeftOutAndLeadsToTheFailure() throws IOException {
        Path pumped =
                Files.writeString(folder.resolve("pumped.yaml"), SMALL + "      running: {gpio: 12, active: low}\n");
        Cli run = fmea(pumped, "--without", "power-off", "--shard", "1/3", "--out", folder.resolve("weak"));
        assertThat(run.status()).isEqualTo(1);
        String[] again = run.out()
                .lines()
                .filter(line -> line.contains("deckhand bench"))
                .findFirst()
                .orElseThrow()
                .strip()
                .split(" ", -1);
        assertThat(Cli.run(Arrays.copyOfRange(again, 1, again.length)).out()).contains(" is broken on lid");
        assertThat(Cli.run("bench", again[2]).status()).isZero();
    }

    @Test
    void gearThatCannotWorkWithNoFaultFails() throws IOException {
        Path timid = Files.writeString(
                folder.resolve("timid.yaml"),
                BuiltInProfiles.text("bow-roller").replace("reads: [30, 130]", "reads: [30, 100]"));
        Cli run = fmea(timid, "--shard", "1/1000", "--out", folder.resolve("timid"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("With no fault at all, the gear works");
    }

    static List<String> builtIn() {
        return BuiltInProfiles.NAMES;
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void aShareOfEachBuiltInBreaksNoRule(String name) throws IOException {
        int of = 307 + 800 * (Profile.load(name).boat().gear().size() - 1);
        Cli run = fmea(name, "--shard", "1/" + of, "--out", folder.resolve(name));
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(folder.resolve(name).resolve("fmea-shard-1-of-" + of + ".json"))
                .content()
                .as("every fault has its advice")
                .doesNotContain("\"hardware\":\"\"");
    }

    @Test
    void playsGearThatDiffersFromItsProfileAndSaysSo() throws IOException {
        Path out = folder.resolve("corner");
        Cli run = fmea("windlass", "--set", "plant.anchor.speed_scale=2", "--shard", "1/300", "--out", out);
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(out.resolve("fmea.html")).content().contains("with plant.anchor.speed_scale at 2");
        try (Stream<Path> scenarios = Files.list(out.resolve("fmea-scenarios"))) {
            assertThat(scenarios)
                    .isNotEmpty()
                    .allSatisfy(each -> assertThat(each).content().contains("plant.anchor.speed_scale: 2"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thrustr | Did you mean \"thruster\"?",
                "hatch --shard 3/2 | I from 1 to N",
                "hatch --shard 1/2 --merge . | takes no --shard",
                "hatch --merge no-such-folder | no such folder",
                "windlass --set plant.anchor.speed_scale | takes KEY=VALUE",
                "windlass --set plant.anchor.speed=2 | plant.anchor.speed_scale",
                "windlass --set plant.anchor.speed_scale=3 | is rated from 0.5 to 2"
            })
    void refusesBadArguments(String words, String cause) {
        Cli run = fmea(Stream.concat(Stream.of("--out", folder.resolve("bad")), Stream.of(words.split(" ", -1)))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
