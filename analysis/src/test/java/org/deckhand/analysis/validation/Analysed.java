package org.deckhand.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.deckhand.analysis.Analyses;
import org.deckhand.analysis.print.JsonReport;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;

/** One device's results, read back from the JSON that a user gets. */
record Analysed(JsonNode json) {
    /** The first device of a built-in profile, after edits given as pairs of a pattern and its replacement. */
    static Analysed builtIn(String name, String... edits) {
        return first(Analyses.of(Profile.parse(name, edited(name, edits)).boat()));
    }

    static String edited(String name, String... edits) {
        String text = BuiltInProfiles.text(name);
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).containsPattern(edits[i]);
            text = text.replaceFirst(edits[i], edits[i + 1]);
        }
        return text;
    }

    static Analysed first(List<Sheet> sheets) {
        try {
            return new Analysed(new ObjectMapper()
                    .readTree(JsonReport.of(sheets))
                    .elements()
                    .next());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code path} is a key, or a way into a table such as {@code paths/1/x_mm}. */
    double number(String path) {
        JsonNode node = json.at("/" + path);
        assertThat(node.isNumber()).as("%s is a number", path).isTrue();
        return node.asDouble();
    }
}
