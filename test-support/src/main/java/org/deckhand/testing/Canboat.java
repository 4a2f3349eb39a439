package org.deckhand.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** CANboat's decoder, which shares nothing with our encoder. */
public final class Canboat {
    private static final Path PACKAGE = GeneratedDoc.ROOT.resolve("test-support/canboat");
    private static final ObjectMapper JSON = new ObjectMapper();
    private final Path node = OutsideProgram.require("node");
    private final Path folder;

    public Canboat(Path folder) {
        OutsideProgram.require(
                Files.isDirectory(PACKAGE.resolve("node_modules/@canboat/canboatjs")), "canboatjs is not installed");
        this.folder = folder;
    }

    /** Each message has its {@code pgn}, {@code src} and {@code fields}. */
    public List<JsonNode> decode(List<String> lines) throws IOException, InterruptedException {
        String printed = Tool.run(
                folder,
                String.join("\n", lines),
                List.of(
                        node.toString(),
                        PACKAGE.resolve("decode.js").toAbsolutePath().toString()));
        return JSON.readerFor(JsonNode.class).<JsonNode>readValues(printed).readAll();
    }

    public static List<JsonNode> fields(List<JsonNode> messages, int pgn) {
        return messages.stream()
                .filter(message -> message.get("pgn").asInt() == pgn)
                .map(message -> message.get("fields"))
                .toList();
    }

    /** The expected fields are JSON with single quotes. A null one must be absent, as "not available" is. */
    public static void assertHas(JsonNode fields, String expected) throws IOException {
        for (Map.Entry<String, JsonNode> field :
                JSON.readTree(expected.replace('\'', '"')).properties()) {
            JsonNode actual = fields.has(field.getKey()) ? fields.get(field.getKey()) : JSON.nullNode();
            assertThat(actual).as("%s in %s", field.getKey(), fields).isEqualTo(field.getValue());
        }
    }
}
