package org.deckhand.protocol;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a command's payload, a JSON object or a bare action, against the actions that one device offers.
 * Keys and actions match in any letter case. */
public final class RequestParser {
    public static final int MAX_BYTES = 4096;
    public static final int MAX_ID_LENGTH = 128;

    private static final JsonFactory JSON = new JsonFactory();
    static final Set<String> ENVELOPE = Set.of("id", "action", "expires", "override", Payloads.SEEN);
    private static final Set<String> MAY_BE_NULL = Set.of("id", "action", "override");
    private static final Pattern TOKEN = Pattern.compile("\\d{1,16}(\\.\\d{1,16})?([eE]\\+?\\d{1,2})?");
    static final String MALFORMED = "malformed";
    private static final int QUOTED_LENGTH = 40;

    private final List<Action> actions;

    private final DisplayUnits units;

    /** One value of the payload, as it was written. */
    record Field(JsonToken token, String text) {}

    public RequestParser(List<Action> actions) {
        this(actions, DisplayUnits.METRES);
    }

    /** @param units those in which a refusal asks for an argument that was not given */
    public RequestParser(List<Action> actions, DisplayUnits units) {
        this.actions = List.copyOf(actions);
        this.units = units;
    }

    /** The action of this name, if the device offers it. */
    public Optional<Action> action(String name) {
        return actions.stream().filter(action -> action.name().equals(name)).findFirst();
    }

    public Request parse(byte[] payload) {
        if (payload.length > MAX_BYTES) {
            return malformed(null, "it is " + payload.length + " bytes long (limit " + MAX_BYTES + ").", "too-large");
        }
        String text = new String(payload, StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .strip();
        Map<String, Field> fields = new LinkedHashMap<>();
        String flaw = null;
        if (text.startsWith("{")) {
            flaw = readObject(text, fields);
        } else if (text.isEmpty() || text.startsWith("[")) {
            flaw = "it must be a JSON object or a bare action, such as stop.";
        } else {
            boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
            fields.put(
                    "action", new Field(JsonToken.VALUE_STRING, quoted ? text.substring(1, text.length() - 1) : text));
        }
        return interpret(fields, flaw);
    }

    /** Fills {@code fields} as far as the text is sound, and returns what is wrong with the rest. */
    private static @Nullable String readObject(String text, Map<String, Field> fields) {
        String flaw = null;
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName().strip().toLowerCase(Locale.ROOT);
                JsonToken token = json.nextToken();
                Field field = new Field(token, json.getText());
                json.skipChildren();
                // A null date or argument comes from a sender that meant to give one: JavaScript writes NaN so.
                boolean absent = token == JsonToken.VALUE_NULL && MAY_BE_NULL.contains(key);
                if (!absent && fields.put(key, field) != null) {
                    flaw = "it has the key " + quote(key) + " twice.";
                }
            }
            return json.nextToken() == null ? flaw : "more text follows its closing brace.";
        } catch (JsonProcessingException e) {
            return e.getLocation() == null
                    ? "it is not valid JSON."
                    : "it is not valid JSON at column " + e.getLocation().getColumnNr() + ".";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Request interpret(Map<String, Field> fields, @Nullable String flaw) {
        Field idField = fields.get("id");
        boolean idUsable = idField != null
                && (idField.token == JsonToken.VALUE_STRING || idField.token.isNumeric())
                && idField.text.length() <= MAX_ID_LENGTH;
        String id = idField != null && idUsable ? idField.text : null;
        Field actionField = fields.get("action");
        String name = actionField == null
                ? ""
                : TypedNumber.narrow(actionField.text).strip().toLowerCase(Locale.ROOT);
        if (name.equals(Command.STOP)) {
            // Whatever else is wrong with it, somebody wants the gear to stop.
            return new Request.Valid(id, Command.of(Command.STOP), null);
        }
        if (flaw != null) {
            return malformed(id, flaw, MALFORMED);
        }
        if (idField != null && !idUsable) {
            return malformed(null, "\"id\" must be text of at most " + MAX_ID_LENGTH + " characters.", MALFORMED);
        }
        if (actionField == null || actionField.token != JsonToken.VALUE_STRING) {
            return malformed(id, "it needs an \"action\", one of: " + actionNames() + ".", MALFORMED);
        }
        for (Action action : actions) {
            if (action.name().equals(name)) {
                return withArguments(id, action, fields);
            }
        }
        return malformed(
                id,
                "there is no action " + quote(actionField.text) + ". Use one of: " + actionNames() + ".",
                "unknown-action");
    }

    private Request withArguments(@Nullable String id, Action action, Map<String, Field> fields) {
        Map<String, Double> arguments;
        try {
            arguments = new ArgumentReader(action, units).read(fields);
        } catch (ArgumentReader.Mistake mistake) {
            return new Request.Invalid(id, action.name(), mistake.reason, String.valueOf(mistake.getMessage()));
        }
        Field override = fields.get("override");
        if (override != null && !override.token.isBoolean()) {
            return new Request.Invalid(
                    id, action.name(), MALFORMED, "override must be true or false, not " + quote(override.text) + ".");
        }
        Command command =
                new Command(action.name(), arguments, override != null && override.token == JsonToken.VALUE_TRUE);
        Field seenField = command.is(Command.SILENCE) ? null : fields.get(Payloads.SEEN);
        if (seenField != null && !TOKEN.matcher(seenField.text).matches()) {
            return new Request.Invalid(
                    id,
                    action.name(),
                    MALFORMED,
                    "seen is " + quote(seenField.text) + ". Copy the number from the latest telemetry or status.");
        }
        // A template may quote the token, and a language with only floating-point numbers may add a point to it.
        Long seen = seenField == null ? null : Long.valueOf((long) Double.parseDouble(seenField.text));
        Field expires = fields.get("expires");
        if (expires == null || (command.is(Command.SILENCE) && expires.token == JsonToken.VALUE_NULL)) {
            return new Request.Valid(id, command, null, seen);
        }
        try {
            return new Request.Valid(
                    id, command, OffsetDateTime.parse(expires.text).toInstant(), seen);
        } catch (DateTimeParseException e) {
            return new Request.Invalid(
                    id,
                    action.name(),
                    MALFORMED,
                    "expires is " + quote(expires.text)
                            + ". Give an ISO 8601 time with its zone, such as 2030-06-01T12:00:00Z.");
        }
    }

    private String actionNames() {
        return actions.stream().map(Action::name).collect(Collectors.joining(", "));
    }

    private static Request malformed(@Nullable String id, String why, String reason) {
        return new Request.Invalid(id, "command", reason, why);
    }

    /** A sender's text, short and on one line, fit to stand in a message. */
    public static String quote(String text) {
        return "\"" + clip(text).replaceAll("[\\p{Cc}\\p{Cs}]", "?") + "\"";
    }

    static String clip(String text) {
        return text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...";
    }
}
