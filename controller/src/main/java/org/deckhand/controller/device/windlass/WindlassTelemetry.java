package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.HoldToRun;

/** What a bow roller shows and warns of, beyond what its control needs. */
final class WindlassTelemetry {
    /** A switch that is simply still held when the gear stops is not yet worth a warning. */
    private static final double STUCK_SWITCH_S = 3;

    private final SharedControls shared;
    private final WindlassGear gear;
    private final HoldToRun switchUp;
    private final HoldToRun switchDown;
    private final Gauge scope;
    private final Gauge target;
    private final Gauge cycles;
    private final Gauge launched;
    private final Warning countUncertain;
    private final Warning motorHot;
    private final Warning chainRunning;
    private final Warning upStuck;
    private final Warning downStuck;
    private final Stopwatch ignoring;

    WindlassTelemetry(
            DeviceContext context, SharedControls shared, WindlassGear gear, HoldToRun switchUp, HoldToRun switchDown) {
        this.shared = shared;
        this.gear = gear;
        this.switchUp = switchUp;
        this.switchDown = switchDown;
        scope = context.gauge(WindlassSpec.SCOPE);
        target = context.gauge("target_m");
        cycles = context.counter("cycles");
        launched = context.memory("launched", 0);
        countUncertain = context.warning(WindlassReason.COUNT_UNCERTAIN, "");
        motorHot = context.alarm(WindlassReason.MOTOR_HOT, "");
        chainRunning = context.alarm(WindlassReason.CHAIN_RUNNING, "");
        upStuck = context.warning(CommonReason.SWITCH_STUCK, switchUp.input().name());
        downStuck =
                context.warning(CommonReason.SWITCH_STUCK, switchDown.input().name());
        ignoring = context.stopwatch();
    }

    void show(double targetM) {
        ChainCounter counter = gear.counter;
        target.set(targetM);
        double heightM = shared.depthM() + gear.spec.tackle().rollerHeightM();
        scope.set(heightM > 0 ? counter.rodeM() / heightM : Double.NaN);
        if (gear.stowed() && launched.on()) {
            cycles.add(1);
            launched.set(false);
        } else if (gear.arm.fitted() ? gear.arm.open() : gear.anchor.away()) {
            launched.set(true);
        }
        countUncertain.set(counter.doubtM() > 0, counter.rodeM(), counter.doubtM());
        motorHot.set(gear.hot.on(), 0, gear.spec.limits().hotGraceS());
        chainRunning.set(counter.running());
        boolean stuck = ignoring.heldS(switchUp.ignored() || switchDown.ignored()) > STUCK_SWITCH_S;
        upStuck.set(stuck && switchUp.ignored());
        downStuck.set(stuck && switchDown.ignored());
    }
}
