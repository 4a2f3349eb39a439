package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.plant.Actuator;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Transducer;

/** The machine's coils, switches and transducers. */
final class WindlassWires {
    // Standard deviations.
    private static final double NOISE_DEG = 0.04;
    private static final double NOISE_A = 0.5;
    private static final double NOISE_V = 0.03;

    /** A switch lets go this share of its reach further out than it makes. */
    private static final double HYSTERESIS = 0.15;

    final Actuator up;
    final Actuator down;
    final Actuator slow;
    final Contact stopper;
    final Contact locker;
    final CrewControls crew;

    private final WindlassDynamics machine;
    private final WindlassSpec.Tackle tackle;
    private final double switchReachRad;
    final Contact switchUp;
    final Contact switchDown;
    private final Contact armClosed;
    private final Contact armOpen;
    final Contact anchorHome;
    final Contact gypsy;
    private final Contact motorHot;
    final Transducer armDeg;
    final Transducer current;
    final Transducer supply;
    private final Contact upFeedback;
    private final Contact downFeedback;

    /** The chain that the gypsy has let go when the magnet's middle first faces its switch. */
    private double magnetAtM;

    private double magnetScale = 1;

    boolean magnetLost;

    // Where the sensors truly are: each reach over the profile's, and the error of the angle sensor's zero.
    double switchScale = 1;
    double homeScale = 1;

    double angleErrorDeg;

    WindlassWires(PlantContext context, WindlassSpec spec, WindlassDynamics machine) {
        this.machine = machine;
        tackle = spec.tackle();
        switchReachRad = spec.swing().map(WindlassSpec.Swing::switchReachRad).orElse(0.0);
        magnetAtM = context.luck().nextDouble(tackle.pulseM());
        up = context.actuator(WindlassSignals.UP);
        down = context.actuator(WindlassSignals.DOWN);
        slow = context.actuator(WindlassSignals.SLOW);
        stopper = context.handSwitch(WindlassSignals.STOPPER_ENGAGED);
        locker = context.handSwitch(WindlassSignals.LOCKER_OPEN);
        crew = new CrewControls(context, spec, machine, up, down);
        switchUp = crew.takesSwitches
                ? context.contact(WindlassSignals.SWITCH_UP)
                : context.localSwitch(WindlassSignals.SWITCH_UP);
        switchDown = crew.takesSwitches
                ? context.contact(WindlassSignals.SWITCH_DOWN)
                : context.localSwitch(WindlassSignals.SWITCH_DOWN);
        armClosed = context.positionSwitch(WindlassSignals.ARM_CLOSED);
        armOpen = context.positionSwitch(WindlassSignals.ARM_OPEN);
        anchorHome = context.contact(WindlassSignals.ANCHOR_HOME);
        gypsy = context.contact(WindlassSignals.GYPSY);
        motorHot = context.contact(WindlassSignals.MOTOR_HOT);
        armDeg = context.transducer(WindlassSignals.ARM_DEG, NOISE_DEG);
        current = context.transducer(WindlassSignals.CURRENT_A, NOISE_A);
        supply = context.transducer(WindlassSignals.SUPPLY_V, NOISE_V);
        upFeedback = context.contact(WindlassSignals.UP_FEEDBACK);
        downFeedback = context.contact(WindlassSignals.DOWN_FEEDBACK);
    }

    void sense(double currentA) {
        SwingingArm arm = machine.arm;
        if (arm != null) {
            double openedRad = machine.state[WindlassDynamics.OPENED_RAD];
            near(armClosed, openedRad, switchScale * switchReachRad);
            near(armOpen, arm.travelRad - openedRad, switchScale * switchReachRad);
            armDeg.set(arm.crankDeg(openedRad) + angleErrorDeg);
        }
        near(anchorHome, machine.rodeM(), homeScale * tackle.homeReachM());
        double turns = (machine.travelM() - magnetAtM) / tackle.pulseM();
        near(
                gypsy,
                magnetLost ? tackle.pulseM() : Math.abs(turns - Math.rint(turns)) * tackle.pulseM(),
                magnetScale * tackle.magnetM() / 2);
        motorHot.set(machine.drivetrain.hot());
        upFeedback.set(machine.drivetrain.made(true));
        downFeedback.set(machine.drivetrain.made(false));
        current.set(currentA);
        supply.set(machine.drivetrain.terminalV(currentA));
    }

    /** The magnet is truly this many times as wide as the profile says. It is moved so that its switch stays as it is. */
    void widenMagnet(double scale) {
        double turns = (machine.travelM() - magnetAtM) / tackle.pulseM();
        double offTurns = turns - Math.rint(turns);
        magnetAtM += (offTurns - Friction.clamp(offTurns * scale / magnetScale, -0.5, 0.5)) * tackle.pulseM();
        magnetScale = scale;
    }

    /** The chain that truly passes while the magnet holds its switch. */
    double magnetM() {
        return magnetScale * tackle.magnetM();
    }

    private static void near(Contact contact, double distance, double reach) {
        contact.below(distance, reach, HYSTERESIS * reach);
    }

    /** The anchor's shank is in the roller, whether or not a sensor says so. */
    boolean anchorOnRoller() {
        return anchorHome.made();
    }

    /** A bit for each local switch whose wire says that it is pressed. */
    int hands() {
        return (switchUp.level() ? 1 : 0) | (switchDown.level() ? 2 : 0);
    }
}
