package org.deckhand.controller.device.windlass;

import static org.deckhand.controller.device.windlass.WindlassSignals.ANCHOR_HOME;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_CLOSED;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_DEG;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_OPEN;
import static org.deckhand.controller.device.windlass.WindlassSignals.DOWN;
import static org.deckhand.controller.device.windlass.WindlassSignals.GYPSY;
import static org.deckhand.controller.device.windlass.WindlassSignals.SLOW;
import static org.deckhand.controller.device.windlass.WindlassSignals.UP;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.bowroller.Arm;

/**
 * The built-in bow roller's estimators in a {@link PartHost}. Nothing moves unless the test moves it.
 *
 * <p>The tests take their values from this machine. It runs free at 0.65 m/s, and a turn of its gypsy is 0.33 m. Its
 * steps are 12 and 28 mm, and its limit on slack is 45 mm. The arm draws 848 mm of chain over 85°, and a switch makes
 * 1.5° from each stop. With its contactors' delays, the closed form in {@code Windlass.pulseM} gives:
 *
 * <pre>
 * a pulse of (ticks)                                3     4     5     6     7     30
 * pays out (mm)                                     10.6  16.6  22.8  29.0  35.3  183.8
 * hauls against the 1655 N at MIDWAY_M (mm)               9.1   13.5  18.1  22.9
 * </pre>
 */
final class HostedWindlass {
    static final WindlassSpec SPEC = load("bow-roller");
    static final double MIDWAY_M = 0.3;
    static final double OPEN_M = 0.848;
    private static final Arm ARM = SPEC.arm().orElseThrow();

    final PartHost<WindlassGear> host;
    private final List<SignalSpec> fitted;
    private Consumer<WindlassGear> work = gear -> {};
    private double drawnM;

    private HostedWindlass(WindlassSpec spec, List<SignalSpec> extras, List<SignalSpec> missing) {
        fitted = Stream.concat(Stream.of(GYPSY, UP, DOWN, ANCHOR_HOME), extras.stream())
                .filter(signal -> !missing.contains(signal))
                .toList();
        host = new PartHost<>(fitted, site -> new WindlassGear(site.context(), spec));
        host.each(gear -> {
            gear.sense(host.elapsedS());
            work.accept(gear);
        });
    }

    private static WindlassSpec load(String profile) {
        return (WindlassSpec) Profile.load(profile).boat().gear().get(0).spec();
    }

    /** At rest with the anchor home, and the arm where it has drawn this much chain. */
    static HostedWindlass withArmAt(double drawnM, SignalSpec... missing) {
        return new HostedWindlass(SPEC, List.of(ARM_CLOSED, ARM_OPEN, ARM_DEG), List.of(missing)).start(drawnM);
    }

    /** The same with a slow speed, of 97.5 mm/s. */
    static HostedWindlass twoSpeedWithArmAt(double drawnM) {
        return new HostedWindlass(load("slow-bow-roller"), List.of(ARM_CLOSED, ARM_OPEN, ARM_DEG, SLOW), List.of())
                .start(drawnM);
    }

    /** Midway, on a chain that is a third as stiff, so that even the open arm could bear a coarse step. */
    static HostedWindlass withSoftChain(SignalSpec... missing) {
        String text = BuiltInProfiles.text("bow-roller").replace("stiffness_n_m: 300000", "stiffness_n_m: 100000");
        WindlassSpec soft =
                (WindlassSpec) Profile.parse("soft", text).boat().gear().get(0).spec();
        return new HostedWindlass(soft, List.of(ARM_CLOSED, ARM_OPEN, ARM_DEG), List.of(missing)).start(MIDWAY_M);
    }

    static HostedWindlass withFixedRoller(SignalSpec... missing) {
        WindlassSpec fixed = new WindlassSpec(
                Optional.empty(),
                SPEC.windlass(),
                SPEC.drive(),
                SPEC.tackle(),
                SPEC.limits(),
                SPEC.inch(),
                SPEC.fitting());
        return new HostedWindlass(fixed, List.of(), List.of(missing)).start(0);
    }

    private HostedWindlass start(double atM) {
        armTo(atM);
        setIfFitted(ANCHOR_HOME, 1);
        host.start().run(1);
        return this;
    }

    WindlassGear gear() {
        return host.part();
    }

    /** Puts the angle and the switches where the arm has drawn this much chain. */
    HostedWindlass armTo(double atM) {
        drawnM = atM;
        double lowRad = 0;
        double highRad = ARM.travelRad();
        while (highRad - lowRad > 1e-9) {
            double middleRad = (lowRad + highRad) / 2;
            if (ARM.takeUpM(ARM.crankRad(middleRad)) < atM) {
                lowRad = middleRad;
            } else {
                highRad = middleRad;
            }
        }
        double reachRad = SPEC.swing().orElseThrow().switchReachRad();
        setIfFitted(ARM_DEG, Math.toDegrees(ARM.crankRad(lowRad)));
        setIfFitted(ARM_CLOSED, lowRad < reachRad ? 1 : 0);
        setIfFitted(ARM_OPEN, ARM.travelRad() - lowRad < reachRad ? 1 : 0);
        return this;
    }

    HostedWindlass armBy(double outwardM) {
        return armTo(drawnM + outwardM);
    }

    /** Moves the arm outward at a steady speed. */
    HostedWindlass swing(double metresPerS, int ticks) {
        for (int i = 0; i < ticks; i++) {
            armBy(metresPerS * Core.TICK_S).host.tick();
        }
        return this;
    }

    private void setIfFitted(SignalSpec input, double value) {
        if (fitted.contains(input)) {
            host.set(input, value);
        }
    }

    /** Does this in each evaluation from now on, after the estimators have run. */
    HostedWindlass keep(Consumer<WindlassGear> newWork) {
        work = newWork;
        return this;
    }

    /** Switches the motor on at full speed, and leaves it on. */
    HostedWindlass drive(ChainDirection way) {
        keep(gear -> gear.motor.run(way, false));
        host.ticksUntil(this::driven);
        return this;
    }

    /** Returns at the tick at which the output goes off. */
    HostedWindlass pulse(ChainDirection way, int ticks) {
        drive(way).run((ticks - 1) * Core.TICK_S);
        return keep(gear -> {}).run(Core.TICK_S);
    }

    /** Switches the motor off, for long enough to stop, to end the stroke and to reverse. */
    HostedWindlass rest() {
        return keep(gear -> {}).run(1.5);
    }

    HostedWindlass run(double seconds) {
        host.run(seconds);
        return this;
    }

    boolean driven() {
        return host.on(UP) || host.on(DOWN);
    }

    /** Waits for the next pulse of the work in hand, and returns its length once it has ended. */
    int nextPulseTicks() {
        host.ticksUntil(this::driven);
        return host.ticksUntil(() -> !driven());
    }
}
