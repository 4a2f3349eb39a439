package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Transducer;

/** The thruster's switches, sensors and local controls. */
final class ThrusterWires {
    /** The hatch's and the pins' switches make this share of the travel from each end. */
    private static final double NEAR_END = 0.02;
    /** Every switch breaks this share of its window later than it makes. */
    private static final double HYSTERESIS = 0.1;

    private static final double THERMOSTAT_C = 15;

    final Lever lever;
    private final ThrusterSpec spec;
    private final ThrusterTolerances tolerances;
    private final boolean hasDeploySwitch;
    private final boolean hasRetractSwitch;
    private final boolean hasThermostat;
    private final Ends leg;
    private final Ends pinA;
    private final Ends pinB;
    private final Ends hatch;
    private final Contact centred;
    private final Contact oilLow;
    private final Contact motorHot;
    private final Contact deploySwitch;
    private final Contact retractSwitch;
    private final Transducer strokeMm;
    private final Transducer supplyBar;
    private final Transducer capBar;
    private final Transducer rodBar;
    private final Transducer oilC;
    private final Transducer azimuthDeg;
    private final Transducer propRpm;

    /** A limit switch at each end of a travel. */
    private record Ends(Contact low, Contact high) {
        Ends(PlantContext context, SignalSpec low, SignalSpec high) {
            this(context.contact(low), context.contact(high));
        }

        void sense(double position, double full, double window) {
            low.below(position, window, HYSTERESIS * window);
            high.above(position, full - window, HYSTERESIS * window);
        }
    }

    ThrusterWires(PlantContext context, ThrusterSpec spec, ThrusterTolerances tolerances) {
        this.tolerances = tolerances;
        hasDeploySwitch = context.isFitted(ThrusterSignals.SWITCH_DEPLOY);
        hasRetractSwitch = context.isFitted(ThrusterSignals.SWITCH_RETRACT);
        hasThermostat = context.isFitted(ThrusterSignals.MOTOR_HOT);
        this.spec = spec;
        leg = new Ends(context, ThrusterSignals.LEG_DEPLOYED, ThrusterSignals.LEG_STOWED);
        pinA = new Ends(context, ThrusterSignals.PIN_A_OUT, ThrusterSignals.PIN_A_IN);
        pinB = new Ends(context, ThrusterSignals.PIN_B_OUT, ThrusterSignals.PIN_B_IN);
        hatch = new Ends(context, ThrusterSignals.HATCH_CLOSED, ThrusterSignals.HATCH_OPEN);
        centred = context.contact(ThrusterSignals.AZIMUTH_CENTRED);
        oilLow = context.contact(ThrusterSignals.OIL_LOW);
        motorHot = context.contact(ThrusterSignals.MOTOR_HOT);
        deploySwitch = context.localSwitch(ThrusterSignals.SWITCH_DEPLOY);
        retractSwitch = context.localSwitch(ThrusterSignals.SWITCH_RETRACT);
        strokeMm = context.transducer(ThrusterSignals.STROKE_MM, 0.1);
        supplyBar = context.transducer(ThrusterSignals.SUPPLY_BAR, 0.2);
        capBar = context.transducer(ThrusterSignals.CAP_BAR, 0.2);
        rodBar = context.transducer(ThrusterSignals.ROD_BAR, 0.2);
        oilC = context.transducer(ThrusterSignals.OIL_C, 0.1);
        azimuthDeg = context.transducer(ThrusterSignals.AZIMUTH_DEG, 0.05);
        propRpm = context.transducer(ThrusterSignals.PROP_RPM, 0.15);
        lever = new Lever(context, spec, tolerances);
    }

    void sense(OilSupply oil, Trunk trunk, Pod pod) {
        leg.sense(
                trunk.strokeM(),
                trunk.fullM(),
                tolerances.legSwitches.value() * spec.legSpec().switchM());
        pinA.sense(trunk.pinA.position(), 1, NEAR_END);
        pinB.sense(trunk.pinB.position(), 1, NEAR_END);
        hatch.sense(trunk.hatch.position(), 1, NEAR_END);
        double windowDeg = tolerances.centreSwitch.value() * spec.slewing().switchDeg();
        centred.below(Math.abs(pod.azimuthDeg()), windowDeg, HYSTERESIS * windowDeg);
        oilLow.set(oil.low());
        motorHot.above(pod.windingC(), spec.drive().winding().hotC(), THERMOSTAT_C);
        strokeMm.set(tolerances.stroke.of(trunk.strokeM() * (1 / Units.MM)));
        supplyBar.set(tolerances.supply.of(oil.pumpPa() * (1 / Units.BAR)));
        capBar.set(tolerances.cylinders.of(trunk.capPa() * (1 / Units.BAR)));
        rodBar.set(tolerances.cylinders.of(trunk.rodPa() * (1 / Units.BAR)));
        oilC.set(oil.celsius());
        azimuthDeg.set(tolerances.azimuth.of(pod.azimuthDeg()));
        propRpm.set(tolerances.rpm.of(pod.rpm()));
    }

    /** A bit for each local switch that a real hand is working. One that is not fitted, or is dead, asks for nothing. */
    int switchHands() {
        return (deployPressed() && deploySwitch.level() ? 1 : 0) | (retractPressed() && retractSwitch.level() ? 2 : 0);
    }

    /** By their wires, the lever or the deploy switch is in use. */
    boolean sayInUse() {
        return hasDeploySwitch && deploySwitch.level() || lever.wirePercent() != 0;
    }

    boolean deployPressed() {
        return hasDeploySwitch && deploySwitch.pressed();
    }

    boolean retractPressed() {
        return hasRetractSwitch && retractSwitch.pressed();
    }

    /** One of the leg's switches says what is not so. */
    boolean legSwitchLies() {
        return leg.low.level() != leg.low.made() || leg.high.level() != leg.high.made();
    }

    boolean angleLost() {
        return Double.isInfinite(azimuthDeg.level());
    }

    boolean hatchReadsOpen() {
        return hatch.high.level();
    }

    boolean motorHot() {
        return hasThermostat && motorHot.made();
    }
}
