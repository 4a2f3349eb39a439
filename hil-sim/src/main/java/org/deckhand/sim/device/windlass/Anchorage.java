package org.deckhand.sim.device.windlass;

import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.BoatTrack;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.World;

/**
 * The boat on her anchor, seen from above. Wind and stream push her, the water drags at her, and the chain pulls her bow towards
 * the anchor. So she falls back as chain is veered, surges in a gust, and crosses her anchor when the weather turns.
 *
 * <p>The chain's pull comes from its catenary. Hanging from a height h, it spans less than its length by a shortfall σ, which is h
 * when it hangs straight down, and tends to √(2·w·h³ / 9·H) under a hard level pull H. So H = 2·w·h³/9 · (1/σ² − 1/h²), until it is
 * straight and gives no more.
 *
 * <p>She is slow beside her gear, so this is stepped only four times a second. It takes the rode from the gear, and gives nothing back.
 */
final class Anchorage {

    static final double DRAG_M_S = 0.5 * Units.KNOT;

    private static final long STEP_US = 250_000;
    private static final double STEP_S = STEP_US / 1e6;

    /** Her mass, with the water that moves with her, for each square metre of windage. */
    private static final double KG_PER_M2 = 700;

    /** A boat that drifts falls off broadside, and has this many times the drag that she has head to stream. */
    private static final double BROADSIDE = 8;

    /** Below about this speed, the water's drag grows as the speed does, and not as its square. */
    private static final double VISCOUS_M_S = 0.3;

    /** In a calm the crew lay the chain out astern, as a wind of this much would. */
    private static final double LEAST_WIND_KN = 15;

    /** The bow comes round with this time constant, to the anchor once the chain takes this share of the push. */
    private static final double TURNING_S = 12;

    private static final double LEADING_SHARE = 0.2;

    /** One sheer from side to side and back takes this long. */
    private static final double SHEER_S = 150;

    /** An anchor that has been hauled this far off the bottom will be laid anew. */
    private static final double LIFTED_M = 0.3;

    private final PlantContext context;
    private final World world;
    private final BoatTrack boat;
    private final WindlassDynamics machine;
    private final Setting dragging;
    private final Setting groundHoldsN;
    private final Setting sheerDeg;
    private final double massKg;

    private long dueUs = Long.MIN_VALUE;
    private boolean laid;
    private double laidHeightM;
    private double laidEastM;
    private double laidNorthM;
    private double anchorEastM;
    private double anchorNorthM;
    private double eastMS;
    private double northMS;

    // What the wind and the stream do to her, less what the engine takes.
    private double pushEastN;
    private double pushNorthN;

    Anchorage(PlantContext context, WindlassDynamics machine, double windageM2) {
        this.context = context;
        this.machine = machine;
        world = context.world();
        boat = world.track();
        massKg = KG_PER_M2 * windageM2;
        dragging = context.flagSetting("dragging", false);
        groundHoldsN = context.setting("ground_holds_n", 1e6, 100, 1e6);
        sheerDeg = context.setting("sheer_deg", 0, 0, 60);
        context.slowTruth("dragged_m", this::draggedM);
        context.slowTruth("from_anchor_m", () -> laid ? spanM() : 0);
    }

    /** Call at each of the gear's steps. Says whether it was time for one of its own. */
    boolean step() {
        long nowUs = context.time().nowUs();
        if (nowUs < dueUs) {
            return false;
        }
        dueUs = nowUs - Math.floorMod(nowUs, STEP_US) + STEP_US;
        double rodeM = machine.rodeM();
        double heightM = machine.rode.stillHeightM();
        boat.steer();
        if (!laid && rodeM >= heightM) {
            lay(heightM);
        }
        laid &= rodeM > Math.min(heightM, laidHeightM) - LIFTED_M;
        boolean liesToIt = boat.lieTo(this, laid);
        if (laid && rodeM >= heightM) {
            double straightM = Math.sqrt(rodeM * rodeM - heightM * heightM);
            if (liesToIt) {
                swing(rodeM, heightM, straightM);
            } else {
                plough(spanM() - straightM);
            }
        }
        return true;
    }

    private void lay(double heightM) {
        laid = true;
        laidHeightM = heightM;
        laidEastM = boat.eastM();
        laidNorthM = boat.northM();
        anchorEastM = laidEastM;
        anchorNorthM = laidNorthM;
        eastMS = 0;
        northMS = 0;
    }

    private void swing(double rodeM, double heightM, double straightM) {
        // An anchor that is told to drag does so as one truly does: behind a rode that is pulled straight.
        double pushN = feelWeather(dragging.on() ? 2 * pullN(rodeM - straightM, heightM) : 0);
        if (dragging.on() && pushN > 0) {
            double ploughedM = DRAG_M_S * STEP_S * (1 - machine.rode.boat.motoring);
            anchorEastM += ploughedM * pushEastN / pushN;
            anchorNorthM += ploughedM * pushNorthN / pushN;
        }
        double spanM = Math.max(spanM(), 1e-6);
        double outEast = (boat.eastM() - anchorEastM) / spanM;
        double outNorth = (boat.northM() - anchorNorthM) / spanM;
        boolean torn =
                spanM >= straightM - STEP_S && pushEastN * outEast + pushNorthN * outNorth > groundHoldsN.value();
        double pullN = torn
                ? groundHoldsN.value()
                : Math.min(pullN(rodeM - Math.min(spanM, straightM), heightM), groundHoldsN.value());

        double dragNPerMS = BROADSIDE * machine.rode.boat.streamN(1) * (VISCOUS_M_S + length(eastMS, northMS));
        double slowing = 1 + STEP_S * dragNPerMS / massKg;
        eastMS = (eastMS + STEP_S * (pushEastN - pullN * outEast) / massKg) / slowing;
        northMS = (northMS + STEP_S * (pushNorthN - pullN * outNorth) / massKg) / slowing;
        boat.moveBy(STEP_S * eastMS, STEP_S * northMS);
        if (torn) {
            plough(spanM() - straightM);
        } else {
            bringUp(straightM);
        }
        if (pullN > LEADING_SHARE * pushN) {
            boat.turnTowards(-outEast, -outNorth, STEP_S / TURNING_S);
        } else if (pushN > 0) {
            boat.turnTowards(-pushEastN, -pushNorthN, STEP_S / TURNING_S);
        }
    }

    /** Works out the push, which is at least this with the engine stopped, and returns its size. */
    private double feelWeather(double leastN) {
        BoatLoad load = machine.rode.boat;
        double windRad = Math.toRadians(world.windFromDeg());
        if (sheerDeg.on()) {
            windRad += Math.toRadians(sheerDeg.value())
                    * StrictMath.sin(2 * Math.PI * context.time().nowS() / SHEER_S);
        }
        double windN =
                load.pushN(world.windNowKn() == 0 && world.streamKn() == 0 ? LEAST_WIND_KN : world.windNowKn(), 0);
        double streamN = load.streamN(world.streamKn() * Units.KNOT);
        double streamRad = Math.toRadians(world.streamFromDeg());
        pushEastN = -windN * StrictMath.sin(windRad) - streamN * StrictMath.sin(streamRad);
        pushNorthN = -windN * StrictMath.cos(windRad) - streamN * StrictMath.cos(streamRad);
        double weatherN = length(pushEastN, pushNorthN);
        double pushN = Math.max(weatherN, Math.max(leastN, dragging.on() ? load.pushN(2 * LEAST_WIND_KN, 0) : 0))
                * (1 - load.motoring);
        double scale = weatherN > 0 ? pushN / weatherN : 0;
        pushEastN *= scale;
        pushNorthN *= scale;
        return scale * weatherN;
    }

    private double pullN(double shortfallM, double heightM) {
        double tautness = heightM * heightM / (shortfallM * shortfallM) - 1;
        return Math.max(0, 2.0 / 9 * machine.rode.wetNPerM() * heightM * tautness);
    }

    /** A straight rode stops her, and one that is hauled draws her in. */
    private void bringUp(double straightM) {
        double spanM = spanM();
        if (spanM > straightM) {
            double outEast = (boat.eastM() - anchorEastM) / spanM;
            double outNorth = (boat.northM() - anchorNorthM) / spanM;
            double outwardMS = Math.max(0, eastMS * outEast + northMS * outNorth);
            boat.moveBy((straightM - spanM) * outEast, (straightM - spanM) * outNorth);
            eastMS -= outwardMS * outEast;
            northMS -= outwardMS * outNorth;
        }
    }

    /** The anchor follows the boat by this much. */
    private void plough(double byM) {
        if (byM > 0) {
            double share = byM / spanM();
            anchorEastM += share * (boat.eastM() - anchorEastM);
            anchorNorthM += share * (boat.northM() - anchorNorthM);
        }
    }

    private double spanM() {
        return length(boat.eastM() - anchorEastM, boat.northM() - anchorNorthM);
    }

    private static double length(double east, double north) {
        return Math.sqrt(east * east + north * north);
    }

    /** It has reached the bottom, and has not been hauled off it since. */
    boolean laid() {
        return laid;
    }

    /** How far the anchor is from where it was laid. */
    double draggedM() {
        return laid ? length(anchorEastM - laidEastM, anchorNorthM - laidNorthM) : 0;
    }

    /** How far the bow is from where the anchor was laid. */
    double strayedM() {
        return laid ? length(boat.eastM() - laidEastM, boat.northM() - laidNorthM) : 0;
    }
}
