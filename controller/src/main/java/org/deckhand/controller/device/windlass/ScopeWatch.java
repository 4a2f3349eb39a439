package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DepthWindow;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;

/** Holds the rode against the depth: whether the anchor reaches the bottom, and whether the tide has cut its scope short. */
final class ScopeWatch {
    /** The tide has cut the scope short when it is under this, and under this fraction of what was laid. */
    private static final double SHORT_SCOPE = 3;

    private static final double SHORT_FRACTION = 0.8;

    /** The alarm ends only once the scope is this many times that limit, so that waves do not work it. */
    private static final double CLEAR = 1.05;

    /** Longer than a sounder's false echoes last. */
    private static final double SHORT_S = 30;

    private final WindlassGear gear;
    private final DepthWindow depth;
    private final double rollerHeightM;
    private final Warning offBottom;
    private final Warning scopeShort;
    private final Stopwatch shortFor;
    private final WindAdvice wind;

    /** What the tide or the wind calls for, while either warning stands. */
    private final Gauge moreChain;

    /** Stored: the roller's height above the bottom when chain last moved; 0 until that is known. */
    private final Gauge laidHeight;

    ScopeWatch(DeviceContext context, SharedControls shared, WindlassGear gear) {
        this.gear = gear;
        depth = shared.recentDepth(context);
        rollerHeightM = gear.spec.tackle().rollerHeightM();
        offBottom = context.warning(WindlassReason.OFF_THE_BOTTOM, "");
        scopeShort = context.alarm(WindlassReason.SCOPE_SHORT, "");
        shortFor = context.stopwatch();
        wind = new WindAdvice(context, shared, gear.spec);
        moreChain = context.gauge("more_chain_m");
        laidHeight = context.memory("laid_height_m", 0);
        context.ridesThrough("the cause of `scope-short`", SHORT_S);
    }

    void sense() {
        if (gear.anchor.home() || gear.motor.driven() || gear.counter.free.running()) {
            laidHeight.set(0);
            offBottom.set(false);
            scopeShort.set(false);
            shortFor.restart();
            moreChain.set(wind.moreM(0, Double.NaN));
            return;
        }
        double rodeM = gear.spec
                .tackle()
                .rope()
                .worthM(gear.counter.rodeM(), gear.spec.limits().scope());
        double heightM = depth.leastM() + rollerHeightM;
        if (!laidHeight.on() && heightM > 0) {
            laidHeight.set(heightM);
        }
        offBottom.set(offBottom.active() && !(gear.counter.rodeM() >= heightM()));
        double laidScope = rodeM / laidHeight.value();
        double leastScope = Math.min(SHORT_SCOPE, SHORT_FRACTION * laidScope) * (scopeShort.active() ? CLEAR : 1);
        boolean cut = laidScope > 1 && (Double.isNaN(heightM) ? scopeShort.active() : rodeM / heightM < leastScope);
        boolean lasting = shortFor.heldS(cut) >= SHORT_S;
        // The advice brings back the scope that was laid, as far as the profile's own, and is enough to end the alarm.
        double wantedScope = Math.min(laidScope, Math.max(gear.spec.limits().scope(), CLEAR * CLEAR * SHORT_SCOPE));
        double wantedM = gear.spec
                .tackle()
                .rope()
                .asGoodAsM(wantedScope * heightM, gear.spec.limits().scope());
        double tideM = lasting ? Math.ceil(wantedM - gear.counter.rodeM()) : 0;
        scopeShort.set(lasting, tideM, rodeM / heightM);
        moreChain.set(Math.max(tideM, wind.moreM(gear.counter.rodeM(), heightM)));
    }

    /** A deploy has come to its length. */
    void deployed() {
        offBottom.set(gear.counter.rodeM() < heightM(), gear.counter.rodeM(), heightM());
    }

    /** The roller's height above the bottom, by the greatest of the recent depths; NaN while the depth is unknown. */
    double heightM() {
        return depth.greatestM() + rollerHeightM;
    }

    boolean depthSteady() {
        return depth.steady();
    }

    /**
     * More chain may be let go at any speed. An anchor that the count puts above the water is not lying to its chain, whatever
     * the doubt: a sounder loses the bottom offshore, and a gypsy rocks in a seaway.
     */
    boolean riding() {
        return onBottom()
                && gear.counter.rodeM()
                        > Math.max(rollerHeightM, gear.spec.limits().approachM());
    }

    /** With the depth or the count unknown, any chain that is out may reach the bottom. */
    boolean onBottom() {
        return !gear.anchor.home() && !(gear.counter.rodeM() + gear.counter.doubtM() < depth.leastM() + rollerHeightM);
    }
}
