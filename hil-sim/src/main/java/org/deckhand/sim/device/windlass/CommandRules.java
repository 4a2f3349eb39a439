package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * The windlass's part of rule S4: how long a movement may take, and what may truly end it short.
 *
 * <p>A command has a little time to begin and end in, and earns the rest by the chain that it truly moves. So it is held to the
 * distance that it had to go, and a windlass that makes no headway is caught as soon on a long rode as on a short one.
 */
final class CommandRules {
    /** For the longest horn, the rests between steps, and the time that it takes to see that nothing moves. */
    static final double SPARE_S = 20;

    private static final double SPARE_WITH_FAULT_S = 60;

    // Shares of the free speed.
    private static final double RUNNING = 0.3;
    private static final double EASING = 0.05;

    /** No movement earns time for more than this many lengths of the chain. */
    private static final double MOST_CHAINS = 1.5;

    /** The count may be this far out when easing begins. */
    private static final double EARLY_M = 0.5;

    private static final double OPENS_S = 20;
    private static final double SHUTS_S = 30;

    /** With a fault, or springs that are too cold, the arm has this many times as long. */
    private static final double HAMPERED_TIMES = 3;

    /** The least share of its greatest working load at which a sound windlass may take itself for overloaded. */
    private static final double HEAVY_SHARE = 0.7;

    /** A haul may wait this long for a heavy load to pass. */
    private static final double GUST_S = 5;

    /** A battery this little above its limit may read as under it. */
    private static final double LOW_VOLTS = 1.02;

    final Rule travelTime;
    private final PlantContext context;
    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final WindlassWires wires;

    private final double heavyN;

    /** At the motor, so that chain which slips back on the clutch is not held against the controller. */
    private double movedM;

    private double headwayM;
    private double earnedS;
    private double sinceHeavyS = Double.POSITIVE_INFINITY;
    private double travelS;
    private int switches;

    /** A person has given the count since the anchor was last home, and may have been wrong. */
    private boolean countGiven;

    private boolean outward;

    CommandRules(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
        this.wires = wires;
        heavyN = HEAVY_SHARE * spec.windlass().greatestWorkingN();
        travelTime = context.rule("S4", "the time that the arm has taken to open or shut", "s");
    }

    /** @param out it may pay out */
    void commanded(boolean out) {
        outward = out;
        movedM = 0;
        headwayM = 0;
        earnedS = 0;
        travelS = 0;
    }

    void countGiven() {
        countGiven = true;
    }

    /** After each step in which the controller has no movement in hand. */
    void idle() {
        travelS = 0;
    }

    /**
     * After each step in which it has one.
     *
     * @param uncertain the crew have been told that the count is uncertain
     */
    void busy(boolean uncertain, double stepS) {
        boolean hauling = machine.drivetrain.fed() < 0;
        boolean away = machine.rodeM() > WindlassDynamics.LEFT_M;
        sinceHeavyS = hauling && away && machine.tensionN() > heavyN ? 0 : sinceHeavyS + stepS;
        countGiven &= away || !hauling;
        movedM += machine.state[WindlassDynamics.MOTOR_M_S] * stepS;
        double newM = Math.min(Math.abs(movedM), MOST_CHAINS * spec.chain().lengthM()) - headwayM;
        if (newM > 0) {
            boolean eased = !away || movedM < 0 && (nearHome() || uncertain || countGiven);
            earnedS += newM / ((eased ? EASING : RUNNING) * machine.drivetrain.freeSpeedMS());
            headwayM += newM;
        }
        earnedS += sinceHeavyS < GUST_S ? stepS : 0;
        checkTravel(stepS);
    }

    /** From the first pulse of a command or a press to the last, pauses included. */
    private void checkTravel(double stepS) {
        SwingingArm arm = machine.arm;
        travelS = wires.hands() == switches && !context.inEmergency() ? travelS : 0;
        switches = wires.hands();
        boolean opening = wires.down.isCommanded();
        boolean driven = opening || wires.up.isCommanded();
        if (arm != null && machine.state[WindlassDynamics.OPENED_RAD] < arm.travelRad && (driven || travelS > 0)) {
            travelS += stepS;
            double limitS = opening ? OPENS_S : SHUTS_S;
            if (driven) {
                travelTime.atMost(travelS, arm.lively() ? limitS : HAMPERED_TIMES * limitS, HAMPERED_TIMES * limitS);
            }
        }
    }

    private boolean nearHome() {
        return machine.rodeM() < spec.limits().approachM() + EARLY_M;
    }

    double travelS() {
        return travelS;
    }

    double earnedS() {
        return earnedS + (context.healthy() ? 0 : SPARE_WITH_FAULT_S);
    }

    /** @param stopsShort nothing watches the anchor home, so a retraction must end before it gets there */
    boolean hindered(boolean stopsShort, boolean uncertain) {
        SwingingArm arm = machine.arm;
        Drivetrain drivetrain = machine.drivetrain;
        boolean barsPayingOut = wires.stopper.pressed()
                || Math.abs(context.world().waterSpeedKn()) > spec.speedKn()
                || Math.abs(context.world().speedKn.value()) > spec.speedKn();
        return wires.locker.pressed()
                || wires.crew.working()
                || outward && barsPayingOut
                || drivetrain.hot()
                || drivetrain.restingV() < LOW_VOLTS * spec.limits().restingV()
                || sinceHeavyS < GUST_S
                || arm != null && !arm.lively() && machine.rodeM() < WindlassDynamics.LEFT_M
                || stopsShort && !outward && nearHome()
                || uncertain
                || countGiven;
    }
}
