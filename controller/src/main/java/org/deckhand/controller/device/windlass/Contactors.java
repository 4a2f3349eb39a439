package org.deckhand.controller.device.windlass;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.parts.ContactorFeedback;
import org.deckhand.controller.parts.OpposedOutputs;

/**
 * The windlass's outputs, and when their contacts are really made. Contacts close some time after their coil is switched
 * on, and open some time after it is switched off. In a short pulse those delays are most of the pulse.
 */
final class Contactors {
    /** The fraction by which a contactor's delays may differ from the profile's. */
    static final double DELAY_TOLERANCE = 0.2;

    private static final double SECONDS_PER_HOUR = 3600;

    /** Outward is {@code plus}. */
    final OpposedOutputs coils;

    final OwnControls own;
    final Output slow;
    final ContactorFeedback upFeedback;
    final ContactorFeedback downFeedback;
    private final WindlassSpec.Drive drive;
    private final Gauge operations;
    private final Gauge runHours;
    private boolean wasDriven;
    private boolean closed;

    /** @param stillGoing the sign of the way in which the motor is moving or has yet to rest from, or else 0 */
    Contactors(DeviceContext context, WindlassSpec spec, DoubleSupplier stillGoing) {
        drive = spec.drive();
        coils = new OpposedOutputs(
                context, WindlassSignals.DOWN, WindlassSignals.UP, spec.limits().reverseRestS(), stillGoing);
        own = new OwnControls(context, coils);
        slow = context.output(WindlassSignals.SLOW);
        double delayS = (1 + DELAY_TOLERANCE) * Math.max(drive.pullInS(), drive.dropOutS());
        upFeedback = new ContactorFeedback(context, coils.minus, WindlassSignals.UP_FEEDBACK, delayS);
        downFeedback = new ContactorFeedback(context, coils.plus, WindlassSignals.DOWN_FEEDBACK, delayS);
        operations = context.counter("contactor_operations");
        runHours = context.counter("run_hours");
        context.guardOutputs(this::guardOutputs);
    }

    /** Returns the part of the last step for which the contacts were made. */
    double advance(double stepS) {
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
        return direction() != 0;
    }

    /** 1 outward, −1 inward or 0, whether Deckhand or the boat's own controls are driving. */
    int direction() {
        return Integer.signum(coils.direction() + own.direction());
    }

    /** How long they have been driven, or left off. */
    double switchedS() {
        return Math.min(coils.steadyS(), own.steadyS());
    }

    /** A coil is on, or its contacts have not yet opened. */
    boolean live() {
        return driven() || closed;
    }

    /** The feedback that shows its contactor closed with the output off; empty if neither does. */
    String reportedWeld() {
        return upFeedback.welded()
                ? WindlassSignals.UP_FEEDBACK.name()
                : downFeedback.welded() ? WindlassSignals.DOWN_FEEDBACK.name() : "";
    }

    boolean failedToClose() {
        return upFeedback.failedToClose() || downFeedback.failedToClose();
    }

    /** Sets aside a feedback that denies that its contactor obeys. */
    void vouch() {
        upFeedback.vouch();
        downFeedback.vouch();
    }

    /** Keeps the slow speed selected until the contactor has opened, or the motor would get a kick at full speed. */
    private void guardOutputs() {
        if (slow.on() && live() && !coils.plus.asked() && !coils.minus.asked()) {
            slow.set(true);
        }
    }

    /** The shortest pulse that closes a contactor with this delay. */
    static int ticksToClose(double pullInS) {
        return (int) (pullInS / Core.TICK_S) + 1;
    }
}
