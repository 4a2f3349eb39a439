package org.deckhand.deploy.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.deckhand.testing.GeneratedDoc;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds messages against docs/asyncapi.yaml. */
final class AsyncApi {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonNode document;
    private final Map<JsonNode, Schema> schemas = new IdentityHashMap<>();

    AsyncApi() throws IOException {
        String text = Files.readString(GeneratedDoc.ROOT.resolve("docs/asyncapi.yaml"));
        document = JSON.valueToTree(new Load(LoadSettings.builder().build()).loadFromString(text));
    }

    Set<String> channels() {
        return document.get("channels").properties().stream()
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    String channelOf(String topic) {
        return channels().stream()
                .filter(name -> topic.matches(
                        document.at("/channels/" + name + "/address").asText().replaceAll("\\{\\w+}", "[^/]+")))
                // The roll call's address is a particular case of a command's.
                .min(Comparator.comparing("command"::equals))
                .orElseThrow(() -> new AssertionError("no channel has the topic " + topic));
    }

    /** The QoS and retain flag with which the controller sends on a topic; missing where it only receives. */
    JsonNode binding(String topic) {
        String channel = "#/channels/" + channelOf(topic);
        return document.get("operations")
                .valueStream()
                .filter(operation -> operation.at("/channel/$ref").asText().equals(channel))
                .findFirst()
                .orElseThrow()
                .at("/bindings/mqtt");
    }

    /** Empty if the payload fits one of its channel's messages. */
    List<String> flaws(Subscriber.Heard heard) {
        boolean json = heard.text().startsWith("{");
        JsonNode message = document.at("/channels/" + channelOf(heard.topic()) + "/messages")
                .valueStream()
                .filter(each -> each.has("contentType") != json)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no message has the type of " + heard));
        return schemas
                .computeIfAbsent(message, this::schema)
                .validate(json ? heard.json() : TextNode.valueOf(heard.text()))
                .stream()
                .map(Object::toString)
                .toList();
    }

    private Schema schema(JsonNode message) {
        ObjectNode root = message.get("payload").deepCopy();
        root.set("definitions", document.at("/components/schemas"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(root.toString().replace("#/components/schemas/", "#/definitions/"));
    }
}
