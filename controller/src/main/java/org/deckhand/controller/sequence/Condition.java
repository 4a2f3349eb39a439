package org.deckhand.controller.sequence;

import java.util.function.BooleanSupplier;

/** Something that the sensors can show, with the words that the manual uses for it. */
public record Condition(String title, BooleanSupplier test) {
    public boolean holds() {
        return test.getAsBoolean();
    }
}
