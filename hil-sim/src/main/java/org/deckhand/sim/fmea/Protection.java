package org.deckhand.sim.fmea;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Command;
import org.deckhand.sim.campaign.SeedRuns;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/**
 * An interlock or a defence, as the bench can leave it out.
 *
 * @param title what is left out
 * @param code an interlock's; empty for a defence
 * @param advice what its message tells the crew to do; empty for a defence
 *
 * @param clues a run that is to show its loss must have met something that matches each of these, with it in place
 */
public record Protection(String title, String code, String advice, List<Pattern> clues) {
    private static final String WELD = "(?!.*(watchdog|heartbeat|power_cut)).*\\.welded";

    /** Those of the boat's first device. Where nothing is on a bus, no signal can be out of reach. */
    public static List<Protection> of(Profile profile) {
        Rig rig = Rig.of(profile).board(DirectBoard::new).start();
        Device device = rig.device(profile.boat().gear().get(0).name());
        boolean hasBus =
                rig.simulation().catalogue().faults().keySet().stream().anyMatch(name -> name.startsWith("bus."));
        return Stream.concat(
                        device.interlocks().stream()
                                .filter(each -> hasBus || each.reason() != CommonReason.IO_FAULT)
                                .map(each -> new Protection(
                                        each.title(),
                                        each.reason().code(),
                                        each.reason().meaning().template().replaceFirst(".*?\\.( |$)", ""),
                                        clues(each.reason().code() + (each.cutsPower() ? "|" + WELD : "")))),
                        device.defences().stream().map(each -> new Protection(each.code(), "", "", cluesTo(each))))
                .toList();
    }

    /** These only choose the runs that are played first. They have no part in the verdict. */
    private static List<Pattern> cluesTo(Defence defence) {
        return switch (defence) {
            case SLEEP -> clues(SeedRuns.LONG_RUN);
            case SLEEP_AT_SPEED -> clues("a passage");
            case POWER_OFF, POWER_CUT -> clues(WELD);
            case RELAY_TEST -> clues("watchdog-stuck");
            case WELD_TRIES -> clues("still-welded");
            case SET_ASIDE -> clues("sensor-doubted");
            case ONE_WAY_BAR -> clues("fault-lifted", "overload|low-voltage");
            case HAND_AUTHORITY -> clues("fault-lifted");
            case BLINK -> clues(".*\\.intermittent-(on|off)", "sensor-doubted|sensors-disagree|moved-unasked");
            case SURGE, DEPTH_WINDOW -> clues(SeedRuns.FALSE_READING);
            case LEVER_CHANNEL -> clues(".*lever.*");
        };
    }

    private static List<Pattern> clues(String... patterns) {
        return Stream.of(patterns).map(Pattern::compile).toList();
    }

    /** The title names what this fault is of, as "gypsy turns" does for {@code anchor.gypsy.chatter}. */
    boolean names(String fault) {
        String[] words = fault.split("[._-]", -1);
        return words.length > 1 && List.of(title.split(" ", -1)).contains(words[1]);
    }

    /** Its message sends the crew to what this fault is of, as "check the seals" does for {@code thruster.leaking-seal}. */
    boolean pointsTo(String fault) {
        String[] parts = fault.split("\\.", -1);
        List<String> told = List.of(advice.replace(Command.RESET, "").split("[^a-z]+", -1));
        return parts.length > 1
                && Stream.of(parts[1].split("[_-]", -1))
                        .anyMatch(word -> word.length() > 2 && (told.contains(word) || told.contains(word + "s")));
    }

    boolean mayShowIn(Set<String> met) {
        return clues.stream().allMatch(clue -> met.stream().anyMatch(clue.asMatchPredicate()));
    }
}
