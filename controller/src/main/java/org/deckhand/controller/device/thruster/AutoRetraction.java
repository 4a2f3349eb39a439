package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.SpeedLimit;

/**
 * Watches for a thruster that is out at speed or left idle. It always sounds the horn. It may retract only while it
 * is armed, which a deploy or a thrust does and a start, a stop or a fault undoes.
 *
 * <p>A retraction begins with a warning, during which the thruster goes on working. If the cause has gone before that
 * ends, nothing moves. So a few seconds of false speed cost only the horn, and the lever can still keep the leg down.
 */
final class AutoRetraction {
    /** With the surge that a speed limit lets pass, this outlasts 3 s of false speed, however short the boat's horn. */
    private static final double LEAST_WARNING_S = 2;
    /** A hand on the lever keeps the thruster down up to this far over its limit. */
    private static final double HAND_KN = 2;

    /** A speed that swings about the limit is too high once this many spells above it add up to {@link #SWINGING_S}. */
    private static final int SPELLS = 3;

    private static final double SWINGING_S = 8;
    /** Such spells are forgotten when the speed has stayed below the limit for this long. */
    private static final double CALM_S = 6;

    private final ThrusterLimits limits;
    private final SpeedLimit toStayDown;
    private final ThrustOrder order;
    private final double warningS;
    private final Stopwatch idleFor;
    private final Stopwatch warned;
    private final Stopwatch calm;
    private final Stopwatch tooFastFor;
    private final Warning overspeed;
    private final Warning idle;
    private final Gauge armed;
    private final Gauge retractInS;
    private boolean speedOverridden;
    private boolean tooFast;
    private boolean warning;
    private boolean over;
    private int spells;
    private double overS;
    private boolean lasting;

    AutoRetraction(
            DeviceContext context, ThrusterLimits limits, SpeedLimit toStayDown, ThrustOrder order, double hornS) {
        this.limits = limits;
        this.toStayDown = toStayDown;
        this.order = order;
        warningS = context.ridesThrough(
                "the cause of an automatic retraction, while its horn sounds", Math.max(hornS, LEAST_WARNING_S));
        idleFor = context.stopwatch();
        warned = context.stopwatch();
        calm = context.stopwatch();
        tooFastFor = context.stopwatch();
        context.ridesThrough("a boat speed that swings over a limit again and again, in all", SWINGING_S);
        overspeed = context.alarm(ThrusterReason.OVERSPEED, "");
        idle = context.alarm(ThrusterReason.IDLE, "");
        armed = context.flag("auto_retract");
        retractInS = context.gauge("retract_in_s");
    }

    void update(double elapsedS, boolean stowed, boolean unused) {
        double knots = toStayDown.knots();
        // An override covers the spell of speed, or of ignorance, for which it was given.
        speedOverridden &= !(knots <= limits.deploySpeedKn());
        // A speed that is lost has not fallen back.
        boolean swinging = swings(elapsedS, !stowed && toStayDown.exceeded());
        tooFast = toStayDown.exceededWith(!stowed) || !stowed && (swinging || tooFast && Double.isNaN(knots));
        lasting = tooFastFor.heldS(tooFast) >= LEAST_WARNING_S;
        overspeed.set(
                tooFast || overspeed.active() && !stowed && knots > limits.deploySpeedKn(),
                knots,
                limits.retractSpeedKn());
        boolean counting = unused && limits.idleS() > 0;
        double idleS = idleFor.heldS(counting);
        idle.set(counting && idleS >= limits.idleS(), idleS, limits.idleS());
        retractInS.set(counting && armed.on() ? Math.max(0, Math.ceil(limits.idleS() - idleS)) : Double.NaN);
    }

    /** In a following sea no one spell need outlast a surge and the horn, so the spells are added up. */
    private boolean swings(double elapsedS, boolean overNow) {
        if (calm.heldS(!overNow) >= CALM_S) {
            spells = 0;
            overS = 0;
        }
        spells += overNow && !over ? 1 : 0;
        overS += overNow ? elapsedS : 0;
        over = overNow;
        return spells >= SPELLS && overS >= SWINGING_S;
    }

    /** The boat has been too fast for longer than an instrument lies. */
    boolean surelyTooFast() {
        return lasting;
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
        warning = false;
    }

    /** Both of the lever's channels show a hand on it, and the boat is not far over the limit. */
    boolean heldOff() {
        return order.handOnLever() && !farTooFast();
    }

    boolean farTooFast() {
        return toStayDown.knots() > limits.retractSpeedKn() + HAND_KN;
    }

    /** Why it should retract now; empty if it should not. */
    String cause() {
        if (!armed.on()) {
            return "";
        }
        if (tooFast && !speedOverridden && !heldOff()) {
            return "the boat is too fast";
        }
        return idle.active() ? "it has been idle" : "";
    }

    /** Gives the warning, or calls it off. Returns true once it has been given in full. */
    boolean due(Device device, boolean allowed) {
        String cause = allowed ? cause() : "";
        if (warning == cause.isEmpty()) {
            warning = !warning;
            device.note(Finding.of(warning ? ThrusterReason.AUTO_RETRACT : ThrusterReason.STAYING_DOWN, cause));
            warned.restart();
        }
        if (warning) {
            device.sound(Horn.STEADY);
        }
        return warning && warned.seconds() >= warningS;
    }

    /** The horn is sounding for a retraction that has not yet begun. */
    boolean warning() {
        return warning;
    }
}
