package org.deckhand.controller.watch;

import java.util.List;
import org.deckhand.controller.core.BoatPosition;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * Sounds when the boat is further from her anchor than the rode allows. It runs at the device's ticks whoever has control, so sleep
 * and faults do not touch it. All that it must not forget is stored.
 *
 * <pre>
 * state       it is                               and ends by
 * idle        the anchor is up                    the bite, or watch with a radius
 * waiting     the anchor is down, with no fix     a fix
 * watching    the anchor's place is marked        weighing, or unwatch
 * dragging    the same, with the alarm standing   weighing, unwatch or watch: never by itself
 * dismissed   the crew have said unwatch          weighing, or watch
 * </pre>
 */
public final class AnchorWatch {

    public static final String WATCH = "watch";
    public static final String UNWATCH = "unwatch";
    public static final String RADIUS_M = "radius_m";
    public static final String BEARING_DEG = "bearing_deg";
    public static final String DISTANCE_M = "distance_m";

    public static final List<Action> ACTIONS = List.of(
            Action.of(
                    WATCH,
                    Action.Effect.STILL,
                    new Action.Parameter(RADIUS_M, 5, 2000, false),
                    new Action.Parameter(BEARING_DEG, 0, 360, false),
                    new Action.Parameter(DISTANCE_M, 0, 1000, false)),
            Action.of(UNWATCH, Action.Effect.STILL));

    /** Fixes come once a second, so looking at every tick would be waste. */
    private static final double LOOK_S = 0.195;

    /** The boat must stay outside the radius for this long. */
    private static final double OUTSIDE_S = 15;

    /** A silenced drag sounds again after this long. */
    private static final double AGAIN_S = 55;

    /** A fix that is older than this marks nothing, and is not shown. */
    private static final double FRESH_S = 10;

    /** A fish and then a second echo leave the depth in doubt for no longer than this. */
    private static final double ECHO_S = 25;

    private static final double LOST_S = 30;

    /** A receiver that lost its power with the controller takes a while to find itself. */
    private static final double FIRST_FIX_S = 60;

    /** A boat that has had this many fixes has a receiver, and her crew count on the watch. */
    private static final int USUAL_FIXES = 60;

    /** Holding the reset button for this long answers an alarm, on a boat that takes no commands too. */
    private static final double ANSWER_S = 3;

    // Above this speed a boat makes steps that would pass for leaps, and the last of them is told this much later.
    private static final double UNDER_WAY_KN = 4;
    private static final double LAST_STEP_S = 2;

    private final SharedControls shared;
    private final BoatPosition position;
    private final GroundTackle tackle;
    private final Bite bite;
    private final SteadyFix steady;
    private final AnchorPlace place;
    private final Margin margin;
    private final WatchTelemetry telemetry;
    private final Warning dragging;
    private final Warning positionLost;
    private final Stopwatch sinceLook;
    private final Stopwatch sinceUnderWay;
    private final Stopwatch sinceHanging;
    private final Stopwatch outside;
    private final Stopwatch alarmed;

    // Stored. A radius or a distance of 0 is none.
    private final Gauge dismissed;
    private final Gauge givenRadius;
    private final Gauge draggedTo;
    private final Gauge draggedPast;

    /** The crew know that there is no position, and need not be told again until there has been one. */
    private boolean lossAnswered;

    /** The bow's place was noted a moment ago, with the anchor on its way down. */
    private boolean seenHanging;

    public AnchorWatch(DeviceContext context, SharedControls shared, GroundTackle tackle) {
        this.shared = shared;
        this.tackle = tackle;
        position = shared.position();
        bite = new Bite(context, shared.recentDepth(context), tackle);
        steady = new SteadyFix(context, position);
        place = new AnchorPlace(context, shared);
        margin = new Margin(context, place);
        telemetry = new WatchTelemetry(context, place);
        dragging = context.alarm(WatchReason.ANCHOR_DRAGGING, "").soundingAgainAfter(AGAIN_S);
        positionLost = context.alarm(WatchReason.POSITION_LOST, "");
        sinceLook = context.stopwatch();
        sinceUnderWay = context.stopwatch();
        sinceHanging = context.stopwatch();
        outside = context.stopwatch();
        alarmed = context.stopwatch();
        dismissed = context.memory("watch_dismissed", 0);
        givenRadius = context.memory("watch_given_radius_m", 0);
        draggedTo = context.memory("dragged_to_m", 0);
        draggedPast = context.memory("dragged_past_m", 0);
        context.ridesThrough("the cause of `anchor-dragging`", OUTSIDE_S);
        context.ridesThrough("the cause of `position-lost`", LOST_S);
        context.atEachTick(this::tick);
    }

    /** Carries out {@code watch} or {@code unwatch}, or says why not. */
    public @Nullable Finding perform(Command command) {
        followAnchor();
        if (command.is(UNWATCH)) {
            end();
            dismissed.set(true);
        } else {
            Finding refusal = refusal(command);
            if (refusal != null) {
                return refusal;
            }
            watch(command);
        }
        show();
        return null;
    }

    private @Nullable Finding refusal(Command watch) {
        if (watch.has(BEARING_DEG) != watch.has(DISTANCE_M)) {
            return Finding.of(WatchReason.BEARING_AND_DISTANCE);
        }
        if (!fresh()) {
            return Finding.of(WatchReason.NO_POSITION);
        }
        bite.presume();
        return bite.down() || watch.has(RADIUS_M) ? null : Finding.of(WatchReason.ANCHOR_NOT_DOWN);
    }

    /** A place that is marked is better than a guess, so it stays. But a bare watch after a drag means that it holds here. */
    private void watch(Command command) {
        if (command.has(DISTANCE_M)) {
            place.markAt(command.argument(BEARING_DEG, 0), command.argument(DISTANCE_M, 0));
        } else if (!place.marked() || draggedTo.on() && !command.has(RADIUS_M)) {
            place.markAhead(bite.aheadM(), steady);
        }
        givenRadius.set(command.argument(RADIUS_M, 0));
        begin();
    }

    private void tick() {
        if (sinceLook.seconds() < LOOK_S) {
            return;
        }
        sinceLook.restart();
        boolean newFix = steady.update();
        if (tackle.home() && shared.groundSpeedKn() > UNDER_WAY_KN) {
            sinceUnderWay.restart();
        }
        if (sinceUnderWay.seconds() < LAST_STEP_S) {
            steady.believe();
        }
        followAnchor();
        armAtBite();
        if (newFix && place.marked()) {
            judge();
        }
        lossAnswered &= !newFix;
        heedButton();
        show();
    }

    /** A false echo can hide the bite for a while, so the mark is where the anchor was last known to hang. */
    private void armAtBite() {
        seenHanging &= !bite.countWasSet() && sinceHanging.seconds() < ECHO_S;
        if (bite.hanging() && fresh()) {
            place.noteBow(steady);
            seenHanging = true;
            sinceHanging.restart();
        } else if (bite.down() && !place.marked() && !dismissed.on() && fresh()) {
            if (seenHanging) {
                place.markNoted();
            } else {
                place.markAhead(bite.aheadM(), steady);
            }
            begin();
        }
    }

    private void followAnchor() {
        if (bite.changed()) {
            end();
        }
    }

    private void begin() {
        dismissed.set(false);
        draggedTo.set(0);
        outside.heldS(false);
        margin.begin();
        place.look();
    }

    private void end() {
        place.forget();
        dismissed.set(false);
        draggedTo.set(0);
        givenRadius.set(0);
    }

    private void judge() {
        place.look();
        if (draggedTo.on()) {
            return;
        }
        if (!steady.better()) {
            place.findBow(bite.reachM());
        }
        if (!givenRadius.on()) {
            margin.learn(bite.reachM() + place.allowanceM(), steady.doubted());
        }
        double leastM = Math.min(place.distanceM(), place.steadyDistanceM(steady));
        // The fixes come in whole seconds, give or take a look.
        if (outside.heldS(leastM > radiusM()) >= OUTSIDE_S - 2 * LOOK_S) {
            draggedTo.set(place.distanceM());
            draggedPast.set(radiusM());
        }
    }

    /** Only a press that began after the alarm counts, so a button that is stuck on answers none. */
    private void heedButton() {
        double heldS = shared.resetHeldS();
        if (alarmed.heldS(dragging.active() || positionLost.active()) > heldS && heldS >= ANSWER_S) {
            lossAnswered = positionLost.active();
            if (draggedTo.on() && fresh()) {
                place.markAhead(bite.aheadM(), steady);
                begin();
            }
        }
    }

    private void show() {
        boolean wanted = place.marked() || bite.down() && !dismissed.on() && position.fixes() >= USUAL_FIXES;
        double allowedS = position.fixes() == 0 ? FIRST_FIX_S : LOST_S;
        positionLost.set(wanted && !lossAnswered && position.ageS() >= allowedS, position.ageS(), allowedS);
        dragging.set(draggedTo.on(), draggedTo.value(), draggedPast.value());
        telemetry.show(place.marked() ? radiusM() : Double.NaN, fresh());
    }

    private double radiusM() {
        return givenRadius.on() ? givenRadius.value() : bite.reachM() + place.allowanceM() + margin.metres();
    }

    private boolean fresh() {
        return position.fixes() > 0 && position.ageS() < FRESH_S;
    }
}
