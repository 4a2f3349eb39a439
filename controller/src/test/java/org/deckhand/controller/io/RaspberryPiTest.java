package org.deckhand.controller.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.linuxfs.LinuxFile;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutput;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.controller.chips.ChipTypes;
import org.deckhand.controller.io.common.Pi4jFailure;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.Bus;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.ChipType;
import org.deckhand.controller.wiring.Pull;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaspberryPiTest {
    private static final Signal UP = new Signal(0, "anchor", SignalSpec.digitalOut("up"));
    private static final ChipType EXPANDER = ChipTypes.ALL.get(0);
    private static final Chip CHIP = new Chip("pins", EXPANDER, 3, 0x20, 3.3);
    private static final Bus BUS = new Bus(3, 100, 4, 5);

    @Test
    void saysWhatIsMissingStepByStep(@TempDir Path root) throws IOException {
        assertThatThrownBy(() -> RaspberryPi.inspect(root, device -> true))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not a Raspberry Pi");

        Files.writeString(
                Files.createDirectories(root.resolve("proc/device-tree")).resolve("model"),
                "Raspberry Pi 4 Model B Rev 1.5\0");
        assertThatThrownBy(() -> RaspberryPi.inspect(root, device -> true)).hasMessageContaining("no /dev/gpiochip");

        Files.createFile(Files.createDirectories(root.resolve("dev")).resolve("gpiochip0"));
        assertThatThrownBy(() -> RaspberryPi.inspect(root, device -> false))
                .hasMessageContaining("may not use /dev/gpiochip0")
                .hasMessageContaining(" gpio\"");
        assertThatCode(() -> RaspberryPi.inspect(root, device -> true)).doesNotThrowAnyException();
    }

    @Test
    void namesAPinThatPi4jsOwnOutputFindsInUseAndLetsTheRestGo() {
        GpioLine line = mock(GpioLine.class);
        doThrow(new GpioDException("c_gpiod_line_request_output failed: -1 (Device or resource busy)"))
                .when(line)
                .requestOutput(anyString(), anyInt());
        Context pi4j = gpiodOver(line);

        assertThatThrownBy(() -> open(pi4j, false))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("GPIO 20 (anchor.up) is in use")
                .hasMessageContaining("gpioinfo");
        assertThat(pi4j.isShutdown()).isTrue();
    }

    @Test
    void pi4jsOwnOutputNeverTakesAnActiveLowRelayLowUnasked() {
        GpioLine line = mock(GpioLine.class);

        open(gpiodOver(line), true).close();

        verify(line).requestOutput("deckhand-20", 1);
        verify(line, never()).setValue(0);
    }

    @Test
    void givesTheOverlayForABusThatLinuxfsDoesNotFind() {
        // No machine has this bus, so the provider looks for it and opens nothing.
        Bus absent = new Bus(9999, 100, 4, 5);
        Chip chip = new Chip("pins", EXPANDER, absent.number(), 0x20, 3.3);
        Wiring wiring =
                new Wiring(List.of(absent), List.of(chip), List.of(new Wire.ExpanderPin(chip, 0, false, Pull.NONE)));
        Io.Source source = Pi4jIo.threaded(
                new SignalTable(List.of(UP)),
                wiring,
                () -> Pi4J.newContextBuilder()
                        .noAutoDetect()
                        .add(LinuxFsI2CProvider.newInstance())
                        .build());

        assertThatThrownBy(() -> source.open(new WakeSignal()))
                .hasMessageContaining("I2C bus 9999, which pins is on, is not switched on")
                .hasMessageContaining(absent.overlay());
    }

    @Test
    void tellsAForbiddenBusFromAMissingModuleAndAKernelDriver() {
        assertThat(Pi4jFailure.withBus(BUS, CHIP, new Pi4JException("path '/dev/i2c-3' is not writable.")))
                .hasMessageContaining("may not use /dev/i2c-3")
                .hasMessageContaining(" i2c\"");
        assertThat(Pi4jFailure.withBus(BUS, CHIP, new Pi4JException("path '/dev/i2c-3' does not exist.")))
                .hasMessageContaining("i2c-dev");
        assertThat(Pi4jFailure.withChip(CHIP, new Pi4JException("failed", new IOException("Device or resource busy"))))
                .hasMessageContaining("held by a kernel driver");
    }

    @Test
    void aChipThatAKernelDriverHoldsIsNeverTriedAgainAsThatWouldWriteToAnother() {
        // Its constructor asks the native library for errno.
        IOException busy = mock(LinuxFile.LinuxFileException.class);
        when(busy.getMessage()).thenReturn("Device or resource busy");
        I2C device = mock(I2C.class);
        when(device.write(any(byte[].class), anyInt(), anyInt()))
                .thenThrow(new Pi4JException("failed", new Pi4JException("failed", busy)));
        Context pi4j = spy(Pi4J.newContextBuilder().noAutoDetect().build());
        doReturn(device).when(pi4j).create(any(I2CConfig.class));
        Wiring wiring =
                new Wiring(List.of(BUS), List.of(CHIP), List.of(new Wire.ExpanderPin(CHIP, 0, false, Pull.NONE)));

        assertThatThrownBy(() -> Pi4jIo.threaded(new SignalTable(List.of(UP)), wiring, () -> pi4j)
                        .open(new WakeSignal()))
                .hasMessageContaining("pins (MCP23017 at 0x20 on I2C bus 3) is held by a kernel driver");

        verify(device, times(1)).write(any(byte[].class), anyInt(), anyInt());
    }

    private static Io open(Context pi4j, boolean activeLow) {
        Wiring wiring = new Wiring(List.of(), List.of(), List.of(new Wire.Gpio(20, activeLow, Pull.NONE)));
        return Pi4jIo.threaded(new SignalTable(List.of(UP)), wiring, () -> pi4j).open(new WakeSignal());
    }

    /** Pi4J's gpiod output as it runs on board, down to the call into the native library. */
    private static Context gpiodOver(GpioLine line) {
        return Pi4J.newContextBuilder()
                .noAutoDetect()
                .add(new DigitalOutputProviderBase("gpiod-over-a-mock") {
                    @Override
                    public DigitalOutput create(DigitalOutputConfig config) {
                        DigitalOutput output = new GpioDDigitalOutput(line, this, config);
                        context.registry().add(output);
                        return output;
                    }
                })
                .build();
    }
}
