package org.deckhand.controller.sequence;

/** Names one step of a device's sequences. Each kind of device lists its own in an enum. */
public interface Phase {
    /** The state that the device reports during this step. */
    String state();

    /** What happens in it, in a few words: "lifting the leg off its pins". */
    String title();
}
