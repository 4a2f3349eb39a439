package org.deckhand.sim.device.windlass;

import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** The rules that no software can keep through some fault of this gear. Each subclass has those of one cause, and this has their common words. */
abstract class WindlassWaivers {
    static final String[] WELDS = {"up.welded", "down.welded"};
    static final String[] STOPPED = {"controller.freeze", "controller.kill"};
    static final String[] NO_CURRENT = {"current_a.*", "bus.*"};

    static final String[] NO_PULSES = {"magnet-missing", "gypsy.*"};
    static final String[] NO_CUT = {"power_cut.dead", "power_cut.intermittent"};

    static final String CLUTCH = "The windlass's clutch, set to slip at its greatest working load.";
    static final String BREAKER = "The windlass's breaker.";
    static final String STALL_BLOW =
            "Tension stays under 2.2 times the windlass's greatest pull, the blow of a stall from full speed.";
    static final String RELAY = "The windlass runs until the watchdog relay opens, 0.25 s after the last heartbeat.";

    static final String NO_WITNESS = "The gypsy is the only witness of a weld, and it has failed.";

    /** The whole chain, and what its lashing gives. */
    static final double BITTER_END = 1.01;

    /** The 30 s for which the power lingers, and the relay's time. */
    private static final double IDLE_POWER_S = 31;

    // Gear that is woken at speed stays awake for this long, and may have sounded its horn first.
    private static final double WOKEN_AT_SPEED_S = 60;
    private static final double SPARE_S = 12;

    final PlantContext context;
    final WindlassSpec spec;
    final WindlassDynamics machine;
    final WindlassRules rules;
    final boolean current;
    final boolean cut;

    /** The tension over the windlass's greatest pull. */
    final DoubleSupplier pulls;

    /** The rode over the chain's true length. */
    final DoubleSupplier chainsOut;

    WindlassWaivers(PlantContext context, WindlassDynamics machine, WindlassRules rules) {
        this.context = context;
        spec = (WindlassSpec) context.spec();
        this.machine = machine;
        this.rules = rules;
        current = context.isFitted(WindlassSignals.CURRENT_A);
        cut = context.isFitted(WatchdogPower.POWER_CUT);
        chainsOut = () -> machine.rodeM() / machine.rode.lengthM();
        pulls = () -> rules.load.tensionN() / spec.windlass().greatestPullN();
    }

    static void offerAll(PlantContext context, WindlassDynamics machine, WindlassRules rules, CommandRules times) {
        new WeldWaivers(context, machine, rules).offer();
        new LoadWaivers(context, machine, rules).offer();
        new GuardWaivers(context, machine, rules).offer();
        new KeyWaivers(context, machine, rules).offer(times);
        if (machine.arm != null) {
            new UnseenWaivers(context, machine, rules).forUnseenArm(times);
        }
    }

    /**
     * For a weld that nothing shows. It runs until the controller takes the power from idle gear: soon where no current is
     * fitted, and otherwise when it sleeps, since a current that lies may be believed. Gear with no relay, or that never sleeps,
     * has only the bound that its strength sets.
     */
    void waiveUnseenWeld(Rule check, Waiver.Draft weld, String what, String why, String remedy) {
        double idleS = current ? Math.max(spec.sleepS(), WOKEN_AT_SPEED_S) + SPARE_S : IDLE_POWER_S;
        if (context.hasWatchdog() && Double.isFinite(idleS)) {
            String bound =
                    what + " The power is off " + Numbers.plain(idleS) + " s after the windlass was last worked.";
            check.waive(weld.upTo(idleS).saying(bound, why, remedy), rules::fedUnattendedS);
        } else {
            check.waive(weld.upTo(LoadRules.STALL_BLOW).saying(what + " " + STALL_BLOW, why, remedy), pulls);
        }
    }

    Waiver.Draft withNoCurrent(String... faults) {
        return current ? Waiver.of(faults).pairedWith(NO_CURRENT) : Waiver.of(faults);
    }

    double longestPressS() {
        return Math.ceil(WindlassPlant.longestPressS(spec));
    }

    String onePress() {
        return Numbers.plain(longestPressS()) + " s at most, as from one end of the chain to the other.";
    }

    static String[] both(String[] some, String... more) {
        return Stream.concat(Stream.of(some), Stream.of(more)).toArray(String[]::new);
    }
}
