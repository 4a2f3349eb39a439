package org.deckhand.controller.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.deckhand.controller.chips.ChipTypes;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringTest {
    private static final List<SignalSpec> SPECS = List.of(
            SignalSpec.digitalIn("stop").onNativePin(),
            SignalSpec.digitalIn("limit"),
            SignalSpec.digitalOut("relay"),
            SignalSpec.analogIn("angle"),
            SignalSpec.analogIn("load"),
            SignalSpec.analogOut("demand"));

    private static final String GOOD = """
            buses: [{bus: 1}]
            chips:
              pins: {type: mcp23017, bus: 1, address: 0x20}
              adc: {type: ads1115, bus: 1, address: 0x48}
              dac: {type: mcp4725, bus: 3, address: 0x60}
              spare: {type: mcp23017, bus: 5, address: 0x27}
            signals:
              stop: {gpio: 17}
              limit: {chip: pins, pin: 0, active: low}
              relay: {gpio: 12}
              angle: {chip: adc, channel: 0, volts: [0.6, 3.0], reads: [30, 130], rate_hz: 100}
              load: {chip: adc, channel: 1, volts: [0.5, 2.5], reads: [0, 500], rate_hz: 50}
              demand: {chip: dac, volts: [0, 3.3], reads: [-350, 350]}
            """;

    private static Wiring read(String text) {
        SignalTable signals = new SignalTable(SPECS.stream()
                .map(spec -> new Signal(SPECS.indexOf(spec), "gear", spec))
                .toList());
        return Document.read(
                "boat.yaml",
                text,
                root -> Wiring.read(
                        List.of(root),
                        signals,
                        SPECS.stream()
                                .map(spec -> root.get("signals").get(spec.name()))
                                .toList(),
                        ChipTypes.ALL));
    }

    @Test
    void listsOnlyTheChipsAndBusesThatCarryASignal() {
        Wiring wiring = read(GOOD);

        assertThat(wiring.chips()).extracting(Chip::name).containsExactly("pins", "adc", "dac");
        assertThat(wiring.buses()).containsExactly(new Bus(1, 100, 2, 3), new Bus(3, 100, 4, 5));
        assertThat(wiring.wires().get(0)).isEqualTo(new Wire.Gpio(17, false, Pull.UP));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            relay: {gpio: 12}       | relay: {gpio: 17}             | 10 | GPIO 17, which is already used by signals.stop (line 8)
            relay: {gpio: 12}       | relay: {chip: pins, pin: 0}   | 10 | pins pin 0, which is already used by signals.limit
            channel: 1              | channel: 0                    | 12 | adc channel 0, which is already used
            bus: 5, address: 0x27   | bus: 1, address: 0x20         | 6  | already used by pins (line 3)
            address: 0x48           | address: 48                   | 4  | is 0x30 (48), but an ADS1115 answers only
            {chip: pins, pin: 0,    | {chip: adc, pin: 0,           | 9  | needs an MCP23017, but adc is an ADS1115
            {chip: dac,             | {chip: adc,                   | 13 | needs an MCP4725
            {chip: dac,             | {chip: dax,                   | 13 | Did you mean "dac"
            {chip: dac,             | {gpio: 6,                     | 13 | is analog, and the Pi's own pins are not
            {gpio: 12}              | {gpio: 2}                     | 10 | the data line of I2C bus 1
            {gpio: 12}              | {gpio: 5}                     | 10 | the clock line of I2C bus 3
            {gpio: 12}              | {gpio: 40}                    | 10 | from 0 to 27
            {gpio: 12}              | {active: low}                 | 10 | needs either
            {gpio: 17}              | {chip: pins, pin: 1}          | 8  | must be on one of the Pi's own pins
            pin: 0                  | pin: 15                       | 9  | (GPB7)
            pin: 0                  | pin: 0, pull: down            | 9  | only pull-ups
            [0.6, 3.0]              | [1, 5]                        | 11 | from 0 to 3.3 V
            [0.6, 3.0]              | [0.6, 0.6]                    | 11 | apart
            [0.6, 3.0]              | [0.6]                         | 11 | must be two numbers
            [30, 130]               | [30, 30]                      | 11 | two different values
            [-350, 350]             | [50, 350]                     | 13 | must include 0
            rate_hz: 100            | deadband: 40                  | 11 | would hide real changes
            [{bus: 1}]              | [{bus: 1, clock_khz: 20}]     | 3  | cannot carry its rates: at 20 kHz they need 130 %
            [{bus: 1}]              | [{bus: 1}, {bus: 1}]          | 1  | a second time
            [{bus: 1}]              | [{bus: 3, sda: 3, scl: 4}]    | 5  | shares a pin with bus 1
            bus: 3                  | bus: 2                        | 5  | which a Pi 4 does not have
            """)
    void refusesWithTheLineAndTheCause(String good, String bad, int line, String cause) {
        assertThatThrownBy(() -> read(GOOD.replace(good, bad)))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("boat.yaml:" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void aConverterThatIsTooBusyAtOneHundredKilohertzKeepsUpAtFourHundred() {
        String fast = GOOD.replace("rate_hz: 100", "rate_hz: 200").replace("rate_hz: 50", "rate_hz: 200");

        assertThatThrownBy(() -> read(fast)).hasMessageContaining("chips.adc cannot convert its channels");
        Wiring wiring = read(fast.replace("{bus: 1}", "{bus: 1, clock_khz: 400}"));
        // 400 readings of 116 clock periods, and 100 polls of 85.
        assertThat(BusLoad.of(wiring, wiring.buses().get(0)).share()).isCloseTo(54_900 / 400_000.0, within(1e-9));
    }

    @Test
    void anOpenOrShortedLoopIsNoReading() {
        Scale scale = new Scale(0.6, 3.0, 130, 30);

        assertThat(scale.value(1.2)).isCloseTo(105, within(1e-9));
        assertThat(scale.value(0)).isNaN();
        assertThat(scale.value(3.3)).isNaN();
        assertThat(scale.value(scale.highestVolts())).isNaN();
    }

    @Test
    void givesTheLineOfConfigTxtForEachBus() {
        assertThat(new Bus(1, 400, 2, 3).overlay()).isEqualTo("dtparam=i2c_arm=on,i2c_arm_baudrate=400000");
        assertThat(new Bus(4, 100, 8, 9).overlay()).isEqualTo("dtoverlay=i2c4,pins_8_9,baudrate=100000");
        assertThat(new Bus(7, 100, 6, 7).overlay())
                .startsWith("dtoverlay=i2c-gpio,bus=7,i2c_gpio_sda=6,i2c_gpio_scl=7");
    }
}
