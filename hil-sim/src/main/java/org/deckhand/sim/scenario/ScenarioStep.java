package org.deckhand.sim.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One step of a scenario. Maps keep the order of the file. */
public sealed interface ScenarioStep {
    /** The step as one line of a scenario file, without its dash. */
    String yaml();

    /** Changes the world. */
    record Set(Map<String, Value> values) implements ScenarioStep {
        @Override
        public String yaml() {
            return "set: " + braces(pairs(values));
        }
    }

    /** Holds inputs at values, whatever the plant does. */
    record Force(Map<String, Value> values) implements ScenarioStep {
        @Override
        public String yaml() {
            return "force: " + braces(pairs(values));
        }
    }

    /** Gives forced inputs back to the plant. */
    record Release(List<String> signals) implements ScenarioStep {
        @Override
        public String yaml() {
            return "release: " + oneOrList(signals);
        }
    }

    /** Starts faults from the catalogue. */
    record Inject(List<String> faults) implements ScenarioStep {
        @Override
        public String yaml() {
            return "inject: " + oneOrList(faults);
        }
    }

    /** Ends faults. */
    record Clear(List<String> faults) implements ScenarioStep {
        @Override
        public String yaml() {
            return "clear: " + oneOrList(faults);
        }
    }

    /** Sends a device the fields that an MQTT client would. */
    record Command(String device, Map<String, Value> fields) implements ScenarioStep {
        @Override
        public String yaml() {
            return "command: " + braces(Stream.concat(Stream.of("device: " + device), pairs(fields)));
        }

        public String json() {
            return braces(fields.entrySet().stream()
                    .map(field -> new Value.Word(field.getKey()).json() + ": "
                            + field.getValue().json()));
        }
    }

    /** What can befall the controller's process. */
    enum Controller implements ScenarioStep {
        /** A power cut: the plant and the stored state live on. */
        RESTART,
        FREEZE,
        /** The end of a freeze. */
        RESUME,
        KILL;

        @Override
        public String yaml() {
            return "controller: " + name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Lets time pass.
     *
     * @param until if empty, the whole time passes; otherwise these must come to hold together within it
     * @param throughout these must hold at every tick of the wait
     */
    record Wait(double seconds, List<Expectation> until, List<Expectation> throughout) implements ScenarioStep {
        public static Wait of(double seconds) {
            return new Wait(seconds, List.of(), List.of());
        }

        @Override
        public String yaml() {
            String time = new Value.Quantity(seconds).yaml();
            return "wait: {"
                    + (until.isEmpty() ? "for_s: " + time : "until: " + all(until) + ", within_s: " + time)
                    + (throughout.isEmpty() ? "" : ", while: " + all(throughout)) + "}";
        }
    }

    /** Checks values at this moment. */
    record Expect(List<Expectation> conditions) implements ScenarioStep {
        @Override
        public String yaml() {
            return "expect: " + all(conditions);
        }
    }

    private static String all(List<Expectation> conditions) {
        return braces(conditions.stream().map(Expectation::yaml));
    }

    private static Stream<String> pairs(Map<String, Value> values) {
        return values.entrySet().stream().map(entry -> entry.getKey() + ": " + given(entry.getValue()));
    }

    /** Only an expectation may be for no value. What a step gives is empty text. */
    private static String given(Value value) {
        return value.equals(Value.NONE) ? value.json() : value.yaml();
    }

    private static String braces(Stream<String> parts) {
        return parts.collect(Collectors.joining(", ", "{", "}"));
    }

    private static String oneOrList(List<String> names) {
        return names.size() == 1 ? names.get(0) : names.toString();
    }
}
