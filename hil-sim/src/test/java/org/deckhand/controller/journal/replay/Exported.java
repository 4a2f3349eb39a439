package org.deckhand.controller.journal.replay;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;

/** The records of a journal as CSV, and how many of its pieces were damaged. */
public record Exported(int damaged, String text) {
    public static Exported records(Path data) {
        StringWriter text = new StringWriter();
        int damaged = new Export(data).records(new PrintWriter(text));
        return new Exported(damaged, text.toString());
    }

    public static String events(Path data) {
        StringWriter text = new StringWriter();
        new Export(data).events(new PrintWriter(text));
        return text.toString();
    }

    public static String stored(Path data) {
        StringWriter text = new StringWriter();
        new Export(data).stored(new PrintWriter(text));
        return text.toString();
    }
}
