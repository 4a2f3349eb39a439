package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.signal.SignalSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitSwitchesTest {
    private static final SignalSpec LOW = SignalSpec.digitalIn("low");
    private static final SignalSpec HIGH = SignalSpec.digitalIn("high");
    private static final SignalSpec PLUS = SignalSpec.digitalOut("plus");
    private static final SignalSpec MINUS = SignalSpec.digitalOut("minus");
    private static final String BOTH = "sensors-disagree: low and high are both on";

    private record Ram(OpposedOutputs valve, LimitSwitches ends) {}

    private final PartHost<Ram> host = new PartHost<>(List.of(LOW, HIGH, PLUS, MINUS), site -> {
        OpposedOutputs valve = OpposedOutputs.valve(site.context(), PLUS, MINUS);
        return new Ram(valve, new LimitSwitches(site.context(), LOW, HIGH, valve));
    });

    private LimitSwitches ends() {
        return host.part().ends();
    }

    private void blink(SignalSpec end, double seconds) {
        host.set(end, true).run(seconds).set(end, false).run(1);
    }

    @Test
    void gearThatTravelsIsBelievedAtTheFarEndWithNoDelay() {
        host.set(LOW, true).start().run(1);
        assertThat(ends().atLow()).isTrue();
        host.flip(LOW, false).run(1);
        assertThat(ends().atLow()).isFalse();
        assertThat(ends().atHigh()).isFalse();
        host.flip(HIGH, true);
        assertThat(ends().atHigh()).isTrue();
        assertThat(host.fault()).isEmpty();
    }

    @Test
    void bothMadeIsAFaultAndNeitherEnd() {
        host.set(LOW, true).start().run(1).set(HIGH, true).run(0.2);
        assertThat(host.fault()).isEqualTo(BOTH);
        assertThat(ends().atLow()).isFalse();
        assertThat(ends().atHigh()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void atRestTheFarSwitchMayBlinkFor150Ms(boolean restsLow) {
        host.set(restsLow ? LOW : HIGH, true).start().run(1);
        blink(restsLow ? HIGH : LOW, 0.15);
        assertThat(host.fault()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void whileDrivenItMayBlinkFor50MsButNotFor100(int way) {
        host.set(LOW, true)
                .each(ram -> ram.valve().towards(way).set(true))
                .start()
                .run(1);
        blink(HIGH, 0.05);
        assertThat(host.fault()).isEmpty();
        blink(HIGH, 0.1);
        assertThat(host.fault()).isEqualTo(BOTH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"low", "high"})
    void eitherSwitchChatteringIsAFaultThatNamesIt(String name) {
        host.start().rattle(SignalSpec.digitalIn(name), 6).run(1);
        assertThat(host.fault()).isEmpty();
        host.rattle(SignalSpec.digitalIn(name), 8);
        assertThat(host.fault()).isEqualTo("sensor-chatter: " + name);
    }
}
