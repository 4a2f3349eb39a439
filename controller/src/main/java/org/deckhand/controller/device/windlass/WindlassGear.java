package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;

/** All that the controller knows of one bow roller, brought up to date once in each evaluation. */
final class WindlassGear {
    /** An evaluation this late may have missed a pulse of the gypsy. */
    private static final double LATE_S = 0.05;

    final WindlassSpec spec;
    final WindlassSupply supply;
    final WindlassMotor motor;
    final ChainCounter counter;
    final Roller arm;
    final AnchorPosition anchor;
    final OverrunWatch overrun;
    final ChainStroke stroke;
    final SlackEstimator slack;
    final Inching inching;
    final Input stopper;
    final Input locker;
    final Input hot;
    final Output wash;

    private boolean started;
    private boolean wasWelded;

    WindlassGear(DeviceContext context, WindlassSpec spec) {
        this.spec = spec;
        supply = new WindlassSupply(context, spec);
        motor = new WindlassMotor(context, spec, supply);
        counter = new ChainCounter(context, spec, motor);
        arm = spec.swing()
                .<Roller>map(
                        swing -> new ArmPosition(context, swing, spec.limits().agreeRad(), motor.coils()))
                .orElseGet(FixedRoller::new);
        anchor = new AnchorPosition(context, spec, arm, counter, motor);
        overrun = new OverrunWatch(context, spec);
        stroke = new ChainStroke(spec, motor, arm, overrun);
        slack = new SlackEstimator(context, spec, motor, arm, anchor, stroke);
        inching = new Inching(spec, motor, arm, stroke, slack);
        stopper = context.input(WindlassSignals.STOPPER_ENGAGED);
        locker = context.input(WindlassSignals.LOCKER_OPEN);
        hot = context.input(WindlassSignals.MOTOR_HOT);
        wash = context.output(WindlassSignals.WASH);
    }

    void sense(double elapsedS) {
        if (started && elapsedS > LATE_S && motor.driven()) {
            counter.doubt(Math.min(
                    elapsedS * spec.windlass().freeSpeedMS(), spec.limits().cutDoubtM()));
        }
        started = true;
        arm.sense();
        motor.sense(elapsedS, anchor.home() && arm.swings() ? arm.closingTensionN() : hangingN());
        counter.sense(supply.steady());
        if (supply.welded() && !wasWelded) {
            counter.doubt(spec.limits().cutDoubtM());
        }
        wasWelded = supply.welded();
        if (counter.strayed() && anchor.dockedByJog() && !supply.measuresCurrent()) {
            // Nothing can tell a gypsy that rocks from the first turn of a welded contactor.
            counter.doubtStray();
        }
        anchor.sense();
        stroke.sense();
        slack.sense();
        inching.sense(overrun.overran());
    }

    /** The load with the anchor just off its roller. */
    double hangingN() {
        return spec.chain().hangingN(spec.anchorKg(), spec.limits().approachM());
    }

    boolean stowed() {
        return anchor.home() && (arm.shut() || !arm.swings());
    }

    /** The gypsy turns with the motor off, and no current reading can say that it is not a welded contactor. */
    boolean runningAway() {
        return counter.running() && !supply.measuresCurrent();
    }
}
