package org.deckhand.sim.device.shaft;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
    private final Setting ambientC;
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

    void step(double stepS, double shaftRadS, boolean supplied) {
        radS = shaftRadS;
        lubricated = supplied;
        owedS += stepS;
        if (owedS >= HEAT_STEP_S) {
            integrator.advance(celsius, owedS);
            owedS = 0;
            sense();
        }
    }

    /** The size of all the bearings' friction together. At rest it is what they can hold. */
    double frictionNm(double shaftRadS) {
        double friction = friction(shaftRadS);
        return friction * allLeverNm + (wiped.active() ? (dryFriction - friction) * leverNm[aftmost] : 0);
    }

    double celsius(int bearing) {
        return celsius[bearing];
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
        double cooling = coolingPerS * (uncooled.active() ? COOLING_LEFT_SHARE : 1);
        for (int i = 0; i < state.length; i++) {
            double heatW = (i == aftmost && wiped.active() ? dryFriction : friction) * leverNm[i] * Math.abs(radS);
            rates[i] = heatW / capacityJK[i] - cooling * (state[i] - ambientC.value());
        }
    }

    private void sense() {
        hottestC = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < celsius.length; i++) {
            sensors[i].set(celsius[i]);
            hottestC = Math.max(hottestC, celsius[i]);
        }
    }
}
