package org.deckhand.sim.device.windlass;

import static org.deckhand.sim.device.windlass.WindlassKeys.plant;

import java.util.Map;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.device.OperatorControls;

/** What a crew do about the weather and the depth. A mild run has neither to speak of, so there they do nothing. */
final class Seamanship {
    /** Short rodes keep a run short. It is the ends of a movement that can go wrong. */
    static final double SHORT_RODE_M = 9;

    private static final String MOTORING = "motoring";

    /** A long haul warms the motor by less than this. */
    private static final double HAUL_K = 45;

    private static final double COOLING_S = 60;
    private static final int LONGEST_COOLING = 30;

    private final WindlassSpec spec;
    private final WindlassDynamics machine;

    Seamanship(WindlassSpec spec, WindlassDynamics machine) {
        this.spec = spec;
        this.machine = machine;
    }

    /** A rode to ask for: a short one, a real scope, or all that there is. */
    double rodeM(OperatorControls controls) {
        if (controls.chance(0.06)) {
            return spec.greatestRodeM();
        }
        double scopeM = Math.rint(controls.between(3, 5) * machine.rode.stillHeightM());
        return controls.chance(0.5)
                ? Math.min(scopeM, spec.greatestRodeM())
                : controls.between(spec.limits().approachM(), SHORT_RODE_M);
    }

    /** Where the windlass cannot be asked to haul the boat up to her anchor, the engine does it. */
    void motorUp(OperatorControls controls) {
        if (controls.rough() && blows(controls)) {
            controls.set(plant(controls, MOTORING), controls.between(0.95, 1));
        }
    }

    /** The engine is taken out of gear, and the boat lies back on her chain. */
    void fallBack(OperatorControls controls) {
        if (machine.rode.boat.motoring > 0) {
            controls.set(plant(controls, MOTORING), 0);
        }
    }

    private boolean blows(OperatorControls controls) {
        double windKn = Math.max(controls.number("sea.wind_kn"), controls.number("sea.gust_kn"));
        double pushN = machine.rode.boat.pushN(windKn, controls.number("sea.stream_kn"));
        return pushN
                > (controls.number("sea.wave_m") > 0 ? 0.25 : 1)
                        * spec.windlass().workingN();
    }

    /** Hard work that has heated the motor is given time to wear off. */
    void letCool(OperatorControls controls) {
        for (int waits = 0; controls.rough() && controls.healthy() && warm() && waits < LONGEST_COOLING; waits++) {
            controls.pause(COOLING_S);
        }
    }

    private boolean warm() {
        return machine.drivetrain.hot()
                || machine.drivetrain.motorC > spec.drive().heat().tripC() - HAUL_K;
    }

    /** Once the controller has said that its count is uncertain, the crew read the chain's marks. */
    void readMarks(OperatorControls controls) {
        if (controls.rough() && controls.healthy() && controls.number(controls.device() + ".rode_uncertain") > 0) {
            controls.pause(2);
            boolean home = machine.rodeM() < spec.tackle().homeReachM();
            controls.command(
                    WindlassSpec.SET_RODE,
                    Map.of(WindlassSpec.RODE_M, home ? 0 : Math.rint(100 * machine.countedM()) / 100));
        }
    }
}
