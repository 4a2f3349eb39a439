package org.deckhand.controller.io.common;

import java.util.Locale;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Bus;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.protocol.BadInput;

/** Turns what Pi4J throws at start into what an installer can act on. Pi4J gives the cause only as text. */
public final class Pi4jFailure {
    private Pi4jFailure() {}

    public static BadInput withPin(Signal signal, int pin, RuntimeException failure) {
        String what = "GPIO " + pin + " (" + signal.key() + ") ";
        String cause = cause(failure);
        if (mentions(cause, "busy")) {
            return new BadInput(
                    what + "is in use. Run \"gpioinfo\" to see what holds it: another Deckhand (stop it with \"sudo "
                            + "systemctl stop deckhand\"), another program, or an overlay in config.txt. "
                            + "Free the pin, or move the signal to another.",
                    failure);
        }
        return new BadInput(what + "cannot be claimed: " + cause + ". Check it with \"gpioinfo\".", failure);
    }

    public static BadInput withBus(Bus bus, Chip chip, Throwable failure) {
        String device = "/dev/i2c-" + bus.number();
        String what = "I2C bus " + bus.number() + ", which " + chip.name() + " is on, ";
        String cause = cause(failure);
        if (mentions(cause, "not readable") || mentions(cause, "not writable") || mentions(cause, "permission")) {
            return new BadInput(what + "cannot be opened. " + permission(device, "i2c"), failure);
        }
        if (mentions(cause, "/dev/") && mentions(cause, "does not exist")) {
            return new BadInput(
                    what + "has no " + device + ". Add the line \"i2c-dev\" to /etc/modules and reboot.", failure);
        }
        if (mentions(cause, "does not exist")) {
            return new BadInput(
                    what + "is not switched on. Add \"" + bus.overlay() + "\" to /boot/firmware/config.txt and reboot."
                            + (bus.number() == 1 ? "" : " A Pi 5 has other buses: see docs/wiring.md."),
                    failure);
        }
        return new BadInput(what + "cannot be opened: " + cause + ".", failure);
    }

    public static BadInput withChip(Chip chip, RuntimeException failure) {
        String cause = cause(failure);
        if (mentions(cause, "busy")) {
            return new BadInput(
                    chip.describe() + " is held by a kernel driver. Remove its overlay from config.txt and reboot.",
                    failure);
        }
        return new BadInput(
                chip.describe() + " does not answer (" + cause + "). Check its supply, SDA, SCL and address pins. "
                        + "\"i2cdetect -y " + chip.bus() + "\" lists the addresses that answer.",
                failure);
    }

    public static String permission(String device, String group) {
        String user = System.getProperty("user.name");
        return "The user " + user + " may not use " + device + ". Run \"sudo adduser " + user + " " + group
                + "\" and log in again.";
    }

    public static String cause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String message = root.getMessage();
        return message == null ? root.getClass().getSimpleName() : message.replaceFirst("\\.$", "");
    }

    private static boolean mentions(String cause, String words) {
        return cause.toLowerCase(Locale.ROOT).contains(words);
    }
}
