package org.deckhand.controller.core;

import java.util.Locale;

/** Why something is refused, stopped or warned of. Each kind of device lists its own in an enum. */
public interface Reason {
    /** The stable kebab-case code. */
    String code();

    /**
     * What was seen and what to do, starting in lower case so that it can follow "refused,". It may hold
     * {@code {subject}}, {@code {seen}} and {@code {limit}}. A number has one decimal, or as in {@code {seen:2}}.
     * Write a metric symbol after a number, as in "{seen} m", and a boat that goes by feet is shown feet.
     */
    String template();

    /** What is done about it. One that is raised outside the core can only warn. */
    default Meaning meaning() {
        return Meaning.warns(template());
    }

    /** A reason of the core's own, which takes all its answers from its meaning. */
    interface Listed extends Reason {
        @Override
        Meaning meaning();

        @Override
        default String code() {
            return meaning().code();
        }

        @Override
        default String template() {
            return meaning().template();
        }
    }

    /** The code that goes with an enum constant's name: {@code ARM_STUCK} is {@code arm-stuck}. */
    static String codeOf(String constantName) {
        return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
