package org.deckhand.sim.plant;

import java.util.SplittableRandom;
import org.deckhand.controller.core.Instrument;

/** What the sounder, the log and the receiver make of the sea. Sound ones lie too, briefly, and that is no fault. */
final class BoatInstruments {
    private static final Fault.Kind SILENT = new Fault.Kind(
            "boat.<depth or speed>.lost",
            "The instrument sends nothing.",
            "The reading goes stale and becomes unknown. Anchoring to a given rode still works. Anchoring by scope is"
                    + " refused, and so is deploying the thruster without override.");

    /** They are read once a second, so a lie of this long stands for at most 3 s. */
    private static final double LONGEST_LIE_S = 2;

    /** A lie follows the last by at least this long, or the two would be one long one. */
    private static final double BETWEEN_LIES_S = 15;

    // A receiver at anchor has given 9.7 kn. A sounder has taken a fish for the bottom, and may take the second echo.
    private static final double FALSE_KN = 10;
    private static final double FISH_M = 2;

    private final World world;
    private final Time time;
    private final SplittableRandom luck;
    private final Setting liesPerHour;
    private final Setting anemometer;
    private final Fault speedLost;
    private final Fault depthLost;
    private boolean streamSeen;
    private double lieFromS = Double.POSITIVE_INFINITY;
    private double lieUntilS = Double.POSITIVE_INFINITY;
    private double liedS = Double.NEGATIVE_INFINITY;
    private boolean aboutDepth;

    /** From 0 to 1: which of the possible lies this is. */
    private double lie;

    BoatInstruments(World world, Catalogue catalogue, Time time, SplittableRandom luck) {
        this.world = world;
        this.time = time;
        this.luck = luck;
        liesPerHour = catalogue
                .addSetting("boat.false_readings_per_h", false, 0, 0, 200)
                .onSet(now -> planLie(0));
        anemometer = catalogue.addSetting("boat.anemometer", true, 0, 0, 1);
        speedLost = catalogue.addFault("boat.speed.lost", SILENT);
        depthLost = catalogue.addFault("boat.depth.lost", SILENT);
    }

    double reading(Instrument instrument) {
        return instrument.rounded(
                switch (instrument) {
                    case LATITUDE_DEG -> world.navigation().latitudeDeg();
                    case LONGITUDE_DEG -> world.navigation().longitudeDeg();
                    case HEADING_DEG -> world.navigation().headingDeg();
                    case WIND_KN -> anemometer.on() ? world.windNowKn() : Double.NaN;
                    case DEPTH_M, SPEED_KN, GROUND_SPEED_KN -> depthOrSpeed(instrument);
                });
    }

    private double depthOrSpeed(Instrument instrument) {
        double nowS = time.nowS();
        if (nowS >= lieUntilS) {
            planLie(BETWEEN_LIES_S);
        }
        boolean depth = instrument == Instrument.DEPTH_M;
        if ((depth ? depthLost : speedLost).active()) {
            return Double.NaN;
        }
        boolean lying = nowS >= lieFromS && aboutDepth == depth;
        liedS = lying ? nowS : liedS;
        return depth ? depthM(lying) : speedKn(instrument, lying);
    }

    private double depthM(boolean lying) {
        double trueM = Math.max(0.1, world.depthNowM() + world.heaveM());
        return !lying ? trueM : lie < 0.7 ? Math.min(trueM, FISH_M) * (0.3 + lie) : 2 * trueM;
    }

    /** Until there has been a stream, one speed serves for water and ground. */
    private double speedKn(Instrument instrument, boolean lying) {
        streamSeen |= world.streamKn() != 0;
        double groundKn = world.speedKn.value() + (lying ? FALSE_KN * lie : 0);
        if (instrument == Instrument.GROUND_SPEED_KN) {
            return streamSeen ? groundKn : Double.NaN;
        }
        return Math.abs(world.waterSpeedKn()) > Math.abs(groundKn) ? world.waterSpeedKn() : groundKn;
    }

    boolean liedWithin(double seconds) {
        return time.nowS() - liedS <= seconds;
    }

    private void planLie(double leastS) {
        double meanS = 3600 / liesPerHour.value();
        lieFromS = time.nowS() + Math.max(leastS, -meanS * StrictMath.log(luck.nextDouble(1e-9, 1)));
        lieUntilS = lieFromS + luck.nextDouble(0.5, LONGEST_LIE_S);
        aboutDepth = luck.nextBoolean();
        lie = luck.nextDouble();
    }
}
