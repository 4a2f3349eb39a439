package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.controller.parts.SensorDoubt;
import org.deckhand.mechanics.Units;

/**
 * What the thruster lives on: oil pressure, level and temperature, and a cool motor. Nothing is deployed while one is
 * wanting, but work in hand rides out a dip. None of them bars the way home, since its sensor may be all that is wrong.
 */
final class SupplyMonitor {
    /** A sensor's error must not refuse a supply that is at its rating. */
    private static final double GAUGE_ERROR = 0.03;

    private static final double PRESSURE_DIP_S = 0.5;
    /** Oil sloshes in a seaway. */
    private static final double LEVEL_DIP_S = 2;

    private static final double HYSTERESIS_C = 3;

    /** No tankful of oil warms or cools by {@link #DRIFT_C} in this time, twice running. */
    private static final double DRIFT_S = 5;

    private static final double DRIFT_C = 5;

    final SteadyReading supplyBar;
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
    private final Warning highWarning;
    private final Warning levelWarning;
    private final Warning hotOil;
    private final Warning coldOil;
    private final Warning overheating;
    private final Warning lockedOut;
    private final SensorDoubt oilDoubt;
    private final Stopwatch sinceOilRead;
    private double lastOilC = Double.NaN;
    private double lastChangeC;
    private boolean lowBeforehand;
    private boolean supplyLow;
    private boolean supplyHigh;
    private boolean levelLow;

    SupplyMonitor(DeviceContext context, ThrusterSpec spec, SteadyReading supplyBar) {
        this.supplyBar = supplyBar;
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
        highWarning = context.warning(ThrusterReason.SUPPLY_HIGH, "");
        levelWarning = context.warning(ThrusterReason.OIL_LOW, "");
        hotOil = context.warning(ThrusterReason.OIL_HOT, "");
        coldOil = context.warning(ThrusterReason.OIL_COLD, "");
        overheating = context.alarm(ThrusterReason.MOTOR_OVERHEATING, "");
        lockedOut = context.warning(ThrusterReason.MOTOR_HOT, "");
        oilDoubt = new SensorDoubt(context, oilC);
        sinceOilRead = context.stopwatch();
        context.ridesThrough("a supply pressure outside its rating, while moving", PRESSURE_DIP_S);
        context.ridesThrough("a low oil level, while moving", LEVEL_DIP_S);
        context.ridesThrough("a hot motor, while it thrusts", graceS);
    }

    void update(boolean moving, boolean thrusting, boolean stowed) {
        boolean low = supplyBar.value() < (1 - GAUGE_ERROR) * leastBar;
        double lowS = lowFor.heldS(low);
        boolean lastingLow = lowS >= PRESSURE_DIP_S;
        lowBeforehand = moving ? lowBeforehand && low : lowS >= 2 * PRESSURE_DIP_S;
        supplyLow = moving ? lastingLow : low;
        // A stowed thruster's pump may well be switched off.
        supplyWarning.set(
                !stowed && (lastingLow || supplyWarning.active() && supplyBar.value() < leastBar),
                supplyBar.value(),
                leastBar);
        boolean high = supplyBar.value() > (1 + GAUGE_ERROR) * greatestBar;
        boolean lastingHigh = highFor.heldS(high) >= PRESSURE_DIP_S;
        supplyHigh = lastingHigh || high && !moving;
        highWarning.set(
                !stowed && (lastingHigh || highWarning.active() && supplyBar.value() > greatestBar),
                supplyBar.value(),
                greatestBar);
        if (oilLow.steadyS() >= LEVEL_DIP_S) {
            levelWarning.set(oilLow.on());
        }
        levelLow = oilLow.on() && (levelWarning.active() || !moving);

        watchForDrift();
        double celsius = oilC.value();
        hotOil.set(celsius > oil.hottestC() - (hotOil.active() ? HYSTERESIS_C : 0), celsius, oil.hottestC());
        coldOil.set(celsius < oil.coldestC() + (coldOil.active() ? HYSTERESIS_C : 0), celsius, oil.coldestC());

        boolean inGrace = thrusting && !lockedOut.active() && motorHot.steadyS() < graceS;
        overheating.set(motorHot.on() && inGrace, 0, graceS);
        lockedOut.set(motorHot.on() && !inGrace);
    }

    private void watchForDrift() {
        if (sinceOilRead.seconds() >= DRIFT_S) {
            sinceOilRead.restart();
            double celsius = oilC.reading();
            double changeC = celsius - lastOilC;
            boolean drifts = changeC * lastChangeC > 0 && Math.min(Math.abs(changeC), Math.abs(lastChangeC)) > DRIFT_C;
            boolean sound = Math.abs(changeC) < DRIFT_C / 2 && celsius >= oil.coldestC() && celsius <= oil.hottestC();
            oilDoubt.set(drifts || oilDoubt.active() && !sound);
            lastOilC = celsius;
            lastChangeC = changeC;
        }
    }

    boolean supplyLow() {
        return supplyLow;
    }

    /**
     * The supply has failed since this movement was asked for, as it does when a hose bursts. One that read low
     * beforehand may be a dead gauge, and trying it does no harm.
     */
    boolean supplyFailed() {
        return supplyLow && !lowBeforehand;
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
