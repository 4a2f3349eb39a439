package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.HoldToRun;

/** What a windlass warns of while it goes on working. */
final class WindlassWarnings {
    /** A switch that is simply still held when the gear stops is not yet worth a warning. */
    private static final double STUCK_SWITCH_S = 3;

    private final WindlassGear gear;
    private final HoldToRun switchUp;
    private final HoldToRun switchDown;
    private final Warning countUncertain;
    private final Warning motorHot;
    private final Warning chainRunning;
    private final Warning upStuck;
    private final Warning downStuck;
    private final Stopwatch ignoring;

    WindlassWarnings(DeviceContext context, WindlassGear gear, HoldToRun switchUp, HoldToRun switchDown) {

        this.gear = gear;
        this.switchUp = switchUp;
        this.switchDown = switchDown;

        countUncertain = context.warning(WindlassReason.COUNT_UNCERTAIN, "");
        motorHot = context.alarm(WindlassReason.MOTOR_HOT, "");
        chainRunning = context.alarm(WindlassReason.CHAIN_RUNNING, "");
        upStuck = context.warning(CommonReason.SWITCH_STUCK, switchUp.input().name());
        downStuck =
                context.warning(CommonReason.SWITCH_STUCK, switchDown.input().name());
        ignoring = context.stopwatch();
    }

    void update() {
        ChainCounter counter = gear.counter;
        countUncertain.set(counter.doubtM() > 0, counter.rodeM(), counter.doubtM());
        motorHot.set(gear.hot.on(), 0, gear.spec.limits().hotGraceS());
        chainRunning.set(counter.running());
        boolean stuck = ignoring.heldS(switchUp.ignored() || switchDown.ignored()) > STUCK_SWITCH_S;
        upStuck.set(stuck && switchUp.ignored());
        downStuck.set(stuck && switchDown.ignored());
    }
}
