package org.deckhand.report;

import java.util.Locale;

/** How a verdict is coloured. The words must say the same, for the reader of a grey print. */
public enum Tone {
    PLAIN,
    GOOD,
    WARN,
    BAD;

    String cssClass() {
        return name().toLowerCase(Locale.ROOT);
    }
}
