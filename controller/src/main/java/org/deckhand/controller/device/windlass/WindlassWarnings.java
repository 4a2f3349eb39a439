package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Warning;

/** What a windlass warns of while it goes on working. */
final class WindlassWarnings {

    private final WindlassGear gear;
    private final Warning countUncertain;
    private final Warning motorHot;
    private final Warning chainRunning;

    WindlassWarnings(DeviceContext context, WindlassGear gear) {

        this.gear = gear;

        countUncertain = context.warning(WindlassReason.COUNT_UNCERTAIN, "");
        motorHot = context.alarm(WindlassReason.MOTOR_HOT, "");
        chainRunning = context.alarm(WindlassReason.CHAIN_RUNNING, "");
    }

    void update() {
        ChainCounter counter = gear.counter;
        countUncertain.set(counter.doubtM() > 0, counter.rodeM(), counter.doubtM());
        motorHot.set(gear.hot.on(), 0, gear.spec.limits().hotGraceS());
        chainRunning.set(counter.running());
    }
}
