package org.deckhand.controller.journal.store;

import java.io.IOException;

/** What was read is not what a journal holds. */
public final class Damaged extends IOException {
    private static final long serialVersionUID = 1L;

    public Damaged(String what) {
        super(what);
    }

    Damaged(String what, Throwable cause) {
        super(what, cause);
    }
}
