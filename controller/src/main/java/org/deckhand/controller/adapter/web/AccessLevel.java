package org.deckhand.controller.adapter.web;

/** What a client's password entitles it to. */
enum AccessLevel {
    /** Reads everything, and sends nothing. */
    VIEWER,
    /** Also commands, as far as the profile's {@code remote} allows. */
    CREW;

    void requireCrew() {
        if (this != CREW) {
            throw new Refusal(
                    403, "viewer-only", "The viewer's password only lets you watch. Sign in with the crew's.");
        }
    }
}
