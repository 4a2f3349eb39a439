package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/** How far the gear has got: the state that it is in, and whether a command has reached its goal. */
final class WindlassProgress {
    private final WindlassGear gear;
    private final Sequence<WindlassPhase> sequence;
    private final WindlassOrder order;

    /** Stored: a commanded movement has begun and has not reached its goal. */
    private final Gauge partWay;

    /** Stored, for a restart to tell of: 1 while a deploy is running, and −1 for a retract. */
    private final Gauge commandInHand;

    private boolean started;

    /** The step that last moved the arm, until the arm is at rest: it can overshoot a switch and fall back. */
    private @Nullable WindlassPhase swinging;

    WindlassProgress(DeviceContext context, WindlassGear gear, Sequence<WindlassPhase> sequence, WindlassOrder order) {
        this.gear = gear;
        this.sequence = sequence;
        this.order = order;
        partWay = context.memory("part_way", 0);
        commandInHand = context.memory("command_in_hand", 0);
    }

    /** At a start that has cut a command short, returns what the crew must be told. */
    @Nullable
    Finding sense(boolean emergencyKey) {
        if (gear.stroke.settled() || emergencyKey) {
            swinging = null;
        }
        partWay.set(partWay.on() && !gear.anchor.home());
        boolean interrupted = !started && commandInHand.value() != 0;
        started = true;
        if (!interrupted) {
            return null;
        }
        // The store lags, so the chain may have begun to move before it heard.
        gear.counter.doubt(Math.max(0, gear.spec.limits().cutDoubtM() - gear.counter.doubtM()));
        String action = commandInHand.on() ? WindlassSpec.DEPLOY : WindlassSpec.RETRACT;
        return new Finding(WindlassReason.INTERRUPTED, action, gear.counter.rodeM(), Double.NaN);
    }

    void rememberCommand() {
        boolean commanded = sequence.running() && order.isFrom(WindlassOrder.Source.COMMAND);
        commandInHand.set(
                !commanded
                        ? 0
                        : order.isFor(WindlassOrder.Goal.RODE) ? 1 : order.isFor(WindlassOrder.Goal.STOWED) ? -1 : 0);
    }

    /** The crew have moved the chain themselves, so wherever they leave it is where they want it. */
    void takenOver() {
        partWay.set(false);
    }

    /** The sequence is about to be run. */
    void running() {
        partWay.set(partWay.on() || order.isFrom(WindlassOrder.Source.COMMAND) && !gear.motor.resting());
        WindlassPhase phase = sequence.phase();
        if (gear.motor.driven() && sequence.moving()) {
            swinging = phase == WindlassPhase.OPENING || phase == WindlassPhase.CLOSING ? phase : null;
        }
    }

    /**
     * A commanded sequence has run to its end. If that is not its goal, returns what somebody must be told.
     *
     * @param shortOfHome it has left the anchor to be docked by eye, as it was meant to
     */
    @Nullable
    Finding conclude(boolean shortOfHome) {
        ChainCounter counter = gear.counter;
        swinging = null;
        rememberCommand();
        partWay.set(shortOfHome);
        if (shortOfHome) {
            return null;
        }
        if (order.isFor(WindlassOrder.Goal.RODE) && !gear.anchor.away()) {
            counter.doubt(Math.max(0, order.rodeM() - counter.doubtM()));
            return Finding.of(WindlassReason.COUNT_UNCERTAIN, counter.rodeM(), counter.doubtM());
        }
        return state().equals(goalState()) ? null : Finding.of(WindlassReason.NOT_CONFIRMED, goalState());
    }

    private String goalState() {
        return order.isFor(WindlassOrder.Goal.STOWED)
                ? DrivenDevice.STOWED
                : order.isFor(WindlassOrder.Goal.READY) ? WindlassPhase.SEATED.state() : DrivenDevice.DEPLOYED;
    }

    /** The state as the sensors show it. */
    String state() {
        WindlassPhase phase = sequence.phase();
        if (phase != null && sequence.moving()) {
            return phase.state();
        }
        if (swinging != null) {
            return swinging.state();
        }
        if (gear.arm.unreadable() || gear.counter.doubtM() >= gear.spec.chain().lengthM() && !gear.anchor.home()) {
            return Device.UNKNOWN;
        }
        if (gear.stowed()) {
            return DrivenDevice.STOWED;
        }
        if (gear.arm.open() && gear.anchor.home() && !gear.anchor.farOut()) {
            return WindlassPhase.SEATED.state();
        }
        return gear.arm.open() && gear.anchor.away() && !partWay.on() ? DrivenDevice.DEPLOYED : DrivenDevice.STOPPED;
    }
}
