package org.deckhand.protocol;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON that the controller publishes. It uses Jackson's streaming layer alone, which loads far less than a mapper. */
public final class Payloads {
    /** The key of the token that state, telemetry and status carry, and that a command gives back as its date. */
    public static final String SEEN = "seen";

    private static final JsonFactory JSON = new JsonFactory();

    private Payloads() {}

    public static Map<String, @Nullable Object> state(String state, @Nullable String fault, Instant time) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("state", state);
        fields.put("fault", fault);
        fields.put("time", time.truncatedTo(ChronoUnit.MILLIS).toString());
        return fields;
    }

    public static Map<String, @Nullable Object> event(BoatEvent event) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("seq", event.seq());
        fields.put("device", event.device());
        fields.put("type", event.type().wireName());
        fields.put("code", event.code());
        fields.put("message", event.message());
        fields.putAll(state(event.state(), event.fault(), event.time()));
        return fields;
    }

    public static Map<String, @Nullable Object> reply(Reply reply) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("id", reply.id());
        fields.put("accepted", reply.accepted());
        fields.put("reason", reply.reason());
        fields.put("message", reply.message());
        return fields;
    }

    /** Writes maps, collections, text, numbers, truth values and nulls. A number that is not finite is written as null. */
    public static String json(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }
}
