package org.deckhand.controller.io;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deckhand.controller.io.common.Pi4jFailure;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.protocol.BadInput;

/** The real pins and buses, through Pi4J's gpiod and linuxfs providers. Nothing else is ever put in their place. */
public final class RaspberryPi {
    private RaspberryPi() {}

    /** Refuses at once if this is no Pi, or its pins may not be used. The pins are claimed when it is opened. */
    public static Io.Source io(SignalTable signals, Wiring wiring) {
        inspect(Path.of("/"), device -> Files.isReadable(device) && Files.isWritable(device));
        return Pi4jIo.threaded(signals, wiring, RaspberryPi::context);
    }

    static void inspect(Path root, Predicate<Path> mayUse) {
        if (!model(root).startsWith("Raspberry Pi")) {
            throw new BadInput("this machine is not a Raspberry Pi, so there are no pins to drive. To try Deckhand "
                    + "here, use \"deckhand demo\", or \"deckhand plant\" with \"deckhand run --plant\".");
        }
        List<Path> chips = gpioChips(root);
        if (chips.isEmpty()) {
            throw new BadInput("there is no /dev/gpiochip device. In a container or a restricted service, "
                    + "pass /dev/gpiochip* and /dev/i2c-* through.");
        }
        // libgpiod opens every chip to find the header's, whose number differs between models and kernels.
        for (Path chip : chips) {
            if (!mayUse.test(chip)) {
                throw new BadInput(
                        "the pins cannot be opened. " + Pi4jFailure.permission("/dev/" + chip.getFileName(), "gpio"));
            }
        }
    }

    private static String model(Path root) {
        try {
            return Files.readString(root.resolve("proc/device-tree/model"), StandardCharsets.ISO_8859_1);
        } catch (IOException noDeviceTree) {
            return "";
        }
    }

    private static List<Path> gpioChips(Path root) {
        try (Stream<Path> devices = Files.list(root.resolve("dev"))) {
            return devices.filter(device -> device.getFileName().toString().startsWith("gpiochip"))
                    .sorted()
                    .toList();
        } catch (IOException noDevices) {
            return List.of();
        }
    }

    private static Context context() {
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            throw new BadInput("Pi4J 2.8 does not know this model of Raspberry Pi, and will not open its pins: "
                    + model(Path.of("/")).trim() + ". Use a Pi 4 or a Pi 5.");
        }
        try {
            // Pi4J only logs a provider's failure to start. Opened here first, the chip gives its own reason.
            GpioDContext.getInstance().initialize();
            return Pi4J.newContextBuilder()
                    .noAutoDetect()
                    .add(
                            GpioDDigitalInputProvider.newInstance(),
                            GpioDDigitalOutputProvider.newInstance(),
                            LinuxFsI2CProvider.newInstance())
                    .build();
        } catch (LinkageError e) {
            throw new BadInput(
                    "Pi4J's native library cannot be loaded: " + Pi4jFailure.cause(e) + ". It is unpacked in "
                            + System.getProperty("java.io.tmpdir") + ", which must be writable and not noexec.",
                    e);
        } catch (RuntimeException e) {
            throw new BadInput("the pins cannot be opened: " + Pi4jFailure.cause(e) + ". Try \"gpiodetect\".", e);
        }
    }
}
