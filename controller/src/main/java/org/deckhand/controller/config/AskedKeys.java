package org.deckhand.controller.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * What has been asked of one file so far. No schema lists the right keys: they are the ones that the reader asks for,
 * so only at its end is it known which keys are wrong.
 */
final class AskedKeys {
    private final String file;
    private final @Nullable KeyListener listener;
    private final List<Keys> mappings = new ArrayList<>();
    private final List<StandIn> standIns = new ArrayList<>();

    /** A required key was absent, and an unread one that is spelt much like it was read in its place. */
    private record StandIn(Keys keys, String wanted, Tree.Entry found) {
        boolean isAnotherKey() {
            return keys.wasAskedFor(found);
        }
    }

    AskedKeys(String file, @Nullable KeyListener listener) {
        this.file = file;
        this.listener = listener;
    }

    /** The words are made only if somebody listens. */
    void tell(Supplier<String> path, KeyListener.Use use, Supplier<String> detail) {
        if (listener != null) {
            listener.heard(path.get(), use, detail.get());
        }
    }

    BadInput error(int line, String sentence) {
        return new BadInput(file + ":" + line + ": " + sentence);
    }

    void opened(Keys keys) {
        mappings.add(keys);
    }

    void stoodIn(Keys keys, String wanted, Tree.Entry found) {
        standIns.add(new StandIn(keys, wanted, found));
    }

    void finish() {
        if (!standIns.isEmpty()) {
            StandIn first = standIns.get(0);
            throw first.isAnotherKey()
                    ? first.keys().missing(first.wanted())
                    : first.keys().unknown(first.found(), List.of(first.wanted()));
        }
        Keys earliest = mappings.stream()
                .filter(keys -> !keys.unread().isEmpty())
                .min(Comparator.comparingInt(keys -> keys.unread().get(0).line()))
                .orElse(null);
        if (earliest != null) {
            throw earliest.unknown(earliest.unread().get(0));
        }
    }

    /** A failure after a stand-in may be only its echo, so the absent key is what the user hears of. */
    RuntimeException causeOf(RuntimeException failure) {
        if (standIns.isEmpty()) {
            return failure;
        }
        StandIn first = standIns.get(0);
        // The reader stopped early, so it might yet have asked for the stand-in by its own name.
        return first.isAnotherKey()
                ? first.keys().missing(first.wanted())
                : first.keys().doubtful(first.wanted(), first.found());
    }
}
