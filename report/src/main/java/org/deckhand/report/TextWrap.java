package org.deckhand.report;

import java.util.List;

/** Fits text to a terminal. */
public final class TextWrap {
    private static final int WIDTH = 116;

    private TextWrap() {}

    /** The label, then the words, with later lines indented as far. */
    public static String wrapped(String label, String words) {
        return wrapped(label, List.of(words.split(" ", -1)), "");
    }

    /** The same for items that must each stay on one line, with a mark between them. No items give no lines. */
    public static String wrapped(String label, List<String> items, String mark) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String item : items) {
            if (text.isEmpty()) {
                text.append(label);
            } else if (text.append(mark).length() - lineStart + item.length() >= WIDTH) {
                lineStart = text.append('\n').length();
                text.append(" ".repeat(label.length()));
            } else {
                text.append(' ');
            }
            text.append(item);
        }
        return items.isEmpty() ? "" : text + "\n";
    }
}
