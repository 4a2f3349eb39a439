package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.SensorDoubt;

/** All that the controller knows of one bow roller, brought up to date once in each evaluation. */
final class WindlassGear {
    /** An evaluation this late may have missed a pulse of the gypsy. */
    private static final double LATE_S = 0.05;

    final WindlassSpec spec;
    final WindlassSupply supply;
    final WindlassMotor motor;
    final ChainCounter counter;
    final RunMeter meter;
    final Roller arm;
    final AnchorPosition anchor;
    final OverrunWatch overrun;
    final ChainStroke stroke;
    final SlackEstimator slack;
    final Inching inching;
    final OverloadWatch load;
    final Input stopper;
    final Input locker;

    final Output wash;

    private final Input thermostat;
    private final SensorDoubt thermostatDoubt;
    private boolean started;
    private boolean wasWelded;

    WindlassGear(DeviceContext context, WindlassSpec spec) {
        this.spec = spec;
        if (spec.fitting().ownControls()) {
            // The first to ask for an input sets its filter.
            context.input(WindlassSignals.FALLING_GYPSY);
        }
        supply = new WindlassSupply(context, spec);
        motor = new WindlassMotor(context, spec, supply);
        counter = new ChainCounter(context, spec, motor);
        meter = new RunMeter(context, spec, supply, motor, counter);
        arm = spec.swing()
                .<Roller>map(
                        swing -> new ArmPosition(context, swing, spec.limits().agreeRad(), motor.coils()))
                .orElseGet(FixedRoller::new);
        anchor = new AnchorPosition(context, spec, arm, counter, motor);
        overrun = new OverrunWatch(context, spec);
        stroke = new ChainStroke(spec, motor, arm, overrun);
        slack = new SlackEstimator(context, spec, motor, arm, anchor, stroke);
        inching = new Inching(spec, motor, arm, stroke, slack);
        load = new OverloadWatch(context, spec, supply, motor);
        stopper = context.input(WindlassSignals.STOPPER_ENGAGED);
        locker = context.input(WindlassSignals.LOCKER_OPEN);
        thermostat = context.input(WindlassSignals.MOTOR_HOT);
        thermostatDoubt = new SensorDoubt(context, thermostat);
        thermostat.doubtChangeFor(
                context.ridesThrough("a blink of a windlass's `motor_hot`", LimitSwitches.BLINK_AT_REST_S));
        wash = context.output(WindlassSignals.WASH);
    }

    void sense(double elapsedS) {
        if (started && elapsedS > LATE_S && motor.driven()) {
            counter.doubt(Math.min(
                    elapsedS
                            * motor.scale.most(motor.direction())
                            * spec.windlass().freeSpeedMS(),
                    spec.limits().cutDoubtM()));
        }
        started = true;
        thermostatDoubt.set(thermostat.chattering());
        motor.contactors.own.sense();
        arm.sense(motor.movedM(), anchor.offRoller());
        motor.sense(elapsedS, anchor.home() && arm.swings() ? arm.closingTensionN() : hangingN());
        counter.sense(supply.steady());
        crossCheck();
        anchor.sense();
        load.sense(!anchor.home() && counter.mostM() > spec.limits().approachM());
        stroke.sense();
        slack.sense();
        inching.sense(overrun.overran());
    }

    /** The gypsy checks the electrical sensors, and what they have missed makes the count uncertain. */
    private void crossCheck() {
        CurrentWatch current = supply.current;
        if (counter.turned()) {
            motor.contactors.own.gypsyTurned();
            supply.gypsyTurned(motor.scale.most(motor.direction()));
            if (motor.contactors.failedToClose()) {
                motor.contactors.vouch();
            }
        } else if (counter.strayed()) {
            current.gypsyTurned(false);
            if (anchor.dockedByJog() && !current.known() && !spec.fitting().ownControls()) {
                // Nothing can tell a gypsy that rocks from the first turn of a welded contactor.
                counter.doubtRunning();
            }
        }
        if (welded() && !wasWelded || load.misread()) {
            counter.doubt(spec.limits().cutDoubtM());
        }
        wasWelded = welded();
        if (!motor.unrested() && (counter.overdue() || counter.erratic())) {
            // The emergency key has run it past the fault that this would have been.
            counter.writeOff();
        }
    }

    /** Something is wrong that latches nothing, and that a run must not be learned from. */
    boolean amiss() {
        return hot() || load.pauses(motor.direction()) || supply.flat(false) || supply.current.suspect();
    }

    /** The current or a feedback shows a contactor that is closed with its output off. */
    boolean welded() {
        return supply.current.welded() || !motor.contactors.reportedWeld().isEmpty();
    }

    boolean hot() {
        return thermostat.on() && !thermostatDoubt.active();
    }

    /** How long it has been hot. */
    double hotS() {
        return hot() ? thermostat.steadyS() : 0;
    }

    /** The arm is being worked without one of the sensors that guide it, and so may take longer. */
    boolean impaired() {
        return arm.impaired() || anchor.impaired();
    }

    /** The anchor may be on its roller, or no further from it than where a haul is eased or stopped. */
    boolean nearRoller() {
        return counter.leastM() < spec.limits().approachM() + spec.tackle().pulseM();
    }

    /** The load with the anchor just off its roller. */
    double hangingN() {
        return spec.chain().hangingN(spec.anchorKg(), spec.limits().approachM());
    }

    /** The anchor is being lowered off its roller, and it is too late to stop it there. */
    boolean leaving() {
        return arm.open() && motor.turning(ChainDirection.OUT) && counter.rodeM() + motor.stoppingM() > anchor.reachM();
    }

    boolean stowed() {
        return anchor.home()
                && (arm.swings()
                        ? arm.shut() && !slack.loose()
                        : !anchor.disputed() && !motor.turning(ChainDirection.OUT));
    }
}
