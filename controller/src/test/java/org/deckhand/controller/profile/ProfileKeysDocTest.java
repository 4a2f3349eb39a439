package org.deckhand.controller.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.profile.KeySurvey.Key;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;
import org.deckhand.testing.GeneratedDoc;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Keeps docs/profile-keys.md true. The keys, units, defaults and ranges come from the readers, and the meanings are
 * written in the page itself. To add a key: run this with -Ddeckhand.regenerate=true, and fill in its new row. An
 * optional key that no built-in profile gives must also be added to a sample in src/test/resources/profile-keys.
 */
class ProfileKeysDocTest {
    private static final String DOC = "docs/profile-keys.md";
    private static final Path SAMPLES = GeneratedDoc.ROOT.resolve("controller/src/test/resources/profile-keys");

    /** A comment names the tables of the survey that the rows after it show. */
    private static final Pattern TABLE = Pattern.compile("(?m)^<!-- keys: (.+) -->\n(?:\\|.*\n)*");

    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([^`]+)` \\|.* \\| ([^|]*) \\|$");
    private static final Pattern ASKED =
            Pattern.compile("\\b(?:get|find|has|section|optional|typical)\\(\\s*(?:\\w+,\\s*)?\"([a-z0-9_]+)\"");

    /** The endings that stand for a unit which nothing else can be given in. */
    private static final Map<String, String> OTHER_UNITS = Map.of(
            "_ns_m",
            "N·s/m",
            "_n_s_m",
            "N·s/m",
            "_nms_rad",
            "N·m·s/rad",
            "_j_k",
            "J/K",
            "_w_k",
            "W/K",
            "_j_m2_k",
            "J/m²K",
            "_w_m2_k",
            "W/m²K",
            "_per_k",
            "1/K",
            "_mb",
            "MB");

    private static Map<String, Map<String, Key>> tables;

    private final List<String> undescribed = new ArrayList<>();
    private final List<String> gone = new ArrayList<>();
    private final Set<String> shown = new TreeSet<>();

    @BeforeAll
    static void survey() throws IOException {
        List<String> samples = new ArrayList<>();
        BuiltInProfiles.NAMES.stream()
                .filter(name -> !List.of("demo", "twin").contains(name))
                .forEach(name -> samples.add(BuiltInProfiles.text(name)));
        try (Stream<Path> files = Files.list(SAMPLES)) {
            for (Path file : files.sorted().toList()) {
                samples.add(Files.readString(file));
            }
        }
        tables = new KeySurvey(samples).tables;
    }

    @Test
    void everyKeyHasItsRowAndEveryRowItsKey() throws IOException {
        String page = TABLE.matcher(Files.readString(GeneratedDoc.ROOT.resolve(DOC)))
                .replaceAll(table -> Matcher.quoteReplacement(table(table.group(1), table.group())));

        assertThat(gone)
                .as("described in " + DOC + ", but no longer read. Take out their rows")
                .isEmpty();
        GeneratedDoc.check(DOC, page);
        assertThat(undescribed).as("read, but with no meaning in " + DOC).isEmpty();
        assertThat(shown).as("the tables that " + DOC + " has a comment for").containsAll(tables.keySet());
    }

    @Test
    void everyOptionalKeyIsGivenBySomeSample() {
        Set<String> given = keys().filter(key -> !key.getValue().neverGiven())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        // One type of device may look for another's key, only to refuse it.
        assertThat(keys().map(Map.Entry::getKey).filter(path -> !given.contains(path)))
                .as("keys whose range is unknown. Give each in a file of " + SAMPLES)
                .isEmpty();
    }

    /** A reader may ask for a key only on a branch that no sample takes. Its source gives that away. */
    @Test
    void noReaderNamesAKeyThatTheSurveyMissed() throws IOException {
        Set<String> known = keys().flatMap(key -> Stream.of(key.getKey().split("[.\\[\\]]+")))
                .collect(Collectors.toSet());
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(GeneratedDoc.ROOT.resolve("controller/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                if (source.contains("import " + Node.class.getName() + ";")) {
                    ASKED.matcher(source).results().forEach(key -> named.add(key.group(1)));
                }
            }
        }
        assertThat(named)
                .as("keys in the readers' source")
                .hasSizeGreaterThan(200)
                .isSubsetOf(known);
    }

    @Test
    void noKeyCouldBeTakenForItsNeighbourInAnotherUnit() {
        tables.values()
                .forEach(table -> table.keySet()
                        .forEach(key -> assertThat(table.keySet())
                                .filteredOn(other ->
                                        UnitFamily.standsFor(other, key).isPresent())
                                .containsExactly(key)));
    }

    private static Stream<Map.Entry<String, Key>> keys() {
        return tables.values().stream().flatMap(table -> table.entrySet().stream());
    }

    private String table(String names, String written) {
        List<String> owners = List.of(names.split(", "));
        shown.addAll(owners);
        Map<String, String> meanings = new HashMap<>();
        ROW.matcher(written).results().forEach(row -> meanings.put(row.group(1), row.group(2)));
        boolean signals = names.endsWith(KeySurvey.SIGNALS);
        StringBuilder table = new StringBuilder("<!-- keys: " + names + " -->\n")
                .append(
                        signals
                                ? "| signal | needed | kind | meaning |\n"
                                : "| key | unit | default | range | meaning |\n")
                .append("| --- ".repeat(signals ? 4 : 5))
                .append("|\n");
        Set<String> paths = new TreeSet<>();
        owners.forEach(owner -> tables.getOrDefault(owner, Map.of()).forEach((path, key) -> {
            if (key.needsRow()) {
                paths.add(path);
            }
        }));
        for (String path : paths) {
            String meaning = meanings.getOrDefault(path, "");
            meanings.remove(path);
            if (meaning.isBlank()) {
                undescribed.add(names + ": " + path);
            }
            String fallback = cell(
                    owners, path, key -> signals ? (key.fallback().equals("required") ? "yes" : "no") : key.fallback());
            table.append("| `" + path + "` | " + (signals ? "" : unit(path) + " | ") + fallback + " | "
                    + cell(owners, path, Key::range) + " | " + meaning + " |\n");
        }
        meanings.keySet().forEach(path -> gone.add(names + ": " + path));
        return table.toString();
    }

    /** Where the types of one table differ, each has its say, in their order. */
    private static String cell(List<String> owners, String path, Function<Key, String> of) {
        List<String> said = owners.stream()
                .flatMap(owner ->
                        Stream.ofNullable(tables.getOrDefault(owner, Map.of()).get(path)))
                .filter(key -> !key.neverGiven())
                .map(of)
                .distinct()
                .toList();
        return said.contains(KeySurvey.VARIES) ? KeySurvey.VARIES : String.join(" / ", said);
    }

    private static String unit(String path) {
        String key = path.substring(path.lastIndexOf('.') + 1);
        Unit unit = UnitFamily.ofKey(key);
        return OTHER_UNITS.entrySet().stream()
                .filter(other -> key.endsWith(other.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(unit.symbol());
    }
}
