package org.deckhand.sim.scenario;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads scenario files, and checks every name in them before anything runs. */
public final class ScenarioReader {
    /** Every whole number up to this survives being read as a double. */
    public static final long LARGEST_SEED = 999_999_999_999_999L;

    private static final double WIDEST_SPREAD_PERCENT = 50;

    private final Function<ScenarioSetup, Vocabulary> target;
    private final @Nullable Profile only;
    private final Map<String, Profile> profiles = new HashMap<>();
    private final Map<String, Vocabulary> vocabularies = new HashMap<>();

    /** @param target gives the names that a setup's target knows */
    public ScenarioReader(Function<ScenarioSetup, Vocabulary> target) {
        this.target = target;
        this.only = null;
    }

    /** For a target that stands already. Its profile is used, whichever one the file names. */
    public ScenarioReader(Profile profile, Vocabulary vocabulary) {
        this.target = setup -> vocabulary;
        this.only = profile;
    }

    public Scenario read(Path file) {
        return read(file.toString(), Document.text(file), file.resolveSibling(""));
    }

    /** A profile file is looked for in {@code folder}, and then in the working folder. */
    public Scenario read(String file, String text, Path folder) {
        return Document.read(file, text, root -> read(file, root, folder));
    }

    private Scenario read(String file, Node root, Path folder) {
        Node format = root.get("format", Scenario.FORMAT);
        if (format.number() != Scenario.FORMAT) {
            throw format.error("is " + format.text() + ", and this Deckhand reads format " + Scenario.FORMAT + ".");
        }
        String name = root.get("name", stem(file)).text().strip();
        Node seed = root.get("seed", 1).between(0, LARGEST_SEED);
        if (seed.number() != Math.rint(seed.number())) {
            throw seed.error("must be a whole number.");
        }
        ScenarioSetup setup = new ScenarioSetup(
                profile(root.get("profile", "demo"), folder),
                (long) seed.number(),
                root.get("spread_percent", 0).between(0, WIDEST_SPREAD_PERCENT).number(),
                root.get("chips", true).bool());
        Vocabulary known = vocabularies.computeIfAbsent(
                setup.chips() + " " + setup.profile().source(), key -> target.apply(setup));
        List<Node> items = root.get("steps").items();
        if (items.isEmpty()) {
            throw root.get("steps").error("is empty, so the scenario would prove nothing.");
        }
        return new Scenario(
                file,
                name,
                setup,
                new StepReader(known).read(items),
                items.stream().map(Node::line).toList());
    }

    private Profile profile(Node node, Path folder) {
        String name = node.text().strip();
        if (only != null) {
            return only;
        }
        boolean builtIn = BuiltInProfiles.NAMES.contains(name.toLowerCase(Locale.ROOT));
        Path from = builtIn || !new File(folder.toAbsolutePath().toFile(), name).exists() && new File(name).exists()
                ? Path.of("")
                : folder;
        try {
            return profiles.computeIfAbsent(
                    from + "\n" + name, key -> Profile.load(name, from).requireWired());
        } catch (BadInput e) {
            throw node.error("cannot be used. " + e.getMessage());
        }
    }

    /** A file's name without its folders and its extension. */
    public static String stem(String file) {
        return file.replaceFirst("(?s).*/", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
