package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.signal.SignalSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpposedOutputsTest {
    private static final SignalSpec PLUS = SignalSpec.digitalOut("plus");
    private static final SignalSpec MINUS = SignalSpec.digitalOut("minus");

    private double coasting;
    private final PartHost<OpposedOutputs> host = new PartHost<>(
                    List.of(PLUS, MINUS), site -> new OpposedOutputs(site.context(), PLUS, MINUS, 0.5, () -> coasting))
            .start()
            .run(1);

    private PartHost<OpposedOutputs> ask(int way) {
        return host.each(pair -> pair.towards(way).set(true));
    }

    private PartHost<OpposedOutputs> letGo() {
        return host.each(pair -> {});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void askedForBothTheyGiveNeither(int running) {
        ask(running).run(1);
        assertThat(host.part().direction()).isEqualTo(running);
        host.each(pair -> {
                    pair.plus.set(true);
                    pair.minus.set(true);
                })
                .tick();
        assertThat(host.on(PLUS)).isFalse();
        assertThat(host.on(MINUS)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aReversalWaitsForTheRest(int first) {
        ask(first).run(1);
        ask(-first).tick();
        assertThat(host.part().direction()).isZero();
        assertThat(host.ticksUntil(() -> host.on(first > 0 ? MINUS : PLUS))).isEqualTo(50);
    }

    @Test
    void aValveRestsForATenthOfASecond() {
        PartHost<OpposedOutputs> valve =
                new PartHost<>(List.of(PLUS, MINUS), site -> OpposedOutputs.valve(site.context(), PLUS, MINUS));
        valve.each(pair -> pair.plus.set(true)).start().run(1);
        valve.each(pair -> pair.minus.set(true)).tick();
        assertThat(valve.ticksUntil(() -> valve.on(MINUS))).isBetween(10, 11);
    }

    @Test
    void goingOnTheSameWayNeedsNoRest() {
        ask(1).run(1);
        letGo().tick();
        ask(1).tick();
        assertThat(host.on(PLUS)).isTrue();
    }

    @Test
    void gearThatStillCoastsIsDrivenOnlyTheWayThatItGoes() {
        coasting = 1;
        ask(-1).run(5);
        assertThat(host.on(MINUS)).isFalse();
        ask(1).tick();
        assertThat(host.on(PLUS)).isTrue();
    }

    @Test
    void aMovementIsExplainedWhileItIsDrivenAndShortlyAfter() {
        ask(1).run(1);
        assertThat(host.part().explains(1)).isTrue();
        assertThat(host.part().explains(-1)).isFalse();
        assertThat(host.part().restS()).isZero();
        letGo().tick().run(0.38);
        assertThat(host.part().explains(1)).isTrue();
        host.run(0.04);
        assertThat(host.part().explains(1)).isFalse();
        assertThat(host.part().restS()).isCloseTo(0.42, within(1e-9));
    }
}
