package org.deckhand.sim.device.shaft;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.deckhand.controller.device.shaft.Bearing;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.mechanics.shaft.Alignment;
import org.deckhand.mechanics.shaft.Support;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.Transducer;

/**
 * The bearings' friction and heat. Each is one lump: C dT/dt = μ R r |ω| − h A (T − ambient), with R its running load
 * from the alignment and A its running surface.
 */
final class BearingHeat {
    /** Heat is slow, so it takes longer steps than the shaft does. */
    private static final double HEAT_STEP_S = 0.05;
    /** Below about this share of rated speed the oil film thins, and friction rises to its dry value. */
    private static final double FILM_FORMS_AT_SHARE = 0.02;

    private static final double NOISE_C = 0.05;
    private static final double COOLING_LEFT_SHARE = 0.05;

    private final double[] leverNm;
    private final double[] capacityJK;
    private final double[] celsius;
    private final Transducer[] sensors;
    private final double allLeverNm;
    private final int aftmost;
    private final double filmFriction;
    private final double dryFriction;
    private final double filmRadS;
    private final double coolingPerS;
    private final double fastestCMin;
    private final Setting ambientC;
    private final Setting heatScale;
    private final Setting gain;
    private final Setting zeroC;
    private final Fault wiped;
    private final Fault uncooled;
    private final Integrator integrator;
    private boolean lubricated = true;
    private double radS;
    private double owedS;
    private double hottestC;

    BearingHeat(PlantContext context, ShaftSpec spec, Rating rating) {
        ShaftDesign design = spec.design();
        ShaftSpec.Physics physics = spec.physics();
        Alignment running = new Alignment(
                design.warmLine().orElse(design.line()),
                design.alignment().theory(),
                design.service().orElse(Alignment.Service.AT_REST));
        int count = design.bearings().size();
        leverNm = new double[count];
        capacityJK = new double[count];
        celsius = new double[count];
        sensors = new Transducer[count];
        for (int i = 0; i < count; i++) {
            leverNm[i] = running.loadN(i) * design.diameterAtM(i) / 2;
            capacityJK[i] = physics.heatCapacityJM2K() * Math.PI * design.diameterAtM(i) * design.bearingLengthM(i);
            fit(context, spec, i);
        }
        allLeverNm = Arrays.stream(leverNm).sum();
        List<Support> supports = design.line().supports();
        aftmost = supports.indexOf(Collections.min(supports, Comparator.comparingDouble(Support::atM)));
        filmFriction = context.vary(physics.friction());
        dryFriction = context.vary(physics.dryFriction());
        filmRadS = Math.max(Double.MIN_NORMAL, FILM_FORMS_AT_SHARE * rating.radS());
        coolingPerS = context.vary(physics.coolingWM2K()) / physics.heatCapacityJM2K();
        ambientC =
                context.setting("ambient_c", physics.ambientC(), -20, 100).rated(-20, Math.max(35, physics.ambientC()));
        heatScale = context.tolerance("heat_scale", "the heat that the bearings make, over the profile's", 1, 0.1, 10)
                .rated(0.5, 1.5);
        gain = context.tolerance("thermometer_gain", "what the thermometers read, over the truth", 1, 0.5, 2)
                .rated(0.99, 1.01);
        zeroC = context.tolerance("thermometer_zero_c", "what the thermometers read at 0 °C", 0, -20, 20)
                .rated(-0.8, 0.8);
        fastestCMin = IntStream.range(0, count)
                .mapToDouble(i -> 60
                        * heatScale.ratedMost()
                        * dryFriction
                        * leverNm[i]
                        * PropulsionDrive.MOST_ORDER
                        * rating.radS()
                        / capacityJK[i])
                .max()
                .orElse(0);
        wiped = context.fault(
                "wiped-bearing",
                "The aftmost bearing loses its oil film, though the supply is good.",
                "Alarms bearing-heating, then bearing-warm. Latches bearing-hot at the trip temperature, where a main shaft alarms bearing-overheated and asks for slowdown.");
        uncooled = context.fault(
                "lost-cooling",
                "The bearings' cooling fails, so they heat slowly for as long as the shaft turns.",
                "Alarms bearing-warm. Latches bearing-hot at the trip temperature. A main shaft asks for slowdown at the first such bearing, and trips at the second.");
        integrator = context.integrator(this::heating, count);
        context.truth("hottest_bearing_c", this::hottestC);
        sense();
    }

    private void fit(PlantContext context, ShaftSpec spec, int index) {
        Bearing bearing = spec.design().bearings().get(index);
        celsius[index] = spec.physics().ambientC();
        sensors[index] = context.transducer(ShaftSignals.temperature(bearing), NOISE_C);
        context.truth(bearing.signal(), () -> celsius[index]);
        context.setting(bearing.signal(), celsius[index], -20, 300)
                .rated(-20, spec.limits().alarmC())
                .onSet(now -> celsius[index] = now);
    }

    /** Says whether the temperatures have been worked out anew. */
    boolean step(double stepS, double shaftRadS, boolean supplied) {
        radS = shaftRadS;
        lubricated = supplied;
        owedS += stepS;
        if (owedS < HEAT_STEP_S) {
            return false;
        }
        integrator.advance(celsius, owedS);
        owedS = 0;
        sense();
        return true;
    }

    /** The size of all the bearings' friction together. At rest it is what they can hold. */
    double frictionNm(double shaftRadS) {
        double friction = friction(shaftRadS);
        return friction * allLeverNm + (wiped.active() ? (dryFriction - friction) * leverNm[aftmost] : 0);
    }

    double celsius(int bearing) {
        return celsius[bearing];
    }

    int count() {
        return celsius.length;
    }

    /** What its thermometer's wire says. */
    double wireC(int bearing) {
        return sensors[bearing].level();
    }

    /** How fast this bearing is warming now, in °C a minute. */
    double riseCMin(int bearing) {
        return 60 * rate(bearing, celsius[bearing], friction(radS));
    }

    /** No bearing can heat faster than this, which is when it runs dry at the drive's top speed. */
    double fastestCMin() {
        return fastestCMin;
    }

    double hottestC() {
        return hottestC;
    }

    /** Stribeck's curve, from dry at rest to a full film at speed. */
    private double friction(double shaftRadS) {
        double film = shaftRadS / filmRadS;
        return lubricated ? filmFriction + (dryFriction - filmFriction) / (1 + film * film) : dryFriction;
    }

    private void heating(double[] state, double[] rates) {
        double friction = friction(radS);
        for (int i = 0; i < state.length; i++) {
            rates[i] = rate(i, state[i], friction);
        }
    }

    private double rate(int bearing, double atC, double friction) {
        double cooling = coolingPerS * (uncooled.active() ? COOLING_LEFT_SHARE : 1);
        double heatW =
                (bearing == aftmost && wiped.active() ? dryFriction : friction) * leverNm[bearing] * Math.abs(radS);
        return heatScale.value() * heatW / capacityJK[bearing] - cooling * (atC - ambientC.value());
    }

    private void sense() {
        hottestC = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < celsius.length; i++) {
            sensors[i].set(gain.value() * celsius[i] + zeroC.value());
            hottestC = Math.max(hottestC, celsius[i]);
        }
    }
}
