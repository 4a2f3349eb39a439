package org.deckhand.controller.journal.replay;

import java.nio.file.Path;
import java.util.StringJoiner;

/** The verdict of a replay, and all that it told. */
public record Replayed(boolean identical, String text) {
    public static Replayed of(Path data) {
        StringJoiner lines = new StringJoiner("\n");
        boolean identical = Replay.check(data, lines::add);
        return new Replayed(identical, lines.toString());
    }
}
