package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.ArmCurve;
import org.jspecify.annotations.Nullable;

/** Where the sensors put the arm. A fixed roller counts as an arm that is always open. */
final class ArmPosition {
    /** A switch and the angle may disagree for this long, while the slower of them catches up. */
    private static final double DISAGREE_S = 0.15;
    /** With its switch made, the angle must also be within this many switch reaches of the stop to claim it. */
    private static final double CLAIM_REACHES = 1.4;
    /** Within this share of a switch's reach, the angle says that the switch must be made. */
    private static final double MUST_MAKE = 0.35;

    private final @Nullable Geometry geometry;
    private final double agreeRad;
    private final Input closed;
    private final Input open;
    private final Input angle;
    private final Stopwatch disagreeing;
    private double openedRad = Double.NaN;
    private boolean atShut;
    private boolean atOpen;
    private String conflict = "";
    private boolean disagree;

    private record Geometry(WindlassSpec.Swing swing, ArmCurve takeUp, ArmCurve closingTension) {}

    ArmPosition(DeviceContext context, WindlassSpec spec) {
        geometry = spec.swing()
                .map(swing -> new Geometry(
                        swing,
                        new ArmCurve(swing.arm(), swing.arm()::takeUpM),
                        new ArmCurve(swing.arm(), swing.arm()::closingTensionN)))
                .orElse(null);
        agreeRad = spec.limits().agreeRad();
        closed = context.input(WindlassSignals.ARM_CLOSED);
        open = context.input(WindlassSignals.ARM_OPEN);
        angle = context.input(WindlassSignals.ARM_DEG);
        disagreeing = context.stopwatch();
        atOpen = geometry == null;
    }

    void sense() {
        if (geometry == null) {
            return;
        }
        Arm arm = geometry.swing.arm();
        double reachRad = geometry.swing.switchReachRad();
        openedRad = arm.openedRad(angle.value() * Units.DEGREE);
        double leftRad = arm.travelRad() - openedRad;
        atShut = at(closed, openedRad, reachRad, atShut) && !open.on();
        atOpen = at(open, leftRad, reachRad, atOpen) && !closed.on();
        if (closed.on() && open.on()) {
            conflict = "arm_closed and arm_open are both made";
        } else if (conflicts(closed, openedRad, reachRad)) {
            conflict = "arm_closed and arm_deg disagree";
        } else if (conflicts(open, leftRad, reachRad)) {
            conflict = "arm_open and arm_deg disagree";
        } else {
            conflict = "";
        }
        disagree = disagreeing.heldS(!conflict.isEmpty()) >= DISAGREE_S;
    }

    /** Both sensors must say so, where there are two. */
    private boolean at(Input limit, double awayRad, double reachRad, boolean before) {
        if (!limit.fitted()) {
            return awayRad < (before ? CLAIM_REACHES : 1) * reachRad;
        }
        return limit.on() && !(awayRad > (before ? CLAIM_REACHES * CLAIM_REACHES : CLAIM_REACHES) * reachRad);
    }

    private boolean conflicts(Input limit, double awayRad, double reachRad) {
        return limit.fitted() && (limit.on() ? Math.abs(awayRad) > agreeRad : awayRad < MUST_MAKE * reachRad);
    }

    boolean fitted() {
        return geometry != null;
    }

    boolean shut() {
        return atShut;
    }

    /** No angle rules out a gap at the shut stop, which its switch may be too coarse to see. */
    boolean ajar() {
        return geometry != null && !(openedRad <= MUST_MAKE * geometry.swing.switchReachRad());
    }

    boolean open() {
        return atOpen;
    }

    /** Every sensor that is fitted says that the arm has left its open stop, which only a docked anchor can make it do. */
    boolean lifted() {
        return geometry != null
                && !open.on()
                && !(geometry.swing.arm().travelRad() - openedRad < CLAIM_REACHES * geometry.swing.switchReachRad());
    }

    boolean measured() {
        return angle.fitted();
    }

    boolean unreadable() {
        return angle.fitted() && !angle.known();
    }

    /** The chain that the arm has drawn since it was shut; NaN without an angle. */
    double drawnM() {
        return geometry == null ? Double.NaN : geometry.takeUp.at(openedRad);
    }

    /** The chain between the arm and its nearer stop; NaN without an angle. */
    double clearM() {
        return geometry == null
                ? Double.NaN
                : Math.min(drawnM(), geometry.takeUp.at(geometry.swing.arm().travelRad()) - drawnM());
    }

    boolean nearerShut() {
        return geometry != null && openedRad < geometry.swing.arm().travelRad() / 2;
    }

    /** The pull that moves it inward from here, or from its open stop if there is no angle. */
    double closingTensionN() {
        if (geometry == null) {
            return 0;
        }
        double travelRad = geometry.swing.arm().travelRad();
        return Math.max(0, geometry.closingTension.at(openedRad < travelRad ? Math.max(0, openedRad) : travelRad));
    }

    /** A conflict has lasted. */
    boolean disagree() {
        return disagree;
    }

    /** Which sensors disagree at this moment; empty if none do. */
    String conflict() {
        return conflict;
    }

    /** The name of a limit switch that chatters; empty if none does. */
    String chattering() {
        return closed.chattering() ? closed.name() : open.chattering() ? open.name() : "";
    }
}
