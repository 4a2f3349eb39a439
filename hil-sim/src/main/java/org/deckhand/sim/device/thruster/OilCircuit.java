package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.sim.device.ValveSpool;
import org.deckhand.sim.plant.Actuator;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;

/** One actuator's oil: from its solenoid valve, or from the hand pump as {@code plant.<device>.pump_<part>} says. */
final class OilCircuit {
    private static final double WELL_OPEN = 0.5;

    private final Fault stuck;
    private final Actuator plus;
    private final Actuator minus;
    private final ValveSpool spool;
    private final Setting pumped;
    private final OilSupply oil;
    private double opening;

    /** @param stuck the fault that seizes its spool */
    OilCircuit(PlantContext context, OilSupply oil, String part, SignalSpec plus, SignalSpec minus, Fault stuck) {
        this.oil = oil;
        this.stuck = stuck;
        this.plus = context.actuator(plus);
        this.minus = context.actuator(minus);
        spool = new ValveSpool(
                context.vary(((ThrusterSpec) context.spec()).hydraulics().valveS()));
        stuck.onChange(() -> spool.stick(stuck.active()));
        pumped = context.setting("pump_" + part, 0, -1, 1);
    }

    void step(double dtS) {
        spool.step(dtS, plus.on(), minus.on(), oil.drag());
        opening = oil.byHand() ? pumped.value() : spool.position();
    }

    /** From −1 to 1. Positive raises the leg, puts the pins in, opens the hatch or slews to starboard. */
    double opening() {
        return opening;
    }

    /** Its valve is open, with pressure behind it. */
    boolean flows() {
        return opening != 0 && oil.deliveredPa() > 0;
    }

    /** The board asks for its negative way, and that takes effect. */
    boolean drivenDown() {
        return minus.isCommanded() && minus.on();
    }

    /** A welded solenoid or a seized spool holds its valve well open, a way that the board does not ask for. */
    boolean passesUnasked() {
        Actuator way = opening > 0 ? plus : minus;
        return Math.abs(opening) > WELL_OPEN
                && !oil.byHand()
                && flows()
                && !way.isCommanded()
                && (way.on() || stuck.active());
    }

    boolean commandedUp() {
        return plus.isCommanded();
    }

    boolean commanded() {
        return plus.isCommanded() || minus.isCommanded();
    }

    boolean commandedBothWays() {
        return plus.isCommanded() && minus.isCommanded();
    }
}
