package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.mechanics.Units;

/**
 * What the thruster lives on: oil pressure, level and temperature, and a cool motor. Nothing starts while one is
 * wanting, but work in hand rides out a dip.
 */
final class SupplyMonitor {
    /** A sensor's error must not refuse a supply that is at its rating. */
    private static final double GAUGE_ERROR = 0.03;

    private static final double PRESSURE_DIP_S = 0.5;
    /** Oil sloshes in a seaway. */
    private static final double LEVEL_DIP_S = 2;

    private static final double HYSTERESIS_C = 3;

    final Input supplyBar;
    final Input oilC;
    final double leastBar;
    final double greatestBar;
    private final Input oilLow;
    private final Input motorHot;
    private final HydraulicsSpec.Oil oil;
    private final double graceS;
    private final Stopwatch lowFor;
    private final Stopwatch highFor;
    private final Warning supplyWarning;
    private final Warning levelWarning;
    private final Warning hotOil;
    private final Warning coldOil;
    private final Warning overheating;
    private final Warning lockedOut;
    private boolean supplyLow;
    private boolean supplyHigh;
    private boolean levelLow;

    SupplyMonitor(DeviceContext context, ThrusterSpec spec) {
        supplyBar = context.input(ThrusterSignals.SUPPLY_BAR);
        oilC = OptionalSensor.warned(context, ThrusterSignals.OIL_C, ThrusterReason.SENSOR_IGNORED);
        oilLow = context.input(ThrusterSignals.OIL_LOW);
        motorHot = context.input(ThrusterSignals.MOTOR_HOT);
        leastBar = spec.hydraulics().leastSupplyPa() / Units.BAR;
        greatestBar = spec.hydraulics().greatestSupplyPa() / Units.BAR;
        oil = spec.hydraulics().oil();
        graceS = spec.drive().winding().graceS();
        lowFor = context.stopwatch();
        highFor = context.stopwatch();
        supplyWarning = context.warning(ThrusterReason.SUPPLY_LOW, "");
        levelWarning = context.warning(ThrusterReason.OIL_LOW, "");
        hotOil = context.warning(ThrusterReason.OIL_HOT, "");
        coldOil = context.warning(ThrusterReason.OIL_COLD, "");
        overheating = context.alarm(ThrusterReason.MOTOR_OVERHEATING, "");
        lockedOut = context.warning(ThrusterReason.MOTOR_HOT, "");
    }

    void update(boolean moving, boolean thrusting, boolean stowed) {
        boolean low = supplyBar.value() < (1 - GAUGE_ERROR) * leastBar;
        boolean lastingLow = lowFor.heldS(low) >= PRESSURE_DIP_S;
        supplyLow = moving ? lastingLow : low;
        // A stowed thruster's pump may well be switched off.
        supplyWarning.set(
                !stowed && (lastingLow || supplyWarning.active() && supplyBar.value() < leastBar),
                supplyBar.value(),
                leastBar);
        boolean high = supplyBar.value() > (1 + GAUGE_ERROR) * greatestBar;
        supplyHigh = highFor.heldS(high) >= PRESSURE_DIP_S || high && !moving;
        if (oilLow.steadyS() >= LEVEL_DIP_S) {
            levelWarning.set(oilLow.on());
        }
        levelLow = oilLow.on() && (levelWarning.active() || !moving);

        double celsius = oilC.value();
        hotOil.set(celsius > oil.hottestC() - (hotOil.active() ? HYSTERESIS_C : 0), celsius, oil.hottestC());
        coldOil.set(celsius < oil.coldestC() + (coldOil.active() ? HYSTERESIS_C : 0), celsius, oil.coldestC());

        boolean inGrace = thrusting && !lockedOut.active() && motorHot.steadyS() < graceS;
        overheating.set(motorHot.on() && inGrace, 0, graceS);
        lockedOut.set(motorHot.on() && !inGrace);
    }

    boolean supplyLow() {
        return supplyLow;
    }

    boolean supplyHigh() {
        return supplyHigh;
    }

    boolean levelLow() {
        return levelLow;
    }

    boolean oilHot() {
        return hotOil.active();
    }

    boolean motorLockedOut() {
        return lockedOut.active();
    }
}
