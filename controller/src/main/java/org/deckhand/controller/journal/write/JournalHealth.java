package org.deckhand.controller.journal.write;

import java.time.Duration;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.hub.Hub;
import org.jspecify.annotations.Nullable;

/** Turns the journal's troubles into warnings: one for each spell of trouble, however many writes fail in it. */
final class JournalHealth {
    static final long CALM_US = 30_000_000;

    private static final long DAMAGE_SHOWN_US = Duration.ofDays(1).toNanos() / 1000;

    private final Hub hub;
    private @Nullable JournalReason standing;
    private boolean diskTroubled;
    private long troubleUs;
    private long damageUs;

    JournalHealth(Hub hub) {
        this.hub = hub;
    }

    void diskTroubled(String cause, long nowUs) {
        diskTroubled = true;
        if (standing == JournalReason.JOURNAL_GAP) {
            hub.clear(standing);
            standing = null;
        }
        raise(JournalReason.JOURNAL_DISK, cause, nowUs);
    }

    /** A commit has ended well, and in good time. */
    void diskWell(long nowUs) {
        troubleUs = diskTroubled ? nowUs : troubleUs;
        diskTroubled = false;
    }

    /** A gap that a bad disk has caused is part of that trouble. */
    void gap(long nowUs) {
        raise(JournalReason.JOURNAL_GAP, "", nowUs);
    }

    void damaged(String how, long nowUs) {
        damageUs = nowUs;
        hub.warn(Finding.of(JournalReason.JOURNAL_DAMAGED, how));
    }

    private void raise(JournalReason reason, String cause, long nowUs) {
        troubleUs = nowUs;
        if (standing == null) {
            standing = reason;
            hub.warn(Finding.of(reason, cause));
        }
    }

    void review(long nowUs) {
        if (standing != null && !diskTroubled && nowUs - troubleUs >= CALM_US) {
            hub.clear(standing);
            standing = null;
        }
        if (nowUs - damageUs >= DAMAGE_SHOWN_US) {
            hub.clear(JournalReason.JOURNAL_DAMAGED);
        }
    }
}
