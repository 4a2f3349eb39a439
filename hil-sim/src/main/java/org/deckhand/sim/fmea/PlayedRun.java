package org.deckhand.sim.fmea;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one trial of the analysis, or one seed of the campaign, went.
 *
 * @param failure empty for a pass
 * @param row null for a seed
 * @param met the controller's codes, the faults and the weather
 */
record PlayedRun(String title, String failure, @Nullable FmeaRow row, Set<String> met) {
    /** A fault that is told of this much later has been noticed by something else. */
    private static final double LATER_S = 0.25;

    /** How the analysis reads worse here than in the same trial with more protections; empty if it does not. */
    String worseThan(PlayedRun sound) {
        FmeaRow before = sound.row;
        FmeaRow after = row;
        if (before == null || after == null) {
            return "";
        }
        for (Effect effect : Effect.values()) {
            if (effect.shows(after) && !effect.shows(before)) {
                return "it is now among the " + effect.heading().toLowerCase(Locale.ROOT);
            }
        }
        Usability was = before.service();
        Usability is = after.service();
        if (was != null && is != null && is.isWorseThan(was)) {
            return "the gear now works " + is.words();
        }
        if (after.movedSteps() > before.movedSteps() + 1) {
            return "the gear now moves by " + after.moved() + ", not " + before.moved();
        }
        Double wasS = before.noticedS();
        Double isS = after.noticedS();
        if (wasS != null && isS != null && isS > wasS + LATER_S) {
            return "it is now noticed after " + isS + " s, not " + wasS;
        }
        return after.waivers().stream()
                .filter(waiver -> !before.waivers().contains(waiver))
                .map(waiver -> "it now needs the waiver " + waiver)
                .findFirst()
                .orElse("");
    }
}
