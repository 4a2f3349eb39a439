package org.deckhand.sim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.bench.Bench;
import org.deckhand.sim.bench.Library;
import org.junit.jupiter.api.Test;

class ScenarioReaderPropertiesTest {
    private static final ScenarioReader READER = Bench.reader();
    private static final List<Library.Source> LIBRARY = Library.shipped();
    private static final Pattern TOKEN = Pattern.compile("[\\w.-]+|\\S");

    private static Scenario read(String text) {
        return READER.read("f", text, Path.of(""));
    }

    @Provide
    Arbitrary<String> shipped() {
        return Arbitraries.of(LIBRARY).map(Library.Source::text);
    }

    @Provide
    Arbitrary<String> slips() {
        return Arbitraries.of(
                "",
                " ",
                "\n",
                ":",
                ",",
                "-",
                "{",
                "}",
                "[",
                "]",
                "{}",
                "[]",
                "[[1]]",
                "~",
                "null",
                "none",
                "yes",
                "0",
                "-1",
                "0,5",
                "1e999",
                "1e300",
                ".nan",
                "\"",
                "\"\"",
                "\"\\0\"",
                "*x",
                "#",
                "not",
                "above",
                "until",
                "while",
                "steps",
                "stop",
                "boat",
                "anchor.state",
                "{not: []}",
                "{a: b}",
                "\u0130");
    }

    @Property(seed = "1", tries = 1500)
    void aSlipAnywhereIsReadOrRefusedWithItsLine(
            @ForAll("shipped") String text, @ForAll @IntRange(max = 9999) int place, @ForAll("slips") String slip) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        MatchResult token = tokens.get(place % tokens.size());
        try {
            assertReadsBackTheSame(read(text.substring(0, token.start()) + slip + text.substring(token.end())));
        } catch (BadInput refused) {
            assertThat(refused).hasMessageMatching("f:\\d+: [^\\n]+");
        }
    }

    @Test
    void anEmptyActionOrIdIsWrittenAsEmptyText() {
        assertReadsBackTheSame(read("""
                name: empty
                profile: shaft-line
                steps:
                  - command: {device: shaft, action: "", id: ""}
                  - expect: {reply.accepted: false}
                """));
    }

    @Test
    void everyShippedScenarioIsWrittenAsItWasRead() {
        LIBRARY.forEach(source -> assertReadsBackTheSame(source.read(READER)));
    }

    /** A refusal here is the writer's fault, and must not be taken for a refusal of the first text. */
    private static void assertReadsBackTheSame(Scenario scenario) {
        assertThatCode(() -> read(scenario.yaml())).doesNotThrowAnyException();
        Scenario again = read(scenario.yaml());
        assertThat(again.steps()).isEqualTo(scenario.steps());
        assertThat(again.name()).isEqualTo(scenario.name());
        assertThat(again.setup()).isEqualTo(scenario.setup());
    }

    @Property(seed = "2", tries = 200)
    void letterCaseLineEndsAndQuotedNumbersChangeNothing(
            @ForAll("shipped") String text, @ForAll boolean capitals, @ForAll boolean quoted) {
        // An id or an expiry is the user's own text, and keeps its case.
        boolean ownText = text.contains(" id: ") || text.contains("expires: ");
        String saved = quoted
                ? text.replaceAll("(?<=_[sm]: )(\\d+)\\.(\\d+)", "\"$1,$2\"")
                        .replace(": true", ": yes")
                        .replace(": false", ": off")
                : text;
        saved = "\uFEFF" + (capitals && !ownText ? saved.toUpperCase(Locale.ROOT) : saved).replace("\n", " \r\n");
        try {
            assertThat(read(saved).steps()).isEqualTo(read(text).steps());
        } catch (BadInput refused) {
            assertThat(refused).hasMessageContaining("decimal comma");
            assertThat(saved).containsPattern(",\\d{3}\"");
        }
    }

    @Property(seed = "3", tries = 300)
    void seedsAndNumbersAreReadExactly(
            @ForAll @LongRange(max = ScenarioReader.LARGEST_SEED) long seed,
            @ForAll @DoubleRange(max = 600_000) double seconds) {
        Scenario scenario = read("seed: " + seed + "\nsteps:\n  - wait: {for_s: " + seconds + "}");
        assertThat(scenario.setup().seed()).isEqualTo(seed);
        assertThat(scenario.steps()).containsExactly(ScenarioStep.Wait.of(seconds));
    }

    @Test
    void readsFiftyThousandStepsAndRefusesWhatPassesTheLimits() {
        assertThat(read("steps:\n" + "  - expect: {anchor.state: stowed, anchor.rode_m: 0}\n".repeat(50_000))
                        .steps())
                .hasSize(50_000);
        assertThatThrownBy(() -> read("steps: " + "[".repeat(100_000)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("limit of 40 levels");
        assertThatThrownBy(() -> read("# padding\n".repeat(1_700_000)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("limit is 16 MB");
    }
}
