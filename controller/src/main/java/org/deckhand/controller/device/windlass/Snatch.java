package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Core;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.ArmCurve;

/**
 * The jolt that a pulse of the windlass gives the chain. The arm is too heavy to follow at once, so part of the pulse
 * stretches the chain, and that tension comes on top of the pull that holds the arm against its springs.
 */
final class Snatch {
    /** The fraction of a pulse's chain that goes into stretch before the arm follows. */
    private static final double PAYING_FRACTION = 0.3;

    private static final double HAULING_FRACTION = 0.5;

    /** Pulses are sized to load the chain to this fraction of the greatest working load. */
    private static final double BEARABLE_FRACTION = 0.84;

    /** A pulse that would load it beyond this fraction is too harsh to be given alone. */
    private static final double HARSH_FRACTION = 0.9;

    private final double greatestN;
    private final double stiffnessNPerM;
    private final Roller arm;

    Snatch(WindlassSpec spec, Roller arm) {
        this.arm = arm;
        greatestN = spec.windlass().greatestWorkingN();
        stiffnessNPerM = spec.chain().stiffnessNPerM();
    }

    /** The further open the arm, the harder it pulls, and the less room there is for the snatch of a pulse. */
    double bearableStepM(ChainDirection way) {
        double snatchNPerM = (way == ChainDirection.IN ? HAULING_FRACTION : PAYING_FRACTION) * stiffnessNPerM;
        return (BEARABLE_FRACTION * greatestN - arm.closingTensionN()) / snatchNPerM;
    }

    /** A fall this long would be too harsh, and the open stop is too far off to catch the arm. */
    boolean tooHarsh(double fallM) {
        return arm.closingTensionN() + PAYING_FRACTION * stiffnessNPerM * fallM > HARSH_FRACTION * greatestN
                && arm.clearM() > fallM;
    }

    /**
     * The tension that the shortest pulse gives on the open arm, with the contactor's delays at their worst. With an
     * angle sensor, that pulse outlasts the true pull-in by a tick at most. Without one, it cannot be shortened.
     */
    static double ofShortestPulseN(WindlassSpec spec, Arm arm, boolean measured) {
        WindlassSpec.Drive drive = spec.drive();
        double beyondS = measured
                ? Core.TICK_S
                : Contactors.ticksToClose(drive.pullInS()) * Core.TICK_S
                        - (1 - Contactors.DELAY_TOLERANCE) * drive.pullInS();
        double closedS = Math.max(Core.TICK_S, beyondS) + (1 + Contactors.DELAY_TOLERANCE) * drive.dropOutS();
        double stepM = spec.windlass().pulseM(closedS, drive.batteryV(), 0);
        return new ArmCurve(arm, arm::closingTensionN).at(arm.travelRad())
                + PAYING_FRACTION * spec.chain().stiffnessNPerM() * stepM;
    }
}
