package org.deckhand.sim.scenario;

import java.util.List;
import java.util.stream.Collectors;

/** What a key's value must be: all of its bounds at once. */
public record Expectation(String key, List<Bound> bounds) {
    /** How closely a bare number must be met. It allows for rounding, and for nothing else. */
    private static final double ROUNDING = 1e-6;

    /** The kinds of bound. */
    public enum Relation {
        IS,
        NOT,
        ABOVE,
        BELOW
    }

    /** {@code IS} holds for any of its values, and {@code NOT} for none of them. The others have one number. */
    public record Bound(Relation relation, List<Value> values) {
        private boolean holds(double number, String word) {
            return switch (relation) {
                case IS -> isAmongValues(number, word);
                case NOT -> !isAmongValues(number, word);
                case ABOVE -> number > values.get(0).number();
                case BELOW -> number < values.get(0).number();
            };
        }

        private boolean isAmongValues(double number, String word) {
            for (Value value : values) {
                if (value instanceof Value.Word wanted
                        ? Double.isNaN(number) && isOneOf(wanted.text(), word)
                        : Math.abs(number - value.number()) <= ROUNDING) {
                    return true;
                }
            }
            return false;
        }

        private static boolean isOneOf(String wanted, String words) {
            return wanted.equals(words)
                    || words.indexOf(' ') > 0 && List.of(words.split(" ")).contains(wanted);
        }

        private String yaml() {
            String list = values.stream().map(Value::yaml).collect(Collectors.joining(", "));
            return label() + (relation == Relation.IS ? "" : ": ") + (values.size() == 1 ? list : "[" + list + "]");
        }

        private String inWords() {
            String list = values.stream()
                    .map(value -> value.equals(Value.NONE) ? "none" : value.yaml())
                    .collect(Collectors.joining(" or "));
            return (label() + " " + list).strip();
        }

        private String label() {
            return switch (relation) {
                case IS -> "";
                case NOT -> "not";
                case ABOVE -> "above";
                case BELOW -> "below";
            };
        }
    }

    public static Expectation is(String key, Value... anyOf) {
        return new Expectation(key, List.of(new Bound(Relation.IS, List.of(anyOf))));
    }

    public static Expectation between(String key, double above, double below) {
        return new Expectation(
                key,
                List.of(
                        new Bound(Relation.ABOVE, List.of(new Value.Quantity(above))),
                        new Bound(Relation.BELOW, List.of(new Value.Quantity(below)))));
    }

    public boolean holds(Probe probe) {
        for (Bound bound : bounds) {
            if (!bound.holds(probe.number().getAsDouble(), probe.word().get())) {
                return false;
            }
        }
        return true;
    }

    String yaml() {
        String all = bounds.stream().map(Bound::yaml).collect(Collectors.joining(", "));
        return key + ": " + (bounds.get(0).relation() == Relation.IS ? all : "{" + all + "}");
    }

    String inWords() {
        return key + " to be " + bounds.stream().map(Bound::inWords).collect(Collectors.joining(" and "));
    }
}
