package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.HydraulicsSpec;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.device.HydraulicActuator;
import org.deckhand.sim.device.ValveSpool;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;

/**
 * The pump, the tank and the oil in it. Oil reaches the valves through an isolating valve that the watchdog relay
 * holds open. The hand pump's selector cuts them off, and feeds the actuators by its own lines.
 */
final class OilSupply implements HydraulicActuator.Oil {
    /** How fast the pressure follows the pump, with the accumulator behind it. */
    private static final double FOLLOW_S = 0.15;
    /** With a hose burst, the pump keeps this share of its pressure and loses this many times the leg's flow. */
    private static final double BURST_PRESSURE = 0.15;

    private static final double BURST_FLOWS = 4;
    private static final double LOW_LEVEL = 0.75;
    private static final double DRY_LEVEL = 0.4;
    private static final double LEAKED_LEVEL = 0.55;
    private static final double UNRELIEVED = 1.1;
    private static final double CLIMB_PA_S = 40 * Units.BAR;
    private static final double UNCOOLED_C = 10;
    /** A heave of 1 g moves the oil at the float by this share of the tank. */
    private static final double SLOSH = 0.4;
    /** Oil is at its best from here up. At its coldest rating it passes less, drags more and slows the spools. */
    private static final double WARM_C = 15;

    private static final double COLD_FLOW_LOSS = 0.04;
    private static final double COLD_DRAG = 0.4;
    private static final double COOLING_S = 1800;
    private static final double HEAT_J_M3_K = 1.7e6;

    private final HydraulicsSpec rated;
    private final ThrusterFaults faults;
    private final PlantContext context;
    private final Setting settingBar;
    private final Setting airC;
    private final Contact selector;
    private final ValveSpool isolator;
    private final double legFlowM3S;
    private double pumpPa;
    private double level = 1;
    private double celsius;
    private double chill;

    OilSupply(PlantContext context, ThrusterSpec spec, ThrusterFaults faults) {
        this.context = context;
        this.faults = faults;
        rated = spec.hydraulics();
        pumpPa = rated.supplyPa();
        legFlowM3S = spec.leg().sides() * spec.cylinder().flowM3S(spec.leg().fullStrokeM(), rated.strokeS());
        isolator = new ValveSpool(context.vary(rated.valveS()));
        selector = context.handSwitch(ThrusterSignals.HAND_PUMP);
        settingBar = context.setting("supply_bar", pumpPa / Units.BAR, 0, 400)
                .rated(rated.leastSupplyPa() / Units.BAR, rated.greatestSupplyPa() / Units.BAR);
        airC = context.world().airC;
        celsius = airC.value();
        airC.rated(rated.oil().coldestC(), rated.oil().hottestC()).onSet(now -> celsius = now);
        context.truth("oil_c", () -> celsius);
        context.setting("oil_c", celsius, -40, 150)
                .rated(rated.oil().coldestC(), rated.oil().hottestC())
                .onSet(now -> celsius = now);
        context.truth("oil_percent", () -> 100 * level);
        context.setting("oil_percent", 100, 0, 100).rated(100 * LOW_LEVEL, 100).onSet(now -> level = now / 100);
    }

    /** @param legOpening how far the leg's valve is open, either way */
    void step(double dtS, double legOpening) {
        chill = celsius >= WARM_C
                ? 0
                : (WARM_C - celsius) / Math.max(1, WARM_C - rated.oil().coldestC());
        isolator.step(dtS, context.powered() && !byHand(), false, drag());
        double drawn = legOpening * isolator.position();
        double targetPa = faults.lostSupply.active() || dry() ? 0 : settingBar.value() * Units.BAR;
        if (faults.stuckRelief.active() && targetPa > 0) {
            targetPa = Math.min(UNRELIEVED * rated.greatestSupplyPa(), pumpPa + CLIMB_PA_S * FOLLOW_S);
        }
        if (faults.leakingTank.active()) {
            level = Math.min(level, LEAKED_LEVEL);
        }
        if (faults.hotOil.active()) {
            celsius = rated.oil().hottestC() + UNCOOLED_C;
        }
        if (faults.burstHose.active() && targetPa > 0) {
            targetPa *= 1 - (1 - BURST_PRESSURE) * drawn;
            level -= drawn * BURST_FLOWS * legFlowM3S * dtS / rated.oil().tankM3();
        }
        pumpPa = Math.abs(targetPa - pumpPa) < 1 ? targetPa : pumpPa + (targetPa - pumpPa) * dtS / FOLLOW_S;
        // All the pump's work ends as heat in the oil, over a cycle.
        double warming =
                drawn * legFlowM3S * pumpPa / (HEAT_J_M3_K * rated.oil().tankM3());
        celsius += (warming + (airC.value() - celsius) / COOLING_S) * dtS;
    }

    /** The pump has nothing left to draw. */
    boolean dry() {
        return level < DRY_LEVEL;
    }

    boolean byHand() {
        return selector.pressed();
    }

    /** What the gauge shows, ahead of the isolating valve. */
    double pumpPa() {
        return pumpPa;
    }

    @Override
    public double deliveredPa() {
        return byHand() ? rated.greatestSupplyPa() : pumpPa * isolator.position();
    }

    @Override
    public double flowShare() {
        return byHand() ? Math.min(1, rated.handPumpM3S() / legFlowM3S) : 1 / (1 + COLD_FLOW_LOSS * chill * chill);
    }

    @Override
    public double drag() {
        return 1 + COLD_DRAG * chill;
    }

    double celsius() {
        return celsius;
    }

    /** At the float, where the oil rises and falls in a seaway. */
    boolean low() {
        return level + SLOSH * context.world().heaveMS2() / Units.G < LOW_LEVEL;
    }
}
