package org.deckhand.report;

/** Something that a page shows as inline SVG. */
public sealed interface Figure permits Plot, Timeline, Drawing {
    String svg();
}
