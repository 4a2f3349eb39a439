package org.deckhand.sim.campaign;

import java.util.List;
import java.util.SplittableRandom;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;

/**
 * One night at anchor, through the whole controller and under the safety rules. The seed draws the gear, the water, the weather and
 * its shifts, and a receiver that errs as real ones do. The anchor holds all night, and drags in the morning.
 */
public final class Night {

    private static final List<String> PROFILES = List.of("windlass", "plain-windlass", "bow-roller");
    private static final String DEVICE = "anchor";
    private static final String DRAGGING = "anchor-dragging";

    private static final double HOUR_S = 3600;
    private static final double GALE_KN = 32;

    /** A drag that is not alarmed in this time is missed. */
    private static final double PATIENCE_S = 600;

    /** The gear lies still, so it can take the longest step. */
    private static final long STEP_US = 10_000;

    private final long seed;
    private final SplittableRandom luck;
    private final WindlassSpec spec;
    private final Rig rig;

    private int dragAlarms;
    private int lossAlarms;

    /** How the receiver errs. */
    public enum Habit {
        LEAPS,
        WANDERS,
        BOTH
    }

    /**
     * @param falseAlarms of a drag, while the anchor held
     * @param lossAlarms of {@code position-lost}, which a receiver that is silent for 30 s earns
     * @param halfKnot the anchor dragged at half a knot, and not as a gale on poor ground took it
     * @param alarmS from the anchor's first movement to the alarm; NaN if none came
     * @param draggedM how far it had gone by then
     * @param broken the safety rules that were broken, in words
     */
    public record Result(
            long seed,
            Habit habit,
            double hours,
            int falseAlarms,
            int lossAlarms,
            boolean halfKnot,
            double alarmS,
            double draggedM,
            List<String> broken) {}

    private Night(long seed) {
        this.seed = seed;
        luck = new SplittableRandom(seed);
        Profile profile = Profile.load(PROFILES.get(luck.nextInt(PROFILES.size())));
        spec = (WindlassSpec) profile.boat().find(DEVICE).orElseThrow().spec();
        rig = Rig.of(profile)
                .physics(Physics.of(seed).withStepUs(STEP_US))
                .board(DirectBoard::new)
                .unwatched()
                .start();
        rig.subscribe(event -> {
            boolean raised = event.type() == BoatEvent.Type.WARNING;
            dragAlarms += raised && DRAGGING.equals(event.code()) ? 1 : 0;
            lossAlarms += raised && "position-lost".equals(event.code()) ? 1 : 0;
        });
    }

    /** @param leastHours the night lasts this long, and up to a quarter more */
    public static Result play(long seed, double leastHours) {
        return new Night(seed).play(leastHours);
    }

    private Result play(double leastHours) {
        Habit habit = Habit.values()[Math.floorMod(seed, Habit.values().length)];
        anchor(habit);
        double hours = leastHours * luck.nextDouble(1, 1.25);
        lie(rig.nowS() + hours * HOUR_S);
        int falseAlarms = dragAlarms;
        boolean halfKnot = luck.nextInt(3) > 0;
        double alarmS = drag(halfKnot);
        return new Result(
                seed,
                habit,
                hours,
                falseAlarms,
                lossAlarms,
                halfKnot,
                alarmS,
                read("plant.anchor.dragged_m"),
                rig.simulation().referee().violations().stream()
                        .map(String::valueOf)
                        .toList());
    }

    private void anchor(Habit habit) {
        double depthM = luck.nextDouble(3, 13);
        set("sea.depth_m", depthM);
        set("sea.wind_kn", luck.nextDouble(2, 18));
        set("sea.wind_from_deg", luck.nextDouble(360));
        set("boat.latitude_deg", luck.nextDouble(-60, 70));
        set("boat.longitude_deg", luck.nextDouble(-180, 180));
        set("boat.fix_leaps", habit == Habit.WANDERS ? 0 : 1);
        set("boat.fix_wanders", habit == Habit.LEAPS ? 0 : 1);
        set("boat.compass", luck.nextInt(3) > 0 ? 1 : 0);
        set("boat.second_receiver_m", luck.nextInt(3) > 0 ? 0 : 9);
        set("boat.false_readings_per_h", luck.nextDouble(10));
        // The receiver has been on for a while, so the anchor may be let go in the middle of any of its errors.
        rig.run(luck.nextDouble(300, 900));
        double rodeM = luck.nextDouble(3, 6) * (depthM + spec.tackle().rollerHeightM());
        command("{\"action\": \"deploy\", \"rode_m\": " + Math.floor(Math.min(rodeM, spec.greatestRodeM())) + "}");
        rig.runUntil(() -> !rig.device(DEVICE).busy(), PATIENCE_S);
        set("sea.tide_m", luck.nextDouble(-1, 1) * Math.min(5, depthM));
        set("plant.anchor.sheer_deg", luck.nextDouble(40));
        rig.run(5);
        rig.command(DEVICE, "{\"action\": \"sleep\"}");
    }

    /** The weather changes every hour or so, and the stream turns once. Some boats lose the first of two receivers. */
    private void lie(double untilS) {
        double streamFromDeg = luck.nextDouble(180);
        double streamKn = luck.nextBoolean() ? 0 : luck.nextDouble(2.5);
        double turnsS = luck.nextDouble(rig.nowS(), untilS);
        while (rig.nowS() < untilS) {
            double windKn = luck.nextDouble(1, 28);
            double shiftDeg = luck.nextInt(3) == 0 ? 180 : luck.nextDouble(-60, 60);
            set("sea.wind_kn", windKn);
            set("sea.gust_kn", windKn * luck.nextDouble(1, 1.6));
            set("sea.wind_from_deg", (read("sea.wind_from_deg") + shiftDeg + 360) % 360);
            set("sea.stream_kn", streamKn * luck.nextDouble());
            set("sea.stream_from_deg", streamFromDeg + (rig.nowS() > turnsS ? 180 : 0));
            if (read("boat.second_receiver_m") > 0 && luck.nextInt(8) == 0) {
                set("boat.first_receiver", 0);
            }
            rig.run(Math.min(untilS - rig.nowS(), luck.nextDouble(0.3, 1.5) * HOUR_S) + 1);
        }
    }

    private double drag(boolean halfKnot) {
        if (halfKnot) {
            set("plant.anchor.dragging", 1);
        } else {
            set("sea.wind_kn", GALE_KN);
            set("sea.stream_kn", 0);
            set(
                    "plant.anchor.ground_holds_n",
                    luck.nextDouble(0.2, 0.9) * spec.windage().forceN(GALE_KN * Units.KNOT));
        }
        int before = dragAlarms;
        rig.runUntil(() -> read("plant.anchor.dragged_m") > 0, PATIENCE_S);
        double fromS = rig.nowS();
        return rig.runUntil(() -> dragAlarms > before, PATIENCE_S) ? rig.nowS() - fromS : Double.NaN;
    }

    private void command(String payload) {
        Reply reply = rig.command(DEVICE, payload);
        // A false speed refuses a deploy for a moment.
        for (int tries = 0; !reply.accepted(); tries++) {
            if (tries == 5) {
                throw new IllegalStateException("night " + seed + ": " + reply.message());
            }
            rig.run(10);
            reply = rig.command(DEVICE, payload);
        }
    }

    private void set(String key, double value) {
        rig.simulation().catalogue().set(key, value);
    }

    private double read(String key) {
        return Catalogue.named(rig.simulation().catalogue().keys(), key, "key").value();
    }
}
