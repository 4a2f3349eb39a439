package org.deckhand.sim.fmea;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What one fault, or one pair, did in one situation. Text that does not apply is empty.
 *
 * @param number its place among all the trials, which is the same in every shard
 * @param noticedS from the fault to the first word of it; null if none came
 * @param code that word
 * @param moved how far the gear went with nobody asking, in words
 * @param movedSteps the same in steps that count as movement, by which rows are ranked
 * @param waivers those that it needed
 * @param service null if a broken rule ended the trial first
 */
public record FmeaRow(
        long number,
        String device,
        String fault,
        String situation,
        @Nullable Double noticedS,
        String code,
        String ruleBroken,
        List<String> waivers,
        @Nullable Usability service,
        String moved,
        double movedSteps) {
    /** The fault of a trial that has none. Such a row is kept only if it went wrong. */
    static final String NO_FAULT = "none";

    static final String AND = " + ";

    public boolean passed() {
        return ruleBroken.isEmpty() && !fault.equals(NO_FAULT);
    }

    /** Why it did not pass. */
    String failure() {
        return ruleBroken.isEmpty() && service != null
                ? "With no fault at all, the gear works " + service.words() + "."
                : ruleBroken;
    }

    boolean isPair() {
        return fault.contains(AND);
    }

    /** The file of the scenario that plays it again. */
    String scenario() {
        String words = (device + " " + fault.replace(device + ".", "") + " " + situation)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9_]+", "-");
        return String.format(Locale.ROOT, "%05d-%s.yaml", number, words.substring(0, Math.min(120, words.length())));
    }
}
