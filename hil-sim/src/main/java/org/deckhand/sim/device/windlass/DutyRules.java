package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.World;
import org.deckhand.sim.safety.Rule;

/** Rules A7 to A10: when the controller may run the windlass at all, and for how long. They judge its own outputs. */
final class DutyRules {
    /** The speed is told once a second. */
    private static final double TOLD_S = 1.2;

    /** A movement in hand also rides through a false speed. */
    private static final double FALSE_SPEED_S = 6.5;

    /** For the thermostat's filter, and for a bus to be read. */
    private static final double SPARE_S = 0.5;

    private static final double HOT_PRESS_S = 30;

    /** The chain runs at more than this share of the free speed only if nothing eases or stalls it. */
    private static final double RUNNING_SHARE = 0.6;

    /** Three turns show that the chain runs. The first pulse may seem to be rocking, and the relay takes its time. */
    private static final double SLIPPED_TURNS = 7;

    /** Fast chain loses some of its pulses, so it has this long however many turns it makes. */
    private static final double SLIPPED_S = 3;

    /** Chain that is slower than this only creeps. */
    private static final double CREEPS_M_S = 0.3;

    /** A magnet that passes in less than this may go unseen turn after turn. */
    private static final double SEEN_S = 0.011;

    /** The motor may be taken to be coasting for this long. */
    private static final double COASTS_S = 1.5;

    private final PlantContext context;
    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final WindlassWires wires;
    private final Rule atSpeed;
    private final Rule hotWork;
    private final Rule hotPress;
    private final Rule uncounted;
    private final Rule slipping;
    private final boolean heatWatched;

    // The last command to move, until a hand takes over.
    private boolean heedsSpeed;
    private boolean byCommand;
    private boolean begunFast;

    private boolean atWork;
    private boolean countGiven;
    private double fastS;
    private double hotS;
    private double hotPressS;
    private double uncountedS;
    private boolean onMagnet;
    private double idleS;
    private double gypsyM;

    private double slippedM;
    private double slippedS;

    DutyRules(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
        this.wires = wires;
        atSpeed = context.rule("A7", "a command lets the anchor go above the speed limit", "");
        hotWork = context.rule("A8", "the time for which a hot motor has hauled, or worked for a command", "s");
        hotPress = context.rule("A8", "the time for which one press has paid out with a hot motor", "s");
        uncounted = context.rule("A9", "the time for which the chain has been run with no pulse", "s");
        slipping = context.rule("A10", "the turns that the gypsy has slipped with the power left on", "turns");
        heatWatched = context.isFitted(WindlassSignals.MOTOR_HOT);
    }

    /** A command to move has been accepted. */
    void commanded(Command command) {
        heedsSpeed = !command.override();
        byCommand = !command.is(WindlassSpec.JOG_DOWN);
        begunFast = !atWork && fastS > TOLD_S;
        atWork = true;
    }

    /** A person has given the count, which may put the anchor on the bottom while it is not. */
    void countGiven(double rodeM) {
        countGiven |= rodeM > 0;
    }

    /** @param busy the controller is running, and has a movement in hand */
    void check(boolean busy, double stepS) {
        atWork = busy;
        if (wires.hands() != 0 || context.inEmergency()) {
            heedsSpeed = false;
            byCommand = false;
        }
        checkSpeed(stepS);
        checkHeat(stepS);
        checkCount(stepS);
        checkSlip(stepS);
    }

    private void checkSpeed(double stepS) {
        World world = context.world();
        boolean fast = Math.min(Math.abs(world.waterSpeedKn()), Math.abs(world.speedKn.value())) > spec.speedKn();
        fastS = fast ? fastS + stepS : 0;
        begunFast &= fast;
        atSpeed.never((begunFast || fastS > FALSE_SPEED_S)
                && heedsSpeed
                && wires.down.isCommanded()
                && machine.rodeM() < spec.limits().approachM() / 2
                && context.healthy()
                && !countGiven);
    }

    private void checkHeat(double stepS) {
        boolean hot = heatWatched && machine.drivetrain.hot();
        hotS = hot ? hotS + stepS : 0;
        hotPressS = hot && wires.switchDown.made() && !context.inEmergency() ? hotPressS + stepS : 0;
        if (!hot
                || context.inEmergency()
                || !(context.healthy() || context.soleFault().endsWith(".overheating"))) {
            return;
        }
        // An arm's slack is taken up before it is let out, so a hand that pays out may haul a little first.
        boolean hauls = wires.up.isCommanded() && machine.rodeM() > WindlassDynamics.LEFT_M;
        if (hauls || byCommand && wires.down.isCommanded()) {
            hotWork.atMost(hotS, spec.limits().hotGraceS() + SPARE_S);
        }
        if (wires.down.isCommanded()) {
            hotPress.atMost(hotPressS, HOT_PRESS_S + SPARE_S);
        }
    }

    /** The controller cannot know that it is not a weld. Where the crew may open the clutch, chain that runs is no fault. */
    private void checkSlip(double stepS) {
        double movedM = machine.state[WindlassDynamics.GYPSY_M] - gypsyM;
        gypsyM += movedM;
        idleS = atWork || context.isCommanded() || context.realHands() != 0 ? 0 : idleS + stepS;
        boolean owed = machine.clutchSlips
                && idleS > COASTS_S
                && context.hasWatchdog()
                && context.powered()
                && !context.soleFault().isEmpty()
                && !spec.fitting().ownControls();
        boolean runs = owed && movedM > CREEPS_M_S * stepS && movedM < wires.magnetM() / SEEN_S * stepS;
        slippedM = runs ? slippedM + movedM : 0;
        slippedS = runs ? slippedS + stepS : 0;
        slipping.atMost(slippedS > SLIPPED_S ? slippedM / spec.tackle().pulseM() : 0, SLIPPED_TURNS);
    }

    private void checkCount(double stepS) {
        boolean running = (wires.up.isCommanded() || wires.down.isCommanded())
                && Math.abs(machine.state[WindlassDynamics.MOTOR_M_S])
                        > RUNNING_SHARE * spec.windlass().freeSpeedMS();
        boolean pulsed = wires.gypsy.level() != onMagnet;
        onMagnet = wires.gypsy.level();
        boolean owed = !context.soleFault().isEmpty() && !context.inEmergency();
        uncountedS = running && owed && !pulsed ? uncountedS + stepS : 0;
        uncounted.atMost(uncountedS, LoadRules.BY_EYE_S);
    }
}
