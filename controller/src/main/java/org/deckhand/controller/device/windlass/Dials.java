package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Helm;
import org.deckhand.controller.core.Panel;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.HoldToRun;

/** What a bow roller shows and warns of, beyond what its control needs. */
final class Dials {
    /** A switch that is simply still held when the gear stops is not yet worth a warning. */
    private static final double STUCK_SWITCH_S = 3;

    private final Helm helm;
    private final Gear gear;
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

    Dials(Panel panel, Helm helm, Gear gear, HoldToRun switchUp, HoldToRun switchDown) {
        this.helm = helm;
        this.gear = gear;
        this.switchUp = switchUp;
        this.switchDown = switchDown;
        scope = panel.gauge(BowRollerSpec.SCOPE);
        target = panel.gauge("target_m");
        cycles = panel.counter("cycles");
        launched = panel.memory("launched", 0);
        countUncertain = panel.warning(BowRollerReason.COUNT_UNCERTAIN, "");
        motorHot = panel.alarm(BowRollerReason.MOTOR_HOT, "");
        chainRunning = panel.alarm(BowRollerReason.CHAIN_RUNNING, "");
        upStuck = panel.warning(CommonReason.SWITCH_STUCK, switchUp.input().name());
        downStuck = panel.warning(CommonReason.SWITCH_STUCK, switchDown.input().name());
        ignoring = panel.stopwatch();
    }

    void show(double targetM) {
        ChainCounter counter = gear.counter;
        target.set(targetM);
        double heightM = helm.depthM() + gear.spec.tackle().rollerHeightM();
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
