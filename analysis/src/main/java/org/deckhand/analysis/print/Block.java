package org.deckhand.analysis.print;

import java.util.List;
import org.deckhand.report.Cell;
import org.deckhand.report.Figure;
import org.deckhand.report.Tone;

/** A piece of a section, worded and formatted, so that terminal and report say the same. */
sealed interface Block {
    record Prose(Tone tone, String text) implements Block {}

    record Grid(String caption, List<String> headings, List<List<Cell>> rows) implements Block {}

    record Picture(String caption, Figure figure) implements Block {}
}
