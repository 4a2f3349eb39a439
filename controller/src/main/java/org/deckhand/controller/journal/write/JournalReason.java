package org.deckhand.controller.journal.write;

import org.deckhand.controller.core.Reason;

/** The journal's warnings. */
enum JournalReason implements Reason {
    JOURNAL_DISK(
            "the journal is not being saved: {subject}. Control goes on, but a restart may find old counts. Check the disk."),
    JOURNAL_GAP(
            "the journal fell behind, and has a gap that cannot be replayed. Control was not touched. Look at the computer's load."),
    JOURNAL_DAMAGED("the journal was damaged: {subject}. Check the counts against the gear, and check the disk.");

    private final String template;

    JournalReason(String template) {
        this.template = template;
    }

    @Override
    public String code() {
        return Reason.codeOf(name());
    }

    @Override
    public String template() {
        return template;
    }
}
