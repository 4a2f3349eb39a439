package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.plant.Actuator;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;

/**
 * What the crew can do without Deckhand: work the boat's own switches and a second remote, which feed the contactor's coils
 * beside Deckhand's relays, and open the clutch, crank, or lift the chain off the gypsy.
 */
final class CrewControls {
    static final String REMOTE_UP = "remote_up";
    static final String REMOTE_DOWN = "remote_down";
    static final String CLUTCH_OPEN = "clutch_open";
    static final String CRANK = "crank_m_s";
    static final String CHAIN_OFF = "chain_off";

    private static final double STILL_M_S = 0.005;

    /** The keys {@code switch_up} and {@code switch_down} are the boat's own switches, since Deckhand has none. */
    final boolean takesSwitches;

    /** Up and down; none without the boat's own controls. */
    private final Contact[] senses;

    private final PlantContext context;
    private final WindlassDynamics machine;
    private final Clutch clutch;
    private final Actuator up;
    private final Actuator down;

    // A bit for each of the boat's own controls that is held.
    private int ups;
    private int downs;

    /** The motor has not stopped since one of them was. */
    private boolean coasting;

    CrewControls(PlantContext context, WindlassSpec spec, WindlassDynamics machine, Actuator up, Actuator down) {
        this.context = context;
        this.up = up;
        this.down = down;
        this.machine = machine;
        clutch = machine.clutch;
        boolean own = spec.fitting().ownControls();
        senses = own
                ? new Contact[] {context.contact(WindlassSignals.SENSE_UP), context.contact(WindlassSignals.SENSE_DOWN)}
                : new Contact[0];
        takesSwitches =
                own && !context.isFitted(WindlassSignals.SWITCH_UP) && !context.isFitted(WindlassSignals.SWITCH_DOWN);
        if (own) {
            offer(1, REMOTE_UP, REMOTE_DOWN);
        }
        if (takesSwitches) {
            offer(2, WindlassSignals.SWITCH_UP.name(), WindlassSignals.SWITCH_DOWN.name());
        }
        if (machine.arm == null) {
            context.flagSetting(CLUTCH_OPEN, false).onSet(now -> clutch.open = now > 0);
            context.truth("gypsy_turns", () -> machine.travelM() / spec.tackle().pulseM());
            context.flagSetting(CHAIN_OFF, false).onSet(now -> clutch.chainOff = now > 0);
            context.setting(CRANK, 0, -0.5, 0.5).onSet(now -> clutch.crankMS = Math.abs(now));
        }
    }

    /** A windlass with no {@code sense_down} has no winding to pay out with, so its down switch does nothing. */
    private void offer(int bit, String upKey, String downKey) {
        boolean paysOut = context.isFitted(WindlassSignals.SENSE_DOWN);
        context.flagSetting(upKey, false).onSet(now -> ups = now > 0 ? ups | bit : ups & ~bit);
        context.flagSetting(downKey, false).onSet(now -> downs = now > 0 && paysOut ? downs | bit : downs & ~bit);
    }

    /** Call before each step of the machine. */
    void step() {
        coasting = ups != 0
                || downs != 0
                || coasting
                        && Math.abs(machine.state[WindlassDynamics.MOTOR_M_S]) > STILL_M_S
                        && !up.on()
                        && !down.on();
        for (int i = 0; i < senses.length; i++) {
            senses[i].set(coil(i == 0));
        }
    }

    /** That coil of the contactor is fed, by whoever. */
    boolean coil(boolean hauling) {
        return holds(hauling) || (hauling ? up : down).on();
    }

    /** What the sense wire across that coil says. */
    boolean sensed(boolean hauling) {
        return senses.length > 0 && senses[hauling ? 0 : 1].level();
    }

    boolean holds(boolean hauling) {
        return (hauling ? ups : downs) != 0;
    }

    /** A real hand is working the windlass, and answers for it. */
    boolean working() {
        return ups != 0 || downs != 0 || coasting || clutch.open || clutch.crankMS > 0;
    }
}
