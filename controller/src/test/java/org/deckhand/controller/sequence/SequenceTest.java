package org.deckhand.controller.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.controller.core.SharedControls.HORN;

import java.util.List;
import java.util.Locale;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gear is a hatch that is unlatched and then lifted. A latch that sticks is shaken and tried again. */
class SequenceTest {
    private static final SignalSpec UNLATCH = SignalSpec.digitalOut("unlatch");
    private static final SignalSpec LIFT = SignalSpec.digitalOut("lift");

    private enum HatchPhase implements Phase {
        UNLATCHING,
        SHAKING,
        LIFTING;

        @Override
        public String state() {
            return "opening";
        }

        @Override
        public String title() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private boolean byHand;
    private boolean unlatched;
    private boolean lifted;
    private boolean slow = true;
    private boolean keyOff = true;
    private int entries;
    private Runnable whileLifting = () -> {};
    private final PartHost<Sequence<HatchPhase>> host = new PartHost<>(List.of(UNLATCH, LIFT), this::build)
            .each(Sequence::run)
            .start();
    private final Sequence<HatchPhase> sequence = host.part();

    private Sequence<HatchPhase> build(PartHost.Site site) {
        DeviceContext context = site.context();
        Sequence<HatchPhase> steps =
                new Sequence<>(site.device(), context, HatchPhase.class, 2, () -> byHand, () -> false);
        steps.step(HatchPhase.UNLATCHING)
                .onEntry(() -> entries++)
                .drive(context.output(UNLATCH))
                .until(new Condition("unlatched", () -> unlatched))
                .then(HatchPhase.LIFTING)
                .within(1, CommonReason.SENSOR_FAULT)
                .about(() -> "latch")
                .retrying(HatchPhase.SHAKING, 3);
        steps.step(HatchPhase.SHAKING)
                .until(new Condition("shaken", () -> steps.stepS() > 0.2))
                .then(HatchPhase.UNLATCHING);
        steps.step(HatchPhase.LIFTING)
                .drive(context.output(LIFT))
                .doing("the test's work", () -> whileLifting.run())
                .onlyWhile(
                        context.interlock("slow", CommonReason.SENSORS_DISAGREE, () -> slow)
                                .overridable(),
                        context.interlock("key off", CommonReason.SERVICE_KEY, () -> keyOff)
                                .remoteOnly())
                .until(new Condition("lifted", () -> lifted))
                .within(5, CommonReason.POWER_LOST);
        return steps;
    }

    private void begin(HatchPhase first) {
        sequence.start(first, false, 0);
        host.tick();
    }

    @Test
    void theHornSoundsFirstAndItsTimeIsNotTheSteps() {
        sequence.start(HatchPhase.UNLATCHING, false);
        host.run(1.99);
        assertThat(host.on(HORN)).isTrue();
        assertThat(host.on(UNLATCH)).isFalse();
        assertThat(sequence.moving()).isFalse();
        assertThat(sequence.title()).isEqualTo("sounding the horn");
        host.run(0.9);
        assertThat(host.on(HORN)).isFalse();
        assertThat(host.on(UNLATCH)).isTrue();
        assertThat(sequence.title()).isEqualTo("unlatching");
        assertThat(entries).isOne();
    }

    @Test
    void aHandAtTheGearWaitsForNoHorn() {
        byHand = true;
        sequence.start(HatchPhase.UNLATCHING, false);
        assertThat(host.tick().on(UNLATCH)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 50", "9, 200"})
    void aStartMayShortenTheHornButNotLengthenIt(double mostHornS, int ticks) {
        sequence.start(HatchPhase.UNLATCHING, false, mostHornS);
        assertThat(host.ticksUntil(() -> host.on(UNLATCH))).isEqualTo(ticks);
    }

    @Test
    void eachStepHandsOverInTheEvaluationInWhichItEnds() {
        begin(HatchPhase.UNLATCHING);
        unlatched = true;
        host.tick();
        assertThat(host.on(UNLATCH)).isFalse();
        assertThat(host.on(LIFT)).isTrue();
        lifted = true;
        host.tick();
        assertThat(host.on(LIFT)).isFalse();
        assertThat(sequence.running()).isFalse();
    }

    @Test
    void workThatIsDoneAlreadyIsPassedOverAndItsInterlocksAreNotAsked() {
        unlatched = true;
        lifted = true;
        slow = false;
        begin(HatchPhase.UNLATCHING);
        assertThat(sequence.running()).isFalse();
        assertThat(host.on(UNLATCH) || host.on(LIFT)).isFalse();
        assertThat(host.fault()).isEmpty();
    }

    @Test
    void anInterlockThatFailsEndsTheSequenceWithAFault() {
        begin(HatchPhase.LIFTING);
        slow = false;
        assertThat(host.tick().on(LIFT)).isFalse();
        assertThat(host.fault()).isEqualTo("sensors-disagree");
        assertThat(sequence.running()).isFalse();
    }

    @Test
    void aStoppingInterlockOnlyWarnsAndNothingResumesWhenItHoldsAgain() {
        keyOff = false;
        begin(HatchPhase.LIFTING);
        keyOff = true;
        assertThat(host.run(1).on(LIFT)).isFalse();
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly("service-key");
        assertThat(host.fault()).isEmpty();
    }

    @Test
    void anOverrideLastsForOneStartOnly() {
        slow = false;
        sequence.start(HatchPhase.LIFTING, true, 0);
        assertThat(host.run(1).on(LIFT)).isTrue();
        begin(HatchPhase.LIFTING);
        assertThat(host.fault()).isEqualTo("sensors-disagree");
    }

    @Test
    void aHandPassesAnInterlockThatIsForRemoteControlOnly() {
        byHand = true;
        keyOff = false;
        begin(HatchPhase.LIFTING);
        assertThat(host.on(LIFT)).isTrue();
    }

    @Test
    void aStepThatRunsOutOfTimeLatchesItsFault() {
        begin(HatchPhase.LIFTING);
        assertThat(host.ticksUntil(() -> !host.on(LIFT))).isEqualTo(501);
        assertThat(host.fault()).isEqualTo("power-lost");
    }

    @Test
    void aStepWithThreeTriesIsEnteredThreeTimes() {
        begin(HatchPhase.UNLATCHING);
        host.run(10);
        assertThat(entries).isEqualTo(3);
        assertThat(host.told(BoatEvent.Type.NOTE))
                .containsExactly("trying-again: unlatching", "trying-again: unlatching");
        assertThat(host.fault()).isEqualTo("sensor-fault: latch");
    }

    @Test
    void aNewStartHasAllItsTriesAgain() {
        begin(HatchPhase.UNLATCHING);
        host.ticksUntil(() -> entries == 3);
        entries = 0;
        begin(HatchPhase.UNLATCHING);
        host.run(10);
        assertThat(entries).isEqualTo(3);
    }

    @Test
    void workThatStopsTheSequenceTakesTheStepsOutputsWithIt() {
        begin(HatchPhase.LIFTING);
        whileLifting = sequence::stop;
        assertThat(host.tick().on(LIFT)).isFalse();
    }

    @Test
    void stepsThatLeadRoundInACircleDoNotHangTheLoop() {
        sequence.step(HatchPhase.SHAKING)
                .onEntry(() ->
                        assertThat(++entries).as("entries in one evaluation").isLessThan(100))
                .until(new Condition("always", () -> true))
                .then(HatchPhase.SHAKING);
        begin(HatchPhase.SHAKING);
        assertThat(sequence.phase()).isEqualTo(HatchPhase.SHAKING);
    }
}
