package org.deckhand.sim.device.windlass;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.device.windlass.Rope;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.Navigation;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rules W1 to W3: the anchor watch is quiet while the anchor holds, and sounds when it drags or the position goes. They are owed
 * for an anchoring of which the watch could know the truth: it had fixes as the anchor was laid, and nobody has misled or overruled it.
 */
final class WatchRules {

    /** Two minutes at half a knot. */
    private static final double DRAG_M = 31;

    /** A drag of any speed has this long, once it is that far. */
    private static final double FAST_S = 20;

    /** The count may be long by this share of the rode. */
    private static final double COUNT_SHARE = 0.05;

    /** Rope may be taken to stretch, and to slip in the gypsy, by this share more. */
    private static final double ROPE_SHARE = 0.2;

    /** A receiver that scatters may cost this much: for the wider margin, for its error at the mark, and for its error now. */
    private static final double SCATTER_M = 70;

    /** An anchor that drags by fits looks like a receiver that wanders, and may cost the wider margin and the moved place. */
    private static final double FITS_M = 40;

    private static final double LOST_S = 32;
    private static final double RESTARTED_S = 62;

    /** The fixes must have been coming for this long around the moment at which the anchor is laid. */
    private static final double MARKING_S = 5;

    /** A watch may mark an anchor this long after it was laid, when a sounder has lied. */
    private static final double LATE_S = 30;

    /** A count is true if it is this near. */
    private static final double TRUE_COUNT_M = 3;

    private static final double HOME_M = 1;

    /** With this much chain on the bottom, no wave or error in the roller's height hides that the anchor is down. */
    private static final double SURELY_DOWN_M = 4;

    private final PlantContext context;
    private final WindlassDynamics machine;
    private final Anchorage anchorage;
    private final Navigation navigation;
    private final double chainM;
    private final Rope rope;
    private final Rule quiet;
    private final Rule caught;
    private final Rule kept;
    private final Rule told;

    private List<Warning> warnings = List.of();
    private DoubleSupplier watching = () -> 0;
    private DoubleSupplier count = () -> 0;
    private boolean attended;
    private boolean alarmed;

    /** Since when the controller has run without a break. */
    private double startedS;

    private double laidS = Double.POSITIVE_INFINITY;
    private double withinS;
    private double draggedM;

    // Each of these lasts until the anchor is home.
    private boolean excused;
    private boolean moved;
    private boolean paused;

    WatchRules(PlantContext context, WindlassSpec spec, WindlassDynamics machine, Anchorage anchorage) {
        this.context = context;
        this.machine = machine;
        this.anchorage = anchorage;
        navigation = context.world().navigation();
        chainM = spec.chain().lengthM();
        rope = spec.tackle().rope();
        quiet = context.rule("W1", "the anchor holds, and is said to be dragging", "");
        caught = context.rule("W2", "the time for which a dragging boat has been far out with no alarm", "s");
        kept = context.rule("W2", "the alarm of a drag has ended, and nobody has answered it", "");
        told = context.rule("W3", "the time for which a boat at anchor has had no fix and no alarm", "s");
    }

    /** Call after each step of a running controller. */
    void attend(Device device, boolean fresh) {
        attended = true;
        if (fresh) {
            warnings = device.warnings();
            watching = reading(device, "watching");
            count = reading(device, WindlassSpec.RODE_M);
            startedS = context.time().nowS();
        }
    }

    /** A value that the controller does not publish is unknown, and excuses nothing. */
    private static DoubleSupplier reading(Device device, String name) {
        return CrewView.reading(device, name)
                .<DoubleSupplier>map(found -> found::value)
                .orElse(() -> Double.NaN);
    }

    void heard(Command command) {

        excused |= command.is("watch") || command.is("unwatch");
    }

    /** Call after each step of the anchorage. */
    void check(boolean countUncertain) {
        double nowS = context.time().nowS();
        startedS = attended ? startedS : nowS;
        attended = false;
        double unfixedS = nowS - navigation.fixedS();
        boolean alarm = anchorage.laid() && CrewView.stands(warnings, "anchor-dragging");
        // The reset button answers an alarm, and so may its failed wire.
        excused |= alarmed && (context.resetPressed() || !alarm && !context.healthy());
        boolean owed = follow(nowS, unfixedS, countUncertain);
        quiet.never(owed && alarm && !moved && context.healthy());

        double heightM = machine.rode.stillHeightM();
        boolean riding = owed && machine.rodeM() > (1 + 2 * COUNT_SHARE) * heightM + SURELY_DOWN_M;
        double allowedM = (1 + COUNT_SHARE) * machine.rodeM()
                + ROPE_SHARE * rope.outM(machine.rodeM())
                + DRAG_M
                + 2 * navigation.unknownM()
                + (navigation.scatters() ? SCATTER_M : paused ? FITS_M : 0)
                + (countUncertain || !context.healthy() ? chainM : 0);
        boolean unheard = riding && !alarm && unfixedS <= MARKING_S && anchorage.strayedM() > allowedM;
        kept.never(riding && alarmed && !alarm);
        alarmed = alarm;
        withinS = unheard ? withinS : nowS;
        caught.atMost(nowS - Math.max(withinS, startedS), FAST_S);
        if (riding && unfixedS > LOST_S && !CrewView.stands(warnings, "position-lost")) {
            told.atMost(Math.min(unfixedS, nowS - startedS), navigation.fixedS() <= startedS ? RESTARTED_S : LOST_S);
        }
    }

    /** Follows the anchoring, and says whether the rules are owed for it. */
    private boolean follow(double nowS, double unfixedS, boolean countUncertain) {
        if (machine.rodeM() < HOME_M && !countUncertain) {
            excused = false;
            moved = false;
            paused = false;
        }
        if (!anchorage.laid()) {
            // An anchor that is lifted a little and dropped elsewhere is the same anchoring to the watch.
            excused |= moved || context.world().speedKn.value() != 0 && machine.rodeM() > HOME_M;
            laidS = Double.POSITIVE_INFINITY;
            return false;
        }
        laidS = Math.min(laidS, nowS);
        paused |= moved && anchorage.draggedM() <= draggedM;
        draggedM = anchorage.draggedM();
        moved |= draggedM > 0;
        boolean unmarked = nowS < laidS + LATE_S && (unfixedS > MARKING_S || !context.healthy() || countUncertain);
        // The count has rules of its own, and the crew can spoil it.
        boolean miscounted = !countUncertain && Math.abs(count.getAsDouble() - machine.countedM()) > TRUE_COUNT_M;
        excused |= unmarked || miscounted || navigation.misledS() > laidS - MARKING_S;
        // A failed sensor may show the anchor home, and that rightly ends the watch.
        excused |= !context.healthy() && nowS > startedS + MARKING_S && watching.getAsDouble() == 0;
        return !excused;
    }
}
