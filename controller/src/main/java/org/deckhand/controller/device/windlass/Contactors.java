package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Output;

/**
 * The windlass's outputs, and when their contacts are really made. Contacts close some time after their coil is switched
 * on, and open some time after it is switched off. In a short pulse those delays are most of the pulse.
 */
final class Contactors {
    /** The fraction by which a contactor's delays may differ from the profile's. */
    static final double DELAY_TOLERANCE = 0.2;

    private static final double SECONDS_PER_HOUR = 3600;

    final Output up;
    final Output down;
    final Output slow;
    private final WindlassSpec.Drive drive;
    private final Gauge operations;
    private final Gauge runHours;
    private boolean wasDriven;
    private boolean closed;

    Contactors(DeviceContext context, WindlassSpec.Drive drive) {
        this.drive = drive;
        up = context.output(WindlassSignals.UP);
        down = context.output(WindlassSignals.DOWN);
        slow = context.output(WindlassSignals.SLOW);
        operations = context.counter("contactor_operations");
        runHours = context.counter("run_hours");
    }

    /** Returns the part of the last step for which the contacts were made. */
    double sense(double stepS) {
        operations.add(driven() && !wasDriven ? 1 : 0);
        wasDriven = driven();
        double closedS = 0;
        if (driven()) {
            closedS = switchedS() - drive.pullInS();
            // A pulse that a quick contactor would answer counts as answered.
            closed |= switchedS() > (1 - DELAY_TOLERANCE) * drive.pullInS();
        } else if (closed) {
            closedS = drive.dropOutS() - (switchedS() - stepS);
            closed = switchedS() < drive.dropOutS();
        }
        closedS = Math.max(0, Math.min(stepS, closedS));
        runHours.add(closedS / SECONDS_PER_HOUR);
        return closedS;
    }

    boolean driven() {
        return up.on() || down.on();
    }

    /** How long they have been driven, or left off. */
    double switchedS() {
        return Math.min(up.steadyS(), down.steadyS());
    }

    /** A coil is on, or its contacts have not yet opened. */
    boolean live() {
        return driven() || closed;
    }

    /** Keeps the slow speed selected until the contactor has opened, or the motor would get a kick at full speed. */
    void finishSlowly() {
        if (slow.on() && live() && !up.asked() && !down.asked()) {
            slow.set(true);
        }
    }

    /** The shortest pulse that closes a contactor with this delay. */
    static int ticksToClose(double pullInS) {
        return (int) (pullInS / Core.TICK_S) + 1;
    }
}
