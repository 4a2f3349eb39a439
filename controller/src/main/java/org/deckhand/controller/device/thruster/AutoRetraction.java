package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.SpeedLimit;

/**
 * Watches for a thruster that is out at speed or left idle. It always sounds the horn. It may retract only while it
 * is armed, which a deploy or a thrust does and a start, a stop or a fault undoes.
 */
final class AutoRetraction {

    private final ThrusterLimits limits;
    private final SpeedLimit toStayDown;
    private final Stopwatch idleFor;
    private final Warning overspeed;
    private final Warning idle;
    private final Gauge armed;
    private final Gauge retractInS;
    private boolean speedOverridden;

    AutoRetraction(DeviceContext context, ThrusterLimits limits, SpeedLimit toStayDown) {
        this.limits = limits;
        this.toStayDown = toStayDown;
        idleFor = context.stopwatch();
        overspeed = context.alarm(ThrusterReason.OVERSPEED, "");
        idle = context.alarm(ThrusterReason.IDLE, "");
        armed = context.flag("auto_retract");
        retractInS = context.gauge("retract_in_s");
    }

    void update(boolean stowed, boolean unused) {
        double knots = toStayDown.knots();
        // An override covers the spell of speed, or of ignorance, for which it was given.
        speedOverridden &= !(knots <= limits.deploySpeedKn());
        boolean tooFast = toStayDown.exceededWith(!stowed);
        overspeed.set(
                tooFast || overspeed.active() && !stowed && knots > limits.deploySpeedKn(),
                knots,
                limits.retractSpeedKn());
        boolean counting = unused && limits.idleS() > 0;
        double idleS = idleFor.heldS(counting);
        idle.set(counting && idleS >= limits.idleS(), idleS, limits.idleS());
        retractInS.set(counting && armed.on() ? Math.max(0, Math.ceil(limits.idleS() - idleS)) : Double.NaN);
    }

    void arm(boolean override) {
        armed.set(true);
        speedOverridden |= override;
        idleFor.restart();
        idle.set(false);
    }

    void disarm() {
        armed.set(false);
        speedOverridden = false;
    }

    /** Why it should retract now; empty if it should not. */
    String cause() {
        if (!armed.on()) {
            return "";
        }
        if (overspeed.active() && !speedOverridden) {
            return "the boat is too fast";
        }
        return idle.active() ? "it has been idle" : "";
    }
}
