package org.deckhand.controller.config;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.deckhand.protocol.BadInput;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML, and puts the parser's complaints in words that say what to change. */
final class Syntax {
    private static final Pattern TAB_INDENT = Pattern.compile("^ *\t[ \t]*[^\\s#]");

    private static final Pattern CRAMPED = Pattern.compile("[ -]*([\\p{L}\\p{N}_.-]+:)(?!//)\\S");

    private Syntax() {}

    /** What to say of text such as {@code length_m:60}, which YAML takes for one word. The value may be a secret. */
    static Optional<String> missingSpace(String text) {
        if (text.indexOf(':') < 0) {
            return Optional.empty();
        }
        Matcher key = CRAMPED.matcher(text);
        return key.lookingAt()
                ? Optional.of(
                        Spelling.quoted(key.group(1)) + " has no space before its value. Put a space after the colon.")
                : Optional.empty();
    }

    /** The parser stumbles on the line of a cramped key, or on the next one that holds anything. */
    private static Optional<BadInput> crampedNear(String file, String text, MarkedYAMLException e) {
        boolean unended = String.valueOf(e.getProblem()).contains("could not find expected ':'");
        Mark at = unended ? e.getContextMark() : e.getProblemMark();
        List<String> lines =
                text.lines().limit(at == null ? 0 : at.getLine() + 1L).toList();
        return IntStream.iterate(lines.size() - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> !lines.get(i).isBlank() && !lines.get(i).strip().startsWith("#"))
                .limit(2)
                .boxed()
                .flatMap(i -> missingSpace(lines.get(i)).map(cause -> file + ":" + (i + 1) + ": " + cause).stream())
                .reduce((later, earlier) -> earlier)
                .map(message -> new BadInput(message, e));
    }

    static Tree parse(String file, String saved) {
        String text = tidy(file, saved);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Document.LARGEST_BYTES);
        options.setNestingDepthLimit(Document.DEEPEST + 1);
        // Composition bounds what aliases expand to, which is the real cost.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        StreamReader reader = new StreamReader(text);
        try {
            return new Composition(file)
                    .tree(
                            only(
                                    file,
                                    new Composer(
                                            new CountingParser(file, new ParserImpl(reader, options)),
                                            untyped(),
                                            options)),
                            0);
        } catch (MarkedYAMLException e) {
            throw crampedNear(file, text, e).orElseGet(() -> explained(file, e));
        } catch (YAMLException | IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage()).contains("Nesting Depth")
                    ? "the nesting passes the limit of " + Document.DEEPEST + " levels."
                    : "this is not valid YAML: " + Spelling.quoted(String.valueOf(e.getMessage())) + ".";
            throw new BadInput(file + ":" + (reader.getLine() + 1) + ": " + cause, e);
        }
    }

    /** The reader of a key decides its type, so YAML's guesses (no as false, 010 as eight) are not made. */
    private static Resolver untyped() {
        return new Resolver() {
            @Override
            protected void addImplicitResolvers() {}
        };
    }

    private static Node only(String file, Composer composer) {
        Node found = null;
        while (composer.checkNode()) {
            Node next = composer.getNode();
            if (next instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
                continue;
            }
            if (found != null) {
                throw new BadInput(file + ":" + (next.getStartMark().getLine() + 1)
                        + ": a second YAML document starts here, after \"---\". A file holds one.");
            }
            found = next;
        }
        if (found == null) {
            throw new BadInput(file + ":1: the file is empty.");
        }
        return found;
    }

    /** Evens out what editors and web pages leave behind, without moving any line. */
    private static String tidy(String file, String saved) {
        StringBuilder text = new StringBuilder(saved.length());
        int number = 0;
        for (String raw : (Iterable<String>) saved.lines()::iterator) {
            number++;
            String line = raw.replace("\uFEFF", "").replace("\u200B", "").replace('\u00A0', ' ');
            if (line.length() > Document.LONGEST_LINE) {
                throw new BadInput(file + ":" + number + ": the line passes the limit of " + Document.LONGEST_LINE
                        + " characters.");
            }
            if (line.indexOf('\t') >= 0) {
                if (TAB_INDENT.matcher(line).find()) {
                    throw new BadInput(file + ":" + number + ": the line is indented with a tab. YAML needs spaces.");
                }
                line = line.replace('\t', ' ');
            }
            int odd = line.codePoints()
                    .filter(c -> !StreamReader.isPrintable(c))
                    .findFirst()
                    .orElse(-1);
            if (odd >= 0) {
                throw new BadInput(file + ":" + number + ": the line holds a control character (code " + odd
                        + "). Is this a text file?");
            }
            text.append(line).append('\n');
        }
        return text.toString();
    }

    private static BadInput explained(String file, MarkedYAMLException e) {
        Mark at = e.getProblemMark() != null ? e.getProblemMark() : e.getContextMark();
        String problem = String.valueOf(e.getProblem()).replaceAll("\\p{Cc}", " ");
        String advice = "";
        if (problem.contains("could not find expected ':'") && e.getContextMark() != null) {
            at = e.getContextMark();
            advice = " A key needs a colon, and a space after it.";
        } else if (problem.contains("mapping values are not allowed")) {
            advice = " Check the indentation, and put quotes round text that holds a colon.";
        } else if (problem.contains("'`'")) {
            problem = "a backquote cannot start a line or a value";
            advice = " If this was copied from Markdown, take out the ``` lines.";
        } else if (problem.contains("<block end>")) {
            advice = " Check the indentation.";
        } else if (e.getContextMark() != null && String.valueOf(e.getContext()).matches(".*(flow|quoted).*")) {
            advice = " Is the bracket or quote opened on line "
                    + (e.getContextMark().getLine() + 1) + " closed?";
        }
        int line = at == null ? 1 : at.getLine() + 1;
        return new BadInput(file + ":" + line + ": this is not valid YAML: " + problem + "." + advice, e);
    }
}
