package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;

/** What a windlass warns of while it goes on working. */
final class WindlassWarnings {
    /** An arm on cold springs may take this long to follow its chain. */
    private static final double SLACK_S = 2;

    private final WindlassGear gear;
    private final Warning countUncertain;
    private final Warning runningByEye;
    private final Warning motorHot;
    private final Warning chainRunning;
    private final Warning slackChain;
    private final Stopwatch loose;

    WindlassWarnings(DeviceContext context, WindlassGear gear) {
        this.gear = gear;
        countUncertain = context.warning(WindlassReason.COUNT_UNCERTAIN, "");
        runningByEye = context.warning(WindlassReason.RUNNING_BY_EYE, "");
        motorHot = context.alarm(WindlassReason.MOTOR_HOT, "");
        chainRunning = context.alarm(WindlassReason.CHAIN_RUNNING, "");
        slackChain = context.alarm(WindlassReason.SLACK_CHAIN, "");
        loose = context.stopwatch();
        if (gear.arm.swings()) {
            context.ridesThrough("the cause of `slack-chain`", SLACK_S);
        }
    }

    /** @param byEye a press is running the chain at full speed past a count that is in doubt */
    void update(boolean byEye) {
        ChainCounter counter = gear.counter;
        countUncertain.set(counter.doubtM() > 0 && !counter.free.proving(), counter.rodeM(), counter.doubtM());
        runningByEye.set(byEye);
        motorHot.set(gear.hot(), 0, gear.spec.limits().hotGraceS());
        chainRunning.set(counter.running() && !gear.spec.fitting().ownControls());
        slackChain.set(loose.heldS(gear.slack.loose()) >= SLACK_S, gear.slack.behindM(ChainDirection.OUT), Double.NaN);
    }
}
