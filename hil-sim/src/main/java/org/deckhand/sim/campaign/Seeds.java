package org.deckhand.sim.campaign;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deckhand.controller.config.Spelling;
import org.deckhand.protocol.BadInput;

/**
 * The seeds of a campaign, or of one shard of it: {@code count} of them, from {@code first}, {@code stride} apart.
 *
 * @param title as the user gave them
 */
public record Seeds(long first, long count, long stride, String title) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,15})(?:\\.\\.(\\d{1,15}))?");

    /** "A..B" with both ends included, or one seed. */
    public static Seeds parse(String text) {
        Matcher range = RANGE.matcher(text.strip());
        if (!range.matches()) {
            throw new BadInput(
                    "--seeds takes whole numbers of up to 15 digits, as in 1..300, not " + Spelling.quoted(text) + ".");
        }
        long first = Long.parseLong(range.group(1));
        long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
        if (last < first) {
            throw new BadInput(
                    "--seeds " + range.group() + " runs backwards. Did you mean " + last + ".." + first + "?");
        }
        return new Seeds(first, last - first + 1, 1, first + ".." + last);
    }

    /** Those of one shard. */
    public Seeds shard(String text) {
        Shard shard = Shard.parse(text);
        long skipped = Math.floorMod(shard.index() - first, shard.of());
        return new Seeds(
                first + skipped,
                (count - skipped + shard.of() - 1) / shard.of(),
                shard.of(),
                title + ", shard " + text.strip());
    }

    long get(long index) {
        return first + index * stride;
    }
}
