package org.deckhand.sim.device.windlass;

import static org.deckhand.sim.device.windlass.WindlassKeys.localSwitch;

import java.util.function.BooleanSupplier;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.device.OperatorControls;

/** Anchors and weighs with the local switches alone: no key, no reset and no screen. It is what a crew do after a fault. */
final class SwitchWork {
    /** More presses than rule V1 lets a controller drop. */
    private static final int PRESSES = 6;

    private static final double LONGEST_PRESS_S = 150;
    private static final double HOT_VEER_M = 20;

    /** The crew watch for this long to see that the chain holds. */
    private static final double LIES_TO_S = 6;

    /** The gypsy has moved if it has gone half of this. */
    private static final double MOVED_M = 0.002;

    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final Seamanship crew;
    private final boolean watched;

    SwitchWork(WindlassSpec spec, WindlassDynamics machine, Seamanship crew, boolean watched) {
        this.spec = spec;
        this.machine = machine;
        this.crew = crew;
        this.watched = watched;
    }

    void anchorAndWeigh(OperatorControls controls) {
        if (machine.rodeM() > WindlassDynamics.LEFT_M && controls.chance(0.5)) {
            weigh(controls);
        }
        // A crew whose hot motor will not haul veer a long scope, and wait.
        double leastM = machine.drivetrain.hot() ? HOT_VEER_M : 0;
        double moreM = machine.rodeM() + leastM + controls.between(3, Seamanship.SHORT_RODE_M);
        double wantedM = controls.rough() && controls.chance(0.4) ? Math.max(moreM, crew.rodeM(controls)) : moreM;
        double rodeM = Math.min(wantedM, spec.greatestRodeM());
        crew.fallBack(controls);
        pressUntil(controls, false, () -> machine.countedM() > rodeM);
        controls.pause(LIES_TO_S);
        weigh(controls);
    }

    private void weigh(OperatorControls controls) {
        crew.motorUp(controls);
        pressUntil(
                controls,
                true,
                () -> watched
                        ? controls.state().equals(DrivenDevice.STOWED)
                        : machine.rodeM() < spec.limits().approachM() / 2);
    }

    private void pressUntil(OperatorControls controls, boolean up, BooleanSupplier done) {
        for (int presses = 0; presses < PRESSES && !done.getAsBoolean(); presses++) {
            controls.holdUntil(
                    localSwitch(controls, up),
                    done,
                    () -> machine.state[WindlassDynamics.GYPSY_M] / MOVED_M,
                    LONGEST_PRESS_S);
            controls.pause(controls.between(0.3, 2));
        }
    }
}
