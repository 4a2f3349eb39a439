package org.deckhand.deploy.commission;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.Remote;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Pull;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.Numbers;

/** Wiring that can work, but only with something that the profile cannot show, and gear that is beyond its limits. */
final class Cautions {
    /** At power-on a Pi pulls the pins up to this one high, and the rest low. */
    private static final int LAST_PULLED_UP = 8;

    private static final double LOGIC_VOLTS = 3.3;

    private final List<String> found = new ArrayList<>();

    private Cautions() {}

    static List<String> of(Profile profile) {
        Cautions cautions = new Cautions();
        for (Signal signal : profile.signals().all()) {
            Wire wire = profile.wiring().of(signal);
            if (wire instanceof Wire.Gpio gpio) {
                cautions.ofPin(signal, gpio);
            } else if (wire instanceof Wire.Analog analog) {
                cautions.ofScale(signal, analog);
            }
        }
        for (Chip chip : profile.wiring().chips()) {
            if (chip.supplyVolts() > LOGIC_VOLTS) {
                cautions.found.add(chip.name() + ": above 3.3 V it needs a level shifter on SDA and SCL");
            }
        }
        profile.boat()
                .gear()
                .forEach(gear -> gear.spec()
                        .cautions(signal -> profile.signals()
                                .find(gear.name(), signal.name())
                                .isPresent())
                        .forEach(caution -> cautions.found.add(
                                gear.name() + ": " + profile.units().reword(caution))));
        for (Boat.Gear gear : profile.boat().gear()) {
            if (SleepReport.hasOwnControls(profile, gear)
                    && profile.remote() == Remote.MONITOR
                    && profile.signals()
                            .find(gear.name(), WindlassSignals.ANCHOR_HOME.name())
                            .isEmpty()) {
                cautions.found.add(
                        gear.name()
                                + ": with remote: monitor nobody can give set-rode, so a count that is lost stays lost. Set remote: control, or wire anchor_home");
            }
        }
        cautions.found.addAll(SleepReport.cautions(profile));
        return cautions.found;
    }

    private void ofPin(Signal signal, Wire.Gpio gpio) {
        // Power that is cut during a boot does no harm.
        if (!signal.kind().isInput()
                && !signal.spec().equals(WatchdogPower.POWER_CUT)
                && gpio.activeLow() != (gpio.pin() <= LAST_PULLED_UP)) {
            add(
                    signal,
                    "a Pi pulls " + gpio.place() + (gpio.activeLow() ? " low" : " high")
                            + " at power-on, which is on. Fit 4.7 kΩ to " + (gpio.activeLow() ? "3.3 V" : "ground"));
        }
        if (signal.name().equals(SharedControls.ESTOP.name())
                && gpio.pull() == (gpio.activeLow() ? Pull.UP : Pull.DOWN)) {
            add(signal, "a broken wire reads as released. Use a normally closed contact to ground, with active: high");
        }
        if (gpio.pin() <= 1) {
            add(signal, gpio.place() + " is probed for a HAT's EEPROM at boot");
        } else if (gpio.pin() == 14 || gpio.pin() == 15) {
            add(signal, gpio.place() + " belongs to the serial port, which must be switched off");
        }
    }

    private void ofScale(Signal signal, Wire.Analog wire) {
        double atZeroVolts = wire.scale().value(0);
        if (signal.kind().isInput() && !Double.isNaN(atZeroVolts)) {
            add(
                    signal,
                    "a broken wire reads as " + Numbers.fixed(atZeroVolts, 1)
                            + ", and not as a fault. Use a sensor with a live zero, such as 4-20 mA");
        } else if (!signal.kind().isInput() && wire.scale().volts(0) > 0) {
            add(
                    signal,
                    "a dead chip or a broken wire gives 0 V, which is not off. Let the watchdog relay disable the drive");
        }
    }

    private void add(Signal signal, String caution) {
        found.add(signal.key() + ": " + caution);
    }
}
