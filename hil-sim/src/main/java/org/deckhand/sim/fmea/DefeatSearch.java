package org.deckhand.sim.fmea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Campaign;
import org.deckhand.sim.campaign.Seeds;
import org.deckhand.sim.campaign.Shard;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/**
 * Measures the bench itself. It leaves each interlock and defence of one boat out in turn, and sees whether a failure analysis
 * or a campaign finds that, with no scenario written for it.
 */
public final class DefeatSearch {
    /** Of the analysis, only the trials that can show the loss are played again, and no more than this many. */
    private static final int MOST_TRIALS = 120;

    private final Profile profile;
    private final Fmea fmea;
    private final List<Sound> sound = new ArrayList<>();

    /** How a loss was found, from the strongest sign. */
    public enum Sign {
        /** A rule was broken, or a goal missed, so that the command fails. */
        FAILURE,

        /** The analysis lists a fault as moving the gear, taking it from the crew or going unnoticed, which it did not before. */
        FINDING,
        NONE
    }

    /**
     * An interlock or a defence.
     *
     * @param title what is left out
     * @param code an interlock's; empty for a defence
     */
    public record Protection(String type, String title, String code) {}

    /** @param where the trial or the seed that showed it */
    public record Verdict(Sign sign, String where) {}

    /** One trial with nothing left out. */
    private record Sound(FmeaRow row, Set<String> said) {}

    /** @param share of the analysis that is searched */
    public DefeatSearch(Profile profile, Shard share, OrderedWorkers workers) {
        this.profile = profile;
        fmea = new Fmea(profile, false, Set.of());
        long[] numbers = fmea.numbers(share);
        workers.work(numbers.length, i -> fmea.run(numbers[(int) i], Set.of()), tried -> {
            if (tried.row().passed()) {
                sound.add(new Sound(tried.row(), tried.said()));
            }
        });
    }

    /** Those of the boat's first device, and of the boat itself. */
    public static List<Protection> protections(Profile profile) {
        Boat.Gear gear = profile.boat().gear().get(0);
        Rig rig = Rig.of(profile).board(DirectBoard::new).start();
        Device device = rig.device(gear.name());
        String type = gear.spec().type();
        return Stream.concat(
                        device.interlocks().stream()
                                .map(each -> new Protection(
                                        type, each.title(), each.reason().code())),
                        Stream.concat(device.defences().stream(), rig.device(Boat.NAME).defences().stream())
                                .distinct()
                                .map(each -> new Protection(type, each.code(), "")))
                .toList();
    }

    /** Any thread may call it. The seeds must pass with nothing left out. */
    public Verdict without(Protection protection, Seeds seeds) {
        Set<String> defeated = Set.of(protection.title());
        List<Sound> telling = sound.stream()
                .filter(each -> protection.code().isEmpty() || each.said().contains(protection.code()))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(telling, new Random(1));
        Verdict verdict = new Verdict(Sign.NONE, "");
        for (Sound before : telling.subList(0, Math.min(MOST_TRIALS, telling.size()))) {
            FmeaRow after = fmea.run(before.row().number(), defeated).row();
            String where = after.fault() + ", " + after.situation();
            if (!after.passed()) {
                return new Verdict(Sign.FAILURE, where + ": " + after.failure().replaceFirst(":.*", ""));
            }
            for (Effect effect : Effect.values()) {
                if (verdict.sign() == Sign.NONE && effect.shows(after) && !effect.shows(before.row())) {
                    verdict = new Verdict(
                            Sign.FINDING, where + ": " + effect.heading().toLowerCase(Locale.ROOT));
                }
            }
        }
        return new Campaign(List.of(profile), defeated, true)
                .firstFailure(seeds)
                .map(where -> new Verdict(Sign.FAILURE, where))
                .orElse(verdict);
    }
}
