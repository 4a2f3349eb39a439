package org.deckhand.sim.campaign;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deckhand.controller.config.Spelling;
import org.deckhand.protocol.BadInput;

/** One machine's share of some numbered work: the numbers that leave the same remainder as its index. So jobs may count from 0 or 1. */
public record Shard(int index, int of) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** From "I/N". */
    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        int of = form.matches() ? Integer.parseInt(form.group(2)) : 0;
        if (of == 0 || Integer.parseInt(form.group(1)) > of) {
            throw new BadInput("--shard takes I/N, with I from 1 to N, as in 2/8, not " + Spelling.quoted(text) + ".");
        }
        return new Shard(Math.floorMod(Integer.parseInt(form.group(1)) - 1, of) + 1, of);
    }

    public boolean has(long number) {
        return Math.floorMod(number - index, of) == 0;
    }
}
