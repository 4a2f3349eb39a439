package org.deckhand.protocol;

import java.util.HashMap;
import java.util.Map;

/**
 * What a device is asked to do.
 *
 * @param override lifts the interlocks that rest on boat speed or depth, and no others
 */
public record Command(String action, Map<String, Double> arguments, boolean override) {
    public static final String STOP = "stop";
    public static final String RESET = "reset";
    public static final String SILENCE = "silence";
    public static final String WAKE = "wake";
    public static final String SLEEP = "sleep";

    public Command {
        arguments = Map.copyOf(arguments);
    }

    public static Command of(String action) {
        return new Command(action, Map.of(), false);
    }

    public Command with(String name, double value) {
        Map<String, Double> more = new HashMap<>(arguments);
        more.put(name, value);
        return new Command(action, more, override);
    }

    public Command overriding() {
        return new Command(action, arguments, true);
    }

    public boolean is(String name) {
        return action.equals(name);
    }

    public boolean has(String name) {
        return arguments.containsKey(name);
    }

    public double argument(String name, double fallback) {
        Double value = arguments.get(name);
        return value == null ? fallback : value;
    }
}
