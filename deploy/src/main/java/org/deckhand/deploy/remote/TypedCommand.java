package org.deckhand.deploy.remote;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.RequestParser;

/** Turns a command as it is typed into the fields of its JSON. The controller alone judges names and ranges,
 * and reads whatever is more than a plain number, such as 7,5 or 60ft. */
public final class TypedCommand {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    private TypedCommand() {}

    public static Map<String, Object> fields(String action, List<String> arguments) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("action", action);
        if (action.equalsIgnoreCase(Command.STOP)) {
            // A slip of the finger after the word must not keep the gear moving.
            return fields;
        }
        for (String argument : arguments) {
            String[] pair = argument.split("=", 2);
            if (pair.length < 2 || pair[0].isEmpty() || pair[1].isEmpty()) {
                throw new BadInput(
                        RequestParser.quote(argument) + " must be KEY=VALUE with no spaces, such as rode_m=30.");
            }
            if (fields.put(pair[0], pair[0].equalsIgnoreCase("id") ? pair[1] : value(pair[1])) != null) {
                throw new BadInput(RequestParser.quote(pair[0]) + " is given twice.");
            }
        }
        return fields;
    }

    private static Object value(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> NUMBER.matcher(text).matches() ? (Object) new BigDecimal(text) : text;
        };
    }
}
