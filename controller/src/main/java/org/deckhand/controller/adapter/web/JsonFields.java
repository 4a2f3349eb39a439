package org.deckhand.controller.adapter.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.TypedNumber;
import org.deckhand.protocol.Unit;

/** The top level of a small JSON object. A nested value is kept as its own JSON text. No refusal quotes a value. */
final class JsonFields {
    private static final JsonFactory JSON = new JsonFactory();

    private final Map<String, Field> fields = new HashMap<>();

    private record Field(JsonToken token, String text) {}

    private JsonFields() {}

    static JsonFields read(String text) {
        JsonFields read = new JsonFields();
        try (JsonParser json = JSON.createParser(text)) {
            boolean sound = json.nextToken() == JsonToken.START_OBJECT;
            while (sound && json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                JsonToken token = json.nextToken();
                sound = read.fields.put(
                                key, new Field(token, token.isStructStart() ? nested(json, text) : json.getText()))
                        == null;
            }
            if (sound && json.nextToken() == null) {
                return read;
            }
        } catch (IOException e) {
            throw Refusal.malformed("The message is not valid JSON.");
        }
        throw Refusal.malformed("The message must be one JSON object, with no key twice.");
    }

    private static String nested(JsonParser json, String text) throws IOException {
        int from = (int) json.currentTokenLocation().getCharOffset();
        json.skipChildren();
        return text.substring(from, (int) json.currentTokenLocation().getCharOffset() + 1);
    }

    boolean has(String key) {
        return fields.containsKey(key);
    }

    String text(String key) {
        return take(key, token -> token != JsonToken.VALUE_NULL, "text");
    }

    double number(String key) {
        return Double.parseDouble(take(key, JsonToken::isNumeric, "a number"));
    }

    /** A JSON number in this unit, or the text that a person typed for one. A refusal of such text does quote it. */
    TypedNumber quantity(String key, Unit unit, String subject) {
        String text = take(key, token -> token.isNumeric() || token == JsonToken.VALUE_STRING, "a number");
        try {
            return Objects.requireNonNull(fields.get(key)).token.isNumeric()
                    ? new TypedNumber(Double.parseDouble(text), unit)
                    : TypedNumber.read(text, unit, subject);
        } catch (BadInput e) {
            throw Refusal.malformed(String.valueOf(e.getMessage()));
        }
    }

    boolean flag(String key) {
        return Boolean.parseBoolean(take(key, JsonToken::isBoolean, "true or false"));
    }

    private String take(String key, Predicate<JsonToken> fits, String kind) {
        Field field = fields.get(key);
        if (field == null || !fits.test(field.token)) {
            throw Refusal.malformed("The message needs \"" + key + "\", as " + kind + ".");
        }
        return field.text;
    }
}
