package org.deckhand.protocol;

import com.fasterxml.jackson.core.JsonToken;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deckhand.protocol.RequestParser.Field;

/**
 * Reads the arguments of one command. Each may come in any unit of its {@link UnitFamily}, as {@code rode_ft} for
 * {@code rode_m}, and as a JSON number or as the text that a person typed. The device gets it under its own name.
 */
final class ArgumentReader {
    private static final String MORE = "more_m";

    private final Action action;
    private final DisplayUnits units;

    /** Why the arguments are refused. */
    static final class Mistake extends Exception {
        private static final long serialVersionUID = 1L;

        final String reason;

        Mistake(String reason, String why) {
            super(why, null, false, false);
            this.reason = reason;
        }
    }

    ArgumentReader(Action action, DisplayUnits units) {
        this.action = action;
        this.units = units;
    }

    Map<String, Double> read(Map<String, Field> fields) throws Mistake {
        Map<String, Double> arguments = new HashMap<>();
        for (Map.Entry<String, Field> field : fields.entrySet()) {
            String key = field.getKey();
            Optional<Action.Parameter> parameter = action.parameters().stream()
                    .filter(each -> UnitFamily.standsFor(key, each.name()).isPresent())
                    .findFirst();
            if (parameter.isPresent()) {
                String name = parameter.get().name();
                if (arguments.put(name, value(parameter.get(), key, field.getValue())) != null) {
                    throw new Mistake(RequestParser.MALFORMED, "it gives " + name + " twice, in two units. Give one.");
                }
            } else if (!RequestParser.ENVELOPE.contains(key) && field.getValue().token() != JsonToken.VALUE_NULL) {
                throw new Mistake(
                        "unknown-argument", "it has no argument " + RequestParser.quote(key) + ". " + takes());
            }
        }
        for (Action.Parameter parameter : action.parameters()) {
            if (parameter.required() && !arguments.containsKey(parameter.name())) {
                Unit shown = units.shownAs(UnitFamily.ofKey(parameter.name()));
                throw new Mistake(
                        "missing-argument",
                        "it needs " + units.key(parameter.name()) + ", " + range(parameter, shown) + ".");
            }
        }
        return arguments;
    }

    private double value(Action.Parameter parameter, String key, Field field) throws Mistake {
        Unit own = UnitFamily.ofKey(parameter.name());
        Unit named = UnitFamily.standsFor(key, parameter.name()).orElseThrow();
        TypedNumber typed = field.token().isNumeric()
                ? new TypedNumber(Double.parseDouble(field.text()), named)
                : typed(key, field, named);
        // To a skipper "+5" is five more, so it must never haul the chain in to five.
        if (TypedNumber.hasPlus(field.text())
                && own == Unit.METRE
                && !parameter.name().equals(MORE)) {
            boolean offered =
                    action.parameters().stream().anyMatch(each -> each.name().equals(MORE));
            throw new Mistake(
                    RequestParser.MALFORMED,
                    key + " is " + RequestParser.quote(field.text())
                            + ", which could mean that much more. Leave out the sign"
                            + (offered ? ", or give " + UnitFamily.keyIn(named, MORE) + "." : "."));
        }
        double value = typed.in(own);
        if (value < parameter.min() || value > parameter.max()) {
            throw new Mistake(
                    "out-of-range",
                    key + " is " + RequestParser.clip(field.text()) + ". It must be " + range(parameter, typed.unit())
                            + ".");
        }
        return value;
    }

    private static TypedNumber typed(String key, Field field, Unit named) throws Mistake {
        if (field.token() == JsonToken.VALUE_NULL) {
            throw new Mistake(RequestParser.MALFORMED, key + " must be a number, not null. Leave it out to give none.");
        }
        try {
            return TypedNumber.read(field.text(), named, key);
        } catch (BadInput e) {
            throw new Mistake(RequestParser.MALFORMED, String.valueOf(e.getMessage()));
        }
    }

    private String takes() {
        return action.parameters().isEmpty()
                ? "It takes none."
                : action.parameters().stream()
                        .map(parameter -> units.key(parameter.name()))
                        .collect(Collectors.joining(", ", "It takes: ", "."));
    }

    private static String range(Action.Parameter parameter, Unit shown) {
        Unit own = UnitFamily.ofKey(parameter.name());
        return shown == own
                ? "from " + Numbers.plain(parameter.min()) + " to " + Numbers.plain(parameter.max())
                : new TypedNumber(0, shown).range(parameter.min(), parameter.max(), own);
    }
}
