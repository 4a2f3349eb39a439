package org.deckhand.controller.device.windlass;

import java.util.Map;
import java.util.TreeMap;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.core.Warning;
import org.jspecify.annotations.Nullable;

/** What has been learned of the windlass going one way: its speed, its overrun and its current. It shows them, and warns of a change. */
final class UsualRun {
    /** Begins the name of every value that is stored here. */
    private static final String STORED = "learned_";

    private static final String SPEED = "_speed";

    // The fixed bands leave room for a battery on charge or run down. So do the limits of a run that is not odd.
    static final UsualFigure.Band GUESSED_SPEED = new UsualFigure.Band(0.33, 3, 0.75, 1.4);
    private static final UsualFigure.Band GIVEN_SPEED = new UsualFigure.Band(0.6, 1.6, 0.75, 1.4);
    private static final UsualFigure.Band CURRENT = new UsualFigure.Band(0.25, 4, 0.5, 1.5);

    // The longest that a motor may take to stop, over its model's time: half the speed with twice the overrun.
    private static final double GREATEST_STRETCH = MotorScale.MOST / MotorScale.LEAST;

    /** The greatest overrun over the profile's. It is twice, on a quick motor with its battery on charge. */
    static final double GREATEST_OVERRUN = 2.85;

    private static final double MM_PER_M = 1000;

    /** The load while it is measured. */
    final double loadN;

    final UsualFigure speed;
    final UsualFigure current;
    final UsualOverrun overrun;
    private final WindlassSpec spec;
    private final Gauge speedShown;
    private final Gauge overrunShown;
    private final @Nullable Gauge currentShown;
    private final Warning speedUnusual;
    private final Warning overrunUnusual;
    private final Warning currentUnusual;

    UsualRun(DeviceContext context, WindlassSpec spec, ChainDirection way) {
        this.spec = spec;
        loadN = way == ChainDirection.IN
                ? spec.chain().hangingN(spec.anchorKg(), spec.limits().approachM())
                : 0;
        String name = name(way);
        speed = new UsualFigure(context, STORED + name + SPEED, spec.drive().learns() ? GUESSED_SPEED : GIVEN_SPEED);
        current = new UsualFigure(context, STORED + name + "_current", CURRENT);
        overrun = new UsualOverrun(context, STORED + name + "_overrun");
        speedShown = context.gauge("usual_" + name + "_m_s");
        overrunShown = context.gauge("usual_" + name + "_overrun_mm");
        String amps = "usual_" + name + "_a";
        currentShown = context.input(WindlassSignals.CURRENT_A).fitted() ? context.gauge(amps) : null;
        String doing = way == ChainDirection.IN ? "hauling" : "paying out";
        speedUnusual = context.warning(WindlassReason.SPEED_UNUSUAL, doing);
        overrunUnusual = context.warning(WindlassReason.OVERRUN_UNUSUAL, doing);
        currentUnusual = context.warning(WindlassReason.CURRENT_UNUSUAL, doing);
    }

    private static String name(ChainDirection way) {
        return way == ChainDirection.IN ? "haul" : "veer";
    }

    /**
     * What is stored, after the profile has been edited. Every figure is kept as a ratio to the motor's model, so none
     * outlives a change to that. Speeds were measured in turns of the gypsy, so a new {@code pulse_m} rescales them.
     */
    static Stored.Memory carryOver(WindlassSpec before, WindlassSpec now, Stored.Memory memory) {
        if (!before.windlass().equals(now.windlass()) || !before.drive().equals(now.drive())) {
            Map<String, Double> kept = new TreeMap<>(memory.values());
            kept.keySet().removeIf(key -> key.startsWith(STORED));
            return new Stored.Memory(kept, memory.fault());
        }
        double scale = now.tackle().pulseM() / before.tackle().pulseM();
        Stored.Memory carried = memory;
        for (ChainDirection way : ChainDirection.values()) {
            carried = scale == 1 ? carried : UsualFigure.rescaled(carried, STORED + name(way) + SPEED, scale);
        }
        return carried;
    }

    /** The stretch with which gear at this pace runs on as far as the profile says. */
    double expectedStretch(double pace) {
        return spec.drive().learns() ? 1 / pace : 1;
    }

    /** The top of the fixed band on the stretch. */
    double greatestStretch() {
        return speed.holds() ? Math.min(GREATEST_STRETCH, GREATEST_OVERRUN / speed.usual()) : GREATEST_STRETCH;
    }

    /** The current that the profile gives for this way. */
    double ratedA() {
        return spec.windlass().currentA(loadN);
    }

    void show() {
        double ratedMS = spec.windlass().speedMS(spec.windlass().ratedV(), loadN);
        double usualM = overrunM(ratedMS, overrun.usual(expectedStretch(speed.usual())));
        speedShown.set(speed.known() ? speed.usual() * ratedMS : Double.NaN);
        overrunShown.set(overrun.known() ? MM_PER_M * usualM : Double.NaN);
        if (currentShown != null) {
            currentShown.set(current.known() ? current.usual() * ratedA() : Double.NaN);
        }
        speedUnusual.set(speed.unusual(), speed.odd() * ratedMS, speed.usual() * ratedMS);
        overrunUnusual.set(overrun.unusual(), overrunM(ratedMS, overrun.odd()), usualM);
        currentUnusual.set(current.unusual(), current.odd() * ratedA(), current.usual() * ratedA());
    }

    private double overrunM(double ratedMS, double stretch) {
        return speed.usual() * Coasting.overrunM(spec, ratedMS, loadN, stretch);
    }

    void forget() {
        speed.forget();
        current.forget();
        overrun.forget();
    }
}
